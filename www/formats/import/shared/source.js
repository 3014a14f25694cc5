// A text as the readers of lines see it: a sample to recognise it by, and a walk over its rows.

import { axesIn } from "./axes.js";
import { lineError } from "./errors.js";
import { Lines, MAX_ROW_LENGTH } from "./lines.js";
import { SAMPLE_WIDTH } from "./preamble.js";

/** @import { Line } from "./lines.js" */
/** @import { PointCollector } from "./point-collector.js" */
/**
 * @typedef {Line & { legend?: SampleLine }} SampleLine `legend` is the last comment above that mentions x and y
 *
 * @typedef {object} Source
 * @property {string} text
 * @property {SampleLine[]} sample the first lines that are neither empty nor comments; at least one
 * @property {string} [declared] the delimiter that Excel's "sep=;" declares
 * @property {PointCollector} collector where the points go
 */

const SAMPLE_LINES = 100;
// NumPy 2 prints each number in a list of tuples as np.float64(0.4).
const NUMPY_SCALAR = /np\.(?:float|int)\d\d\(([^()]{1,40})\)/g;

/**
 * @param {string} decoded
 * @param {PointCollector} collector
 * @returns {Generator<number, Source, void>}
 */
export function* sampleSource(decoded, collector) {
  const text = decoded.replace(NUMPY_SCALAR, "$1");
  const lines = new Lines(text);
  /** @type {SampleLine[]} */
  const sample = [];
  let declared;
  let legend;
  for (let line = lines.next(); line && sample.length < SAMPLE_LINES; line = lines.next()) {
    if (lines.due(line.text.length)) yield 0;
    if (line.text === "") continue;
    const start = line.text.slice(0, SAMPLE_WIDTH);
    if (line.comment) {
      if (/x|lon/i.test(start) && /xy|yx/.test(axesIn(start))) legend = { ...line, text: start };
    } else if (sample.length === 0 && /^"?sep=[,;\t| ]/i.test(start)) {
      declared = start[start.indexOf("=") + 1];
    } else {
      sample.push({ ...line, text: start, legend });
    }
  }
  if (sample.length > 0) return { text, sample, declared, collector };
  throw lineError(undefined, "There are no points. Give x and y on each line, like “0.4, 0”.");
}

/**
 * Visits each line from `start` on that is neither empty nor a comment, and yields the progress.
 * @param {Source} source
 * @param {object} how
 * @param {number} how.start
 * @param {RegExp} [how.pieces] visits each match instead, for formats with any number of points to a line
 * @param {(comment: Line) => void} [how.onComment]
 * @param {(text: string, line: number) => void} visit
 */
export function* forEachRow({ text, collector }, { start, pieces, onComment }, visit) {
  const lines = new Lines(text);
  for (let line = lines.next(); line; line = lines.next()) {
    if (lines.due(line.text.length)) yield lines.progress(line.text.length + 1);
    if (line.comment) {
      collector.readComment(line);
      onComment?.(line);
    }
    if (line.comment || line.text === "" || line.number < start) continue;
    if (pieces) {
      for (const { 0: piece, index } of line.text.matchAll(pieces)) {
        visit(piece, line.number);
        if (lines.due(piece.length)) yield lines.progress(line.text.length - index);
      }
    } else if (line.text.length > MAX_ROW_LENGTH) {
      throw lineError(line.number, "the row is too long. Put each point on its own line.");
    } else {
      visit(line.text, line.number);
    }
  }
}
