// Changes to many points at once.

import { nearestSpot, pointAt, tidy } from "./boundary.js";
import { FEW } from "./figure.js";
import { PointList } from "./point-list.js";

/** @import { Box } from "../solver/types.js" */
/** @import { FigureState } from "./figure.js" */

/**
 * Moves the given points to the nearest spot on the boundary.
 * @param {Float64Array} coordinates
 * @param {Iterable<number>} indices
 * @param {Box} box
 */
export function movedOntoBoundary(coordinates, indices, box) {
  const moved = coordinates.slice();
  for (const i of indices) moved.set(pointAt(nearestSpot([moved[2 * i], moved[2 * i + 1]], box), box), 2 * i);
  return PointList.of(moved);
}

/**
 * The same picture in a box of another size.
 * @param {FigureState} state
 * @param {Box} box
 */
export function stretched(state, box) {
  const [from, to] = [
    [state.width, state.height],
    [box.width, box.height],
  ];
  const neat = state.points.count > FEW ? Number : tidy;
  const stretch = (/** @type {number} */ at, /** @type {number} */ axis) =>
    from[axis] === to[axis] ? at : at === from[axis] ? to[axis] : neat((at / from[axis]) * to[axis]);
  return PointList.of(state.points.flat().map((at, i) => stretch(at, i % 2)));
}
