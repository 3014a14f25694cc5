// All of the page's work as one immutable value, and the pure functions that read and change that value.
//
// The route selects one slot, and the slot's figure is showing. A figure has the points, and also everything that
// the student has done on those points: a puzzle's attempt, or the fields of `LessonState`.

import { findViolation } from "../figure/solver/queries.js";
import { EMPTY_FIGURE, hasManyPoints, NEW_ATTEMPT, sameBoxAndProblem } from "../figure/state/figure.js";
import { newestEdits, restoredFigure } from "../figure/state/history.js";
import { DEFAULT_ROUTE, figureFields } from "../formats/fields.js";
import { hashFigure } from "../formats/hash.js";
import { LESSON_FIELDS, writeValue } from "../formats/lesson-fields.js";
import { EXAMPLES } from "../lessons/examples.js";
import { puzzle } from "../lessons/queries.js";
import { exampleOf } from "../lessons/tour/stop.js";
import { stopAt } from "../lessons/tour/stops.js";
import { canShow } from "../lessons/tour/suitability.js";

/** @import { Route } from "../formats/fields.js" */
/** @import { LessonFigure } from "../formats/lesson-fields.js" */

/**
 * @typedef {object} Workspace
 * @property {Route} route What is showing.
 * @property {Partial<Record<Route["view"], Pick<Route, "stop" | "step" | "mine">>>} places Where each view was left.
 * @property {Record<string, LessonFigure | undefined>} figures The figure of each slot that has been changed, by key.
 * @property {Record<string, Stacks | undefined>} histories One for the Tour, one for the puzzles, and one that Explore
 *   and Algorithm share.
 *
 * @typedef {{key: string, original: LessonFigure}} Slot A slot shows its original until that is changed.
 * @typedef {Record<"undo" | "redo", Edit[]>} Stacks The next edit is last.
 *
 * @typedef {object} Edit What one Undo or Redo does.
 * @property {string} key The slot that it changes.
 * @property {LessonFigure} figure The figure that it puts there.
 * @property {Route} route Where it goes, if the change is not showing.
 * @property {Route} returnRoute Where the opposite step goes. It differs from `route` only for “Use the example”.
 */

/** @type {Workspace} */
export const NEW_WORKSPACE = { route: DEFAULT_ROUTE, places: {}, figures: {}, histories: {} };
export const FIRST_PLACE = { stop: "", step: 0 };

/** @param {LessonFigure} figure */
export const isPlayable = (figure) => figure.points.count > 0 && !hasManyPoints(figure);

/**
 * A slot for work on a copy of other points. The key includes those points, so the work on earlier points is kept, and
 * shows again when they return.
 * @type {(name: string, original: LessonFigure) => Slot}
 */
const copySlot = (name, original) => ({ key: `${name} ${hashFigure(original)}`, original });

/**
 * @param {Workspace} workspace
 * @returns {Slot}
 */
export function slotAt(workspace, route = workspace.route) {
  const { view, mine, level, seed } = route;
  if (historyName(route) === "explore") return { key: "explore", original: EXAMPLES.pinwheel };
  const userFigure = figureAt(workspace, DEFAULT_ROUTE);
  if (view === "turn") {
    if (mine && isPlayable(userFigure))
      return copySlot("my puzzle", { ...userFigure, layers: EMPTY_FIGURE.layers, attempt: NEW_ATTEMPT });
    return {
      key: `puzzle ${level} ${seed}`,
      get original() {
        return puzzle(level, seed);
      },
    };
  }
  const stop = stopAt(route);
  /** @param {LessonFigure} source */
  const withPointsOf = ({ width, height, points }) => ({ ...exampleOf(stop), width, height, points });
  if (stop.hasOwnPoints)
    return copySlot(`${stop.id} ${mine}`, withPointsOf(figureAt(workspace, sharedRoute(route))));
  return mine && canShow(stop, userFigure)
    ? copySlot("my tour", withPointsOf(userFigure))
    : copySlot("tour", exampleOf(stop));
}

/**
 * For a stop with points of its own, a slide that shows the work that the other stops share. Any other route stays.
 * @param {Route} route
 */
export const sharedRoute = (route) =>
  stopAt(route).hasOwnPoints ? { ...route, stop: "draw", step: 0 } : route;

/** @param {Route} route */
export const historyName = ({ view }) => (view === "algorithm" ? "explore" : view);

/**
 * @param {Workspace} workspace
 * @returns {LessonFigure}
 */
export function figureAt(workspace, route = workspace.route) {
  const slot = slotAt(workspace, route);
  return workspace.figures[slot.key] ?? slot.original;
}

/**
 * Changes the route, and no work. A view opens where it was left, and a stop at its first step.
 * @param {Workspace} workspace
 * @param {Partial<Route>} changes
 * @returns {Workspace}
 */
