// Judges the lines above the first point. A mistyped row must not pass for a title.

import { quote } from "../../../figure/state/input-error.js";
import { axesIn } from "./axes.js";
import { cellValue, DELIMITERS, holdsPoint, looksLikeValue, splitCells } from "./cells.js";
import { lineError } from "./errors.js";
import { cellError, DATE, NOT_FINITE } from "./point-collector.js";

/** @import { Line } from "./lines.js" */
/** @import { PointCollector } from "./point-collector.js" */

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
 * @param {PointCollector} collector
 * @param {(text: string) => boolean} canSkip whether a line can be left out
 */
export function readPreamble(lines, collector, canSkip) {
  for (const { text, number } of lines) {
    const count = collector.statedCount ? undefined : COUNT.exec(text)?.[1];
    if (count) collector.statedCount = { count: cellValue(count), line: number };
    else if (text.length >= SAMPLE_WIDTH || !canSkip(text)) {
      // Name the cell at fault where its cause is known.
      const cell = text.split(/[\s,;|"]+/).find((word) => NOT_FINITE.test(word) || DATE.test(word));
      if (cell && cell !== text.trim()) throw cellError(cell, number);
      const cause = `${quote(text)} is neither a header nor a point like those below it`;
      throw lineError(number, `${cause}. Correct it, or start the line with # if it is a title.`);
    }
  }
}

/**
 * Reads what stands above pairs, which are always x and then y.
 * @param {import("./lines.js").Source} source
 * @param {import("./lines.js").SampleLine} first the first line of pairs
 */
export function readAbovePairs({ sample, collector }, first) {
  const above = sample.slice(0, sample.indexOf(first));
  readPreamble(above, collector, isTitle);
  const legend = [...above, first.legend].find((line) => line && axesIn(line.text) === "yx");
  if (legend) throw lineError(legend.number, `${quote(legend.text)} puts y first. Write pairs as (x, y).`);
}
