// Marks that explain a result: why a cell cannot be the hole, and where a packing's walls are.

import { oppositeCorner, rectCenter } from "../state/geometry.js";
import { clashMarks, line, rectMark } from "./marks.js";

/** @import { Point, Rect } from "../state/geometry.js" */
/** @import { Wall } from "../solver/types.js" */

/**
 * Marks a cell that cannot be the hole, because it has a clash at `corner`.
 * @param {Rect} cell
 * @param {Point} corner
 */
export const obstructionMarks = (cell, corner) => [
  rectMark(cell, "ink", { fillOpacity: 0.15, width: 2 }),
  clashMarks([{ at: corner, to: oppositeCorner(cell, corner) }], "ink", true),
];

/**
 * Draws walls as arrows. A wall that crosses all of Q is a double line.
 * @param {Wall[]} walls
 */
export const wallMarks = (walls) =>
  walls.flatMap(({ from, to, loose, across }) => {
    const head = loose ? undefined : "middle";
    if (!across) return [line(from, to, "ink", 3.5, head)];
    return [line(from, to, "ink", 8), line(from, to, "paper", 2.5), line(from, to, "ink", 0, head)];
  });

/**
 * Draws the cycle of arrows around a pinwheel's hole. The last part of each wall is one edge of the hole.
 * @param {Wall[]} walls
 * @param {Rect} hole
 */
export function cycleMarks(walls, hole) {
  const [x, y] = rectCenter(hole);
  return walls.map(({ from, to }) => {
    const isVertical = from[0] === to[0];
    /** @type {Point} */
    const edgeStart = isVertical ? [to[0], 2 * y - to[1]] : [2 * x - to[0], to[1]];
    return line(edgeStart, to, "hole", 4, "end");
  });
}
