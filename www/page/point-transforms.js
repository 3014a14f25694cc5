// Transformations that move many points at once.

import { nearestBoundaryPosition, pointAt } from "../figure/state/boundary.js";
import { hasManyPoints, MAX_EXPLAINED_POINTS } from "../figure/state/figure.js";
import { extent } from "../figure/state/geometry.js";
import { PointList } from "../figure/state/point-list.js";
import { toShortDecimal } from "../figure/state/rounding.js";

/** @import { Figure } from "../figure/state/figure.js" */

/**
 * Returns the figure's points, with those at `indices` moved to the nearest position on the boundary.
 * @param {Figure} figure
 * @param {Iterable<number>} indices
 */
export function moveOntoBoundary(figure, indices) {
  const coordinates = figure.points.flat();
  for (const index of indices) {
    const position = nearestBoundaryPosition(figure.points.at(index), figure);
    coordinates.set(pointAt(position, figure), 2 * index);
  }
  return PointList.of(coordinates);
}

/**
 * Returns the figure's points, scaled to a box of another size.
 * @param {Figure} figure
 * @param {import("../figure/state/geometry.js").Box} box
 */
export function stretched(figure, box) {
  const coordinates = figure.points.flat().map((coordinate, i) => {
    const [oldLength, newLength] = [extent(figure, i % 2), extent(box, i % 2)];
    if (oldLength === newLength) return coordinate;
    const scaled = (coordinate / oldLength) * newLength;
    return coordinate === oldLength || hasManyPoints(figure) ? scaled : toShortDecimal(scaled);
  });
  return PointList.of(coordinates);
}

/**
 * Returns the points moved by one offset, so that their bounding box starts at the origin.
 * @param {Float64Array} coordinates
 * @param {number[]} origin The lower left corner of the bounding box.
 */
export function shifted(coordinates, origin) {
  const isFew = coordinates.length <= 2 * MAX_EXPLAINED_POINTS;
  return coordinates.map((coordinate, i) => {
    const moved = coordinate - origin[i % 2];
    return isFew ? toShortDecimal(moved) : moved;
  });
}
