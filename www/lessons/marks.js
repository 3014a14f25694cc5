// Marks that lessons draw over a figure.

import { rayOf } from "../scene/grid.js";
import { boxes, discs, distance, strokes, text } from "../scene/shapes.js";
import { axisOf, nearestSpot } from "../state/boundary.js";

/** @import { Stage } from "../scene/scene.js" */
/** @import { Shape } from "../scene/shapes.js" */
/** @import { Pair } from "../solver/types.js" */

/** @param {Stage} stage @param {number[]} points @returns {Shape[]} */
export const rings = ({ state, layout, palette }, points) => [
  discs(
    points.map((index) => layout.place(state.points.at(index))),
    13 * layout.unit,
    { stroke: palette.ink, width: 2.2 * layout.unit },
  ),
];

/** @param {Stage} stage @param {number[]} points @returns {Shape[]} */
export const boldRays = (stage, points) => [
  strokes(
    points.map((index) => rayOf(stage, index).flat()),
    { stroke: stage.palette.ink, width: 2.5 * stage.layout.unit },
  ),
];

/**
 * The strip between two points' lines.
 * @param {Stage} stage
 * @param {number[]} pair
 * @returns {Shape[]}
 */
export function band(stage, pair) {
  const ends = pair.flatMap((index) => rayOf(stage, index));
  const [xs, ys] = [0, 1].map((axis) => ends.map((end) => end[axis]));
  const area = {
    left: Math.min(...xs),
    right: Math.max(...xs),
    top: Math.min(...ys),
    bottom: Math.max(...ys),
  };
  return [
    boxes([area], { fill: stage.palette.anchors[0], opacity: 0.15 }),
    ...boldRays(stage, pair),
    ...rings(stage, pair),
  ];
}

/**
 * Numbers the points in the given order, just inside Q, where there is room.
 * @param {Stage} stage
 * @param {number[]} points
 * @returns {Shape[]}
 */
export function numbering(stage, points) {
  const { state, layout, palette } = stage;
  const radius = 12 * layout.unit;
  /** @type {Pair[]} */
  const used = [];
  return points.flatMap((index, rank) => {
    const { side } = nearestSpot(state.points.at(index), state);
    const [centre, far] = rayOf(stage, index);
    const across = 1 - axisOf(side);
    centre[across] += Math.sign(far[across] - centre[across]) * 3 * radius;
    if (used.some((other) => distance(other, centre) < 2 * radius)) return [];
    used.push(centre);
    return [
      discs([centre], radius, { fill: palette.ink }),
      text(String(rank + 1), centre, 1.15 * radius, palette.paper),
    ];
  });
}
