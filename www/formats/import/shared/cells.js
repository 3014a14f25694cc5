// Splits a row into cells, and reads a cell as a number.
import Papa from "papaparse";
import { parseNumber } from "../../../figure/state/notation.js";

/** In order of preference. " " stands for any run of white space. */
export const DELIMITERS = ["\t", ";", "|", ",", " "];
/** Thousands separators followed by a different decimal mark: 1,250.5 or 1.250,5. */
const UNAMBIGUOUS_GROUPS = /^[-+−]?[1-9]\d{0,2}(?:(?:[,'’]\d{3}){1,9}\.|(?:[.\s]\d{3}){1,9},)\d+$/;
/** Any number with thousands separators, such as 1 000 or 1'250. */
export const GROUPED_DIGITS = /^[-+−]?\d{1,3}(?:[.,'’\s]\d{3}){1,9}(?:[.,]\d+)?$/;
const HEADER_WITH_COMMAS = /^[^\d,]+,\D+$/;
const DECIMAL_COMMA = /\d,\d/;
const COMMENT_AFTER_NUMBER = /\d\s+(?:#|\/\/|% )/;
/** Includes the letters that are mistyped for 0 and 1. */
const STARTS_LIKE_NUMBER = /^(?:\P{L}{0,4}|[Ool][.,]?)\d/iu;
/** "NaN", "n/a", "null", Excel's "#N/A", or an ellipsis. */
const MISSING_VALUE = /^(?:[-+]?(?:nan?|n\/a|inf(?:inity)?|null|none)$|#[A-Z#]|\.\.|…)/i;
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060]/g;

/**
 * Drops a comment that follows the numbers on a line.
 * @param {string} text
 */
function withoutComment(text) {
  const lastDigit = text.includes('"') ? -1 : text.search(COMMENT_AFTER_NUMBER);
  return lastDigit < 0 ? text : text.slice(0, lastDigit + 1);
}

/**
 * @param {string} text
 * @param {string} delimiter
 * @returns {string[]} trimmed cells without the empty ones at the end; none if the quoting is broken
 */
export function splitCells(text, delimiter) {
  const row = withoutComment(text);
  /** @type {string[]} */
  let cells;
  if (delimiter === " ") cells = row.match(/"[^"]*"(?!\S)|\S+/g) ?? [];
  else if (!row.includes('"')) cells = row.split(delimiter);
  else {
    const { data, errors } = Papa.parse(row.trimEnd(), { delimiter, newline: "\n" });
    cells = errors.length === 0 && data.length === 1 ? data[0] : [];
  }
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i].trim();
    cells[i] = cell[0] === '"' && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
  }
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

/**
 * @param {string} cell
 * @returns {number} its value with either decimal mark, or NaN
 */
export function cellValue(cell) {
  const value = parseNumber(DECIMAL_COMMA.test(cell) ? cell.replace(",", ".") : cell);
  if (!Number.isNaN(value)) return value;
  if (/^[¼-¾⅐-⅞]$/.test(cell)) return parseNumber(cell.normalize("NFKC").replace("⁄", "/"));
  if (UNAMBIGUOUS_GROUPS.test(cell)) return cellValue(cell.replace(/(\d)\D(?=\d+\D)/g, "$1"));
  const plain = cell.replace(INVISIBLE, "").replace(/^–/, "-"); // word processors turn a minus into a dash
  return plain === cell ? NaN : cellValue(plain);
}

/** @param {string} cell */
export const isNumber = (cell) => !Number.isNaN(cellValue(cell));

/**
 * Whether a cell was meant as a number, even if it is mistyped or missing.
 * @param {string} cell
 */
export const looksLikeValue = (cell) => STARTS_LIKE_NUMBER.test(cell) || MISSING_VALUE.test(cell);

/**
 * Whether a cell counts as a number in finding a table's layout. "1 000" does, so that reading the cell later
 * fails for its thousands separator and not for unclear columns.
 * @param {string} cell
 */
export const isNumeric = (cell) => isNumber(cell) || GROUPED_DIGITS.test(cell);

/**
 * Whether two numbers stand side by side, as in a row of data.
 * @param {string[]} cells
 */
export function holdsPoint(cells, test = isNumeric) {
  const numeric = cells.filter(Boolean).map(test);
  return numeric.some((here, i) => here && numeric[i + 1]);
}

/**
 * The delimiter that gives the most rows of one width, and how many it gives.
 * @param {string[]} texts
 */
export function findDelimiter(texts) {
  const last = texts.at(-1) ?? "";
  let best = { delimiter: DELIMITERS.find((delimiter) => last.includes(delimiter)) ?? ",", rows: 0 };
  for (const delimiter of DELIMITERS) {
    // "0,5 100,5" is two numbers with decimal commas. It is 0, 5 100 and 5 only under a header that has
    // commas.
    const allowsGroups = delimiter !== "," || texts.some((text) => HEADER_WITH_COMMAS.test(text));
    const widths = texts
      .map((text) => splitCells(text, delimiter))
      .flatMap((cells) => (holdsPoint(cells, allowsGroups ? isNumeric : isNumber) ? [cells.length] : []));
    const rows = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    if (rows > best.rows) best = { delimiter, rows };
  }
  return best;
}

/**
 * Removes the contents of brackets, since commas there do not separate cells.
 * @param {string} text
 */
export const withoutBrackets = (text) => text.replace(/[([{][^()[\]{}]*[)\]}]/g, "()");
