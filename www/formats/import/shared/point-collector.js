// Collects points and guesses, and checks what only shows across rows: decimal marks and the count.

import { quote } from "../../../figure/state/input-error.js";
import { cellValue } from "./cells.js";
import { checkCount, lineError } from "./errors.js";

/** @import { Line } from "./lines.js" */

export const OMITTED_ROWS =
  "stands for rows that were left out in printing. Save all the points as CSV instead.";
export const NOT_FINITE = /^[-+−]?(?:nan|inf(?:inity)?|∞|[\d.]+e\+?\d{3,}|[\d.]+\/0+)$/i;
const MAYBE_THOUSANDS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[-+−]?\d{1,3}(?:[.,'’\s]\d{3}){1,9}(?:[.,]\d+)?$/;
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
  if (/^(?:\.\.|…)/.test(cell)) return because(OMITTED_ROWS);
  if (cell === "*") return because("marks a scale factor for the rows below. Open that matrix by itself.");
  if (DATE.test(cell)) {
    return because("is a date, which a spreadsheet may have made of a fraction. Type it there as =1/3.");
  }
  if (GROUPED.test(cell)) return because("seems to have a thousands separator. Write it without one.");
  return because("is not a number. Write it like 0.25 or 1/4, or start the line with # if it is a remark.");
}

export class PointCollector {
  count = 0;
  /** @type {{ count: number, line: number } | undefined} the count that the text states */
  statedCount;
  /** @type {{ width?: number, height?: number }} */
  box = {};
  /**
   * Where semicolons part the cells, 1.000 is likely to be a thousand unless other cells show decimal points.
   */
  hasSemicolons = false;
  #coordinates = new Float64Array(64);
  #lines = new Uint32Array(32);
  #decimalCommas = false;
  #decimalDots = false;
  /** @type {Record<string, { cell: string, line: number }>} the first cell like 1,234 or 1.234, by its mark */
  #doubts = {};
  /** @type {import("../index.js").Guess[]} */
  guesses = [];
  #accepted;
  #doubtsCodePage;

  /** @param {string[]} accepted the offers that the user has taken up @param {boolean} [isCodePage] */
  constructor(accepted, isCodePage = false) {
    this.#accepted = accepted;
    this.#doubtsCodePage = isCodePage;
  }

  /**
   * Owns up to a guess, unless the user has chosen the other reading.
   * @param {string} note
   * @param {string} [offer] names the other reading
   * @returns {boolean} whether to take the other reading
   */
  guess(note, offer) {
    if (offer && this.#accepted.includes(offer)) return true;
    this.guesses.push({ note, offer });
    return false;
  }

  dropFirst() {
    this.#coordinates.copyWithin(0, 2);
    this.#lines.copyWithin(0, 1);
    this.count--;
  }

  /**
   * @param {string} x
   * @param {string} y
   * @param {number} line
   */
  add(x, y, line) {
    checkCount(this.count + 1);
    if (this.count === this.#lines.length) {
      const [coordinates, lines] = [this.#coordinates, this.#lines];
      this.#coordinates = new Float64Array(4 * this.count);
      this.#coordinates.set(coordinates);
      this.#lines = new Uint32Array(2 * this.count);
      this.#lines.set(lines);
    }
    this.#coordinates[2 * this.count] = this.#read(x, line);
    this.#coordinates[2 * this.count + 1] = this.#read(y, line);
    this.#lines[this.count++] = line;
  }

  /** @param {string} cell @param {number} line */
  #read(cell, line) {
    const value = cellValue(cell);
    if (Number.isNaN(value)) throw cellError(cell, line);
    if (this.#doubtsCodePage && /[^ -~]/.test(cell)) {
      this.guess(
        `The file is not in UTF-8, and line ${line} has ${quote(cell)} only if it is in Windows-1252.`,
      );
      this.#doubtsCodePage = false;
    }
    const comma = cell.includes(",");
    if (MAYBE_THOUSANDS.test(cell)) this.#doubts[comma ? "," : "."] ??= { cell, line };
    else if (comma && /,\d+$/.test(cell)) this.#decimalCommas = true;
    else if (this.hasSemicolons && cell.includes(".")) this.#decimalDots = true;
    return value;
  }

  /** Heeds the comments that mean something. @param {Line} comment */
  readComment({ text, number }) {
    if (text.length < 8 || text.length > 1000) return;
    if (/^#.*\d more rows?\b/.test(text)) throw lineError(number, `${quote(text)} ${OMITTED_ROWS}`);
    const sizes = /^\s*"?#\s*box\s*[:=]\s*([-+.\d].*)/i.exec(text)?.[1];
    if (sizes === undefined) return;
    const cells = sizes.split(/,(?!\d)|[\s;"x×]/).filter(Boolean);
    const [width, height] = cells.map(cellValue);
    if (cells.length !== 2 || !(width > 0 && height > 0) || this.box.width) {
      throw lineError(number, `${quote(text)} must give one positive width and height, like “# box: 16 9”.`);
    }
    this.box = { width, height };
  }

  finish() {
    const doubtsDots = this.#decimalCommas || (this.hasSemicolons && !this.#decimalDots);
    const commaDoubt = this.#decimalCommas ? undefined : this.#doubts[","];
    const doubt = commaDoubt ?? (doubtsDots ? this.#doubts["."] : undefined);
    if (doubt) {
      const [whole, rest] = doubt.cell.split(/[.,]/);
      const cause = `${quote(doubt.cell)} may have a thousands separator or a decimal mark`;
      throw lineError(doubt.line, `${cause}. Write ${whole}${rest} or ${whole},${rest}0.`);
    }
    if (this.statedCount && this.statedCount.count !== this.count) {
      const cause = `this reads as a count of ${this.statedCount.count} points, but the list has ${this.count}`;
      throw lineError(this.statedCount.line, `${cause}. Correct the line or remove it.`);
    }
    const coordinates = this.#coordinates.slice(0, 2 * this.count);
    return { coordinates, lines: this.#lines.slice(0, this.count), guesses: this.guesses, ...this.box };
  }
}
