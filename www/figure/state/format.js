// Formats numbers, point names and results for display.

/** @import { AnchoredRect, Box, Rect } from "./geometry.js" */

export const RULE_NAMES = { 1: "Edge", "2a": "Corner", "2b": "Slab", 3: "Notch", 4: "Pinwheel" };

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

/**
 * Formats as 1,000,000. It avoids `toLocaleString`, whose first call is slow enough to delay page load.
 * @param {number} count A whole number.
 */
export const formatInteger = (count) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** @param {number} count @param {string} noun */
export const pluralize = (count, noun) => `${formatInteger(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string[]} items */
export const formatList = (items) =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join();

/**
 * @param {number} value
 * @param {number} [digits] Significant digits.
 */
export function formatNumber(value, digits = 3) {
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

/**
 * Beside a power of ten, a times sign would make the two sides read as one number.
 * @param {Rect} rect
 */
export function formatSize({ x0, y0, x1, y1 }) {
  const sides = [x1 - x0, y1 - y0].map((side) => formatNumber(side));
  return sides.join(/[^\d.]/.test(sides.join("")) ? "\u00a0by\u00a0" : "\u00a0×\u00a0");
}

/** @param {readonly AnchoredRect[]} rectangles */
export function anchorNames(rectangles) {
  const anchors = rectangles.map(({ anchor }) => anchor).sort((a, b) => a - b);
  return formatList(anchors.map(pointName));
}

/**
 * An area as a percentage of Q.
 * @param {number} area
 * @param {Box} box
 */
export const formatAreaPercent = (area, box) => `${formatNumber((100 * area) / (box.width * box.height))}%`;

/**
 * Formats a coverage with enough decimals that only a full cover reads 100%.
 * @param {{coverage: number, fullyCovered: boolean}} result
 */
export function formatCoverage({ coverage, fullyCovered }) {
  if (fullyCovered) return "100%";
  for (let decimals = 2; decimals <= 4; decimals++) {
    const text = (100 * coverage).toFixed(decimals);
    if (Number(text) < 100) return `${text}%`;
  }
  return ">99.9999%";
}
