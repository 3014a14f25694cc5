// Rounds numbers and names points for display. A `Locale` gives the numbers their language's digits and signs.

import { list, msg, numeric } from "../i18n/words.js";

/** @import { AnchoredRect, Box, Rect } from "./geometry.js" */

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export const LETTER_COUNT = 26;

/** @param {number} index */
export const pointName = (index) =>
  index < LETTER_COUNT ? String.fromCharCode(65 + index) : `P${index + 1}`;

/**
 * The inverse of `pointName`. It is -1 for any other text.
 * @param {string} name
 */
export function pointIndex(name) {
  const index = name.length === 1 ? name.charCodeAt(0) - 65 : Number(name.slice(1)) - 1;
  return Number.isInteger(index) && index >= 0 && pointName(index) === name ? index : -1;
}

/** @param {number[]} indices @param {import("../i18n/words.js").List["kind"]} [kind] */
export const pointNames = (indices, kind) => list(indices.map(pointName), kind);

/**
 * @param {number} value
 * @param {number} [digits] Significant digits.
 */
function digitsOf(value, digits = 3) {
  const magnitude = Math.abs(value);
  if (magnitude === 0 || (magnitude >= 1e-4 && magnitude < 1e6))
    return String(Number(value.toPrecision(digits)));
  const [mantissa, exponent] = value
    .toExponential(digits > 1 ? 1 : 0)
    .split("e")
    .map(Number);
  const superscript = String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${mantissa === 1 ? "" : `${mantissa}·`}10${superscript.replace("-", "⁻")}`;
}

/** @param {number} value @param {number} [digits] Significant digits. */
export const formatNumber = (value, digits) => numeric(digitsOf(value, digits));

/** @param {number} percent @param {number} [digits] */
export const formatPercent = (percent, digits) => numeric(digitsOf(percent, digits), true);

/**
 * Coordinates, as (x, y).
 * @param {number[]} point
 * @param {number} [digits] Left out, all of them.
 */
export const formatPair = (point, digits) =>
  numeric(`(${point.map((at) => (digits ? digitsOf(at, digits) : at)).join(", ")})`);

/** @param {Box} box @param {number} [digits] */
export const formatBox = ({ width, height }, digits = 6) =>
  numeric(`${digitsOf(width, digits)} × ${digitsOf(height, digits)}`);

/**
 * Beside a power of ten, a times sign would make the two sides read as one number.
 * @param {Rect} rect
 */
export function formatSize({ x0, y0, x1, y1 }) {
  const [width, height] = [x1 - x0, y1 - y0].map((side) => formatNumber(side));
  return /[^\d.]/.test(width.digits + height.digits)
    ? msg("size-by", { width, height })
    : numeric(`${width.digits}\u00a0×\u00a0${height.digits}`);
}

/** @param {readonly AnchoredRect[]} rectangles */
export const anchorNames = (rectangles) =>
  pointNames(rectangles.map(({ anchor }) => anchor).sort((a, b) => a - b));

/**
 * An area as a percentage of Q.
 * @param {number} area
 * @param {Box} box
 */
export const formatAreaPercent = (area, box) => formatPercent((100 * area) / (box.width * box.height));

/**
 * Formats a coverage with enough decimals that only a full cover reads 100%.
 * @param {{coverage: number, fullyCovered: boolean}} result
 */
export function formatCoverage({ coverage, fullyCovered }) {
  if (fullyCovered) return numeric("100", true);
  for (let decimals = 2; decimals <= 4; decimals++) {
    const text = (100 * coverage).toFixed(decimals);
    if (Number(text) < 100) return numeric(text, true);
  }
  return numeric(">99.9999", true);
}
