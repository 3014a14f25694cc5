// Checks the lines above the first point, so that a mistyped row is not skipped as a title.

import { quote } from "../../../figure/state/input-error.js";
import { axesIn } from "./axes.js";
import { cellValue, DELIMITERS, holdsPoint, looksLikeValue, splitCells } from "./cells.js";
import { lineError } from "./errors.js";
import { cellError, DATE, NOT_FINITE } from "./point-collector.js";

/** @import { Line } from "./lines.js" */
/** @import { PointCollector } from "./point-collector.js" */

/** How many characters of a line are used to find the layout. A longer line is never a title. */
export const SAMPLE_WIDTH = 10_000;
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[ T]\d\d:[\d:]+)?$/;
const WORD_SEPARATOR = /[\s,;|"]+/;
/** "12", "n = 12" or "12 points". */
const COUNT = /^[\s"]*(?:(?:n|count|points)\s*[:=]\s*)?(\d+)(?: points?)?[\s",;]*$/i;

/** @param {number} line */
export const longLineError = (line) =>
  lineError(
    line,
    "the line is too long: a title, the header and the first row must each be under 10,000 characters. Remove columns, or put each point on its own line.",
  );

/** @param {string} text */
export const isCount = (text) => COUNT.test(text);

/**
 * Whether a line has no values, or has them only within prose.
 * @param {string} text
 */
export function isTitle(text) {
  const words = text.split(WORD_SEPARATOR);
  if (!words.some(looksLikeValue) || ISO_DATE.test(text)) return true;
  const prose = words.some((word) => /\p{L}{3}/u.test(word) && !looksLikeValue(word));
  return prose && !DELIMITERS.some((delimiter) => holdsPoint(splitCells(text, delimiter)));
}

/**
 * Skips titles, records a leading count, and throws for any other line.
 * @param {Line[]} lines
 * @param {PointCollector} collector
 * @param {(text: string) => boolean} canSkip whether a line can be left out
 */
export function readPreamble(lines, collector, canSkip) {
  for (const { text, number } of lines) {
    const count = collector.statedCount ? undefined : COUNT.exec(text)?.[1];
    if (count) collector.statedCount = { count: cellValue(count), line: number };
    else if (text.length >= SAMPLE_WIDTH) throw longLineError(number);
    else if (!canSkip(text)) {
      // An error about one cell is more useful than an error about the whole line.
      const cell = text.split(WORD_SEPARATOR).find((word) => NOT_FINITE.test(word) || DATE.test(word));
      if (cell && cell !== text.trim()) throw cellError(cell, number);
      const cause = `${quote(text)} is neither a header nor a point like those below it`;
      throw lineError(number, `${cause}. Correct it, or start the line with # if it is a title.`);
    }
  }
}

/**
 * Checks the lines above a list of pairs. Pairs are always x and then y, so a header with y first is an
 * error.
 * @param {import("./lines.js").Source} source
 * @param {import("./lines.js").SampleLine} first the first line of pairs
 */
export function readAbovePairs({ sample, collector }, first) {
  const above = sample.slice(0, sample.indexOf(first));
  readPreamble(above, collector, isTitle);
  const legend = [...above, first.legend].find((line) => line && axesIn(line.text) === "yx");
  if (legend) throw lineError(legend.number, `${quote(legend.text)} puts y first. Write pairs as (x, y).`);
}
