// Converts between the workspace and a snapshot, which is the part of the workspace that a link or a saved file holds.

import { localeFor } from "../figure/i18n/catalogs.js";
import { findInvalidPoints, findViolation } from "../figure/solver/queries.js";
import { checkLimits, isFree } from "../figure/state/figure.js";
import { quote, throwInputError } from "../figure/state/input-error.js";
import { DEFAULT_ROUTE } from "../formats/fields.js";
import { RENAMED_STOPS } from "../lessons/tour/stops.js";
import { edit, figureAt, historyName, navigate, sameFigure, sharedRoute, slotAt } from "./workspace.js";

/** @import { Route, Snapshot } from "../formats/fields.js" */
/** @import { LessonFigure } from "../formats/lesson-fields.js" */
/** @import { Workspace } from "./workspace.js" */

/**
 * The route, the user's figure, and the figure of the Tour or the puzzle if that has been changed.
 * @param {Workspace} workspace
 * @returns {Snapshot & {figure: LessonFigure}}
 */
export function snapshotOf(workspace) {
  const { route, figures } = workspace;
  /** @param {Route} at */
  const changedFigure = (at) => {
    const slot = slotAt(workspace, at);
    const figure = historyName(at) !== "explore" && figures[slot.key];
    return figure && !sameFigure(figure, slot.original) ? figure : null;
  };
  const shared = sharedRoute(route);
  const own = shared !== route && changedFigure(route);
  const viewFigure = own ? { ...own, own: true } : changedFigure(shared);
  return { route, figure: figureAt(workspace, DEFAULT_ROUTE), viewFigure };
}

/**
 * A link's route, with the current name of its stop.
 * @param {Route} route
 * @param {Pick<import("./app.js").View, "name" | "stops">} view
 * @throws If the view has no such stop.
 */
export function checkedRoute(route, { name, stops }) {
  const [stop, firstStep] = (route.view === "tour" && RENAMED_STOPS.get(route.stop)) || [route.stop, 0];
  if (stop && !stops?.includes(stop))
    throwInputError(`${localeFor().text(name)} has no stop called ${quote(stop)}.`);
  return { ...route, stop, step: Math.max(route.step, firstStep) };
}

/**
 * Shows what a snapshot holds. Each figure that the snapshot replaces is one undo step of that figure's view.
 * @param {Workspace} workspace
 * @param {Snapshot} snapshot
 * @param {import("./app.js").View} view The view that the snapshot names.
 * @throws If any part of the snapshot is invalid.
 */
export function openSnapshot(workspace, snapshot, view) {
  const { figure, viewFigure, lesson } = snapshot;
  const route = { ...checkedRoute(snapshot.route, view), lang: snapshot.route.lang || workspace.route.lang };
  let opened = navigate(workspace, route);
  /** @param {LessonFigure} part @param {Route} at */
  const put = (part, at) => {
    validate(part);
    opened = edit(opened, part, { route: at });
  };
  if (figure) put({ ...figure, attempt: null }, DEFAULT_ROUTE);
  const shared = sharedRoute(route);
  const { original } = slotAt(opened, shared);
  const belongs =
    route.view === "tour"
      ? viewFigure?.problem === original.problem
      : original.attempt && viewFigure?.attempt;
  if (viewFigure && !belongs)
    throwInputError(`It is damaged: its second figure does not belong to ${localeFor().text(view.name)}.`);
  if (historyName(route) === "explore") return opened;

  const { own, ...work } = viewFigure ?? { ...original, ...lesson };
  // Older links hold the Tour's drawing as a puzzle's attempt.
  if (route.view === "tour" && work.attempt)
    Object.assign(work, { drawn: work.attempt.drawn, attempt: null });
  put(work, own ? route : shared);
  if (!own && shared !== route) put(slotAt(opened).original, route);
  return opened;
}

/** @param {LessonFigure} figure */
function validate(figure) {
  checkLimits(figure);
  const [invalidIndex] = findInvalidPoints(figure);
  if (invalidIndex !== undefined) {
    const preposition = isFree(figure) ? "in" : "on the boundary of";
    throwInputError(
      `It is damaged: the point (${figure.points.at(invalidIndex).join(", ")}) is not ${preposition} its box.`,
    );
  }
  const { drawn } = figure.attempt ?? figure;
  if (drawn && findViolation(figure, drawn))
    throwInputError("It is damaged: its drawn rectangles are not a packing.");
}
