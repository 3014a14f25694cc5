// What the teaching views ask of Rust. Only the full page's module can answer.

import { EMPTY_FIGURE, NEW_ATTEMPT } from "../state/figure.js";
import { PointList } from "../state/point-list.js";
import { ask, Instance, statementOf } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { AnchoredRect, Rect } from "../state/geometry.js" */
/** @import { Rule, Solution } from "./types.js" */

/**
 * @typedef {{transpose: boolean, flipX: boolean, flipY: boolean}} Symmetry
 * @typedef {{rule: Rule, symmetry: Symmetry, packing: Solution | null, leads: boolean}} Candidate
 *   It `leads` if its hole is less than all before it.
 *
 * @typedef {object} Trace
 * @property {{side: number, points: number[]}[]} sides
 * @property {number[][]} merged
 * @property {{sides: [number, number], points: [number, number], gap: number}[]} pairs The closest ones.
 * @property {Candidate[]} trials
 * @property {(Solution | null)[]} bestOfShape
 */

/** @type {(figure: Figure) => Trace} */
export const trace = (figure) => ask(statementOf(figure), (rust) => rust.trace());

/** @type {(figure: Figure, index: number) => {travelled: number, holeArea: number, rule: Rule}[]} */
export const travel = (figure, index) => ask(statementOf(figure), (rust) => rust.travel(index));

/** @type {(figure: Figure, position: number) => {rectangles: AnchoredRect[], wall: Rect, coveredArea: number} | null} */
export const looseWall = (figure, position) => ask(statementOf(figure), (rust) => rust.looseWall(position));

/** @type {(figure: Figure) => {packing: Solution, cutter: number | null}[]} */
export const splits = (figure) => ask(statementOf(figure), (rust) => rust.splits());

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
