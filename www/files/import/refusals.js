// The importer's limits, and the form of its errors.
import { InputError } from "../../solver/input-error.js";

export const MAX_BYTES = 64 * 1024 * 1024;
const MAX_POINTS = 10_000_000;
const MAX_DEPTH = 32;

/**
 * @param {number | undefined} line
 * @param {string} message
 */
export function refusal(line, message, code = "bad-input") {
  return new InputError(code, line ? `Line ${line}: ${message}` : message, { line });
}

/** A piece of the input, short enough for a message. @param {string} text */
export function quote(text) {
  const start = text.slice(0, 40).trim().replace(/\s/g, " ");
  return `“${start}${text.length > 40 ? "…" : ""}”`;
}

/** Throws if a file of this size is too big to open. @param {number} byteCount */
export function checkSize(byteCount) {
  if (byteCount <= MAX_BYTES) return;
  const message = "The file is over the limit of 64 MB. Keep fewer points, columns or digits.";
  throw refusal(undefined, message, "too-many-points");
}

/** @param {number} count */
export function checkCount(count) {
  if (count <= MAX_POINTS) return;
  throw refusal(undefined, "There are more than 10 million points. Keep fewer.", "too-many-points");
}

/** @param {number} depth */
export function checkDepth(depth) {
  if (depth <= MAX_DEPTH) return;
  throw refusal(undefined, `Brackets are nested more than ${MAX_DEPTH} deep. Give a list of [x, y] pairs.`);
}
