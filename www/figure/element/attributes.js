// Reads the element's attributes. A fault is reported with the attribute's name.

import { EMPTY_FIGURE } from "../state/figure.js";
import { InputError, quote, throwInputError } from "../state/input-error.js";
import { readBox, readChoice, readFreeProblem, readLayers, readPointList } from "../state/notation.js";
import { parseNumber } from "../state/number-text.js";

/** Each reader takes the attribute's text, or null where it is absent. */
const READERS = {
  /** @param {string | null} text */
  points: (text) => readPointList(text ?? ""),
  /** @param {string | null} text */
  box: (text) => readBox(text ?? "1 1"),
  /** @param {string | null} text */
  show: (text) => (text === null ? EMPTY_FIGURE.layers : readLayers(text)),
  /** @param {string | null} text */
  free: (text) => (text === null ? EMPTY_FIGURE.problem : readFreeProblem(text)),
  /** @param {string | null} text */
  theme: (text) => readChoice(text || "auto", /** @type {const} */ (["light", "dark", "auto"])),
  /** @param {string | null} text */
  step: (text) => {
    const step = parseNumber(text ?? "0");
    return step >= 0
      ? step
      : throwInputError(`${quote(text ?? "")} is not a length, such as “0.125” or “1/8”.`);
  },
  /** @param {string | null} text */
  readonly: (text) => text !== null,
  /** @param {string | null} text */
  puzzle: (text) => text !== null,
};

export const ATTRIBUTES = Object.keys(READERS);

/**
 * @template {keyof typeof READERS} Name
 * @param {Element} element
 * @param {Name} name
 * @returns {ReturnType<(typeof READERS)[Name]>}
 */
export function readAttribute(element, name) {
  try {
    return /** @type {ReturnType<(typeof READERS)[Name]>} */ (READERS[name](element.getAttribute(name)));
  } catch (error) {
    throw blame(name, error);
  }
}

/** @param {string} name @param {unknown} error */
export function blame(name, error) {
  const cause = /** @type {InputError} */ (error);
  return new InputError(cause.code, `The “${name}” attribute has a mistake. ${cause.message}`, cause);
}
