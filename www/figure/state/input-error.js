/** Input that cannot be used. The message says what to change. */
export class InputError extends Error {
  /**
   * @param {string} code the kind of fault, such as "bad-input"
   * @param {string} message
   * @param {{ index?: number, line?: number }} [where] the point (from 0) or source line (from 1) at fault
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

/** A piece of the input, short enough for a message. @param {string} text */
export function quote(text) {
  const start = text.slice(0, 40).trim().replace(/\s/g, " ");
  return `“${start}${text.length > 40 ? "…" : ""}”`;
}

/** @param {unknown} thrown */
export const errorMessage = (thrown) => (thrown instanceof Error ? thrown.message : String(thrown));
