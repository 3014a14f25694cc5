// Splits text into lines, and recognises comments and empty rows.
import { lineError } from "./errors.js";

/**
 * @typedef {object} Line
 * @property {string} text Empty if the line has only empty cells.
 * @property {number} number Counted from 1.
 * @property {number} offset Where the line starts in the file's text.
 * @property {boolean} [isComment]
 */

export const MAX_ROW_LENGTH = 65_536;
const LINE_END = /[\n\r\x85\u2028\u2029]/g;
/** Brackets, digits and commas as East Asian keyboards type them. */
const FULL_WIDTH = /[（）０-９，]/;
const CONTENT = /[^\s,;|"]/;
const COMMENT = /^\s*"?(?:#|%|\/\/)/;
/** Excel's "#N/A", "#DIV/0!" and "####" are failed values, not comments. */
const EXCEL_ERROR = /^\s*"?#(?:N\/A|[A-Z/0]+[!?]|#{2,30}[,;\t]\S*\d)/;
const QUOTED_CELL = /(?:^|[,;\t|])"/;
const COMMENT_AFTER_NUMBER = /\d\s+(?:#|\/\/|% )/;

/**
 * Yields every line. A row whose quoted cell contains line breaks counts as one line.
 * @param {string} source
 * @returns {Generator<Line>}
 */
export function* splitLines(source) {
  let position = 0;
  let lineCount = 0;

  function nextLine() {
    LINE_END.lastIndex = position;
    const end = LINE_END.test(source) ? LINE_END.lastIndex - 1 : source.length;
    const line = source.slice(position, end);
    position = end + (source.startsWith("\r\n", end) ? 2 : 1);
    lineCount++;
    const isFullWidth = line.length < MAX_ROW_LENGTH && FULL_WIDTH.test(line);
    return isFullWidth ? line.replace(/[！-～]+/g, (run) => run.normalize("NFKC")) : line;
  }

  while (position < source.length) {
    const offset = position;
    let text = nextLine();
    const number = lineCount;
    const isComment = COMMENT.test(text) && !EXCEL_ERROR.test(text);
    if (!CONTENT.test(text)) text = "";
    let isInQuotes =
      !isComment && text.length < MAX_ROW_LENGTH && hasOddQuotes(text) && QUOTED_CELL.test(text);
    while (isInQuotes) {
      if (position >= source.length || text.length > MAX_ROW_LENGTH) {
        throw lineError(number, 'a quote (") opens here and is never closed. Close it or remove it.');
      }
      const continuation = nextLine();
      isInQuotes = !hasOddQuotes(continuation);
      text += `\n${continuation}`;
    }
    yield { text, number, offset, isComment };
  }
}

/** @param {string} text */
const hasOddQuotes = (text) => text.includes('"') && text.split('"').length % 2 === 0;

/** Drops a comment that follows the numbers on a line. @param {string} text */
export function withoutComment(text) {
  const lastDigit = text.includes('"') ? -1 : text.search(COMMENT_AFTER_NUMBER);
  return lastDigit < 0 ? text : text.slice(0, lastDigit + 1);
}
