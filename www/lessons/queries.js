// What the teaching views ask of Rust. Only the full page's module can answer.

import { Frame, withFrame } from "../solver/wasm.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../state/figure.js";
import { PointList } from "../state/point-list.js";

/** @import { FigureState } from "../state/figure.js" */
/** @import { AnchoredRect, Rect, Rule, Solution } from "../solver/types.js" */

/**
 * @typedef {{sides: [string, string], points: [number, number], gap: number}} ClosestPair
 * @typedef {{transpose: boolean, flipX: boolean, flipY: boolean}} Symmetry
 * @typedef {{rule: Rule, symmetry: Symmetry, packing: Solution | null, leads: boolean}} Candidate
 *   It `leads` if its hole is less than all before it.
 * @typedef {{sides: {side: string, points: number[]}[], merged: number[][], pairs: ClosestPair[], attempts: Candidate[]}} Trace
 */

/** @param {FigureState} state @returns {Trace} */
export const trace = (state) => withFrame(state, (frame) => frame.trace(state.points.flat()));

/**
 * @param {FigureState} state
 * @param {number} index
 * @returns {{travelled: number, holeArea: number, rule: Rule}[]}
 */
export const travel = (state, index) => withFrame(state, (frame) => frame.travel(state.points.flat(), index));

/**
 * @param {FigureState} state
 * @param {number} position
 * @returns {{rectangles: AnchoredRect[], wall: Rect, coveredArea: number} | null}
 */
export const looseWall = (state, position) =>
  withFrame(state, (frame) => frame.looseWall(state.points.flat(), position));

/** @param {FigureState} state @returns {{packing: Solution, cutter: number | null}[]} */
export const splits = (state) => withFrame(state, (frame) => frame.splits(state.points.flat()));

/** @param {number} level @param {number} seed @returns {FigureState} */
export function puzzle(level, seed) {
  /** @type {{side: number, points: {x: number, y: number}[]}} */
  const { side, points } = Frame.puzzle(level, seed);
  const list = PointList.of(points.flatMap(({ x, y }) => [x, y]));
  return { ...EMPTY_FIGURE, width: side, height: side, points: list, attempt: NEW_ATTEMPT };
}
