// Guards JSON.parse: bounds what it is given, and names the line of a mistake in every engine.

import { quote } from "../../../figure/state/input-error.js";
import { checkCount, checkDepth, fileError, lineError } from "../shared/errors.js";

const SLICE = 2 ** 20;

/**
 * @param {string} source
 * @returns {Generator<number, unknown>} undefined if the text is not meant as JSON
 */
export function* parseJson(source) {
  // Comments above the JSON become empty lines.
  const text = source.replace(/^(?:\s*\/\/.*(?!.)){1,99}(?=\s*[[{]\s*["[{])/, (top) =>
    top.replace(/.+/g, ""),
  );
  if (!/^\s*[[{]/.test(text)) return undefined;
  const topKeys = yield* measure(text);
  let root;
  try {
    root = JSON.parse(text);
  } catch (error) {
    // Lists in the style of Python or NumPy are left to the reader of typed pairs.
    if (!/^[\s[]*\{\s*(?:["'/]|\w+\s*:)/.test(text)) return undefined;
    try {
      return JSON.parse(`[${text.replace(/\}[ \t]*[\r\n]+[ \t]*\{/g, "},{")}]`); // an object a line
    } catch {
      throw syntaxError(text, String(error));
    }
  }
  if (!Array.isArray(root) && Object.keys(root).length < topKeys) {
    throw fileError("The JSON uses a key twice, so one value would be lost. Make the keys differ.");
  }
  return root;
}

/**
 * Checks the nesting and the number of lists and objects, and counts the top-level keys.
 * @param {string} text
 */
function* measure(text) {
  let [depth, containers, topKeys, quoted] = [0, 0, 0, false];
  for (let at = 0; at < text.length; ) {
    if (at > 0) yield 0;
    for (const end = Math.min(at + SLICE, text.length); at < end; at++) {
      const char = text[at];
      if (char === '"') quoted = !quoted;
      else if (quoted) at += char === "\\" ? 1 : 0;
      else if (char === "]" || char === "}") depth--;
      else if (char === ":") topKeys += depth === 1 ? 1 : 0;
      else if (char === "[" || char === "{") {
        checkDepth(++depth);
        if (depth > 1) checkCount(containers++ - 100); // a file has a few lists besides its points
      }
    }
  }
  return topKeys;
}

/**
 * @param {string} text
 * @param {string} reason the engine's message, which only sometimes has a position
 */
function syntaxError(text, reason) {
  const token =
    /[\s{}[\]:]+|,(?!\s*[\]},])|"[^"\\\n]*(?:\\["\\/bfnrtu][^"\\\n]*){0,9999}"|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;
  let at = 0;
  while (token.test(text)) at = token.lastIndex;
  at = Math.min(at, Number(/position (\d+)/.exec(reason)?.[1] ?? at));
  let line = 1;
  for (let i = 0; i < at; i++) if (text[i] === "\n" || (text[i] === "\r" && text[i + 1] !== "\n")) line++;
  const cause = at < text.length ? `is not valid at ${quote(text.slice(at))}` : "is incomplete";
  return lineError(line, `the JSON ${cause}. Check its brackets, commas and double quotes.`);
}
