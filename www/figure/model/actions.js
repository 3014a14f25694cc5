// Says in words what the user did, from the figures before and after.

import { pluralize, pointName } from "../state/format.js";
import { rectToNumbers, samePoint } from "../state/geometry.js";
import { describePlace, describeRect } from "./description.js";

/** @import { Display } from "./display.js" */

/** @typedef {Display["figure"]["points"]} Points */

/**
 * Says which point was removed, and how that renames the others.
 * @param {Points} old
 * @param {Points} points
 * @param {number} index
 * @param {boolean} [isUndone]
 */
export function describeRemoval(old, points, index, isUndone) {
  const [name, next, last] = [index, index + 1, points.count].map(pointName);
  if (index === points.count) return `Removed point ${name}.`;
  if (isUndone) return `Removed point ${name}. The points have their earlier names again.`;
  return samePoint(points.at(index), old.at(points.count))
    ? `Removed point ${name}. Point ${last} is now called ${name}.`
    : `Removed point ${name}. The later names move up: ${next} is now ${name}, and so on.`;
}

/**
 * @param {Display} before
 * @param {Display} after
 * @param {boolean} [isUndone]
 */
function describePointsChange({ figure: { points: old } }, { figure: { points }, placedPoints }, isUndone) {
  const growth = points.count - old.count;
  // A removal shifts the later points, so only the first difference tells which point was removed.
  const changed = Math.abs(growth) > 1 ? null : points.changesSince(old, growth < 0 ? Infinity : 1);
  if (!changed) return `Replaced the points with ${pluralize(points.count, "point")}.`;
  if (!changed.length) return "";
  const [index] = changed;
  if (growth < 0) return describeRemoval(old, points, index, isUndone);
  const placed = placedPoints.find(({ position }) => samePoint(position, points.at(index)));
  return `${growth ? "Added point" : "Moved"} ${pointName(index)}${placed ? `: ${describePlace(placed)}` : ""}.`;
}

/** @typedef {Display["packing"]["rectangles"]} Rectangles */

/** @type {(rects: Rectangles, others: Rectangles) => Rectangles} */
const rectsOnlyIn = (rects, others) =>
  rects.filter((rect) => !others.some((other) => `${rectToNumbers(other)}` === `${rectToNumbers(rect)}`));

/**
 * The action, or nothing if the user changed nothing that can be undone.
 * @param {Display} before
 * @param {Display} after
 * @param {boolean} [isUndone] Whether the action has just been taken back.
 */
export function describeAction(before, after, isUndone) {
  const [old, figure] = [before.figure, after.figure];
  if (figure.points !== old.points) return describePointsChange(before, after, isUndone);
  if (figure === old) return "";
  const [oldLines, lines] = [before, after].map(
    ({ tool }) => `${tool.sliders?.map(({ rect }) => describeRect(rect))}`,
  );
  if (lines !== oldLines) return "Moved a side.";
  const [oldRects, rects] = [before, after].map(
    ({ figure, tool, packing }) => figure.attempt?.drawn ?? (tool.kind === "draw" ? packing.rectangles : []),
  );
  const [drawn, erased] = [rectsOnlyIn(rects, oldRects), rectsOnlyIn(oldRects, rects)];
  const [verb, changed] = drawn.length ? ["Drew", drawn] : ["Erased", erased];
  if (changed.length !== 1) return changed.length ? `${verb} ${changed.length} rectangles.` : "";
  return `${verb} ${pointName(changed[0].anchor)}’s rectangle: ${describeRect(changed[0])}.`;
}
