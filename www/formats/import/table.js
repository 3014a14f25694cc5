// Reads the rows of a table, and holds each to the layout of the first.

import { quote } from "../../state/input-error.js";
import { cellValue, isNumber, looksLikeValue, splitCells } from "./cells.js";
import { NAME_THE_COLUMNS } from "./columns.js";
import { MAX_ROW_LENGTH } from "./lines.js";
import { refusal } from "./refusals.js";
import { badCell } from "./tally.js";

/** @import { Lines } from "./lines.js" */
/** @import { Tally } from "./tally.js" */

const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|mean|average):?$/i;

/**
 * @param {Lines} lines
 * @param {string} delimiter
 * @param {import("./columns.js").Columns & { start: number }} layout
 * @param {Tally} list
 */
export function* readTable(lines, delimiter, { start, x, y, width, named, index }, list) {
  const noIndex = `it is unclear which numbers are x and y, as the first is not a row count. ${NAME_THE_COLUMNS}`;
  let rowNumber = 0;
  for (let line = lines.next(); line; line = lines.next()) {
    const { text, number } = line;
    if (lines.due(text.length)) yield lines.progress();
    if (text === "") continue;
    if (line.comment) {
      list.note(line);
      if (x === 0 || y === 0 || !/^"?#[^\s#]/.test(text)) continue;
      const cells = splitCells(text.slice(0, MAX_ROW_LENGTH), delimiter);
      if (cells.length > width || !isNumber(cells[x] ?? "") || !isNumber(cells[y] ?? "")) continue;
      const fix = "Put a space after # for a comment, or remove the #.";
      throw refusal(number, `${quote(text)} could be a comment or a labelled point. ${fix}`);
    }
    if (number < start) continue;
    if (text.length > MAX_ROW_LENGTH)
      throw refusal(number, "the row is too long. Put each point on its own line.");

    const cells = splitCells(text, delimiter);
    if (cells.length === 0) {
      throw refusal(number, `${quote(text)} has a misplaced quote. Put quotes round whole cells only.`);
    }
    // Between spaces an empty cell leaves no trace, so a short row may have slid to the left.
    if (cells.length > width || (delimiter === " " && cells.length < width && (named || y >= cells.length))) {
      const cause = `${quote(text)} has ${cells.length} ${cells.length === 1 ? "cell" : "cells"}, not ${width}`;
      const fix =
        delimiter === "," ? "Decimal commas need semicolons between the cells." : "Correct the row.";
      throw refusal(number, `${cause}. ${fix}`);
    }
    list.add(cells[x] ?? "", cells[y] ?? "", number);
    const summary = cells.length > 2 && cells.find((cell) => SUMMARY.test(cell));
    if (summary)
      throw refusal(number, `${quote(summary)} marks a summary, not a point. Remove or rename the row.`);
    if (index !== undefined) {
      const value = cellValue(cells[index]);
      if (list.count === 1 ? value !== 0 && value !== 1 : value !== rowNumber + 1)
        throw refusal(number, noIndex);
      rowNumber = value;
    }
    if (named || cells.length === 2) continue;
    // A value among the labels means that the columns are not what the first row suggested.
    const stray = cells.find((cell, i) =>
      i > y ? looksLikeValue(cell) : i !== x && i !== y && i !== index && isNumber(cell),
    );
    if (stray && !isNumber(stray)) throw badCell(stray, number);
    if (stray) {
      throw refusal(number, `${quote(stray)} is a number where line ${start} has none. ${NAME_THE_COLUMNS}`);
    }
  }
  // A 0 and a 1 are as likely to be coordinates as row numbers.
  if (index !== undefined && rowNumber < 2) throw refusal(start, noIndex);
}