export function navigate(workspace, changes) {
  const { view, stop, step, mine } = workspace.route;
  const places = { ...workspace.places, [view]: { stop, step, mine } };
  const route = {
    ...workspace.route,
    ...FIRST_PLACE,
    mine: false,
    handout: false,
    ...places[changes.view ?? view],
  };
  if ((changes.stop ?? route.stop) !== route.stop) route.step = 0;
  return { ...workspace, places, route: { ...route, ...changes } };
}

/** @param {LessonFigure} a @param {LessonFigure} b */
const changedLessonFields = (a, b) =>
  LESSON_FIELDS.filter((name) => writeValue(a[name]) !== writeValue(b[name]));

/** @param {LessonFigure} a @param {LessonFigure} b */
export const sameFigure = (a, b) =>
  sameBoxAndProblem(a, b) &&
  a.points.equals(b.points) &&
  `${[...figureFields(a, false)]}` === `${[...figureFields(b, false)]}` &&
  !changedLessonFields(a, b).length;

/**
 * Removes what a change has made untrue: a drawing that is no packing of the new points, and the answer to
 * “Why not mine?” about another attempt.
 * @param {LessonFigure} figure
 * @param {LessonFigure} before
 * @returns {LessonFigure}
 */
export function withoutStaleWork(figure, before) {
  if (figure.drawn && findViolation(figure, figure.drawn)) return { ...figure, drawn: undefined };
  return figure.why && figure.attempt !== before.attempt ? { ...figure, why: false } : figure;
}

/**
 * Makes a change that Undo does not take back: the layers, a hint or a Reveal.
 * @param {Workspace} workspace
 * @param {LessonFigure} figure
 * @returns {Workspace}
 */
export const update = (workspace, figure, key = slotAt(workspace).key) => ({
  ...workspace,
  figures: { ...workspace.figures, [key]: figure },
});

/** @type {(workspace: Workspace, route: Route) => Stacks} */
const stacksOf = ({ histories }, route) => histories[historyName(route)] ?? { undo: [], redo: [] };

/** @type {(workspace: Workspace, route: Route, stacks: Stacks) => Workspace} */
const withStacks = (workspace, route, stacks) => ({
  ...workspace,
  histories: { ...workspace.histories, [historyName(route)]: stacks },
});

/**
 * Puts a figure into the slot of `route`, as one undo step.
 * @param {Workspace} workspace
 * @param {LessonFigure} figure
 * @param {{route?: Route, from?: Route, mergeWithLast?: boolean}} [options] `from` is where Undo returns to.
 */
export function edit(workspace, figure, { route = workspace.route, from = route, mergeWithLast } = {}) {
  const { key } = slotAt(workspace, route);
  const before = figureAt(workspace, route);
  if (from.mine === route.mine && sameFigure(figure, before)) return workspace;
  let { undo } = stacksOf(workspace, route);
  if (!mergeWithLast || undo.at(-1)?.key !== key)
    undo = newestEdits([...undo, { key, figure: before, route: from, returnRoute: route }]);
  return withStacks(update(workspace, figure, key), route, { undo, redo: [] });
}

/**
 * The edit that Undo or Redo would apply. An edit to a copy of points that have changed since is passed over, because
 * no route shows that copy.
 * @param {Workspace} workspace
 * @param {keyof Stacks} direction
 */
export const nextEdit = (workspace, direction) =>
  stacksOf(workspace, workspace.route)[direction].findLast(({ key, route, returnRoute }) =>
    [route, returnRoute].some((each) => slotAt(workspace, each).key === key),
  );

/**
 * Undoes or redoes one edit of the current view, and goes to its slide or level if the change is not showing.
 * @param {Workspace} workspace
 * @param {keyof Stacks} direction
 * @param {string[]} shownFields The fields of `LessonState` that the current slide shows.
 */
export function stepHistory(workspace, direction, shownFields) {
  const next = nextEdit(workspace, direction);
  if (!next) return workspace;
  const { key, figure, route, returnRoute } = next;
  const present = workspace.figures[key] ?? figure;
  const stacks = { ...stacksOf(workspace, route) };
  const opposite = direction === "undo" ? "redo" : "undo";
  stacks[direction] = stacks[direction].filter((other) => other !== next);
  stacks[opposite] = [...stacks[opposite], { key, figure: present, route: returnRoute, returnRoute: route }];
  const stepped = withStacks(update(workspace, restoredFigure(figure, present), key), route, stacks);
  const isShowing =
    slotAt(workspace).key === key &&
    route.mine === returnRoute.mine &&
    changedLessonFields(figure, present).every((name) => shownFields.includes(name) || name === "why");
  const { stop, step, mine, level, seed } = route;
  if (isShowing) return stepped;
  return navigate(stepped, route.view === "turn" ? { mine, level, seed } : { stop, step, mine });
}
