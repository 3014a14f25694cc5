// What a hand or a key does to the points.

import { pointName } from "../scene/words.js";
import {
  ANTICLOCKWISE,
  axisOf,
  clamp,
  extent,
  heading,
  nearestSpot,
  opposite,
  pointAt,
  roundStep,
  roundTo,
  SIDES,
} from "../state/boundary.js";
import { FEW } from "../state/figure.js";

/** @import { Figure } from "./figure.js" */
/** @import { Layout } from "../scene/layout.js" */
/** @import { Pair } from "../solver/types.js" */
/** @import { Spot } from "../state/boundary.js" */

/** Within this many screen pixels, a point snaps to a corner or to the point opposite. */
const SNAP_REACH = 7;

/**
 * The corners of a side, and the points across from it while they are few. Among many, one is always in reach.
 * @param {Figure} figure @param {number} side @param {number} moving
 */
function fullCoverStops({ state }, side, moving) {
  const others = state.points.count > FEW ? [] : state.points.pairs().filter((_, index) => index !== moving);
  const across = others
    .map((point) => nearestSpot(point, state))
    .filter((spot) => spot.side === opposite(side));
  return [0, extent(state, axisOf(side)), ...across.map(({ at }) => at)];
}

/**
 * Where a point goes when it is held at a pixel: a short decimal within half a pixel, unless it snaps.
 * @param {Figure} figure
 * @param {number} index
 * @param {{pixel: Pair, layout: Layout, zoom: number, snap: boolean}} hand `zoom` is screen pixels per layout pixel.
 * @returns {Pair}
 */
export function placement(figure, index, { pixel, layout, zoom, snap }) {
  const { state } = figure;
  const wanted = layout.locate(pixel);
  /** @param {number} axis @param {number[]} stops */
  const settle = (axis, stops) => {
    const at = clamp(wanted[axis], 0, extent(state, axis));
    const screenPixel = layout.pixel(axis) / zoom;
    const nearest = stops.reduce((best, stop) => (Math.abs(stop - at) < Math.abs(best - at) ? stop : best));
    const away = Math.abs(nearest - at);
    if (away === 0 || (snap && away <= SNAP_REACH * screenPixel)) return nearest;
    // Among many points, short decimals would often face one another by accident.
    if (!figure.step && state.points.count > FEW) return at;
    return clamp(roundTo(at, figure.step || roundStep(screenPixel)), 0, extent(state, axis));
  };
  if (state.free) return [settle(0, [0, state.width]), settle(1, [0, state.height])];
  const { side } = nearestSpot(wanted, state, layout.drawn);
  return pointAt({ side, at: settle(axisOf(side), fullCoverStops(figure, side, index)) }, state);
}

/**
 * The next multiple of the key's step.
 * @param {Figure} figure
 * @param {number} axis
 * @param {number} at
 * @param {number} sign
 * @param {number} fraction
 */
function nextStop({ state, step: lattice }, axis, at, sign, fraction) {
  const length = extent(state, axis);
  const step = lattice || roundStep(length * fraction);
  const nearest = roundTo(at, step);
  return clamp(
    (nearest - at) * sign > 1e-6 * step ? nearest : roundTo(nearest + sign * step, step),
    0,
    length,
  );
}

/**
 * One step round the boundary, which stops on corners and opposite other points.
 * @param {Figure} figure @param {number} index
 * @param {number} turn +1 for anticlockwise, −1 for clockwise.
 * @param {number} fraction The step, as a fraction of the side.
 * @returns {Pair}
 */
export function slide(figure, index, turn, fraction) {
  const { state } = figure;
  let { side, at } = nearestSpot(state.points.at(index), state);
  const endOf = (/** @type {number} */ s, /** @type {number} */ way) =>
    heading(s) * way > 0 ? extent(state, axisOf(s)) : 0;
  if (at === endOf(side, turn)) {
    side = ANTICLOCKWISE[(ANTICLOCKWISE.indexOf(side) + turn + 4) % 4];
    at = endOf(side, -turn);
  }
  const sign = heading(side) * turn;
  const ahead = fullCoverStops(figure, side, index).filter((stop) => (stop - at) * sign > 0);
  const stops = [...ahead, nextStop(figure, axisOf(side), at, sign, fraction)];
  return pointAt({ side, at: sign > 0 ? Math.min(...stops) : Math.max(...stops) }, state);
}

/**
 * One step of a free point.
 * @param {Figure} figure
 * @param {number} index
 * @param {number} axis
 * @param {number} sign
 * @param {number} fraction
 * @returns {Pair}
 */
export function shift(figure, index, axis, sign, fraction) {
  const point = figure.state.points.at(index);
  point[axis] = nextStop(figure, axis, point[axis], sign, fraction);
  return point;
}

/** Tells the user if no more points fit. @param {Figure} figure */
export function hasRoom(figure) {
  const full = figure.state.free && figure.state.points.count >= FEW;
  if (full) figure.look({ remark: `At most ${FEW} points can be free of the boundary.` });
  return !full;
}

/**
 * Adds a point in a roomy place where it lines up with no other, so that it is easy to find and move.
 * @param {Figure} figure
 */
export function addPoint(figure) {
  if (!hasRoom(figure)) return;
  const { state } = figure;
  const points = state.points.count > FEW ? [] : state.points.pairs();
  /** @param {number} axis */
  const widestGap = (axis) => {
    const length = extent(state, axis);
    const stops = [0, length, ...points.map((point) => point[axis])].sort((a, b) => a - b);
    const gaps = stops.slice(1).map((stop, i) => stop - stops[i]);
    const widest = Math.max(...gaps);
    return clamp(
      roundTo(stops[gaps.indexOf(widest)] + widest / 2, figure.step || roundStep(widest / 20)),
      0,
      length,
    );
  };
  const crowd = SIDES.map((side) => points.filter((point) => nearestSpot(point, state).side === side).length);
  const side = crowd.indexOf(Math.min(...crowd));
  /** @type {Pair} */
  const point = state.free
    ? [widestGap(0), widestGap(1)]
    : pointAt({ side, at: widestGap(axisOf(side)) }, state);
  if (points.some((other) => `${other}` === `${point}`))
    return figure.look({ remark: "There is no roomy place left. Press where you want the point." });
  figure.movePoint(state.points.count, point);
  figure.finish();
}

/** @param {Figure} figure @param {number} index */
export function removePoint(figure, index) {
  if (index < 0) return;
  figure.edit({ points: figure.state.points.without(index) });
  figure.look({ remark: `Removed point ${pointName(index)}.` });
}
