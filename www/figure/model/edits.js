// The edits that a pointer or a key makes to the points: snapping, stepping, adding and removing.

import { msg } from "../i18n/words.js";
import { findLargestGaps } from "../solver/queries.js";
import { axisOf, nearestBoundaryPosition, pointAt } from "../state/boundary.js";
import { hasManyPoints, isFree, PROBLEMS } from "../state/figure.js";
import { extent } from "../state/geometry.js";
import { clamp, closest, niceStep, roundTo } from "../state/rounding.js";
import { describeRemoval } from "./actions.js";

/** @import { BoundaryPosition } from "../state/boundary.js" */
/** @import { Point } from "../state/geometry.js" */
/** @import { Model } from "./model.js" */

/** Within this many screen pixels, a point snaps to a corner or to the point opposite. */
const SNAP_RADIUS_PX = 7;

/**
 * The coordinates on a side where the moving point gives a full cover: the corners, and opposite other
 * points.
 * @param {Model} model
 * @param {number} side
 * @param {number} movingIndex
 */
const snapTargetsOn = (model, side, movingIndex) =>
  model.liveSolver?.fullCoverPositions(side, movingIndex) ?? [];

/**
 * Where a point goes when it is dragged to a position. It snaps to a nearby snap target if there is one.
 * Otherwise it is rounded to a multiple of `snapStep`, or to a short decimal within half a pixel.
 * @param {Model} model
 * @param {number} index
 * @param {{position: Point, unitsPerPixel: Point, snap: boolean}} pointer `unitsPerPixel` is the size of a screen pixel in Q's units.
 * @returns {Point}
 */
export function snapPosition(model, index, { position, unitsPerPixel, snap }) {
  const { figure } = model;
  const { snapStep } = model.options;
  /** @param {number} axis @param {number[] | Float64Array} snapTargets */
  const snapCoordinate = (axis, snapTargets) => {
    const at = clamp(position[axis], 0, extent(figure, axis));
    const nearestTarget = closest(snapTargets, at);
    if (Math.abs(nearestTarget - at) <= (snap ? SNAP_RADIUS_PX * unitsPerPixel[axis] : 0))
      return nearestTarget;
    // With many points, rounding would often put two of them exactly opposite each other by accident.
    if (!snapStep && hasManyPoints(figure)) return at;
    return clamp(roundTo(at, snapStep || niceStep(unitsPerPixel[axis])), 0, extent(figure, axis));
  };
  if (isFree(figure)) return [snapCoordinate(0, [0, figure.width]), snapCoordinate(1, [0, figure.height])];
  const { side } = nearestBoundaryPosition(position, figure, unitsPerPixel);
  return pointAt({ side, at: snapCoordinate(axisOf(side), snapTargetsOn(model, side, index)) }, figure);
}

/**
 * The coordinate after one arrow key press: the next multiple of the step size in the arrow's direction.
 * @param {Model} model
 * @param {{axis: number, sign: number, fraction: number}} step `fraction` is the step size as a fraction of Q's side.
 * @param {number} at
 */
export function stepFrom({ figure, options }, { axis, sign, fraction }, at) {
  const length = extent(figure, axis);
  const stepSize = options.snapStep || niceStep(length * fraction);
  const nearest = roundTo(at, stepSize);
  const isAhead = (nearest - at) * sign > 1e-6 * stepSize;
  return clamp(isAhead ? nearest : roundTo(nearest + sign * stepSize, stepSize), 0, length);
}

/**
 * Moves one step along a side, but stops early at a corner or opposite another point.
 * @param {Model} model
 * @param {number} index
 * @param {BoundaryPosition} from
 * @param {{sign: number, fraction: number}} step
 */
export function stepAlong(model, index, { side, at }, { sign, fraction }) {
  const ahead = snapTargetsOn(model, side, index).filter((target) => (target - at) * sign > 0);
  const next = stepFrom(model, { axis: axisOf(side), sign, fraction }, at);
  return pointAt({ side, at: closest([...ahead, next], at) }, model.figure);
}

/**
 * Returns whether points can be added and removed, and shows a message if not.
 * @param {Model} model
 */
function checkNotFixed(model) {
  if (model.figure.fixed) model.setInteraction({ message: msg("refused-fixed") });
  return !model.figure.fixed;
}

/**
 * Returns whether another point can be added, and shows a message if not.
 * @param {Model} model
 */
export function checkCanAdd(model) {
  if (!checkNotFixed(model)) return false;
  const { maxPoints, free } = PROBLEMS[model.figure.problem];
  const fits = model.figure.points.count < maxPoints;
  if (!fits)
    model.setInteraction({
      message: free
        ? msg("refused-free-limit", { limit: maxPoints })
        : msg("refused-limit", { limit: maxPoints }),
    });
  return fits;
}

/** @param {Model} model @param {Point} point */
export function addPointAt(model, point) {
  const index = model.figure.points.count;
  model.movePoint(index, point);
  model.commitGesture();
  model.focus(index);
}

/**
 * Adds a point where it lines up with no other, so that it is easy to find and move.
 * @param {Model} model
 */
export function addPoint(model) {
  if (!checkCanAdd(model)) return;
  const { figure } = model;
  const { side, spans } = findLargestGaps(figure);
  const [x, y] = spans.map(([from, to], axis) => {
    const middle = roundTo((from + to) / 2, model.options.snapStep || niceStep((to - from) / 20));
    return clamp(middle, 0, extent(figure, axis));
  });
  /** @type {Point} */
  const point = isFree(figure) ? [x, y] : pointAt({ side, at: axisOf(side) ? y : x }, figure);
  if (!figure.points.includes(point)) addPointAt(model, point);
  else model.setInteraction({ message: msg("refused-no-room") });
}

/** @param {Model} model @param {number} index */
export function removePoint(model, index) {
  if (!checkNotFixed(model)) return;
  const old = model.figure.points;
  model.edit({ points: old.without(index) });
  model.setInteraction({ message: describeRemoval(old, model.figure.points, index) });
}
