// The lines of a text: splitting them, sampling the first ones to recognise the format, and visiting the
// rows.
import { axesIn } from "./axes.js";
import { fileError, lineError, ONE_POINT_PER_LINE } from "./errors.js";
import { SAMPLE_WIDTH } from "./preamble.js";

/** @import { PointCollector } from "./point-collector.js" */

/**
 * @typedef {object} Line
 * @property {string} text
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

/**
 * Yields every line that has more than empty cells. A row whose quoted cell contains line breaks counts as
 * one line.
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
    if (!CONTENT.test(text)) continue;
    const number = lineCount;
    const isComment = COMMENT.test(text) && !EXCEL_ERROR.test(text);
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

/**
 * @typedef {Line & { legend?: SampleLine }} SampleLine `legend` is the last comment above that mentions x and y
 *
 * @typedef {object} Source
 * @property {string} text
 * @property {SampleLine[]} sample the first lines that are neither empty nor comments; at least one
 * @property {string} [declared] the delimiter that Excel's "sep=;" declares
 * @property {PointCollector} collector where the points go
 */

export const SAMPLE_LINES = 100;
// NumPy 2 prints each number in a list of tuples as np.float64(0.4).
const NUMPY_SCALAR = /np\.(?:float|int)\d\d\(([^()]{1,40})\)/g;

/**
 * @param {string} decoded
 * @param {PointCollector} collector
 * @returns {Generator<number, Source, void>}
 */
export function* sampleSource(decoded, collector) {
  const text = decoded.replace(NUMPY_SCALAR, "$1");
  /** @type {SampleLine[]} */
  const sample = [];
  let declared;
  let legend;
  for (const line of splitLines(text)) {
    if (sample.length === SAMPLE_LINES) break;
    yield 0;
    const start = line.text.slice(0, SAMPLE_WIDTH);
    if (line.isComment) {
      if (/x|lon/i.test(start) && /xy|yx/.test(axesIn(start))) legend = { ...line, text: start };
    } else if (sample.length === 0 && /^"?sep=[,;\t| ]/i.test(start)) {
      declared = start[start.indexOf("=") + 1];
    } else {
      sample.push({ ...line, text: start, legend });
    }
  }
  if (sample.length > 0) return { text, sample, declared, collector };
  throw fileError(`There are no points. ${ONE_POINT_PER_LINE}`);
}

/**
 * Visits each line from `start` on that is neither empty nor a comment, and yields the progress.
 * @param {Source} source
 * @param {object} options
 * @param {number} options.start
 * @param {RegExp} [options.pieces] If given, each match is visited and not each line, for formats with several points on a line.
 * @param {(comment: Line) => void} [options.onComment]
 * @param {(text: string, line: number) => void} visit
 */
export function* forEachRow({ text, collector }, { start, pieces, onComment }, visit) {
  for (const line of splitLines(text)) {
    // A yield after every row would make the import about a quarter slower.
    if (line.isComment || collector.count % 100 === 0) yield line.offset / text.length;
    if (line.isComment) {
      collector.readComment(line);
      onComment?.(line);
    }
    if (line.isComment || line.number < start) continue;
    if (pieces) {
      for (const match of line.text.matchAll(pieces)) {
        visit(match[0], line.number);
        yield (line.offset + match.index) / text.length;
      }
    } else if (line.text.length > MAX_ROW_LENGTH) {
      throw lineError(
        line.number,
        "the row is too long: the limit is 65,536 characters. Put each point on its own line.",
      );
    } else {
      visit(line.text, line.number);
    }
  }
}
