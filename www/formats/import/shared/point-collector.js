// Collects points and guesses, and makes the checks that need the whole file: decimal marks and the count.

import { quote } from "../../../figure/state/input-error.js";
import { cellValue, GROUPED_DIGITS } from "./cells.js";
import { DecimalMarks, MAYBE_THOUSANDS } from "./decimal-marks.js";
import { checkCount, lineError } from "./errors.js";
import { NumberList } from "./number-list.js";
import { RectangleCollector } from "./rectangle-collector.js";

/** @import { Line } from "./lines.js" */

export const ELLIPSIS = /^(?:\.\.|…)/;
const OMITTED_ROWS = "stands for rows that were left out in printing. Save all the points as CSV instead.";
export const NOT_FINITE = /^[-+−]?(?:nan|inf(?:inity)?|∞|[\d.]+e\+?\d{3,}|[\d.]+\/0+)$/i;
/** "1/3/2024", "3-Jan" or "Jan-03". */
export const DATE = /^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?[-./ ]{1,2}\p{L}{3}|\p{L}{3,4}[-. ]{1,2}\d\d?$)/u;

/**
 * Says why a cell is not a coordinate.
 * @param {string} cell
 * @param {number} line
 */
export function cellError(cell, line) {
  /** @param {string} cause @param {string} [code] */
  const because = (cause, code) => lineError(line, `${quote(cell)} ${cause}`, code);
  if (cell === "") return lineError(line, "a coordinate is missing. Give both x and y, or remove the row.");
  if (NOT_FINITE.test(cell)) return because("is not a finite number. Correct or remove it.", "not-finite");
  if (ELLIPSIS.test(cell)) return because(OMITTED_ROWS);
  if (cell === "*") return because("marks a scale factor for the rows below. Open that matrix by itself.");
  if (DATE.test(cell)) {
    return because("is a date, which a spreadsheet may have made of a fraction. Type it there as =1/3.");
  }
  if (GROUPED_DIGITS.test(cell)) return because("seems to have a thousands separator. Write it without one.");
  return because("is not a number. Write it like 0.25 or 1/4, or start the line with # if it is a remark.");
}

