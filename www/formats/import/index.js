// Reads a list of points as people save and type them. docs/import.md has the formats.
import { runToEnd } from "../../figure/solver/slices.js";
import { PointList } from "../../figure/state/point-list.js";
import { readIpe } from "./readers/ipe.js";
import { readJson } from "./readers/json.js";
import { readMatlabDisplay, readMatlabLiteral } from "./readers/matlab.js";
import { readPolygon, readTuples } from "./readers/pairs.js";
import { readQhull } from "./readers/qhull.js";
import { readArff, readTable } from "./readers/table.js";
import { readTriangle } from "./readers/triangle.js";
import { readTsplib } from "./readers/tsplib.js";
import { decode, rejectUnsupported } from "./shared/decode.js";
import { lineError, ONE_POINT_PER_LINE } from "./shared/errors.js";
import { sampleSource } from "./shared/lines.js";
import { PointCollector } from "./shared/point-collector.js";

export { FILE_VERSION } from "./readers/json.js";
export { checkSize, MAX_BYTES } from "./shared/errors.js";

/** @import { AnchoredRect, Anchoring } from "../../figure/solver/types.js" */

/**
 * @typedef {object} Guess
 * @property {string} note a sentence that says what was assumed
 * @property {"swap-axes" | "drop-first" | "two-points"} [offer] the id of the other possible reading
 *
 * @typedef {object} Imported
 * @property {Float64Array} coordinates x and y of each point in turn
 * @property {Uint32Array | null} lines the source line of each point, from 1; null for JSON and Ipe
 * @property {Guess[]} guesses
 * @property {number} [width]
 * @property {number} [height]
 * @property {Anchoring} [anchor] the rule for points that may be anywhere, if the file states it
 * @property {boolean} [isOwnCsv] whether the table has the rectangle columns of our CSV export
 * @property {AnchoredRect[]} [rectangles] if those columns have any. An unreadable one has NaN for its coordinates
 * @property {string} [rectangleError] why the first unreadable rectangle is so
 * @property {Record<string, unknown>} [document] for a saved file, everything in it but the points
 *
 * @typedef {Generator<number, boolean | undefined, void>} Reading
 *   Yields the progress, from 0 to 1. Returns true once the points are in the collector, or nothing if the
 *   text is not in the reader's format.
 */

// The readers are tried in this order. The last one accepts any text.
const LINE_READERS = [
  readTsplib,
  readArff,
  readQhull,
  readTriangle,
  readMatlabDisplay,
  readMatlabLiteral,
  readPolygon,
  readTuples,
  readTable,
];

/** @param {string} text @param {PointCollector} collector */
function* readAnyFormat(text, collector) {
  const isDocument = (yield* readIpe(text, collector)) || (yield* readJson(text, collector));
  if (!isDocument) yield* readLines(text, collector);
  return collector.finish();
}

/** @param {string} text @param {PointCollector} collector */
function* readLines(text, collector) {
  rejectUnsupported(text);
  const source = yield* sampleSource(text, collector);
  for (const read of LINE_READERS) {
    if (yield* read(source)) break;
  }
  const [first] = source.sample;
  // Our CSV export states its box unless that is the unit square, and may have no points.
  if (collector.isOwnCsv) collector.box = { width: 1, height: 1, ...collector.box };
  else if (collector.count === 0)
    throw lineError(first.number, `no points follow this line. ${ONE_POINT_PER_LINE}`);
}

/**
 * Reads points in steps, so that a page can stay responsive.
 * @param {string | ArrayBuffer | ArrayBufferView} bytesOrText
 * @param {string[]} [accepted] the offers of earlier guesses that the user has accepted
 * @returns {Generator<number, Imported, void>} yields the progress, from 0 to 1
 * @throws {import("../../figure/state/input-error.js").InputError} if anything is unreadable or ambiguous
 */
export function* readPoints(bytesOrText, accepted = []) {
  const { text, isCodePage, asShiftJis } = decode(bytesOrText);
  try {
    return yield* readAnyFormat(text, new PointCollector(accepted, isCodePage));
  } catch (error) {
    const japanese = asShiftJis?.();
    if (!japanese) throw error;
    const collector = new PointCollector(accepted);
    collector.guess("The file is not in UTF-8, and was read as Shift-JIS.");
    return yield* readAnyFormat(japanese, collector);
  }
}

/**
 * Reads points from a table, JSON, typed pairs or a geometry program's file. It does not check them against a
 * box.
 * @param {string | ArrayBuffer | ArrayBufferView} bytesOrText
 * @returns {{ points: [number, number][], notes: string[], width?: number, height?: number, anchor?: Anchoring,
 *   rectangles?: AnchoredRect[] }}
 *   `notes` has a sentence for each guess about an ambiguous file, and for the first unreadable rectangle
 * @throws {import("../../figure/state/input-error.js").InputError} if anything is unreadable or ambiguous
 */
export function parsePoints(bytesOrText) {
  const { coordinates, guesses, lines, document, isOwnCsv, rectangleError, ...stated } = runToEnd(
    readPoints(bytesOrText),
  );
  const points = PointList.of(coordinates).toArray();
  const notes = guesses.map(({ note }) => note);
  if (rectangleError) notes.push(rectangleError);
  return { points, notes, ...stated };
}
