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

/** @param {Figure} figure */
export const scan = (figure) => withInstance(figure, (instance) => instance.scan());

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
