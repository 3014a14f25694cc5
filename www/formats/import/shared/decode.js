// Turns bytes into text, and rejects files that cannot be a list of points.
import { checkSize, fileError } from "./errors.js";

const NOT_TEXT = "This file is not plain text, or is damaged. Save the points as CSV or JSON, in UTF-8.";
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what marks a binary file
const CONTROL = /[\0-\x08\x0e-\x1f]/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with Escape
const COLOR = /\x1b\[[\d;]{0,20}m/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a byte-order mark, and the end-of-file mark of DOS
const FILE_MARKS = /^\ufeff|\x1a$/g;
const FENCE = /^```[a-z]*$/gim; // of a Markdown code block

/** @typedef {{ text: string, isCodePage?: boolean, asShiftJis?: () => string | undefined }} Decoded */

/**
 * @param {unknown} input a string, an ArrayBuffer or a view of one
 * @returns {Decoded}
 */
export function decode(input) {
  if (typeof input === "string") checkSize(new Blob([input]).size);
  const decoded = typeof input === "string" ? { text: input } : decodeBytes(toBytes(input));
  const text = decoded.text.replace(COLOR, "").replace(FENCE, "").replace(FILE_MARKS, "");
  if (CONTROL.test(text)) throw fileError(NOT_TEXT);
  return { ...decoded, text };
}

/** @param {unknown} input */
function toBytes(input) {
  try {
    if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    // Unlike instanceof, DataView accepts a buffer from another frame.
    return new Uint8Array(new DataView(/** @type {ArrayBuffer} */ (input)).buffer);
  } catch {
    throw fileError("Points are read from text or bytes. Pass a string, ArrayBuffer or Uint8Array.");
  }
}

/** @param {Uint8Array} bytes @returns {Decoded} */
function decodeBytes(bytes) {
  checkSize(bytes.length);
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (magic === "PK\x03\x04" || magic === "\xd0\xcf\x11\xe0") {
    throw fileError(
      "This looks like a workbook (.xlsx, .ods or .xls). Open it in your spreadsheet program, choose File > Save As > CSV, and open that file.",
    );
  }
  const encoding = unicodeEncoding(bytes, magic);
  // Browsers do not decode shared memory.
  const unshared = bytes.buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(unshared) };
  } catch {
    if (encoding !== "utf-8") throw fileError(NOT_TEXT);
    // Code pages agree on digits and separators, so the guess seldom affects more than labels.
    // Without `stream`, Node 20 decodes Latin-1 instead, which turns "…" into a line end.
    const body = unshared.subarray(magic.startsWith("\xef\xbb\xbf") ? 3 : 0);
    const text = new TextDecoder("windows-1252").decode(body, { stream: true });
    return { text, isCodePage: true, asShiftJis: () => shiftJisJson(body, text) };
  }
}

/**
 * The second byte of a Shift-JIS character may be that of a backslash, which makes JSON invalid when it is
 * read as Windows-1252.
 * @param {Uint8Array} bytes
 * @param {string} western the same bytes in the Western code page
 */
function shiftJisJson(bytes, western) {
  if (!/^\s*[[{]/.test(western) || !/[\x80-\uffff]\\/.test(western)) return undefined;
  const text = new TextDecoder("shift_jis").decode(bytes);
  return text.includes("\ufffd") ? undefined : text;
}

/**
 * Without a byte-order mark, UTF-16 is recognised by the zero byte next to each ASCII character.
 * @param {Uint8Array} bytes
 * @param {string} magic
 */
function unicodeEncoding(bytes, magic) {
  if (magic.startsWith("\xff\xfe")) return "utf-16le";
  if (magic.startsWith("\xfe\xff")) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) <= start.length / 8) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

const EXPORT_POINTS = "Open the figure's saved file, or its CSV or Ipe export.";
/** @type {[start: RegExp, message: string][]} */
const UNSUPPORTED = [
  [/^(?:<[?!].*)?<svg\b/is, `This is an SVG picture, not a list of points. ${EXPORT_POINTS}`],
  [/^ *\\begin\{tikzpicture\}/m, `This is a TikZ picture, not a list of points. ${EXPORT_POINTS}`],
  [
    /^begin\r?\n *\d+ +\d+ +(?:real|integer|rational)\b/m,
    "This is a polytope in cdd's format. Give x and y on each line, as rbox does without its option h.",
  ],
  [
    /^(?:%PDF-|\{\\rtf|<[?!]|<(?:html|table)\b)/i,
    "This is a formatted document. Copy the points out of it, or save it as CSV.",
  ],
];

/** @param {string} text */
export function rejectUnsupported(text) {
  const top = text.trimStart().slice(0, 4000);
  for (const [start, message] of UNSUPPORTED) {
    if (start.test(top)) throw fileError(message);
  }
}
