// The importer's limits, and the form of its errors.
import { MAX_POINTS } from "../../../figure/state/figure.js";
import { InputError } from "../../../figure/state/input-error.js";

export const MAX_BYTES = 64 * 1024 * 1024;
export const MAX_DEPTH = 32;

export const ONE_POINT_PER_LINE = "Give x and y on each line, like “0.4, 0”.";

/**
 * An error about the file as a whole.
 * @param {string} message
 */
export const fileError = (message, code = "bad-input") => new InputError(code, message);

/**
 * An error that names its line, if the line is known.
 * @param {number | undefined} line
 * @param {string} message
 */
export function lineError(line, message, code = "bad-input") {
  return new InputError(code, line ? `Line ${line}: ${message}` : message, { line });
}

/**
 * Throws if a file of this size is too big to open.
 * @param {number} byteCount
 */
export function checkSize(byteCount) {
  if (byteCount <= MAX_BYTES) return;
  const message = "The file is over the limit of 64 MB. Keep fewer points, columns or digits.";
  throw fileError(message, "too-many-points");
}

/** @param {number} count */
export function checkCount(count) {
  if (count <= MAX_POINTS) return;
  throw fileError("There are more than 10 million points. Keep fewer.", "too-many-points");
}

/** @param {number} depth */
export function checkDepth(depth) {
  if (depth <= MAX_DEPTH) return;
  throw fileError(`Brackets are nested more than ${MAX_DEPTH} deep. Give a list of [x, y] pairs.`);
}

/** @param {number} dimension @param {number} line */
export function checkPlanar(dimension, line) {
  if (dimension === 2) return;
  throw lineError(
    line,
    `these points have ${dimension} coordinates, but must lie in a plane. Give x and y only.`,
  );
}

/** @param {number} line */
export const unclosedBracketError = (line) =>
  lineError(line, "a bracket opens here and is never closed. Check that the list is complete.");
