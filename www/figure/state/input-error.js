// The error for input that cannot be used, and helpers for its messages.

import { untranslated } from "../i18n/words.js";

/** Input that cannot be used. The message says what to change. */
export class InputError extends Error {
  /**
   * @param {string} code The kind of error, such as "bad-input".
   * @param {string} message
   * @param {{ index?: number, line?: number }} [where] The point (from 0) or source line (from 1) that caused it.
   */
  constructor(code, message, where = {}) {
    super(message);
    this.name = "InputError";
    this.code = code;
    if (where.index !== undefined) this.index = where.index;
    if (where.line !== undefined) this.line = where.line;
  }
}

/** @param {string} message @returns {never} */
export function throwInputError(message) {
  throw new InputError("bad-input", message);
}

/**
 * Quotes a piece of the input, shortened to fit in a message.
 * @param {string} text
 */
export function quote(text) {
  const start = text.slice(0, 40).trim().replace(/\s/g, " ");
  return `“${start}${text.length > 40 ? "…" : ""}”`;
}

/** @param {unknown} thrown */
export const errorMessage = (thrown) => (thrown instanceof Error ? thrown.message : String(thrown));

/**
 * An error's message, to show among the words of any language.
 * @param {unknown} thrown
 */
export const errorWords = (thrown) => untranslated(errorMessage(thrown));
