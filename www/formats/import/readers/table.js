// Reads CSV, ARFF and similar tables. Each row is one point, and must have the layout of the first row.

import { InputError, quote } from "../../../figure/state/input-error.js";
import { findAxes } from "../shared/axes.js";
import {
  cellValue,
  findDelimiter,
  holdsPoint,
  isNumber,
  isNumeric,
  looksLikeValue,
  splitCells,
  withoutBrackets,
} from "../shared/cells.js";
import { fileError, lineError } from "../shared/errors.js";
import { forEachRow, MAX_ROW_LENGTH } from "../shared/lines.js";
import { cellError } from "../shared/point-collector.js";
import { longLineError, SAMPLE_WIDTH } from "../shared/preamble.js";
import { checkRowCount } from "../shared/row-count.js";
import { findColumns, guessOrder, NAME_THE_COLUMNS } from "./columns.js";

/** @import { Line } from "../shared/lines.js" */
/** @import { Source } from "../shared/lines.js" */
/** @typedef {import("./columns.js").Columns & { start: number }} Layout */

const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|mean|average):?$/i;
const NO_INDEX = `it is unclear which numbers are x and y, as the first is not a row count. ${NAME_THE_COLUMNS}`;
const SPACE_AFTER_MARK = /^\s*"?[#%/]+ /;
const ONE_DECIMAL = /^\s*[-+−]?\d+,\d+\s*$/;

/** @param {Source} source @returns {import("../index.js").Reading} */
export function* readTable(source) {
  const { sample, declared, collector } = source;
  const delimiter = declared ?? findDelimiter(sample.map(({ text }) => withoutBrackets(text))).delimiter;
  collector.hasSemicolons = delimiter === ";";
  try {
    return yield* readDelimited(source, delimiter);
  } catch (error) {
    // The layout comes from lines that are cut to the sample's width, so a cut line is the likely cause.
    const deciding = sample.find(
      ({ text }) => text.length >= SAMPLE_WIDTH || holdsPoint(splitCells(text, delimiter)),
    );
    const isCut = deciding && deciding.text.length >= SAMPLE_WIDTH;
    throw isCut && error instanceof InputError && error.code === "bad-input"
      ? longLineError(deciding.number)
      : error;
  }
}

/** @param {Source} source @param {string} delimiter @returns {import("../index.js").Reading} */
function* readDelimited(source, delimiter) {
  const { sample, declared, collector } = source;
  const layout = findColumns(sample, delimiter, collector);
  collector.isOwnCsv = layout.rectangle?.every((column) => column >= 0) ?? false;
  /** @type {Line | undefined} */
  let skippedRow;
  const mayBeOneColumn = yield* readCells(source, delimiter, layout, (comment) => {
    if (!fitsLayout(comment.text, delimiter, layout)) return;
    skippedRow ??= comment;
    if (SPACE_AFTER_MARK.test(comment.text)) return;
    const cause = `${quote(comment.text)} could be a comment or a labelled point`;
    throw lineError(comment.number, `${cause}. Put a space after the mark, or remove the mark.`);
  });
  if (skippedRow) {
    collector.guess(
      `Rows like line ${skippedRow.number}, ${quote(skippedRow.text)}, were left out as comments.`,
    );
  }

  const first = sample.findIndex(({ number }) => number === layout.start);
  const hasHeader = first > 0 && splitCells(sample[first - 1].text, delimiter).length === layout.width;
  if (first < 0 || hasHeader || layout.rectangle) return true;
  const { text, number } = sample[first];
  if (mayBeOneColumn && !layout.named && !declared) {
    collector.guess(
      `Rows like ${quote(text)} were read as x and y, but may be single numbers with decimal commas.`,
    );
  }
  if (!collector.statedCount && isCountAndDimension(splitCells(text, delimiter), collector.count - 1)) {
    const note = `Line ${number}, ${quote(text)}, was read as a point, but may be a count and a dimension.`;
    if (collector.guess(note, "drop-first")) collector.dropFirst();
  }
  return true;
}

/**
 * Whether a row could be the count and the dimension 2, in either order or as in Triangle's header.
 * @param {string[]} cells
 * @param {number} count
 */
function isCountAndDimension(cells, count) {
  return count > 0 && [`${count},2`, `2,${count}`, `${count},2,0,1`, `${count},2,1,0`].includes(cells.join());
}

/**
 * @param {Source} source
 * @param {string} delimiter
 * @param {Layout} layout
 * @param {(comment: Line) => void} [onComment]
 * @returns {Generator<number, boolean>} Whether every row could also be one number with a decimal comma.
 */
