// Questions about a figure, answered in Rust.

import { rectToNumbers } from "../state/geometry.js";
import { instanceDataOf, withInstance } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { AnchoredRect, Point, Rect } from "../state/geometry.js" */
/** @import { Answer, Solution, Wall } from "./types.js" */

/**
 * @typedef {readonly AnchoredRect[]} Rectangles
 * @typedef {{kind: "flat" | "overlap" | "reused" | "not-empty" | "outside" | "not-anchored", other: number}} Violation
 *   `other` is the rectangle in the way, or for `not-empty` the point.
 * @typedef {{coveredArea: number, coverage: number, uncoveredArea: number, fullyCovered: boolean, solved: boolean}} Score
 * @typedef {{cell: Rect, obstruction: Point | null, packing: Solution | null}} Inspection
 *   A cell, with the packing that leaves it or the corner that rules it out.
 */

/** @param {Rectangles} rectangles */
const flat = (rectangles) => new Float64Array(rectangles.flatMap(rectToNumbers));

/** The indices of the points that the figure's problem does not allow. @param {Figure} figure */
export const findInvalidPoints = (figure) => withInstance(instanceDataOf(figure), (rust) => rust.misses());

/** @type {(figure: Figure, rectangles: Rectangles) => Violation | null} */
export const findViolation = (figure, rectangles) =>
  withInstance(instanceDataOf(figure), (rust) => rust.fault(flat(rectangles)));

/** @type {(figure: Figure, rectangles: Rectangles, best: Answer) => Score} */
export const scorePacking = (figure, rectangles, best) =>
  withInstance(instanceDataOf(figure), (rust) => rust.score(flat(rectangles), best.minUncoveredArea));

/** @type {(figure: Figure, rectangles: Rectangles) => Rect[]} */
export const findGaps = (figure, rectangles) =>
  withInstance(instanceDataOf(figure), (rust) => rust.gaps(flat(rectangles)));

/** @type {(figure: Figure, rectangles: Rectangles) => Wall[]} */
export const findWalls = (figure, rectangles) =>
  withInstance(instanceDataOf(figure), (rust) => rust.walls(flat(rectangles)));

/** The cells that can be the hole; none if all can be covered. @type {(figure: Figure) => Rect[]} */
export const possibleHoles = (figure) => withInstance(instanceDataOf(figure), (rust) => rust.holes());

/** @type {(figure: Figure, position: Point) => Inspection} */
export const inspectCell = (figure, [x, y]) =>
  withInstance(instanceDataOf(figure), (rust) => rust.inspect(x, y));

/** The emptiest side, and each axis's widest gap. @type {(figure: Figure) => {side: number, spans: Point[]}} */
export const findLargestGaps = (figure) => withInstance(instanceDataOf(figure), (rust) => rust.vacancy());