const MORE_ROWS_COMMENT = /^#.*\d more rows?\b/; // as R prints it under a long table
const BOX_COMMENT = /^\s*"?#\s*box\s*[:=]\s*([-+.\d].*)/i;
const ANCHOR_COMMENT = /^\s*"?#\s*anchor\s*[:=]\s*(?:(any)|lower[- ]left)[\s,;|"]*$/i;
const BOX_SEPARATOR = /,(?!\d)|[\s;"x×]/;
const MAX_COMMENT_LENGTH = 1000;

export class PointCollector {
  /** @type {{ count: number, line: number } | undefined} The number of points that the file says it has. */
  statedCount;
  /** @type {{ width?: number, height?: number }} */
  box = {};
  /** @type {Record<string, unknown> | undefined} For a saved file, everything in it but the points. */
  document;
  /** Between semicolons, 1.000 is likely to be a thousand unless other cells have decimal points. */
  hasSemicolons = false;
  /** @type {import("../index.js").Guess[]} */
  guesses = [];
  /** Whether the table has the rectangle columns of our CSV export. */
  isOwnCsv = false;
  rectangles = new RectangleCollector();
  /** @type {import("../index.js").Imported["anchor"]} */
  #anchor;
  #coordinates = new NumberList(Float64Array);
  #lines = new NumberList(Uint32Array);
  #marks = new DecimalMarks();
  /** @type {Record<string, { cell: string, line?: number }>} The first cell like 1,234 or 1.234, by its mark. */
  #ambiguousCells = {};
  #accepted;
  #needsCodePageNote;

  /**
   * @param {string[]} accepted The offers that the user has accepted.
   * @param {boolean} [isCodePage]
   */
  constructor(accepted, isCodePage = false) {
    this.#accepted = accepted;
    this.#needsCodePageNote = isCodePage;
  }

  get count() {
    return this.#coordinates.length / 2;
  }

  /**
   * Records a guess, unless the user has chosen the other reading.
   * @param {string} note
   * @param {import("../index.js").Guess["offer"]} [offer]
   * @returns {boolean} Whether to take the other reading.
   */
  guess(note, offer) {
    if (offer && this.#accepted.includes(offer)) return true;
    this.guesses.push({ note, offer });
    return false;
  }

  dropFirst() {
    this.#coordinates.dropFirst(2);
    this.#lines.dropFirst(1);
  }

  /** @param {number} x @param {number} y @param {number} [line] */
  addPoint(x, y, line) {
    this.#coordinates.push(x);
    this.#coordinates.push(y);
    if (line) this.#lines.push(line);
    checkCount(this.count);
  }

  /**
   * Adds a point from the text of its two cells.
   * @param {string} x
   * @param {string} y
   * @param {number} line
   */
  add(x, y, line) {
    this.addPoint(this.readCoordinate(x, line), this.readCoordinate(y, line), line);
  }

  /**
   * Adds a point from a row that must have exactly `width` cells.
   * @param {string[]} cells
   * @param {number} width
   * @param {number} xColumn The column of x. The next one is y.
   * @param {number} line
   */
  addRow(cells, width, xColumn, line) {
    if (cells.length !== width) {
      throw lineError(line, `${quote(cells.join(" "))} is not a row of ${width} numbers. Correct the row.`);
    }
    this.add(cells[xColumn], cells[xColumn + 1], line);
  }

  /** @param {string} cell @param {number} line */
  readCoordinate(cell, line) {
    const value = this.readNumber(cell, line);
    if (Number.isNaN(value)) throw cellError(cell, line);
    return value;
  }

  /**
   * Every coordinate and size that is written as text is read here, so that `finish` can apply one rule to
   * the decimal marks of the whole file.
   * @param {string} cell
   * @param {number} [line]
   * @returns {number} NaN if the cell is not a number.
   */
  readNumber(cell, line) {
    if (this.#needsCodePageNote && /[^ -~]/.test(cell)) {
      this.guess(`The file is not in UTF-8, and ${quote(cell)} was read as Windows-1252.`);
      this.#needsCodePageNote = false;
    }
    if (MAYBE_THOUSANDS.test(cell)) this.#ambiguousCells[cell.includes(",") ? "," : "."] ??= { cell, line };
    else this.#marks.add(cell);
    return cellValue(cell);
  }

  /**
   * Reads a "# box:" or "# anchor:" comment, and throws for a comment that says rows were left out.
   * @param {Line} comment
   */
  readComment({ text, number }) {
    if (text.length > MAX_COMMENT_LENGTH) return;
    if (MORE_ROWS_COMMENT.test(text)) throw lineError(number, `${quote(text)} ${OMITTED_ROWS}`);
    const anchor = ANCHOR_COMMENT.exec(text);
    if (anchor) this.#anchor = anchor[1] ? "any" : "lower-left";
    const cells = BOX_COMMENT.exec(text)?.[1].split(BOX_SEPARATOR).filter(Boolean);
    if (!cells) return;
    const [width, height] = cells.map((cell) => this.readNumber(cell, number));
    if (cells.length !== 2 || !(width > 0 && height > 0) || this.box.width) {
      throw lineError(number, `${quote(text)} must give one positive width and height, like “# box: 16 9”.`);
    }
    this.box = { width, height };
  }

  /** @returns {import("../index.js").Imported} */
  finish() {
    const ambiguous = [this.#ambiguousCells[","], this.#ambiguousCells["."]].find(
      (first) => first && this.#marks.isAmbiguous(first.cell, this.hasSemicolons),
    );
    if (ambiguous) {
      const [before, after] = ambiguous.cell.split(/[.,]/);
      const cause = `${quote(ambiguous.cell)} may have a thousands separator or a decimal mark`;
      throw lineError(ambiguous.line, `${cause}. Write ${before}${after} or ${before},${after}0.`);
    }
    const { statedCount, count, guesses, box, document, isOwnCsv } = this;
    if (statedCount && statedCount.count !== count) {
      const cause = `this reads as a count of ${statedCount.count} points, but the list has ${count}`;
      throw lineError(statedCount.line, `${cause}. Correct the line or remove it.`);
    }
    const lines = this.#lines.length > 0 ? this.#lines.toTypedArray() : null;
    return {
      coordinates: this.#coordinates.toTypedArray(),
      lines,
      guesses,
      ...box,
      ...(this.#anchor && { anchor: this.#anchor }),
      ...(isOwnCsv && { isOwnCsv }),
      ...this.rectangles.finish(this.#marks, this.hasSemicolons),
      ...(document && { document }),
    };
  }
}
