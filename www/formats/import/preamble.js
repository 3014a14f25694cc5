// Judges the lines above the first point. A mistyped row must not pass for a title.

import { quote } from "../../state/input-error.js";
import { cellValue, DELIMITERS, holdsPoint, looksLikeValue, splitCells } from "./cells.js";
import { refusal } from "./refusals.js";
import { badCell, DATE, NOT_FINITE } from "./tally.js";

/** @import { Line } from "./lines.js" */
/** @import { Tally } from "./tally.js" */

/** How much of a line is looked at to find the layout. A line that was cut short is no title. */
export const SAMPLE_WIDTH = 10_000;
const COUNT = /^[\s"]*(?:(?:n|count|points)\s*[:=]\s*)?(\d+)(?: points?)?[\s",;]*$/i;

/** @param {string} text */
export const isCount = (text) => COUNT.test(text);

/** Whether a line has no values, or has them only within prose. @param {string} text */
export function isTitle(text) {
  const words = text.split(/[\s,;|"]+/);
  if (!words.some(looksLikeValue) || /^\d{4}-\d\d-\d\d(?:[ T]\d\d:[\d:]+)?$/.test(text)) return true;
  const prose = words.some((word) => /\p{L}{3}/u.test(word) && !looksLikeValue(word));
  return prose && !DELIMITERS.some((delimiter) => holdsPoint(splitCells(text, delimiter)));
}

/**
 * Passes over titles, notes a leading count, and refuses anything else.
 * @param {Line[]} lines
 * @param {Tally} list
 * @param {(text: string) => boolean} passes whether a line can be left out
 */
export function readPreamble(lines, list, passes) {
  for (const { text, number } of lines) {
    const count = list.stated ? undefined : COUNT.exec(text)?.[1];
    if (count) list.stated = { count: cellValue(count), line: number };
    else if (text.length >= SAMPLE_WIDTH || !passes(text)) {
      // Name the cell at fault where its cause is known.
      const cell = text.split(/[\s,;|"]+/).find((word) => NOT_FINITE.test(word) || DATE.test(word));
      if (cell && cell !== text.trim()) throw badCell(cell, number);
      const cause = `${quote(text)} is neither a header nor a point like those below it`;
      throw refusal(number, `${cause}. Correct it, or start the line with # if it is a title.`);
    }
  }
}
