// Collects points and guesses, and makes the checks that need the whole file: decimal marks and the count.

import { quote } from "../../../figure/state/input-error.js";
import { cellValue, GROUPED_DIGITS } from "./cells.js";
import { checkCount, lineError } from "./errors.js";

/** @import { Line } from "./lines.js" */

export const ELLIPSIS = /^(?:\.\.|…)/;
const OMITTED_ROWS = "stands for rows that were left out in printing. Save all the points as CSV instead.";
export const NOT_FINITE = /^[-+−]?(?:nan|inf(?:inity)?|∞|[\d.]+e\+?\d{3,}|[\d.]+\/0+)$/i;
/** 1,234 or 1.234. */
const MAYBE_THOUSANDS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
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
  /** @type {number[]} */
  #coordinates = [];
  /** @type {number[]} */
  #lines = [];
  #hasDecimalComma = false;
  #hasDecimalPoint = false;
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
   * @param {string} [offer] The label of the button for the other reading.
   * @returns {boolean} Whether to take the other reading.
   */
  guess(note, offer) {
    if (offer && this.#accepted.includes(offer)) return true;
    this.guesses.push({ note, offer });
    return false;
  }

  dropFirst() {
    this.#coordinates.splice(0, 2);
    this.#lines.shift();
  }

  /** @param {number} x @param {number} y @param {number} [line] */
  addPoint(x, y, line) {
    this.#coordinates.push(x, y);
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
    const hasComma = cell.includes(",");
    if (MAYBE_THOUSANDS.test(cell)) this.#ambiguousCells[hasComma ? "," : "."] ??= { cell, line };
    else if (hasComma && /,\d+$/.test(cell)) this.#hasDecimalComma = true;
    else this.#hasDecimalPoint ||= cell.includes(".");
    return cellValue(cell);
  }

  /**
   * Takes the box from a "# box:" comment, and throws for a comment that says rows were left out.
   * @param {Line} comment
   */
  readComment({ text, number }) {
    if (text.length > MAX_COMMENT_LENGTH) return;
    if (MORE_ROWS_COMMENT.test(text)) throw lineError(number, `${quote(text)} ${OMITTED_ROWS}`);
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
    // 1,234 is a decimal only in a file with decimal commas. 1.234 is a decimal unless the file seems to use
    // them.
    const seemsToUseCommas = this.#hasDecimalComma || (this.hasSemicolons && !this.#hasDecimalPoint);
    const ambiguous =
      (!this.#hasDecimalComma && this.#ambiguousCells[","]) ||
      (seemsToUseCommas && this.#ambiguousCells["."]);
    if (ambiguous) {
      const [before, after] = ambiguous.cell.split(/[.,]/);
      const cause = `${quote(ambiguous.cell)} may have a thousands separator or a decimal mark`;
      throw lineError(ambiguous.line, `${cause}. Write ${before}${after} or ${before},${after}0.`);
    }
    const { statedCount, count, guesses, box, document } = this;
    if (statedCount && statedCount.count !== count) {
      const cause = `this reads as a count of ${statedCount.count} points, but the list has ${count}`;
      throw lineError(statedCount.line, `${cause}. Correct the line or remove it.`);
    }
    const lines = this.#lines.length > 0 ? new Uint32Array(this.#lines) : null;
    return {
      coordinates: new Float64Array(this.#coordinates),
      lines,
      guesses,
      ...box,
      ...(document && { document }),
    };
  }
}
