// The text forms that attributes and links share. Each reader throws an `InputError` that names the cause.

import { FREE_PROBLEMS, LAYERS } from "./figure.js";
import { pointIndex } from "./format.js";
import { quote, throwInputError } from "./input-error.js";
import { PointList } from "./point-list.js";

// Each character can match in only one way, so a failure takes linear time.
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** @param {string} text */
function parseDecimal(text) {
  const plain = text.trim();
  const value = DECIMAL.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/**
 * Reads a decimal ("-1.5e3", ".5", "5.") or a fraction ("1/3").
 * @param {string} text
 * @returns {number} a finite number, or NaN for anything else ("", "0x10", "1e999", "1/0")
 */
export function parseNumber(text) {
  // A fraction of two decimals with exponents has at most four signs.
  const plain = text.includes("−") ? text.split("−", 6).join("-") : text;
  const slash = plain.indexOf("/");
  if (slash < 0) return parseDecimal(plain);
  const value = parseDecimal(plain.slice(0, slash)) / parseDecimal(plain.slice(slash + 1));
  return Number.isFinite(value) ? value : NaN;
}

/** @param {string} text */
const splitTokens = (text) => text.split(/[\s,;]+/).filter(Boolean);

/**
 * The shortest text that reads back as the same double, and safe in a URL.
 * @param {number} value
 */
export const writeNumber = (value) => (Object.is(value, -0) ? "-0" : String(value).replace("+", ""));

/** @param {string} text */
export function readNumbers(text) {
  return splitTokens(text).map((token) => {
    const value = parseNumber(token);
    return Number.isFinite(value) ? value : throwInputError(`${quote(token)} is not a number.`);
  });
}

/** @param {string} text */
export function readPointList(text) {
  const numbers = readNumbers(text);
  if (numbers.length % 2) throwInputError(`The last point has an x, ${numbers.at(-1)}, but no y.`);
  return PointList.of(numbers);
}

/** @param {PointList} points @param {string} separator */
export const writePointList = (points, separator) =>
  points
    .toArray()
    .map((pair) => pair.map(writeNumber).join())
    .join(separator);

/** @param {string} text @returns {import("./geometry.js").Box} */
export function readBox(text) {
  const numbers = readNumbers(text);
  if (numbers.length !== 2) throwInputError(`Give a width and a height, such as “16 9”, not ${quote(text)}.`);
  return { width: numbers[0], height: numbers[1] };
}

/**
 * @template {string} T
 * @param {string} token
 * @param {readonly T[]} choices
 * @returns {T}
 */
export const readChoice = (token, choices) =>
  choices.find((choice) => choice === token) ??
  throwInputError(`${quote(token)} is not one of: ${choices.join(", ")}.`);

/** @param {string} text */
export function readLayers(text) {
  const chosen = splitTokens(text).map((token) => readChoice(token, LAYERS));
  return LAYERS.filter((layer) => chosen.includes(layer));
}

/**
 * The value of `highlight`: `hole`, a point's name, or empty for nothing.
 * @param {string} text
 */
export function readHighlight(text) {
  const value = text.trim().toUpperCase();
  if (value === "HOLE") return "hole";
  return !value || pointIndex(value) >= 0
    ? value
    : throwInputError(`${quote(text)} is neither “hole” nor a point’s name, such as “B”.`);
}

/**
 * The value of `free`.
 * @param {string} text
 */
export const readFreeProblem = (text) => readChoice(text || "any", FREE_PROBLEMS);
