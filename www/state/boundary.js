// Moving about on the boundary of Q. Sides are numbered as in the solver.

/** @import { Box, Pair } from "../solver/types.js" */
/** @typedef {{side: number, at: number}} Spot A side, and a coordinate along it. */

export const [BOTTOM, TOP, LEFT, RIGHT] = [0, 1, 2, 3];
export const SIDES = [BOTTOM, TOP, LEFT, RIGHT];
export const SIDE_NAMES = ["bottom", "top", "left", "right"];
export const ANTICLOCKWISE = [BOTTOM, RIGHT, TOP, LEFT];

/** @param {number} value @param {number} least @param {number} most */
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** The axis that a side runs along: 0 for x, 1 for y. @param {number} side */
export const axisOf = (side) => side >> 1;

/** @param {number} side */
export const opposite = (side) => side ^ 1;

/** @param {Box} box @param {number} axis */
export const extent = (box, axis) => (axis ? box.height : box.width);

/** +1 if the coordinate grows when going anticlockwise along the side, else −1. @param {number} side */
export const heading = (side) => (side === BOTTOM || side === RIGHT ? 1 : -1);

/** @param {Spot} spot @param {Box} box @returns {Pair} */
export function pointAt({ side, at }, box) {
  const level = side % 2 ? extent(box, 1 - axisOf(side)) : 0;
  return axisOf(side) ? [level, at] : [at, level];
}

/**
 * @param {Pair} point
 * @param {Box} box
 * @param {Box} [drawn] Q's proportions on screen, where they differ.
 * @returns {Spot} The nearest spot on the boundary. Corners belong to the bottom and the top.
 */
export function nearestSpot(point, box, drawn = box) {
  const [x, y] = [clamp(point[0], 0, box.width), clamp(point[1], 0, box.height)];
  const [kx, ky] = [drawn.width / box.width, drawn.height / box.height];
  const distances = [y * ky, (box.height - y) * ky, x * kx, (box.width - x) * kx];
  const side = distances.indexOf(Math.min(...distances));
  return { side, at: axisOf(side) ? y : x };
}

/**
 * Sides travelled anticlockwise from the origin, from 0 to 4.
 * @param {Spot} spot
 * @param {Box} box
 */
export function travelled({ side, at }, box) {
  const fraction = at / extent(box, axisOf(side));
  return ANTICLOCKWISE.indexOf(side) + (heading(side) > 0 ? fraction : 1 - fraction);
}

/** The largest of 1, 2 or 5 times a power of ten that is at most `limit`. @param {number} limit */
export function roundStep(limit) {
  const [digits, exponent] = limit.toExponential(6).split("e").map(Number);
  return Number(`${digits >= 5 ? 5 : digits >= 2 ? 2 : 1}e${exponent}`);
}

/** The short decimal that a value is but for rounding, if there is one. @param {number} value */
export function tidy(value) {
  const decimal = Number(value.toPrecision(12));
  return Math.abs(decimal - value) <= 2 * Number.EPSILON * Math.abs(value) ? decimal : value;
}

/**
 * The nearest multiple of `step`, as the same double that typing it gives, be it 0.3 or 2/3.
 * @param {number} value
 * @param {number} step
 */
export function roundTo(value, step) {
  const [steps, perUnit] = [Math.round(value / step), tidy(1 / step)];
  return tidy(Number.isInteger(perUnit) ? steps / perUnit : steps * step);
}
