// MATLAB and Octave: a matrix as displayed under "1.0e+03 *", or as typed, "[0.25 0; 1 0.75]".
import { quote } from "../../../figure/state/input-error.js";
import { isNumber } from "../shared/cells.js";
import { lineError, unclosedBracketError } from "../shared/errors.js";
import { forEachRow } from "../shared/lines.js";
import { cellError } from "../shared/point-collector.js";
import { isTitle, readAbovePairs } from "../shared/preamble.js";

/** @import { Reading } from "../index.js" */
/** @import { Source } from "../shared/lines.js" */

const SCALE = /^\s*1(?:\.0+)?e([-+]\d{1,3})\s*\*\s*$/i;
const PROMPT = /^\s*(?:>>|octave:\d+>)/;
const OPENING = /^\s*(?:(?:>>|octave:\d+>)\s*)?(?:[\w.]+\s*=\s*)?\[/;
const COMMENT = /[%#].*/g;
/** A comment, a line continuation, a bracket, or the text of one row. */
const LITERAL_PIECE = /[%#].*|\.\.\..*|[[\]]|(?:[^[\];%#.]|\.(?!\.\.)){1,1000}/g;
const SKIPPED_PIECE = /^(?:[%#]|\.\.\.|\s*$)/;
const ONE_MATRIX = "Give one matrix, with x and y in each row; if they are its rows, transpose it first.";

/** @param {string} row */
const entries = (row) => row.match(/[^\s,]+/g) ?? [];

/** @param {string} row @param {number} line */
function splitPair(row, line) {
  const cells = entries(row);
  if (cells.length === 2 && !SCALE.test(row)) return cells;
  throw lineError(line, `${quote(row)} is not a row of two numbers. ${ONE_MATRIX}`);
}

/** @param {Source} source @returns {Reading} */
export function* readMatlabDisplay(source) {
  const { sample, collector } = source;
  const scale = sample.find(({ text }) => SCALE.test(text));
  if (!scale) return;
  const above = sample.slice(0, sample.indexOf(scale));
  const stray = above.find(({ text }) => !PROMPT.test(text) && !/=\s*$/.test(text) && !isTitle(text));
  if (stray)
    throw lineError(scale.number, `this scale factor does not cover line ${stray.number}. ${ONE_MATRIX}`);

  const power = Number(scale.text.replace(SCALE, "$1"));
  /** @param {string} cell @param {number} line */
  function readScaled(cell, line) {
    // Adding to the exponent avoids the rounding error of a multiplication.
    const [digits, exponent] = collector.readCoordinate(cell, line).toExponential().split("e");
    const scaled = `${digits}e${Number(exponent) + power}`;
    if (!isNumber(scaled)) throw cellError(scaled, line);
    return Number(scaled);
  }
  yield* forEachRow(source, { start: scale.number + 1 }, (text, line) => {
    if (PROMPT.test(text)) return;
    const [x, y] = splitPair(text, line);
    collector.addPoint(readScaled(x, line), readScaled(y, line), line);
  });
  return true;
}

/** @param {Source} source @returns {Reading} */
export function* readMatlabLiteral(source) {
  const { sample, collector } = source;
  const at = sample.findIndex(({ text }) => OPENING.test(text));
  if (at < 0 || !source.text.includes("]") || !isMatrix(source, at)) return;
  readAbovePairs(source, sample[at]);

  let state = "before";
  yield* forEachRow(source, { start: sample[at].number, pieces: LITERAL_PIECE }, (piece, line) => {
    if (SKIPPED_PIECE.test(piece)) return;
    if (state === "after") throw lineError(line, `${quote(piece)} follows the matrix. ${ONE_MATRIX}`);
    if (state === "before") {
      if (piece === "[") state = "inside";
    } else if (piece === "]") {
      state = "after";
    } else {
      const [x, y] = splitPair(piece, line);
      collector.add(x, y, line);
    }
  });
  if (state === "after") return true;
  throw unclosedBracketError(sample[at].number);
}

/**
 * Whether the bracket that opens on a line of the sample holds rows of numbers, and not just one pair.
 * @param {Source} source
 * @param {number} at
 */
function isMatrix({ sample, collector }, at) {
  const text = sample
    .slice(at)
    .map((line) => line.text.replace(COMMENT, ""))
    .join("\n");
  const [inside, after = ""] = text.replace(OPENING, "").split("]");
  const rows = inside
    .split(/[;\n]/)
    .map((row) => row.trim())
    .filter(Boolean);
  if (rows.length < 2 || /[[({|]/.test(inside)) return false;
  if (entries(rows[0]).length < 2 || !entries(rows[0]).every(isNumber)) return false;
  const mayBeOnePair = rows.length === 2 && rows.every(isNumber) && inside.includes(";"); // "[0,4; 1,5]"
  if (!mayBeOnePair) return true;
  if (/\d/.test(after) || !rows.every((row) => entries(row).length === 2)) return false;
  const note = `${quote(`[${inside}]`)} was read as one point with decimal commas, but may be two points.`;
  return collector.guess(note, "two-points");
}
