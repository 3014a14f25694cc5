// What the Tour's slides and the puzzles add to a figure, and its text form in links and saved files.

import { quote, throwInputError } from "../figure/state/input-error.js";
import { readNumbers, writeNumber } from "../figure/state/notation.js";

/** @import { AnchoredRect, Rect } from "../figure/state/geometry.js" */

/**
 * @typedef {object} LessonState A missing field means that the slide shows its default.
 * @property {readonly AnchoredRect[]} [drawn] The packing that the student draws for the proof.
 * @property {Rect} [hole] The box that is tried as the hole.
 * @property {AnchoredRect} [trial] The rectangle that is scored.
 * @property {Rect[]} [shapes] One box for each shape that has been found.
 * @property {number[]} [stray] Where the stray line was drawn, and where it has been moved to.
 * @property {number} [arrows] How many arrows have been added.
 * @property {number[]} [cell] The sides of the uncovered cell that was picked.
 * @property {number[]} [entry] The sides of the cell that was picked in the table.
 * @property {boolean} [own] Whether these points belong to one stop, and not to the whole Tour.
 * @property {boolean} [why] Whether a puzzle shows the answer to “Why not mine?”.
 *
 * @typedef {import("../figure/state/figure.js").Figure & LessonState} LessonFigure
 */

/**
 * Whether a text can be a seed, a step or a count.
 * @param {string} text
 */
export const isWholeNumber = (text) => /^\d{1,9}$/.test(text);

/** @param {string} text */
export const readWholeNumber = (text) =>
  isWholeNumber(text)
    ? Number(text)
    : throwInputError(`${quote(text)} is not a whole number of up to nine digits.`);

/**
 * @param {string} text
 * @param {boolean} hasAnchor
 * @returns {AnchoredRect[]}
 */
const readRects = (text, hasAnchor) =>
  text.split(";").map((part) => {
    const [x0, y0, x1, y1, ...rest] = readNumbers(part);
    const [anchor] = rest;
    const isValid = hasAnchor ? Number.isInteger(anchor) && anchor >= 0 : x0 < x1 && y0 < y1;
    if (!isValid || rest.length > Number(hasAnchor)) throwInputError(`${quote(part)} is not a rectangle.`);
    return /** @type {AnchoredRect} */ ({ x0, y0, x1, y1, ...(hasAnchor && { anchor }) });
  });

/** A flag is true if its field is present. */
export const readFlag = () => true;

/** @type {{[Name in keyof LessonState]-?: (text: string) => NonNullable<LessonState[Name]>}} */
export const LESSON_READERS = {
  drawn: (text) => readRects(text, true),
  hole: (text) => readRects(text, false)[0],
  trial: (text) => readRects(text, true)[0],
  shapes: (text) => readRects(text, false),
  stray: readNumbers,
  arrows: readWholeNumber,
  cell: readNumbers,
  entry: readNumbers,
  own: readFlag,
  why: readFlag,
};

export const LESSON_FIELDS = /** @type {(keyof LessonState)[]} */ (Object.keys(LESSON_READERS));

/**
 * The text of a field's value, or null if the field is left out.
 * @param {unknown} value A flag, a text, or one or several numbers or rectangles.
 */
export function writeValue(value) {
  if (value === true) return "";
  if (typeof value === "string") return value;
  /** @type {any[]} */
  const items = value || value === 0 ? [value].flat() : [];
  const numbersOf = (/** @type {any} */ item) =>
    typeof item === "number" ? [item] : ["x0", "y0", "x1", "y1", "anchor"].flatMap((key) => item[key] ?? []);
  const separator = typeof items[0] === "number" ? "," : ";";
  return items.map((item) => numbersOf(item).map(writeNumber).join()).join(separator) || null;
}
