// Walks through text a line at a time, and tells comments and empty rows from the rest.
import { lineError } from "./errors.js";

/** @typedef {{ text: string, number: number, comment: boolean }} Line */

export const MAX_ROW_LENGTH = 65_536;
const WORK_BETWEEN_PAUSES = 400_000;
const LINE_END = /[\n\r\x85\u2028\u2029]/g;
const FULL_WIDTH = /[（）０-９，]/; // as East Asian keyboards type them
const CONTENT = /[^\s,;|"]/;
// Excel's "#N/A", "#DIV/0!" and "####" are failed values, not comments.
const COMMENT = /^\s*"?(?:#(?!N\/A|[A-Z/0]+[!?]|#{2,30}[,;\t]\S*\d)|%|\/\/)/;

export class Lines {
  #position = 0;
  #number = 0;
  #work = 0;

  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  /** The share of the text that is done, with so many characters of the last line still `ahead`. */
  progress(ahead = 0) {
    return Math.max(0, Math.min(this.#position, this.text.length) - ahead) / this.text.length;
  }

  /** Counts a step over so many characters, and says whether it is time to pause. @param {number} length */
  due(length) {
    this.#work += length + 20;
    if (this.#work < WORK_BETWEEN_PAUSES) return false;
    this.#work = 0;
    return true;
  }

  /** @returns {Line | undefined} the next line, whose text is "" if it has only empty cells */
  next() {
    if (this.#position >= this.text.length) return undefined;
    // Runs of empty lines are passed in bulk.
    const limit = Math.min(this.#position + 200, this.text.length - 1);
    for (; this.#position < limit && this.text[this.#position] === "\n"; this.#position++) this.#number++;
    let text = this.#take();
    const number = this.#number;
    if (!CONTENT.test(text)) return { text: "", number, comment: false };
    if (COMMENT.test(text)) return { text, number, comment: true };
    // A quoted cell may hold line breaks.
    let open = text.length < MAX_ROW_LENGTH && hasOddQuotes(text) && /(?:^|[,;\t|])"/.test(text);
    while (open) {
      if (this.#position >= this.text.length || text.length > MAX_ROW_LENGTH) {
        throw lineError(number, 'a quote (") opens here and is never closed. Close it or remove it.');
      }
      const more = this.#take();
      if (hasOddQuotes(more)) open = false;
      text += `\n${more}`;
    }
    return { text, number, comment: false };
  }

  #take() {
    LINE_END.lastIndex = this.#position;
    const end = LINE_END.test(this.text) ? LINE_END.lastIndex - 1 : this.text.length;
    const line = this.text.slice(this.#position, end);
    this.#position = end + (this.text[end] === "\r" && this.text[end + 1] === "\n" ? 2 : 1);
    this.#number++;
    const fullWidth = line.length < MAX_ROW_LENGTH && FULL_WIDTH.test(line);
    return fullWidth ? line.replace(/[！-～]+/g, (run) => run.normalize("NFKC")) : line;
  }
}

/** @param {string} text */
function hasOddQuotes(text) {
  let odd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) odd = !odd;
  return odd;
}

/** Drops a comment that follows the numbers on a line. @param {string} text */
export function withoutComment(text) {
  const at = text.includes('"') ? -1 : text.search(/\d\s+(?:#|\/\/|% )/);
  return at < 0 ? text : text.slice(0, at + 1);
}
