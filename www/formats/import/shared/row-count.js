// Refuses a table with too many rows before any row is parsed.

import { MAX_POINTS } from "../../../figure/state/figure.js";
import { checkCount } from "./errors.js";

/** The length of "0,0" and a line end. */
const SHORTEST_ROW = 4;
const CHARACTERS_PER_STEP = 1 << 20;
const [LINE_FEED, RETURN, QUOTE, HASH, PERCENT, SLASH, ZERO, NINE] = [...'\n\r"#%/09'].map((character) =>
  character.charCodeAt(0),
);

/**
 * Counts the lines that have a digit outside quotes and before any comment mark. Each is a point or a mistake.
 * @param {string} text
 * @param {number} offset Where the first row starts.
 */
export function* checkRowCount(text, offset) {
  if (text.length - offset <= SHORTEST_ROW * MAX_POINTS) return;
  let count = 0;
  let isDecided = false;
  let isInQuotes = false;
  /** @param {number} start @param {number} end */
  function scan(start, end) {
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      if (code === QUOTE) isInQuotes = !isInQuotes;
      else if (isInQuotes) continue;
      else if (code === LINE_FEED || code === RETURN) isDecided = false;
      else if (code === HASH || code === PERCENT || code === SLASH) isDecided = true;
      else if (!isDecided && code >= ZERO && code <= NINE) {
        isDecided = true;
        count++;
      }
    }
  }
  for (let start = offset; start < text.length; start += CHARACTERS_PER_STEP) {
    scan(start, Math.min(start + CHARACTERS_PER_STEP, text.length));
    checkCount(count);
    yield 0;
  }
}
