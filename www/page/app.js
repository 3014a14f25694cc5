// The page's state, with no DOM: the route, the user's figure, and the working copies of the Tour and the puzzles.

import { Model } from "../figure/model/model.js";
import { findInvalidPoints, findViolation } from "../figure/solver/queries.js";
import { checkLimits, isFree } from "../figure/state/figure.js";
import { History } from "../figure/state/history.js";
import { quote, throwInputError } from "../figure/state/input-error.js";
import { DEFAULT_ROUTE } from "../formats/fields.js";
import { EXAMPLES } from "../lessons/examples.js";
import { Toasts } from "./toasts.js";
import { WorkingCopies } from "./working-copies.js";

/** @import { Route, Snapshot } from "../formats/fields.js" */
/** @import { Figure } from "../figure/state/figure.js" */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {(app: App) => unknown} render
 * @property {string[]} [stops] The values of `route.stop` that are valid in this view.
 * @property {OwnFigure} [ownFigure] Present if the view edits a figure of its own, and not the user's figure.
 * @property {(snapshot: Snapshot) => Snapshot} [migrate] Converts a link written by an older version.
 * @property {(app: App) => import("../figure/model/model.js").OverlayProvider} [overlayProvider]
 * @property {(app: App, direction: 1 | -1) => boolean} [advance]
 *   Goes one step forward or back. Returns false if there is no step in that direction.
 *
 * @typedef {object} OwnFigure
 * @property {(app: App) => import("./working-copies.js").WorkingCopy} current The copy that the route shows.
 * @property {(route: Route, figure: Figure) => boolean} accepts Whether a link's figure is valid for this route.
 * @property {(app: App, figure: Figure | null) => void} open Replaces the work by a link's figure, or by none.
 * @property {(app: App) => Figure | null} save The work as one figure for a link, or null if there is none.
 */

/** The route fields that decide which figure is showing. */
const FIGURE_ROUTE_KEYS = /** @type {const} */ (["view", "stop", "mine", "level", "seed"]);

export class App {
  /** @type {Route} */
  route = DEFAULT_ROUTE;
  #userHistory = new History(EXAMPLES.Pinwheel);
  model = new Model(this.#userHistory);
  toasts = new Toasts(() => this.redraw());
  copies = new WorkingCopies();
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
    const isOtherFigure = FIGURE_ROUTE_KEYS.some(isChanged);
    if (isOtherFigure) this.model.commitGesture();
    this.route = route;
    if (isOtherFigure) return this.#loadFigure();
    this.model.refresh();
    this.#emit(true);
  }

  /**
   * Goes to a view that has its own figure, and replaces its work by the given figure.
   * @param {Partial<Route>} changes
   * @param {Figure} figure
   */
  navigateWithFigure(changes, figure) {
    this.restore(
      { route: { ...this.route, step: 0, mine: false, ...changes }, figure: null, viewFigure: figure },
      false,
    );
  }

  /**
   * Edits the user's figure as one undo step. If a view's own figure is showing, switches to Explore first.
   * @param {Partial<Figure>} changes
   */
  replaceUserFigure(changes) {
    if (this.view.ownFigure) this.navigate({ view: "explore" });
    this.model.edit(changes);
  }

  /**
   * The state that links and saved files store.
   * @returns {Snapshot & {figure: Figure}}
   */
  snapshot() {
    return {
      route: this.route,
      figure: this.userFigure,
      viewFigure: this.view.ownFigure?.save(this) ?? null,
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
    const { route, figure, viewFigure } = view.migrate?.(snapshot) ?? snapshot;
    if (route.stop && !view.stops?.includes(route.stop))
      throwInputError(`${view.name} has no stop called ${quote(route.stop)}.`);
    for (const part of [figure, viewFigure]) if (part) validate(part);
    if (viewFigure && !view.ownFigure?.accepts(route, viewFigure))
      throwInputError(`It is damaged: its second figure does not belong to ${view.name}.`);
    this.model.commitGesture();
    if (figure) {
      if (undoable) this.#userHistory.record(this.userFigure);
      this.#userHistory.present = { ...figure, attempt: null };
    }
    this.route = route;
    view.ownFigure?.open(this, viewFigure);
    this.#loadFigure();
    if (snapshot.hole && view.ownFigure && !viewFigure) this.model.update({ hole: snapshot.hole });
  }

  /** Loads the route's figure into the model. */
  #loadFigure() {
    const { ownFigure, overlayProvider } = this.view;
    this.toasts.clearWarning();
    this.model.load(ownFigure?.current(this).history ?? this.#userHistory, overlayProvider?.(this));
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
