// A text as the readers of lines see it: a sample to recognise it by, and a walk over its rows.

import { axesIn } from "./axes.js";
import { fileError, lineError, ONE_POINT_PER_LINE } from "./errors.js";
import { MAX_ROW_LENGTH, splitLines } from "./lines.js";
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
  /** @type {SampleLine[]} */
  const sample = [];
  let declared;
  let legend;
  for (const line of splitLines(text)) {
    if (sample.length === SAMPLE_LINES) break;
    yield 0;
    if (line.text === "") continue;
    const start = line.text.slice(0, SAMPLE_WIDTH);
    if (line.isComment) {
      if (/x|lon/i.test(start) && /xy|yx/.test(axesIn(start))) legend = { ...line, text: start };
    } else if (sample.length === 0 && /^"?sep=[,;\t| ]/i.test(start)) {
      declared = start[start.indexOf("=") + 1];
    } else {
      sample.push({ ...line, text: start, legend });
    }
  }
  if (sample.length > 0) return { text, sample, declared, collector };
  throw fileError(`There are no points. ${ONE_POINT_PER_LINE}`);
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
  for (const line of splitLines(text)) {
    yield line.offset / text.length;
    if (line.isComment) {
      collector.readComment(line);
      onComment?.(line);
    }
    if (line.isComment || line.text === "" || line.number < start) continue;
    if (pieces) {
      for (const match of line.text.matchAll(pieces)) {
        visit(match[0], line.number);
        yield (line.offset + match.index) / text.length;
      }
    } else if (line.text.length > MAX_ROW_LENGTH) {
      throw lineError(line.number, "the row is too long. Put each point on its own line.");
    } else {
      visit(line.text, line.number);
    }
  }
}
