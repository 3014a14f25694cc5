// Typed pairs, any number to a line. They are in brackets, "A = (0.4, 0)" or "[[0.4 0. ]]", or written as
// for an SVG polygon, "0.4,0 0.52,1", or as in our links, "0.4,0;0.52,1".

import { quote } from "../../../figure/state/input-error.js";
import { axesIn } from "../shared/axes.js";
import { findDelimiter, withoutBrackets } from "../shared/cells.js";
import { checkDepth, lineError, unclosedBracketError } from "../shared/errors.js";
import { forEachRow, splitLines } from "../shared/lines.js";
import { cellError, ELLIPSIS } from "../shared/point-collector.js";
import { isCount, isTitle, readAbovePairs } from "../shared/preamble.js";

/** @import { Source } from "../shared/lines.js" */
/** @import { PointCollector } from "../shared/point-collector.js" */

/** @param {RegExp[]} patterns @param {string} flags */
const anyOf = (patterns, flags) => new RegExp(patterns.map(({ source }) => source).join("|"), flags);

// A bracket that opens a list or a pair, unlike those of "X (mm)", "Points (2024)" and R's "[,1]" and "[1,]".
const OPENS_PAIR = anyOf(
  [
    /[([{]\s*(?:$|[([{])/,
    /[([{]\s*(?:[-+−]?[.\d¼-¾]|nan|inf)[^\s,;|()[\]{}]*[\s,;|]+(?!points)[^\s,)\]}]/,
    /[([{][^,;()[\]{}]+[,;] *[-.\d]/,
  ],
  "i",
);
const TOKEN = anyOf(
  [
    /[\s,;"]+|(?:#|\/\/).*|and\b|dtype=[\w.]+|\.(?!\S)|^ *(?:\d+[.:)]|[-*•]) /, // separators, comments and bullets, which are skipped
    /[([{]([^()[\]{}]{0,1000})([)\]}]|$)/, // a pair, or its start
    /([([{])|([)\]}])/, // the brackets of a list
    /([A-Za-z_\xc0-\u1fff][\w.'′₀-₉\xc0-\u1fff]{0,40})(?: *[:=] *(?=\S)| ?(?=[([{]))/, // a name
  ],
  "y",
);
const NOT_A_POINT_NAME = /^(?:[xy]s?|[Bb]ox|[Ss]ize|[Ss]quare)$/;
const CLOSING = /** @type {Record<string, string>} */ ({ "(": ")", "[": "]", "{": "}" });

/** @param {Source} source @returns {import("../index.js").Reading} */
export function* readTuples(source) {
  const { sample } = source;
  const pairs = sample.filter((line) => OPENS_PAIR.test(line.text));
  const tableRowCount = findDelimiter(sample.map((line) => withoutBrackets(line.text))).rows;
  if (pairs.length <= tableRowCount) return;
  readAbovePairs(source, pairs[0]);
  yield* readTokens(source, pairs[0].number);
  return true;
}

/**
 * @param {Source} source
 * @param {number} start The first line to read.
 */
function* readTokens({ text: wholeText, collector }, start) {
  /** @type {{ closing: string, number: number }[]} */
  const open = [];
  let unfinished = "";
  let number = start;
  for (const line of splitLines(wholeText)) {
    yield line.offset / wholeText.length;
    if (line.isComment) collector.readComment(line);
    if (line.isComment || line.number < start) continue;
    const text = unfinished ? `${unfinished} ${line.text}` : line.text;
    const carried = unfinished ? number : line.number;
    unfinished = "";
    for (let at = 0; at < text.length; ) {
      number = at === 0 ? carried : line.number;
      TOKEN.lastIndex = at;
      const [token = "", pair, closed, opening, closing, name] = TOKEN.exec(text) ?? [];
      const misclosed = closed && closed !== CLOSING[token[0]];
      const unopened = closing && closing !== open.pop()?.closing;
      if (!token || misclosed || unopened) {
        const rest = text.slice(at);
        if (ELLIPSIS.test(rest)) throw cellError("...", number);
        const fix = "Write each point like (0.4, 0), or start remarks with #.";
        throw lineError(number, `${quote(rest)} is not a pair. ${fix}`);
      }
      if (NOT_A_POINT_NAME.test(name)) {
        throw lineError(number, `${quote(name)} does not seem to name a point. List only (x, y) pairs.`);
      }
      if (opening) checkDepth(open.push({ closing: CLOSING[opening], number }));
      else if (closed) addPair(pair, number, collector);
      else if (pair !== undefined) unfinished = token;
      at += token.length;
      const remaining = text.length - at;
      yield (line.offset + line.text.length - remaining) / wholeText.length;
    }
  }
  if (unfinished) throw unclosedBracketError(number);
  if (open.length > 0) throw unclosedBracketError(open[0].number);
}

/** @param {string} pair @param {number} line @param {PointCollector} collector */
function addPair(pair, line, collector) {
  const separator = [/[;|]/, /,/].find((pattern) => pattern.test(pair)) ?? /\s+/;
  const cells = pair.trim().split(separator, 4);
  if (cells.length === 3 && cells[2] === "") cells.pop();
  if (cells.length === 2) return collector.add(cells[0].trim(), cells[1].trim(), line);
  const fix = "Give x and y only; with decimal commas, write (0,4; 0).";
  throw lineError(line, `${quote(pair)} is not two numbers. ${fix}`);
}

const TWO_PAIRS = /^\s*[-+−.\d/e]+,[-+−.\d/e]+ +[-+−.\d/e]+,/i;
const LINK = /^[^\s,;]+,[^\s,;]+(?:;[^\s,;]+,[^\s,;]+)+$/;
const GROUPED_DECIMAL = /^[1-9]\d{0,2}\.\d{3},\d+$/;
// Two whole numbers. A leading zero after the comma, as in "1,00" or "0,05", can only be part of a decimal.
const WHOLE_PAIR = /^[-−]?\d+,[-−]?(?:0|[1-9]\d*)$/;

/** @param {Source} source @returns {import("../index.js").Reading} */
export function* readPolygon(source) {
  const first = firstPairs(source.sample);
  if (!first) return;
  readAbovePairs(source, first);
  yield* forEachRow(source, { start: first.number, pieces: /#.*|[^\s;]+/gs }, (pair, line) => {
    if (!pair.startsWith("#")) addPair(pair, line, source.collector);
  });
  return true;
}

/**
 * Tells the pairs of "0.4,0 0.52,1" from the decimal commas of "0,4 0,5".
 * @param {import("../shared/lines.js").SampleLine[]} sample
 */
function firstPairs(sample) {
  const rows = sample.filter(({ text }) => !isCount(text) && !isTitle(text));
  const first = rows[0];
  const isLink = rows.length === 1 && LINK.test(first.text.trim());
  if (!first || !TWO_PAIRS.test(isLink ? first.text.replace(";", " ") : first.text)) return;
  const words = rows.flatMap(({ text }) => text.trim().split(isLink ? ";" : /\s+/));
  if (words.some((word) => /[./]/.test(word) && !GROUPED_DECIMAL.test(word))) return first;

  const hasHeader = first.legend || sample.some(({ text }) => /xy|yx/.test(axesIn(text)));
  const couldBePairs = words.every((word) => WHOLE_PAIR.test(word));
  if (hasHeader || (rows.length > 1 && !couldBePairs)) return;
  if (rows.length === 1 && words.length > 2) return first;
  const cause = `${quote(first.text)} could be two points, or one with decimal commas`;
  throw lineError(
    first.number,
    `${cause}. Add the header “x y”, or put each point in brackets, like (0, 1).`,
  );
}
