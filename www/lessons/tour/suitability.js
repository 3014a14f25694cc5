// Whether a stop can take a figure, and what the stop says instead when it cannot.

import { hasManyPoints, isFree, MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { anchorNames } from "../../figure/state/format.js";
import { exampleOf } from "./stop.js";

/** @import { SolvedFigure } from "../marks.js" */
/** @import { Stop } from "./stop.js" */

/** @param {Stop} stop @param {SolvedFigure["figure"]} figure */
export const canShow = (stop, figure) =>
  !hasManyPoints(figure) && (isFree(exampleOf(stop)) || !isFree(figure));

/** @param {Stop} stop */
export const limitMessage = (stop) =>
  `This stop can show at most ${MAX_EXPLAINED_POINTS} points${isFree(exampleOf(stop)) ? "" : ", all on the boundary"}.`;

/**
 * Why the stop cannot take the figure, or nothing if it can.
 * @param {Stop} stop
 * @param {SolvedFigure} solved
 */
function obstacle(stop, { figure, answer }) {
  if (!canShow(stop, figure)) return limitMessage(stop);
  if (!stop.needs) return;
  if (!answer.rule) return "With no points, everything is one hole. This stop needs a point.";
  const isOnCorner = answer.rule === "1";
  if (!answer.fullyCovered || (stop.needs === "noCorner" && !isOnCorner)) return;
  const reason = isOnCorner ? "is on a corner" : "face each other";
  return `${anchorNames(answer.rectangles)} ${reason}, so everything can be covered, as shown. This stop needs points that leave a hole.`;
}

/**
 * The stop's steps, or one step that says why the stop cannot take the figure.
 * @param {Stop} stop
 * @param {SolvedFigure} solved
 * @returns {Stop["steps"]}
 */
export function stepsFor(stop, solved) {
  const text = obstacle(stop, solved);
  return text ? [() => ({ text, packing: solved.answer, arrows: [], offersExample: true })] : stop.steps;
}
