// Reads a list of points as people save and type them. docs/import.md has the formats.
import { runToEnd } from "../../figure/solver/slices.js";
import { readArff } from "./readers/arff.js";
import { readIpe } from "./readers/ipe.js";
import { readJson } from "./readers/json.js";
import { readMatlabDisplay, readMatlabLiteral } from "./readers/matlab.js";
import { readPolygon, readTuples } from "./readers/pairs.js";
import { readQhull } from "./readers/qhull.js";
import { readTable } from "./readers/table.js";
import { readTriangle } from "./readers/triangle.js";
import { readTsplib } from "./readers/tsplib.js";
import { decode, rejectUnsupported } from "./shared/decode.js";
import { PointCollector } from "./shared/point-collector.js";
import { sampleSource } from "./shared/source.js";

export { FILE_VERSION } from "./readers/json.js";
export { checkSize, MAX_BYTES } from "./shared/errors.js";

/**
 * @typedef {object} Guess
 * @property {string} note a sentence that says what was assumed
 * @property {string} [offer] names another fair reading, as a button would
 *
 * @typedef {object} Imported
 * @property {Float64Array} coordinates x and y of each point in turn
 * @property {Uint32Array | null} lines the source line of each point, from 1; null for JSON and Ipe
 * @property {Guess[]} guesses
 * @property {number} [width]
 * @property {number} [height]
 * @property {Record<string, unknown>} [document] for a saved file, everything in it but the points
 *
 * @typedef {Generator<number, Imported | undefined, void>} Reading
 *   Yields the progress, from 0 to 1. A reader returns nothing if the text is not in its format.
 */

// The formats, in the order in which they are tried. What none of them claims is read as a table.
const DOCUMENT_READERS = [readIpe, readJson];
const LINE_READERS = [
  readTsplib,
  readArff,
  readQhull,
  readTriangle,
  readMatlabDisplay,
  readMatlabLiteral,
  readPolygon,
  readTuples,
];

/** @param {string} text @param {PointCollector} collector */
function* readAnyFormat(text, collector) {
  for (const read of DOCUMENT_READERS) {
    const imported = yield* read(text, collector);
    if (imported) return imported;
  }
  rejectUnsupported(text);
  const source = yield* sampleSource(text, collector);
  for (const read of LINE_READERS) {
    const imported = yield* read(source);
    if (imported) return imported;
  }
  return yield* readTable(source);
}

/**
 * Reads points in steps, so that a page can stay responsive.
 * @param {string | ArrayBuffer | ArrayBufferView} bytesOrText
 * @param {string[]} [accepted] the offers of earlier guesses that are to be taken up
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
 * Reads points from a table, JSON, typed pairs or a geometer's file. It does not check them against a box.
 * @param {string | ArrayBuffer | ArrayBufferView} bytesOrText
 * @returns {{ points: [number, number][], notes: string[], width?: number, height?: number }}
 *   `notes` has a sentence for each guess about an ambiguous file
 * @throws {import("../../figure/state/input-error.js").InputError} if anything is unreadable or ambiguous
 */
export function parsePoints(bytesOrText) {
  const { coordinates, guesses, lines, document, ...box } = runToEnd(readPoints(bytesOrText));
  /** @type {[number, number][]} */
  const points = [];
  for (let i = 0; i < coordinates.length; i += 2) points.push([coordinates[i], coordinates[i + 1]]);
  return { points, notes: guesses.map(({ note }) => note), ...box };
}
