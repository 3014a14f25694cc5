// Files that hold no list of points, refused for what they are.
import { lineError } from "../shared/errors.js";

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
    if (start.test(top)) throw lineError(undefined, message);
  }
}