function* readCells(source, delimiter, layout, onComment) {
  const { collector } = source;
  const { start, x, y, index, rectangle } = layout;
  yield* checkRowCount(source.text, source.sample.find(({ number }) => number >= start)?.offset ?? 0);
  let rowNumber = 0;
  let mayBeOneColumn = true;
  yield* forEachRow(source, { start, onComment }, (text, line) => {
    const cells = cellsOfRow(text, line, delimiter, layout);
    collector.add(cells[x] ?? "", cells[y] ?? "", line);
    if (rectangle) {
      const corners = rectangle.map((column) => cells[column] ?? "");
      collector.rectangles.add(corners, collector.count - 1, line);
    }
    mayBeOneColumn &&= ONE_DECIMAL.test(text);
    const summary = cells.length > 2 && cells.find((cell) => SUMMARY.test(cell));
    if (summary)
      throw lineError(line, `${quote(summary)} marks a summary, not a point. Remove or rename the row.`);
    if (index !== undefined) {
      const value = cellValue(cells[index]);
      const isNextNumber = collector.count === 1 ? value === 0 || value === 1 : value === rowNumber + 1;
      if (!isNextNumber) throw lineError(line, NO_INDEX);
      rowNumber = value;
    }
    if (!layout.named && cells.length !== 2) checkLabels(cells, line, layout);
  });
  // A 0 and a 1 are as likely to be coordinates as row numbers.
  if (index !== undefined && rowNumber < 2) throw lineError(start, NO_INDEX);
  return mayBeOneColumn;
}

/** @param {string} text @param {number} line @param {string} delimiter @param {Layout} layout */
function cellsOfRow(text, line, delimiter, { x, y, width, named, unnamed = 0 }) {
  const cells = splitCells(text, delimiter);
  if (cells.length === 0) {
    throw lineError(line, `${quote(text)} has a misplaced quote. Put quotes round whole cells only.`);
  }
  // An empty cell between spaces is invisible, so the cells of a short row may be in the wrong columns.
  const mayBeShifted = delimiter === " " && cells.length < width && (named || Math.max(x, y) >= cells.length);
  if (cells.length <= width && !mayBeShifted) return cells;
  // "0,4,1" may be two numbers, one of them with a decimal comma.
  const mayHaveDecimalComma = delimiter === "," && /^\d+$/.test(cells[width]) && !text.includes(".");
  if (cells.length > width && cells.length <= width + unnamed && !mayHaveDecimalComma) return cells;
  if (named && cells.length > width && !looksLikeValue(cells[cells.length - 1])) {
    throw lineError(
      line,
      `${quote(text)} has ${cells.length} cells, not ${width}. Name every column in the header, and put quotes round a cell that contains the separator.`,
    );
  }
  const cause = `${quote(text)} has ${cells.length} ${cells.length === 1 ? "cell" : "cells"}, not ${width}`;
  const fix = delimiter === "," ? "Decimal commas need semicolons between the cells." : "Correct the row.";
  throw lineError(line, `${cause}. ${fix}`);
}

/**
 * A value among the labels means that the columns are not what the first row suggested.
 * @param {string[]} cells
 * @param {number} line
 * @param {Layout} layout
 */
function checkLabels(cells, line, { x, y, index, start }) {
  for (const [i, cell] of cells.entries()) {
    if (i === x || i === y || i === index) continue;
    const follows = i > Math.max(x, y);
    if (!(follows ? looksLikeValue(cell) : isNumber(cell))) continue;
    if (!isNumber(cell)) throw cellError(cell, line);
    throw lineError(line, `${quote(cell)} is a number where line ${start} has none. ${NAME_THE_COLUMNS}`);
  }
}

/**
 * Whether a comment such as "#1,0.4,0" or "%a,0.4,0" could be a row whose label starts with a comment mark.
 * @param {string} text
 * @param {string} delimiter
 * @param {Layout} layout
 */
function fitsLayout(text, delimiter, { x, y, width }) {
  const cells = splitCells(text.slice(0, MAX_ROW_LENGTH), delimiter);
  return cells.length <= width && [x, y].every((column) => isNumeric(cells[column] ?? ""));
}

const ATTRIBUTE = /^\s*@attribute\s+('[^']*'|"[^"]*"|\S+)\s+(numeric|real|integer)?/i;

/**
 * Reads Weka's ARFF, a table whose header is an "@attribute name type" line for each column.
 * @param {Source} source
 * @returns {import("../index.js").Reading}
 */
export function* readArff(source) {
  const { sample, collector } = source;
  const data = sample.findIndex(({ text }) => /^\s*@data\s*$/i.test(text));
  if (data < 0 || !/^\s*@relation\b/i.test(sample[0].text)) return;
  const attributes = sample.map(({ text }) => ATTRIBUTE.exec(text)).filter((match) => match !== null);
  const names = attributes.map(([, name]) => name.replace(/['"]/g, ""));
  const numeric = attributes.flatMap(([, , isNumeric], i) => (isNumeric ? [i] : []));

  const axes =
    numeric.length === 2 ? guessOrder({ x: numeric[0], y: numeric[1] }, names, collector) : findAxes(names);
  // Leave the file to the table reader if the attribute types look wrong, or the first column may number the
  // rows.
  if (!axes && (numeric.length < 2 || /^\s*[01][\s,]/.test(sample[data + 1]?.text))) return;
  if (!axes) throw fileError("This ARFF file does not say which attributes are x and y. Name them so.");
  const { delimiter } = findDelimiter(sample.slice(data + 1).map(({ text }) => text));
  const start = sample[data].number + 1;
  yield* readCells(source, delimiter, { ...axes, width: names.length, named: true, start });
  return true;
}
