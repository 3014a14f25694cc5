// Marks that the lessons draw over the figure to highlight points and their grid lines.

import { line, rectMark, ring } from "../figure/model/marks.js";
import { badge } from "../figure/scene/lesson-marks.js";
import { boundaryPositionOf, opposite, pointAt } from "../figure/state/boundary.js";
import { rectFromCorners, samePoint } from "../figure/state/geometry.js";

/** @typedef {{figure: import("../formats/lesson-fields.js").LessonFigure, answer: import("../figure/solver/types.js").Answer}} SolvedFigure */

/** A longer list of points gets no number badges, because the badges would overlap. */
export const MAX_NUMBERED = 12;

/**
 * A point's grid line, from the point to the opposite side.
 * @param {SolvedFigure} solved
 * @param {number} index
 */
export const lineOf = ({ figure, answer: { placedPoints } }, index) => ({
  from: placedPoints[index].position,
  to: pointAt(opposite(boundaryPositionOf(placedPoints[index])), figure),
});

/**
 * @param {SolvedFigure} solved
 * @param {number[]} points
 * @param {import("../figure/model/marks.js").ColorRole} [colorRole]
 */
export const rings = ({ answer }, points, colorRole) =>
  points.map((index) => ring(answer.placedPoints[index].position, colorRole));

/** @param {SolvedFigure} solved @param {number[]} points */
export const boldLines = (solved, points) =>
  points.map((index) => lineOf(solved, index)).map(({ from, to }) => line(from, to, "ink", 2.5));

/**
 * The strip between two points' lines.
 * @param {SolvedFigure} solved
 * @param {number[]} pair
 */
export function band(solved, pair) {
  const [a, b] = pair.map((index) => lineOf(solved, index));
  const [sideA, sideB] = pair.map((index) => solved.answer.placedPoints[index].side);
  const farCorner = sideA === sideB ? b.to : b.from;
  return [
    rectMark(rectFromCorners(a.from, farCorner), "accent", { fillOpacity: 0.15 }),
    ...boldLines(solved, pair),
    ...rings(solved, pair),
  ];
}

/**
 * Numbers the points in the given order, just inside Q.
 * @param {SolvedFigure} solved
 * @param {number[]} points
 */
export const numbering = (solved, points) =>
  (points.length > MAX_NUMBERED ? [] : points).map((index, rank) => badge(lineOf(solved, index), rank + 1));

/**
 * One point for each line of the grid. Of coincident points, that is the first.
 * @param {SolvedFigure} solved
 */
export const distinctPoints = ({ answer: { placedPoints } }) =>
  placedPoints
    .filter((point) => placedPoints.find(({ position }) => samePoint(position, point.position)) === point)
    .map(({ index }) => index);
