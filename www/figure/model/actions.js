// Says in words what the user did, from the figures before and after.

import { msg } from "../i18n/words.js";
import { pointName } from "../state/format.js";
import { rectToNumbers, samePoint } from "../state/geometry.js";
import { describePlace, describePosition, describeRect } from "./description.js";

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
  if (index === points.count) return msg("action-removed", { name });
  if (isUndone) return msg("action-removed-undone", { name });
  return samePoint(points.at(index), old.at(points.count))
    ? msg("action-removed-last-renamed", { name, last })
    : msg("action-removed-renamed", { name, next });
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
  if (!changed) return msg("action-replaced", { count: points.count });
  if (!changed.length) return "";
  const [index] = changed;
  if (growth < 0) return describeRemoval(old, points, index, isUndone);
  const placed = placedPoints.find(({ position }) => samePoint(position, points.at(index)));
  const args = {
    name: pointName(index),
    place: placed ? describePlace(placed) : describePosition(points.at(index)),
  };
  return growth ? msg("action-added", args) : msg("action-moved", args);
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
  const [oldLines, lines] = [before, after].map(({ tool }) =>
    JSON.stringify(tool.sliders?.map(({ rect }) => rect)),
  );
  if (lines !== oldLines) return msg("action-moved-side");
  const [oldRects, rects] = [before, after].map(
    ({ figure, tool, packing }) => figure.attempt?.drawn ?? (tool.kind === "draw" ? packing.rectangles : []),
  );
  const [drawn, erased] = [rectsOnlyIn(rects, oldRects), rectsOnlyIn(oldRects, rects)];
  const changed = drawn.length ? drawn : erased;
  if (!changed.length) return "";
  const args = { count: changed.length, name: pointName(changed[0].anchor), rect: describeRect(changed[0]) };
  if (changed.length > 1)
    return drawn.length ? msg("action-drew-several", args) : msg("action-erased-several", args);
  return drawn.length ? msg("action-drew", args) : msg("action-erased", args);
}
