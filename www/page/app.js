// The page without its DOM: where the user is, their own figure, and scratch figures for the Tour and for puzzles.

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
 * @property {string[]} [stops] The stops that a link may name.
 * @property {(route: Route, userFigure: Figure) => {key: string, start: Figure}} [scratch]
 *   The figure that it works on in place of the user's own. Work under one key is still there on return.
 * @property {(snapshot: Snapshot) => Snapshot} [migrate] Brings an older link up to date.
 * @property {(route: Route, figure: Figure) => boolean} [acceptsScratch] Whether a link's scratch figure belongs here.
 * @property {(app: App) => import("../figure/model/model.js").OverlayProvider} [overlayProvider]
 * @property {(app: App, direction: 1 | -1) => boolean} [advance] Takes one step, if there is one that way.
 *
 * @typedef {{history: History, start: Figure}} Scratch
 */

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

  /** @param {(isStateChange: boolean) => void} listener It hears of every change, and whether the snapshot has it. */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  redraw() {
    this.#emit(false);
  }

  /** @param {Partial<Route>} changes A new view or stop starts at its beginning. */
  navigate(changes) {
    const isChanged = (/** @type {keyof Route} */ key) => key in changes && changes[key] !== this.route[key];
    const defaults = isChanged("view")
      ? { stop: "", mine: false, step: 0 }
      : isChanged("stop")
        ? { step: 0 }
        : {};
    const route = { ...this.route, ...defaults, ...changes };
    if (/** @type {const} */ (["view", "stop", "mine", "level", "seed"]).some(isChanged))
      return this.#loadRoute(route);
    this.route = route;
    this.model.refresh();
    this.#emit(true);
  }

  /** Goes to a place, with a figure of the caller's in it. @param {Partial<Route>} changes @param {Figure} scratch */
  navigateWithFigure(changes, scratch) {
    this.#loadRoute({ ...this.route, step: 0, mine: false, ...changes }, scratch);
  }

  /** Puts the scratch figure back as it began. */
  resetScratch() {
    this.#loadRoute({ ...this.route, step: 0 }, null);
  }

  /** Replaces the user's own figure, undoably, and shows it. @param {Partial<Figure>} changes */
  replaceUserFigure(changes) {
    if (this.#scratch) this.navigate({ view: "explore" });
    this.model.edit(changes);
  }

  /** @returns {Snapshot & {figure: Figure}} */
  snapshot() {
    const scratch = this.#scratch?.history.present ?? null;
    return {
      route: this.route,
      figure: this.userFigure,
      scratch: scratch === this.#scratch?.start ? null : scratch,
    };
  }

  /**
   * @param {Snapshot} snapshot
   * @param {boolean} undoable
   * @throws If any part of it is invalid. Nothing has changed then.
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
  }

  /**
   * @param {Route} route
   * @param {Figure | null} [scratchFigure] The scratch figure to show: null for a fresh one, left out for the one last seen.
   */
  #loadRoute(route, scratchFigure) {
    this.model.commitGesture();
    this.route = route;
    this.#scratch = null;
    if (this.view.scratch) {
      const { key, start } = this.view.scratch(route, this.userFigure);
      const previous = scratchFigure === undefined && this.#scratchByKey.get(key);
      // A copy of the user's points is out of date once they have changed.
      const canReuse = previous && (!route.mine || sameInstance(previous.start, start));
      this.#scratch = canReuse ? previous : { start, history: new History(scratchFigure ?? start) };
      this.#scratchByKey.set(key, this.#scratch);
    }
    this.toasts.clearWarning();
    this.model.load(this.#scratch?.history ?? this.#userHistory, this.view.overlayProvider?.(this));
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
