// What a page has told the element, through attributes and properties alike.

import { EMPTY_FIGURE } from "../state/figure.js";
import { InputError, quote, throwInputError } from "../state/input-error.js";
import {
  parseNumber,
  readBox,
  readChoice,
  readFreeProblem,
  readHighlight,
  readLayers,
  readPointList,
} from "../state/notation.js";

/** @import { PointList } from "../state/point-list.js" */

/** Each attribute's parser. It gets null where the attribute is absent. */
const PARSERS = {
  /** @param {PointList | string | null} value The property gives a list, and the attribute gives text. */
  points: (value) => (value && typeof value === "object" ? value : readPointList(value ?? "")),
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
  /** @param {string | null} text */
  fixed: (text) => text !== null,
  /** @param {string | null} text */
  highlight: (text) => readHighlight(text ?? ""),
};

export const ATTRIBUTES = Object.keys(PARSERS);

/**
 * The latest value of each input, whether an attribute or a property set it. An input is dirty until the model
 * has it, which may be later: the solver may still be loading, or another input may be invalid.
 */
export class Inputs {
  /** @type {Map<string, any>} */
  values = new Map();
  /** @type {Set<string>} */
  dirty = new Set();

  /** @param {string} name @param {unknown} value */
  set(name, value) {
    this.values.set(name, value);
    this.dirty.add(name);
  }

  /**
   * @template {keyof typeof PARSERS} Name
   * @param {Name} name
   * @returns {ReturnType<(typeof PARSERS)[Name]>}
   * @throws An error that names the attribute.
   */
  parse(name) {
    try {
      return /** @type {ReturnType<(typeof PARSERS)[Name]>} */ (PARSERS[name](this.values.get(name) ?? null));
    } catch (error) {
      throw attributeError(name, error);
    }
  }

  /**
   * The parsed value, or undefined if the model has it already.
   * @template {keyof typeof PARSERS} Name
   * @param {Name} name
   */
  parseIfDirty(name) {
    return this.dirty.has(name) ? this.parse(name) : undefined;
  }
}

/** @param {string} name @param {unknown} error */
export function attributeError(name, error) {
  const cause = /** @type {InputError} */ (error);
  return new InputError(cause.code, `The “${name}” attribute has a mistake. ${cause.message}`, cause);
}
