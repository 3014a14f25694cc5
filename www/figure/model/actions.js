// Says in words what the user did, from the figures before and after.

import { pluralize, pointName } from "../state/format.js";
import { samePoint } from "../state/geometry.js";
import { describePlace, describeRect } from "./description.js";

/** @import { Display } from "./display.js" */

/**
 * @param {Display} before
 * @param {Display} after
 */
function describePointsChange({ figure: { points: old } }, { figure: { points }, placedPoints }) {
  const growth = points.count - old.count;
  // A removal shifts the later points, so only the first difference tells which point was removed.
  const changed = Math.abs(growth) > 1 ? null : points.changesSince(old, growth < 0 ? Infinity : 1);
  if (!changed) return `Replaced the points with ${pluralize(points.count, "point")}.`;
  if (!changed.length) return "";
  const [index] = changed;
  if (growth < 0) return `Removed point ${pointName(index)}.`;
  const placed = placedPoints.find(({ position }) => samePoint(position, points.at(index)));
  return `${growth ? "Added point" : "Moved"} ${pointName(index)}${placed ? `: ${describePlace(placed)}` : ""}.`;
}

/**
 * One sentence, or nothing if the user changed nothing that can be undone.
 * @param {Display} before
 * @param {Display} after
 */
export function describeAction(before, after) {
  const [old, figure] = [before.figure, after.figure];
  if (figure.points !== old.points) return describePointsChange(before, after);
  if (figure.hole !== old.hole) return "Moved a side.";
  const [oldRects, rects] = [old, figure].map(({ attempt, trial }) => [
    ...(attempt?.drawn ?? []),
    ...(trial ? [trial] : []),
  ]);
  const drawn = rects.filter((rect) => !oldRects.includes(rect));
  const erased = oldRects.filter((rect) => !rects.includes(rect));
  const [verb, changed] = drawn.length ? ["Drew", drawn] : ["Erased", erased];
  if (changed.length !== 1) return changed.length ? `${verb} ${changed.length} rectangles.` : "";
  return `${verb} ${pointName(changed[0].anchor)}’s rectangle: ${describeRect(changed[0])}.`;
}
