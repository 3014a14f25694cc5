// Transformations that move many points at once.

import { times } from "../figure/state/arrays.js";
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
  return coordinates.map((coordinate, i) => shiftedCoordinate(coordinate, origin[i % 2], isFew));
}

/**
 * Returns the rectangles moved as `shifted` moves their anchors.
 * @param {readonly import("../figure/state/geometry.js").AnchoredRect[]} rectangles
 * @param {number[]} origin
 * @param {number} pointCount
 */
export function shiftedRectangles(rectangles, origin, pointCount) {
  const isFew = pointCount <= MAX_EXPLAINED_POINTS;
  return rectangles.map(({ x0, y0, x1, y1, anchor }) => ({
    x0: shiftedCoordinate(x0, origin[0], isFew),
    y0: shiftedCoordinate(y0, origin[1], isFew),
    x1: shiftedCoordinate(x1, origin[0], isFew),
    y1: shiftedCoordinate(y1, origin[1], isFew),
    anchor,
  }));
}

/** The powers of ten that are exact as doubles. */
const POWERS_OF_TEN = times(23, (exponent) => Number(`1e${exponent}`));

/**
 * Subtracts as on paper if both numbers are decimals of up to 15 digits, so 100.3 − 100.1 is 0.2.
 * @param {number} coordinate
 * @param {number} origin
 * @param {boolean} isFew Whether there is time to tidy other differences, such as 4/3 − 1/3.
 */
function shiftedCoordinate(coordinate, origin, isFew) {
  for (const scale of POWERS_OF_TEN) {
    const [a, b] = [Math.round(coordinate * scale), Math.round(origin * scale)];
    if (Math.max(Math.abs(a), Math.abs(b)) >= 1e15) break;
    if (a / scale === coordinate && b / scale === origin) return (a - b) / scale;
  }
  return isFew ? toShortDecimal(coordinate - origin) : coordinate - origin;
}
