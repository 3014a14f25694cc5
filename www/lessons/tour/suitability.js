// Whether a stop can take a figure, and what the stop says instead when it cannot.

import { msg } from "../../figure/i18n/words.js";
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
  isFree(exampleOf(stop))
    ? msg("stop-limit-free", { limit: MAX_EXPLAINED_POINTS })
    : msg("stop-limit", { limit: MAX_EXPLAINED_POINTS });

/**
 * Why the stop cannot take the figure, or nothing if it can.
 * @param {Stop} stop
 * @param {SolvedFigure} solved
 */
function obstacle(stop, { figure, answer }) {
  if (!canShow(stop, figure)) return limitMessage(stop);
  if (!stop.needs) return;
  if (!answer.rule) return msg("stop-no-points");
  const isOnCorner = answer.rule === "1";
  if (!answer.fullyCovered || (stop.needs === "noCorner" && !isOnCorner)) return;
  const args = { names: anchorNames(answer.rectangles) };
  return isOnCorner ? msg("stop-corner", args) : msg("stop-facing", args);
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
