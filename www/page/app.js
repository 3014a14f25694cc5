// The page's state, with no DOM: the route, the user's figure, and the scratch figures of the Tour and the puzzles.

import { Model } from "../figure/model/model.js";
import { findInvalidPoints, findViolation } from "../figure/solver/queries.js";
import { checkLimits, isFree, sameInstance } from "../figure/state/figure.js";
import { History } from "../figure/state/history.js";
import { quote, throwInputError } from "../figure/state/input-error.js";
import { DEFAULT_ROUTE } from "../formats/fields.js";
import { EXAMPLES } from "../lessons/examples.js";
import { Toasts } from "./toasts.js";

/** @import { Route, Snapshot } from "../formats/fields.js" */
/** @import { Figure } from "../figure/state/figure.js" */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {(app: App) => unknown} render
 * @property {string[]} [stops] The values of `route.stop` that are valid in this view.
 * @property {(route: Route, userFigure: Figure, context: ScratchContext) => ScratchChoice} [scratch]
 *   A temporary figure that the view edits instead of the user's figure.
 * @property {(snapshot: Snapshot) => Snapshot} [migrate] Converts a link written by an older version.
 * @property {(route: Route, figure: Figure) => boolean} [acceptsScratch]
 *   Whether the scratch figure in a link is valid for this route.
 * @property {(app: App) => import("../figure/model/model.js").OverlayProvider} [overlayProvider]
 * @property {(app: App, direction: 1 | -1) => boolean} [advance]
 *   Goes one step forward or back. Returns false if there is no step in that direction.
 *
 * @typedef {object} ScratchChoice
 * @property {string} key Edits are kept under this key, and restored when the user comes back.
 * @property {Figure} start The figure that the route alone gives, and that Reset returns to.
 * @property {Figure} [carried] A figure to begin with instead, which has the points of the user's earlier work.
 *
 * @typedef {object} ScratchContext
 * @property {Figure | null} [given] The figure that a link or another view asks to show.
 * @property {Map<string, Scratch>} visited The scratch figures by key, with the most recently shown last.
 *
 * @typedef {{history: History, start: Figure, first: Figure}} Scratch `first` is the figure that it began with.
 */

/** The route fields that decide which figure is showing. */
const FIGURE_ROUTE_KEYS = /** @type {const} */ (["view", "stop", "mine", "level", "seed"]);

