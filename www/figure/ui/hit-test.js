// What lies under a mouse, pen or finger.

import { OVERLAP_RADIUS } from "../scene/points.js";
import { boundsAround, distance, intersects } from "../scene/shapes.js";
import { axisOf, nearestBoundaryPosition, pointAt } from "../state/boundary.js";
import { hasManyPoints, isFree } from "../state/figure.js";

/** @import { Model } from "../model/model.js" */
/** @import { Point } from "../state/geometry.js" */

/**
 * @typedef {object} PointerState Where a pointer is.
 * @property {Point} pixel In the layout.
 * @property {Point} position In Q.
 * @property {Point} unitsPerPixel A screen pixel's size in Q.
 * @property {import("../scene/layout.js").Layout} layout
 * @property {number} hitRadius How far off a point can be grabbed, in the layout's pixels.
 * @property {boolean} snap
 * @property {boolean} isTouch
 * @property {number} time
 */

/**
 * The nearest point in reach, or −1. Among many, one that is drawn comes first, and in a pile the selected one.
 * @param {Model} model
 * @param {PointerState} pointer
 */
export function hitTestPoint(model, { pixel, position, unitsPerPixel, layout, hitRadius }) {
  const { figure, display } = model;
  const pixelOf = (/** @type {number} */ index) => layout.toPixel(figure.points.at(index));
  /** @param {Iterable<number>} indices */
  const nearest = (indices) => {
    let best = { index: -1, distancePx: hitRadius };
    for (const index of indices) {
      const distancePx = distance(pixelOf(index), pixel);
      if (distancePx <= best.distancePx) best = { index, distancePx };
    }
    return best.index;
  };
  const nearestDrawn = nearest(display.placedPoints.map(({ index }) => index));
  const { selected } = display;
  if (
    nearestDrawn >= 0 &&
    selected >= 0 &&
    distance(pixelOf(nearestDrawn), pixelOf(selected)) <= OVERLAP_RADIUS * layout.scale
  )
    return selected;
  if (nearestDrawn >= 0 || !hasManyPoints(figure)) return nearestDrawn;
  const { side } = nearestBoundaryPosition(position, figure, unitsPerPixel);
  return nearest(model.liveSolver?.flanking(side, position[axisOf(side)]) ?? []);
}

/** @param {Model} model @param {PointerState} pointer */
export const hitTestTarget = ({ overlay }, pointer) =>
  overlay.targets?.find(({ rect }) => isOver(pointer, pointer.layout.toBounds(rect)));

/** Whether a press here would add a point. @param {Model} model @param {PointerState} pointer */
export function canAddAt({ figure, options }, pointer) {
  if (options.readonly || figure.attempt) return false;
  const nearestEdgePixel = pointer.layout.toPixel(
    pointAt(nearestBoundaryPosition(pointer.position, figure, pointer.unitsPerPixel), figure),
  );
  return (
    distance(nearestEdgePixel, pointer.pixel) <= pointer.hitRadius ||
    (isFree(figure) && isOver(pointer, pointer.layout))
  );
}

/** @param {PointerState} pointer @param {import("../scene/shapes.js").Bounds} area */
export const isOver = ({ pixel }, area) => intersects(area, boundsAround(pixel, 0));

/** @param {Model} model @param {PointerState} pointer */
export const inspectablePosition = ({ display }, pointer) =>
  display.inspectable && isOver(pointer, pointer.layout) ? pointer.position : null;
