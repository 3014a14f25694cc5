// Reads a list of points as people save and type them. docs/import.md has the forms.
import { decode } from "./decode.js";
import { readJson } from "./json.js";
import { readText } from "./text.js";

export { FILE_VERSION } from "./json.js";
export { checkSize, MAX_BYTES } from "./refusals.js";

/**
 * @typedef {object} Imported
 * @property {Float64Array} coordinates x and y of each point in turn
 * @property {Uint32Array | null} lines the source line of each point, from 1; null for JSON
 * @property {number} [width]
 * @property {number} [height]
 * @property {Record<string, unknown>} [document] for a saved file, everything in it but the points
 */

/**
 * Reads points in steps, so that a page can stay responsive.
 * @param {string | ArrayBuffer | ArrayBufferView} bytesOrText
 * @returns {Generator<number, Imported, void>} yields the progress, from 0 to 1
 * @throws {import("../../state/input-error.js").InputError} if anything is unreadable or ambiguous
 */
export function* readPoints(bytesOrText) {
  const text = decode(bytesOrText);
  return (yield* readJson(text)) ?? (yield* readText(text));
}

/**
 * Reads points from CSV and its kin, JSON or typed pairs. It does not check them against a box.
 * @param {string | ArrayBuffer | ArrayBufferView} bytesOrText
 * @returns {{ points: [number, number][], width?: number, height?: number }}
 * @throws {import("../../state/input-error.js").InputError} if anything is unreadable or ambiguous
 */
export function parsePoints(bytesOrText) {
  const reader = readPoints(bytesOrText);
  let step = reader.next();
  while (!step.done) step = reader.next();
  const { coordinates, lines, document, ...box } = step.value;
  /** @type {[number, number][]} */
  const points = [];
  for (let i = 0; i < coordinates.length; i += 2) points.push([coordinates[i], coordinates[i + 1]]);
  return { points, ...box };
}
