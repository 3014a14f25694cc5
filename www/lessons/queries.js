// What the teaching views ask of Rust. Only the full page's module can answer.

import { Instance, instanceDataOf, withInstance } from "../figure/solver/wasm.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../figure/state/figure.js";
import { PointList } from "../figure/state/point-list.js";

/** @import { Figure } from "../figure/state/figure.js" */
/** @import { Rule, Solution } from "../figure/solver/types.js" */

/**
 * @typedef {{sides: [number, number], points: [number, number], gap: number}} ClosestPair
 * @typedef {{transpose: boolean, flipX: boolean, flipY: boolean}} Symmetry
 * @typedef {{rule: Rule, symmetry: Symmetry, packing: Solution | null, leads: boolean}} Candidate
 *   It `leads` if its hole is less than all before it.
 *
 * @typedef {object} Trace
 * @property {{side: number, points: number[]}[]} sides
 * @property {number[][]} merged
 * @property {ClosestPair[]} pairs
 * @property {Candidate[]} trials
 * @property {(Solution | null)[]} bestOfShape
 */

/** @type {(figure: Figure) => Trace} */
export const trace = (figure) => withInstance(instanceDataOf(figure), (rust) => rust.trace());

/** @type {(figure: Figure, index: number) => {perimeterPosition: number, holeArea: number, rule: Rule}[]} */
export const travel = (figure, index) => withInstance(instanceDataOf(figure), (rust) => rust.travel(index));

/** After each point along the bottom and top, the closest pairs so far. @type {(figure: Figure) => {point: number, pairs: ClosestPair[]}[]} */
export const scan = (figure) => withInstance(instanceDataOf(figure), (rust) => rust.scan());

/** @param {number} level @param {number} seed @returns {Figure} */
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
