// What a hand or a key does to the points.

import { vacancy } from "../solver/queries.js";
import { axisOf, nearestSpot, pointAt } from "../state/boundary.js";
import { isCrowded, isFree, PROBLEMS } from "../state/figure.js";
import { pointName } from "../state/format.js";
import { extent } from "../state/geometry.js";
import { clamp, closest, roundStep, roundTo } from "../state/rounding.js";

/** @import { Spot } from "../state/boundary.js" */
/** @import { Pair } from "../state/geometry.js" */
/** @import { Model } from "./model.js" */

/** Within this many screen pixels, a point snaps to a corner or to the point opposite. */
const SNAP_REACH = 7;

/** @param {Model} model @param {number} side @param {number} moving */
const fullCovers = (model, side, moving) => model.index?.fullCovers(side, moving) ?? [];

/**
 * Where a point goes when it is held at a position: a short decimal within half a pixel, unless it snaps.
 * @param {Model} model
 * @param {number} index
 * @param {{position: Pair, grain: Pair, snap: boolean}} contact `grain` is a screen pixel's size in Q.
 * @returns {Pair}
 */
export function placement(model, index, { position, grain, snap }) {
  const { figure } = model;
  const { lattice } = model.rules;
  /** @param {number} axis @param {number[] | Float64Array} magnets */
  const settle = (axis, magnets) => {
    const at = clamp(position[axis], 0, extent(figure, axis));
    const magnet = closest(magnets, at);
    if (Math.abs(magnet - at) <= (snap ? SNAP_REACH * grain[axis] : 0)) return magnet;
    // Among many points, short decimals would often face one another by accident.
    if (!lattice && isCrowded(figure)) return at;
    return clamp(roundTo(at, lattice || roundStep(grain[axis])), 0, extent(figure, axis));
  };
  if (isFree(figure)) return [settle(0, [0, figure.width]), settle(1, [0, figure.height])];
  const { side } = nearestSpot(position, figure, grain);
  return pointAt({ side, at: settle(axisOf(side), fullCovers(model, side, index)) }, figure);
}

/**
 * The next multiple of a key's stride.
 * @param {Model} model
 * @param {{axis: number, sign: number, fraction: number}} stride `fraction` is of Q's side.
 * @param {number} at
 */
export function stepFrom({ figure, rules }, { axis, sign, fraction }, at) {
  const length = extent(figure, axis);
  const stride = rules.lattice || roundStep(length * fraction);
  const nearest = roundTo(at, stride);
  const isAhead = (nearest - at) * sign > 1e-6 * stride;
  return clamp(isAhead ? nearest : roundTo(nearest + sign * stride, stride), 0, length);
}

/**
 * One stride along a side, which stops at its end and opposite other points.
 * @param {Model} model
 * @param {number} index
 * @param {Spot} from
 * @param {{sign: number, fraction: number}} stride
 */
export function stepAlong(model, index, { side, at }, { sign, fraction }) {
  const ahead = fullCovers(model, side, index).filter((place) => (place - at) * sign > 0);
  const next = stepFrom(model, { axis: axisOf(side), sign, fraction }, at);
  return pointAt({ side, at: closest([...ahead, next], at) }, model.figure);
}

/** Tells the user if no more points fit. @param {Model} model */
export function canAdd(model) {
  const { mostPoints, free } = PROBLEMS[model.figure.problem];
  const fits = model.figure.points.count < mostPoints;
  if (!fits)
    model.look({ remark: `At most ${mostPoints} points can be ${free ? "free of" : "on"} the boundary.` });
  return fits;
}

/** @param {Model} model @param {Pair} point */
export function addPointAt(model, point) {
  const index = model.figure.points.count;
  model.movePoint(index, point);
  model.finish();
  model.focus(index);
}

/** Adds a point where it lines up with no other, so that it is easy to find and move. @param {Model} model */
export function addPoint(model) {
  if (!canAdd(model)) return;
  const { figure } = model;
  const { side, spans } = vacancy(figure);
  const [x, y] = spans.map(([from, to], axis) => {
    const middle = roundTo((from + to) / 2, model.rules.lattice || roundStep((to - from) / 20));
    return clamp(middle, 0, extent(figure, axis));
  });
  /** @type {Pair} */
  const point = isFree(figure) ? [x, y] : pointAt({ side, at: axisOf(side) ? y : x }, figure);
  if (!figure.points.includes(point)) addPointAt(model, point);
  else model.look({ remark: "There is no roomy place left. Press where you want the point." });
}

/** @param {Model} model @param {number} index */
export function removePoint(model, index) {
  model.edit({ points: model.figure.points.without(index) });
  model.look({ remark: `Removed point ${pointName(index)}.` });
}
