// Hit testing: finds what is under a mouse, pen or finger.

import { OVERLAP_RADIUS } from "../scene/points.js";
import { boundsAround, distance, intersects } from "../scene/shapes.js";
import { axisOf, nearestBoundaryPosition, pointAt } from "../state/boundary.js";
import { hasManyPoints, isFree } from "../state/figure.js";

/** @import { Model } from "../model/model.js" */
/** @import { Point } from "../state/geometry.js" */

/**
 * @typedef {object} PointerState A pointer's position, and the details of its event that gestures need.
 * @property {Point} pixel In layout pixels.
 * @property {Point} position In Q's coordinates.
 * @property {Point} unitsPerPixel The width and height of a screen pixel, in Q's units.
 * @property {import("../scene/layout.js").Layout} layout
 * @property {number} hitRadius How far from a point a press still grabs it, in layout pixels.
 * @property {boolean} snap
 * @property {boolean} isTouch
 */

/**
 * The index of the nearest point within `hitRadius`, or −1. In a figure with many points, a drawn point wins
 * over one that shows only as density. Among overlapping points, the selected one wins.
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
  const overlapsSelected =
    nearestDrawn >= 0 &&
    selected >= 0 &&
    distance(pixelOf(nearestDrawn), pixelOf(selected)) <= OVERLAP_RADIUS * layout.scale;
  if (overlapsSelected) return selected;
  if (nearestDrawn >= 0 || !hasManyPoints(figure)) return nearestDrawn;
  const { side } = nearestBoundaryPosition(position, figure, unitsPerPixel);
  return nearest(model.liveSolver?.adjacentPoints(side, position[axisOf(side)]) ?? []);
}

/**
 * Whether a press here would add a point.
 * @param {Model} model
 * @param {PointerState} pointer
 */
export function canAddAt({ figure, tool }, pointer) {
  if (tool.kind !== "move" || figure.fixed) return false;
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

/**
 * The pointer's position if a cell can be inspected there, or else null.
 * @param {Model} model
 * @param {PointerState} pointer
 */
export const inspectablePosition = ({ display }, pointer) =>
  display.inspectable && isOver(pointer, pointer.layout) ? pointer.position : null;
