// The one value that describes a figure. Undo, links and saved files hold nothing else.

import { PointList } from "./point-list.js";

/** @typedef {"packing" | "grid" | "holes" | "structure" | "labels"} Layer */

/**
 * @typedef {object} Attempt A student's own packing, drawn while the optimum is hidden.
 * @property {readonly import("../solver/types.js").AnchoredRect[]} drawn
 * @property {number} hints
 * @property {boolean} revealed Whether the answer is showing.
 * @property {boolean} peeked Whether it ever has been.
 */

/**
 * @typedef {object} FigureState
 * @property {number} width
 * @property {number} height
 * @property {PointList} points
 * @property {readonly Layer[]} layers
 * @property {import("../solver/types.js").Anchoring | null} free Null keeps the points on the boundary.
 * @property {Attempt | null} attempt
 */

/** @type {readonly Layer[]} */
export const LAYERS = ["packing", "grid", "holes", "structure", "labels"];

/** Up to this many points are drawn and explained one by one. It is also the most that may be free. */
export const FEW = 200;

/** @type {Attempt} */
export const NEW_ATTEMPT = { drawn: [], hints: 0, revealed: false, peeked: false };

/** @type {FigureState} */
export const EMPTY_FIGURE = {
  width: 1,
  height: 1,
  points: PointList.of([]),
  layers: ["packing", "grid", "labels"],
  free: null,
  attempt: null,
};

/**
 * Whether the paper's ideas can be shown point by point: few points, all on the boundary.
 * @param {FigureState} state
 */
export const isExplainable = (state) => !state.free && state.points.count <= FEW;
