// Queries about a figure that the element and the page both make. `crate/src/wasm/instance.rs` documents each.

import { rectToNumbers } from "../state/geometry.js";
import { withInstance } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { AnchoredRect, Answer, Point } from "./types.js" */
/** @typedef {readonly AnchoredRect[]} Rectangles */

/** @param {Rectangles} rectangles */
export const flattenPacking = (rectangles) => new Float64Array(rectangles.flatMap(rectToNumbers));

/** @param {Figure} figure */
export const findInvalidPoints = (figure) => withInstance(figure, (instance) => instance.invalidPoints());

/** @param {Figure} figure @param {Rectangles} rectangles */
export const findViolation = (figure, rectangles) =>
  withInstance(figure, (instance) => instance.violation(flattenPacking(rectangles)));

/** @param {Figure} figure @param {Rectangles} rectangles @param {Answer} best */
export const scorePacking = (figure, rectangles, best) =>
  withInstance(figure, (instance) => instance.score(flattenPacking(rectangles), best.minUncoveredArea));

/** @param {Figure} figure @param {Rectangles} rectangles */
export const findGaps = (figure, rectangles) =>
  withInstance(figure, (instance) => instance.gaps(flattenPacking(rectangles)));

/** @param {Figure} figure @param {Rectangles} rectangles */
export const findWalls = (figure, rectangles) =>
  withInstance(figure, (instance) => instance.walls(flattenPacking(rectangles)));

/** @param {Figure} figure */
export const possibleHoles = (figure) => withInstance(figure, (instance) => instance.possibleHoles());

/** @param {Figure} figure */
export function findClashes(figure) {
  const numbers = withInstance(figure, (instance) => instance.clashes());
  const clashes = [];
  for (let i = 0; i < numbers.length; i += 4)
    clashes.push({ at: [numbers[i], numbers[i + 1]], to: [numbers[i + 2], numbers[i + 3]] });
  return /** @type {{at: Point, to: Point}[]} */ (clashes);
}

/** @param {Figure} figure @param {Point} position */
export const inspectCell = (figure, position) =>
  withInstance(figure, (instance) => instance.inspectCell(...position));

/** @param {Figure} figure */
export const findLargestGaps = (figure) => withInstance(figure, (instance) => instance.largestGaps());
