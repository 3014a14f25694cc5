// Questions about a figure, answered in Rust.

import { numbersOf } from "../state/geometry.js";
import { ask, statementOf } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { AnchoredRect, Pair, Rect } from "../state/geometry.js" */
/** @import { Answer, Solution, Wall } from "./types.js" */

/**
 * @typedef {readonly AnchoredRect[]} Rectangles
 * @typedef {{kind: "flat" | "overlap" | "reused" | "not-empty" | "outside" | "not-anchored", other: number}} Fault
 *   `other` is the rectangle in the way, or for `not-empty` the point.
 * @typedef {{coveredArea: number, coverage: number, uncoveredArea: number, full: boolean, solved: boolean}} Score
 * @typedef {{cell: Rect, obstruction: Pair | null, packing: Solution | null}} Inspection
 *   A cell, with the packing that leaves it or the corner that rules it out.
 */

/** @param {Rectangles} rectangles */
const flat = (rectangles) => new Float64Array(rectangles.flatMap(numbersOf));

/** The indices of the points that the figure's problem does not allow. @param {Figure} figure */
export const misses = (figure) => ask(statementOf(figure), (rust) => rust.misses());

/** @type {(figure: Figure, rectangles: Rectangles) => Fault | null} */
export const faultOf = (figure, rectangles) =>
  ask(statementOf(figure), (rust) => rust.fault(flat(rectangles)));

/** @type {(figure: Figure, rectangles: Rectangles, best: Answer) => Score} */
export const scoreOf = (figure, rectangles, best) =>
  ask(statementOf(figure), (rust) => rust.score(flat(rectangles), best.unavoidable));

/** @type {(figure: Figure, rectangles: Rectangles) => Rect[]} */
export const gapsOf = (figure, rectangles) => ask(statementOf(figure), (rust) => rust.gaps(flat(rectangles)));

/** @type {(figure: Figure, rectangles: Rectangles) => Wall[]} */
export const wallsOf = (figure, rectangles) =>
  ask(statementOf(figure), (rust) => rust.walls(flat(rectangles)));

/** The cells that can be the hole; none if all can be covered. @type {(figure: Figure) => Rect[]} */
export const possibleHoles = (figure) => ask(statementOf(figure), (rust) => rust.holes());

/** @type {(figure: Figure, position: Pair) => Inspection} */
export const inspect = (figure, [x, y]) => ask(statementOf(figure), (rust) => rust.inspect(x, y));

/** The emptiest side, and each axis's widest gap. @type {(figure: Figure) => {side: number, spans: Pair[]}} */
export const vacancy = (figure) => ask(statementOf(figure), (rust) => rust.vacancy());
