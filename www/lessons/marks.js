// Marks with which lessons point at things.

import { badge, line, patch, ring } from "../figure/model/marks.js";
import { opposite, pointAt, spotOf } from "../figure/state/boundary.js";
import { spanning } from "../figure/state/geometry.js";

/** @typedef {{figure: import("../figure/state/figure.js").Figure, answer: import("../figure/solver/types.js").Answer}} Solved */

/** A point, and the far end of its line. @param {Solved} solved @param {number} index */
export const lineOf = ({ figure, answer: { pins } }, index) => ({
  from: pins[index].position,
  to: pointAt(opposite(spotOf(pins[index])), figure),
});

/** @param {Solved} solved @param {number[]} points */
export const rings = ({ answer }, points) => points.map((index) => ring(answer.pins[index].position));

/** @param {Solved} solved @param {number[]} points @param {import("../figure/model/marks.js").Tone} [tone] */
export const boldLines = (solved, points, tone = "ink") =>
  points.map((index) => lineOf(solved, index)).map(({ from, to }) => line(from, to, tone, 2.5));

/** The strip between two points' lines. @param {Solved} solved @param {number[]} pair */
export function band(solved, pair) {
  const [a, b] = pair.map((index) => lineOf(solved, index));
  const far = solved.answer.pins[pair[0]].side === solved.answer.pins[pair[1]].side ? b.to : b.from;
  return [
    patch(spanning(a.from, far), "accent", { wash: 0.15 }),
    ...boldLines(solved, pair),
    ...rings(solved, pair),
  ];
}

/** Numbers the points in the given order, just inside Q. @param {Solved} solved @param {number[]} points */
export const numbering = (solved, points) =>
  points
    .map((index) => lineOf(solved, index))
    .map(({ from, to }, rank) => badge(from, String(rank + 1), "ink", to));