export class App {
  /** @type {Route} */
  route = DEFAULT_ROUTE;
  #userHistory = new History(EXAMPLES.Pinwheel);
  model = new Model(this.#userHistory);
  toasts = new Toasts(() => this.redraw());
  /** @type {Scratch | null} */
  #scratch = null;
  /** @type {Map<string, Scratch>} */
  #scratchByKey = new Map();
  /** @type {Set<(isStateChange: boolean) => void>} */
  #listeners = new Set();

  /** @param {Record<Route["view"], View>} views */
  constructor(views) {
    this.views = views;
    this.model.subscribe((event) => {
      if (event === "change") this.toasts.clearWarning();
      this.#emit(["change", "attempt", "update"].includes(event));
    });
  }

  get view() {
    return this.views[this.route.view];
  }

  get userFigure() {
    return this.#userHistory.present;
  }

  /**
   * Calls the listener after every change. `isStateChange` is true if the change affects `snapshot()`, and false if
   * only a redraw is needed.
   * @param {(isStateChange: boolean) => void} listener
   */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  redraw() {
    this.#emit(false);
  }

  /**
   * Changes the route. A new view or stop opens at its first step, unless `changes` names a step.
   * @param {Partial<Route>} changes
   */
  navigate(changes) {
    const isChanged = (/** @type {keyof Route} */ key) => key in changes && changes[key] !== this.route[key];
    const route = { ...this.route };
    if (isChanged("view")) Object.assign(route, { stop: "", mine: false, step: 0 });
    if (isChanged("stop")) route.step = 0;
    Object.assign(route, changes);
    if (FIGURE_ROUTE_KEYS.some(isChanged)) return this.#loadRoute(route);
    this.route = route;
    this.model.refresh();
    this.#emit(true);
  }

  /**
   * Changes the route, and shows the given figure as that route's scratch figure.
   * @param {Partial<Route>} changes
   * @param {Figure} scratch
   */
  navigateWithFigure(changes, scratch) {
    this.#loadRoute({ ...this.route, step: 0, mine: false, ...changes }, scratch);
  }

  /** Discards the edits to the scratch figure, and starts the current step again. */
  resetScratch() {
    this.#loadRoute({ ...this.route }, null);
  }

  /**
   * Edits the user's figure as one undo step. If a scratch figure is showing, switches to Explore first.
   * @param {Partial<Figure>} changes
   */
  replaceUserFigure(changes) {
    if (this.#scratch) this.navigate({ view: "explore" });
    this.model.edit(changes);
  }

  /**
   * The state that links and saved files store. An unedited scratch figure is left out.
   * @returns {Snapshot & {figure: Figure}}
   */
  snapshot() {
    const scratch = this.#scratch?.history.present ?? null;
    return {
      route: this.route,
      figure: this.userFigure,
      scratch: scratch === this.#scratch?.start ? null : scratch,
    };
  }

  /**
   * Loads a snapshot from a link or a saved file.
   * @param {Snapshot} snapshot
   * @param {boolean} undoable
   * @throws If any part of the snapshot is invalid. The app is then unchanged.
   */
  restore(snapshot, undoable) {
    const view = this.views[snapshot.route.view];
    const { route, figure, scratch } = view.migrate?.(snapshot) ?? snapshot;
    if (route.stop && !view.stops?.includes(route.stop))
      throwInputError(`${view.name} has no stop called ${quote(route.stop)}.`);
    for (const part of [figure, scratch]) if (part) validate(part);
    if (scratch && !view.acceptsScratch?.(route, scratch))
      throwInputError(`It is damaged: its second figure does not belong to ${view.name}.`);
    this.model.commitGesture();
    if (figure) {
      if (undoable) this.#userHistory.record(this.userFigure);
      this.#userHistory.present = { ...figure, attempt: null };
    }
    this.#loadRoute(route, scratch);
    if (snapshot.hole && this.#scratch && !scratch) this.model.update({ hole: snapshot.hole });
  }

  /**
   * Sets the route, and loads the figure for that route into the model.
   * @param {Route} route
   * @param {Figure | null} [scratchFigure] The scratch figure to show. Null starts from the view's initial figure,
   *   and undefined resumes the previous visit.
   */
  #loadRoute(route, scratchFigure) {
    this.model.commitGesture();
    this.route = route;
    this.#scratch = this.#chooseScratch(scratchFigure);
    this.toasts.clearWarning();
    this.model.load(this.#scratch?.history ?? this.#userHistory, this.view.overlayProvider?.(this));
  }

  /** @param {Figure | null} [given] */
  #chooseScratch(given) {
    const visited = this.#scratchByKey;
    const choice = this.view.scratch?.(this.route, this.userFigure, { given, visited });
    if (!choice) return null;
    const { key, start, carried } = choice;
    const previous = given === undefined && visited.get(key);
    // Earlier work is stale if the points that it was copied from have changed since.
    const canReuse =
      previous &&
      (!this.route.mine || sameInstance(previous.start, start)) &&
      (!carried ||
        [previous.first, previous.history.present].some((figure) => sameInstance(figure, carried)));
    const isCarried = given === undefined && carried && !sameInstance(carried, start);
    const first = isCarried ? carried : (given ?? start);
    const scratch = canReuse ? previous : { start, first, history: new History(first) };
    visited.delete(key);
    visited.set(key, scratch);
    return scratch;
  }

  /** @param {boolean} isStateChange */
  #emit(isStateChange) {
    for (const listener of this.#listeners) listener(isStateChange);
  }
}

/** @param {Figure} figure */
function validate(figure) {
  checkLimits(figure);
  const [invalidIndex] = findInvalidPoints(figure);
  if (invalidIndex !== undefined) {
    const preposition = isFree(figure) ? "in" : "on the boundary of";
    throwInputError(
      `It is damaged: the point (${figure.points.at(invalidIndex).join(", ")}) is not ${preposition} its box.`,
    );
  }
  if (figure.attempt && findViolation(figure, figure.attempt.drawn))
    throwInputError("It is damaged: its drawn rectangles are not a packing.");
}
