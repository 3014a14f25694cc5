// Reads pairs, any number to a line: "A = (0.4, 0)", "[[0.4 0. ]]" or "0.4,0 0.52,1".

import { quote } from "../../state/input-error.js";
import { checkDepth, refusal } from "./refusals.js";
import { ELIDED } from "./tally.js";

/** @import { Lines } from "./lines.js" */
/** @import { Tally } from "./tally.js" */

const MAX_PAIR_LENGTH = 1000;
const TOKEN = new RegExp(
  [
    /[\s,;"]+|(?:#|\/\/).*|and\b|dtype=[\w.]+|\.(?!\S)|^ *(?:\d+[.:)]|[-*•]) /, // nothing of note
    /[([{]([^()[\]{}]{0,1000})([)\]}]|$)/, // a pair, or its start
    /([([{])|([)\]}])/, // the brackets of a list
    /([A-Za-z_\xc0-\u1fff][\w.'′₀-₉\xc0-\u1fff]{0,40})(?: *[:=] *(?=\S)| ?(?=[([{]))/, // a name
  ]
    .map((part) => part.source)
    .join("|"),
  "y",
);
const CLOSING = /** @type {Record<string, string>} */ ({ "(": ")", "[": "]", "{": "}" });

/**
 * @param {Lines} lines
 * @param {number} start the first line to read
 * @param {Tally} list
 */
export function* readTuples(lines, start, list) {
  /** @type {{ closing: string, number: number }[]} */
  const open = [];
  let unfinished = "";
  let number = start;
  for (let line = lines.next(); line; line = lines.next()) {
    if (lines.due(0)) yield lines.progress(line.text.length + 1);
    if (line.comment) list.note(line);
    if (line.comment || line.text === "" || line.number < start) continue;
    const text = unfinished ? `${unfinished} ${line.text}` : line.text;
    const carried = unfinished ? number : line.number;
    unfinished = "";
    for (let at = 0; at < text.length; ) {
      number = at === 0 ? carried : line.number;
      TOKEN.lastIndex = at;
      const [token, pair, closed, opening, closing, name] = TOKEN.exec(text) ?? [];
      if (
        !token ||
        (closed && closed !== CLOSING[token[0]]) ||
        (closing && closing !== open.pop()?.closing)
      ) {
        throw unexpected(text.slice(at), number);
      }
      if (name && /^(?:[xy]s?|[Bb]ox|[Ss]ize|[Ss]quare)$/.test(name)) {
        throw refusal(number, `${quote(name)} does not seem to name a point. List only (x, y) pairs.`);
      }
      if (opening) checkDepth(open.push({ closing: CLOSING[opening], number }));
      else if (closed) addPair(pair, number, list);
      else if (pair !== undefined) unfinished = token;
      at += token.length;
      if (lines.due(token.length)) yield lines.progress(text.length - at);
    }
  }
  if (unfinished || open.length > 0) {
    const line = unfinished ? number : open[0].number;
    throw refusal(line, "a bracket opens here and is never closed. Check that the list is complete.");
  }
}

/** @param {string} text @param {number} line */
function unexpected(text, line) {
  if (/^(?:\.\.|…)/.test(text)) return refusal(line, `“...” ${ELIDED}`);
  return refusal(
    line,
    `${quote(text)} is not a pair. Write each point like (0.4, 0), or start remarks with #.`,
  );
}

/** @param {string} pair @param {number} line @param {Tally} list */
function addPair(pair, line, list) {
  const cells = pair.trim().split(/[;|]/.test(pair) ? /[;|]/ : pair.includes(",") ? "," : /\s+/);
  if (cells.length === 3 && cells[2] === "") cells.pop();
  if (cells.length === 2) return list.add(cells[0].trim(), cells[1].trim(), line);
  const fix = "Give x and y only; with decimal commas, write (0,4; 0).";
  throw refusal(line, `${quote(pair)} is not two numbers. ${fix}`);
}

/**
 * Reads points written as for an SVG polygon.
 * @param {Lines} lines
 * @param {number} start the first line to read
 * @param {Tally} list
 */
export function* readPolygon(lines, start, list) {
  for (let line = lines.next(); line; line = lines.next()) {
    if (lines.due(0)) yield lines.progress(line.text.length + 1);
    if (line.comment) list.note(line);
    if (line.comment || line.text === "" || line.number < start) continue;
    for (const { 0: pair, index } of line.text.matchAll(/[^\s;]+/g)) {
      if (pair.startsWith("#")) break;
      if (pair.length > MAX_PAIR_LENGTH) throw unexpected(pair, line.number);
      addPair(pair, line.number, list);
      if (lines.due(pair.length)) yield lines.progress(line.text.length - index);
    }
  }
}
