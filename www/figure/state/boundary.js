// Positions on the boundary of Q. Sides have the same numbers as in the solver, which decides the side of
// each point.

import { extent } from "./geometry.js";
import { clamp } from "./rounding.js";

/** @import { Box, Point } from "./geometry.js" */
/** @typedef {{side: number, at: number}} BoundaryPosition A side, and a coordinate along it. */

const [BOTTOM, TOP, LEFT, RIGHT] = [0, 1, 2, 3];
export const SIDES = [BOTTOM, TOP, LEFT, RIGHT];
export const SIDE_NAMES = ["bottom", "top", "left", "right"];
export const ANTICLOCKWISE = [BOTTOM, RIGHT, TOP, LEFT];

/**
 * The axis that a side runs along: 0 for x, 1 for y.
 * @param {number} side
 */
export const axisOf = (side) => side >> 1;

/**
 * +1 if the coordinate grows when going anticlockwise along the side, else −1.
 * @param {number} side
 */
const direction = (side) => (side === BOTTOM || side === RIGHT ? 1 : -1);

/**
 * @param {{position: Point, side: number | null}} placed A point on the boundary.
 * @returns {BoundaryPosition}
 */
export const boundaryPositionOf = ({ position, side }) => ({
  side: side ?? BOTTOM,
  at: position[axisOf(side ?? BOTTOM)],
});

/** @param {BoundaryPosition} position @returns {BoundaryPosition} */
export const opposite = ({ side, at }) => ({ side: side ^ 1, at });

/** @param {BoundaryPosition} position @param {Box} box @returns {Point} */
export function pointAt({ side, at }, box) {
  const fixedCoordinate = side % 2 ? extent(box, 1 - axisOf(side)) : 0;
  return axisOf(side) ? [fixedCoordinate, at] : [at, fixedCoordinate];
}

/**
 * The position on the boundary that is nearest to a given position.
 * @param {Point} position
 * @param {Box} box
 * @param {Point} [unitsPerPixel] The size of a screen pixel along each axis. It makes distances match what
 *   the user sees when Q is drawn stretched.
 * @returns {BoundaryPosition}
 */
export function nearestBoundaryPosition(position, box, unitsPerPixel = [1, 1]) {
  const [x, y] = [clamp(position[0], 0, box.width), clamp(position[1], 0, box.height)];
  const distances = [
    y / unitsPerPixel[1],
    (box.height - y) / unitsPerPixel[1],
    x / unitsPerPixel[0],
    (box.width - x) / unitsPerPixel[0],
  ];
  const side = distances.indexOf(Math.min(...distances));
  return { side, at: axisOf(side) ? y : x };
}

/**
 * The distance anticlockwise from the origin, from 0 to 4, where each side counts as 1.
 * @param {BoundaryPosition} position
 * @param {Box} box
 */
export function perimeterPosition({ side, at }, box) {
  const fraction = at / extent(box, axisOf(side));
  return ANTICLOCKWISE.indexOf(side) + (direction(side) > 0 ? fraction : 1 - fraction);
}
