// Collects the rectangles in the columns of our CSV export. A bad rectangle never stops the points from being read.

import { quote } from "../../../figure/state/input-error.js";
import { RECTANGLE_COLUMNS } from "../../export/csv.js";
import { bareName } from "./axes.js";
import { cellValue } from "./cells.js";
import { DecimalMarks, MAYBE_THOUSANDS } from "./decimal-marks.js";

/** @import { AnchoredRect } from "../../../figure/state/geometry.js" */

/** What R, pandas and databases write for an empty cell. */
const EMPTY = /^(?:|-|na|n\/a|nan|null|none)$/i;
const UNREADABLE = { x0: NaN, y0: NaN, x1: NaN, y1: NaN };

/** @param {string} name */
const normalize = (name) =>
  bareName(name.slice(0, 200))
    .toLowerCase()
    .replace(/[\s_.-]/g, "");

/**
 * @param {string[]} names A header's cells.
 * @returns {number[] | undefined} The positions of x0, y0, x1 and y1, with -1 for one that is missing. Nothing if all
 *   are missing.
 */
export function findRectangleColumns(names) {
  const normalized = names.map(normalize);
  const positions = RECTANGLE_COLUMNS.map((name) => normalized.indexOf(normalize(name)));
  return positions.some((position) => position >= 0) ? positions : undefined;
}

export class RectangleCollector {
  /** @type {AnchoredRect[]} */
  #rectangles = [];
  /** @type {string | undefined} Why the first unreadable rectangle is so. */
  #error;
  #marks = new DecimalMarks();
  /** @type {{ cell: string, line: number, index: number }[]} The cells like 1,234 or 1.234. */
  #ambiguousCells = [];

  /**
   * @param {string[]} cells Two opposite corners as x, y, x, y. A row with four empty cells has no rectangle.
   * @param {number} anchor The index of the row's point.
   * @param {number} line
   */
  add(cells, anchor, line) {
    if (cells.every((cell) => EMPTY.test(cell))) return;
    const values = cells.map(cellValue);
    const bad = cells.find((_, i) => !Number.isFinite(values[i]));
    if (bad !== undefined) {
      this.#error ??= EMPTY.test(bad)
        ? `The rectangle on line ${line} lacks a coordinate. Fill in all four of rect_x0, rect_y0, rect_x1 and rect_y1, or none.`
        : `The rectangle on line ${line} has ${quote(bad)}, which is not a number. Write it like 0.25 or 1/4.`;
      this.#rectangles.push({ ...UNREADABLE, anchor });
      return;
    }
    for (const cell of cells) {
      if (MAYBE_THOUSANDS.test(cell))
        this.#ambiguousCells.push({ cell, line, index: this.#rectangles.length });
      else this.#marks.add(cell);
    }
    const [x0, x1] = [Math.min(values[0], values[2]), Math.max(values[0], values[2])];
    const [y0, y1] = [Math.min(values[1], values[3]), Math.max(values[1], values[3])];
    this.#rectangles.push({ x0, y0, x1, y1, anchor });
  }

  /**
   * @param {DecimalMarks} pointMarks The decimal marks of the points and the box.
   * @param {boolean} hasSemicolons
   * @returns {Pick<import("../index.js").Imported, "rectangles" | "rectangleError">}
   */
  finish(pointMarks, hasSemicolons) {
    this.#marks.addAll(pointMarks);
    for (const { cell, line, index } of this.#ambiguousCells) {
      if (!this.#marks.isAmbiguous(cell, hasSemicolons)) continue;
      this.#error ??= `The rectangle on line ${line} has ${quote(cell)}, which may have a thousands separator or a decimal mark. Remove the separator, or add a 0 to the decimal.`;
      Object.assign(this.#rectangles[index], UNREADABLE);
    }
    if (this.#rectangles.length === 0) return {};
    return { rectangles: this.#rectangles, ...(this.#error && { rectangleError: this.#error }) };
  }
}
