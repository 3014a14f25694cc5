// Finds the coordinates among column names, for tables and JSON alike.

import { quote } from "../../../figure/state/input-error.js";
import { lineError } from "./errors.js";

const AXIS = /^(?:[pc]|pos|coord|point|pt)?([xyz])(?:s|pos|position|[ck]oord.*|val|values?|axis|wert)?$/;
const X_SYNONYM = /^(?:lon|lng|longitude|easting|horizontal)$/;
const Y_SYNONYM = /^(?:lat|latitude|northing|vertical)$/;
const CAMEL_CASE_WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;

/**
 * Drops units and brackets: "X (mm)" and "[X]" are both "X".
 * @param {string} name
 */
export const bareName = (name) =>
  name
    .replace(/[([]([xyz])[)\]]/gi, " $1")
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, "")
    .trim();

/**
 * The axes that a text mentions, in order, such as "x" for "posX" or "x_coord".
 * @param {string} text
 */
export function axesIn(text) {
  const words = text.normalize("NFKC").match(CAMEL_CASE_WORD) ?? [];
  return words.map((word) => axisOf(word.toLowerCase())).join("");
}

/** @param {string} word In lower case. */
function axisOf(word) {
  if (X_SYNONYM.test(word)) return "x";
  return Y_SYNONYM.test(word) ? "y" : AXIS.exec(word)?.[1];
}

/**
 * @param {string[]} names
 * @param {number} [line]
 * @returns {{ x: number, y: number } | undefined} the positions of x and y, if both are named
 */
export function findAxes(names, line) {
  const bare = names.map((name) => bareName(name.slice(0, 200)));
  const axes = bare.map(axesIn);
  let [xs, ys, zs] = ["x", "y", "z"].map((axis) => axes.flatMap((named, i) => (named === axis ? [i] : [])));
  if (xs.length === 0 || ys.length === 0) return undefined;
  const z = zs.find((i) => bare[i].length === 1 || bare[i].length === bare[xs[0]].length);
  if (z !== undefined) {
    throw lineError(line, `${quote(names[z])} is a third coordinate, but points lie in a plane. Remove it.`);
  }
  // Prefer "x" to "rect_x0". Next to "y", also prefer "x" to "X", which is R's name for an unnamed index.
  /** @param {number[]} found @param {(name: string) => boolean} better */
  const prefer = (found, better) => {
    const kept = found.filter((i) => better(bare[i]));
    return kept.length > 0 ? kept : found;
  };
  [xs, ys] = [xs, ys].map((found) => prefer(found, (name) => name.length === 1));
  if (bare[ys[0]] === "y") xs = prefer(xs, (name) => name === "x");
  const duplicates = [xs, ys].find((found) => found.length > 1);
  if (!duplicates) return { x: xs[0], y: ys[0] };
  const [a, b] = duplicates.map((i) => quote(names[i]));
  throw lineError(line, `${a} and ${b} could both be the coordinate. Name one column x and one y.`);
}
