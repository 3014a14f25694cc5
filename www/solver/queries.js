// Questions about a figure of modest size, answered in Rust.

import { withFrame } from "./wasm.js";

/** @import { FigureState } from "../state/figure.js" */
/** @import { AnchoredRect, Box, Rect, Solution } from "./types.js" */
/** @typedef {{x: number, y: number}} Point */

/** @param {readonly AnchoredRect[]} rectangles */
const flatRects = (rectangles) =>
  new Float64Array(rectangles.flatMap((r) => [r.x0, r.y0, r.x1, r.y1, r.anchor]));

/**
 * @param {Float64Array} coordinates
 * @param {Box} box
 * @param {boolean} insideAllowed
 * @returns {Uint32Array} The indices of the points that the solver would refuse.
 */
export const misses = (coordinates, box, insideAllowed) =>
  withFrame(box, (frame) => frame.misses(coordinates, insideAllowed));

/**
 * @typedef {object} Fault
 * @property {"flat" | "overlap" | "reused" | "not-empty" | "outside" | "not-anchored"} kind
 * @property {number} other The rectangle in the way, or for `not-empty` the point.
 */

/**
 * @param {FigureState} state
 * @param {readonly AnchoredRect[]} rectangles
 * @returns {number | Fault} The area covered, or why the packing is illegal.
 */
export const check = (state, rectangles) =>
  withFrame(state, (frame) =>
    frame.check(state.points.flat(), flatRects(rectangles), state.free === "lower-left"),
  );

/** @param {Float64Array} numbers @returns {Rect[]} */
const rectsOf = (numbers) =>
  Array.from({ length: numbers.length / 4 }, (_, i) => ({
    x0: numbers[4 * i],
    y0: numbers[4 * i + 1],
    x1: numbers[4 * i + 2],
    y1: numbers[4 * i + 3],
  }));

/** The cells that can be the hole; none if all can be covered. @param {FigureState} state */
export const possibleHoles = (state) =>
  rectsOf(withFrame(state, (frame) => frame.holes(state.points.flat())));

/**
 * What a packing leaves, cut into rectangles.
 * @param {Box} box
 * @param {readonly AnchoredRect[]} rectangles
 */
export const uncovered = (box, rectangles) =>
  rectsOf(withFrame(box, (frame) => frame.uncovered(flatRects(rectangles))));

/** @typedef {{cell: Rect, obstruction: Point | null, packing: Solution | null}} Inspection */

/**
 * @param {FigureState} state
 * @param {import("./types.js").Pair} position
 * @returns {Inspection} The cell there, with the packing that leaves it or the corner that rules it out.
 */
export const inspect = (state, [x, y]) =>
  withFrame(state, (frame) => frame.inspect(state.points.flat(), x, y));

/**
 * @param {FigureState} state
 * @param {readonly AnchoredRect[]} rectangles
 * @returns {{from: Point, to: Point, introduced: boolean, guillotine: boolean}[]}
 */
export function maxSegments(state, rectangles) {
  const anchors = new Float64Array(rectangles.flatMap(({ anchor }) => state.points.at(anchor)));
  return withFrame(state, (frame) => frame.segments(anchors, flatRects(rectangles)));
}

/**
 * @param {FigureState} state
 * @returns {Float64Array} The points as the solver sees them, with near misses on the boundary.
 */
export const admitted = (state) => withFrame(state, (frame) => frame.admit(state.points.flat()));

/**
 * @param {FigureState} state
 * @param {number} axis
 * @returns {number[]} The coordinates of Q's sides and the grid lines between them, ascending.
 */
export function gridStops(state, axis) {
  const own = admitted(state).filter((_, i) => i % 2 === axis);
  return [...new Set([0, ...own, axis ? state.height : state.width])].sort((a, b) => a - b);
}
