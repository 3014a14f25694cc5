// Queries that the teaching views make. Only the full wasm module has them, and `crate/src/lessons` documents each.

import { Instance } from "#wasm/bindings.js";
import { withInstance } from "../figure/solver/wasm.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../figure/state/figure.js";
import { PointList } from "../figure/state/point-list.js";

/** @import { Figure } from "../figure/state/figure.js" */

/** @param {Figure} figure */
export const trace = (figure) => withInstance(figure, (instance) => instance.trace());

/** @param {Figure} figure @param {number} index */
export const travel = (figure, index) => withInstance(figure, (instance) => instance.travel(index));

/**
 * Fills round the figure's `hole`, or round an example if that shows `need` better.
 * @param {Figure} figure
 * @param {import("../figure/solver/types.js").HoleNeed} need
 */
export function fillHole(figure, need) {
  const { hole } = figure;
  const sides = hole ? [hole.x0, hole.y0, hole.x1, hole.y1] : [];
  return withInstance(figure, (instance) => instance.fillHole(sides, need));
}

/** @param {Figure} figure */
export const cellTable = (figure) => withInstance(figure, (instance) => instance.cellTable());

/** @param {Figure} figure @param {number} seed */
export const messyPacking = (figure, seed) => withInstance(figure, (instance) => instance.messyPacking(seed));

/** @param {Figure} figure */
export const outerStrings = (figure) => withInstance(figure, (instance) => instance.strings());

/** @type {(level: number, seed: number) => Figure} */
export function puzzle(level, seed) {
  const { side, points } = Instance.puzzle(level, seed);
  return {
    ...EMPTY_FIGURE,
    width: side,
    height: side,
    points: PointList.of(points.flat()),
    attempt: NEW_ATTEMPT,
  };
}
