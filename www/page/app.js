// Holds the workspace, the model of the figure that is showing, and the views. It has no DOM.

import { msg } from "../figure/i18n/words.js";
import { Model } from "../figure/model/model.js";
import { DEFAULT_ROUTE } from "../formats/fields.js";
import { memoize } from "../lessons/memoize.js";
import { openSnapshot, snapshotOf } from "./snapshots.js";
import { Toasts } from "./toasts.js";
import {
  edit,
  figureAt,
  historyName,
  NEW_WORKSPACE,
  navigate,
  nextEdit,
  stepHistory,
  update,
  withoutStaleWork,
} from "./workspace.js";

/** @import { Words } from "../figure/i18n/words.js" */
/** @import { Route, Snapshot } from "../formats/fields.js" */
/** @import { LessonFigure } from "../formats/lesson-fields.js" */
/** @import { Workspace } from "./workspace.js" */

/**
 * @typedef {object} View
 * @property {Words} name
 * @property {() => unknown} render
 * @property {string[]} [stops] The values of `route.stop` that are valid in this view.
 * @property {import("../figure/model/model.js").OverlayProvider} [overlay]
 * @property {(direction: 1 | -1) => boolean} [advance]
 *   Goes one step forward or back. Returns false if there is no step in that direction.
 */

/** The app is also its model's `FigureStore`, so that every change of the figure becomes a change of the workspace. */
export class App {
  workspace = NEW_WORKSPACE;
  #shownFigure = memoize((/** @type {Workspace} */ workspace) => figureAt(workspace));
  /** @type {Model} */
  model = new Model(this);
  toasts = new Toasts(() => this.redraw());
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /** @param {(app: App) => Record<Route["view"], View>} createViews */
  constructor(createViews) {
    this.views = createViews(this);
    this.model.subscribe((event) => {
      if (event === "change") this.toasts.clearWarning();
      this.redraw();
    });
  }

  get route() {
    return this.workspace.route;
  }

  get view() {
    return this.views[this.route.view];
  }

  get isHandout() {
    return this.route.handout && this.route.view === "tour";
  }

  /** The figure of Explore and Algorithm. */
  get userFigure() {
    return figureAt(this.workspace, DEFAULT_ROUTE);
  }

  /** The fields of `LessonState` that the current slide shows, and lets the student change. */
  get shownFields() {
    return /** @type {import("../lessons/tour/stop.js").Picture} */ (this.model.overlay).edits ?? [];
  }

  /** @param {() => void} listener Called whenever the page may need to be drawn again. */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  redraw() {
    for (const listener of this.#listeners) listener();
  }

  /**
   * Shows another figure or slide. A drag in progress ends first, in the figure that it began on.
   * @param {(workspace: Workspace) => Workspace} change If it throws, the workspace stays as it is.
   */
  show(change) {
    this.model.commitGesture();
    this.workspace = change(this.workspace);
    this.toasts.clearWarning();
    this.model.load(this, this.view.overlay);
  }

  /** @param {Partial<Route>} changes */
  navigate(changes) {
    // The steps of the algorithm and the travel plot keep the selected point, and a drag goes on through them.
    if (historyName(this.route) !== "explore" || (changes.view ?? this.route.view) !== this.route.view)
      return this.show((workspace) => navigate(workspace, changes));
    this.workspace = navigate(this.workspace, changes);
    this.model.refresh();
  }

  /**
   * Goes to a slide of the Tour, and replaces the work there by a figure, as one undo step.
   * @param {Partial<Route>} changes
   * @param {LessonFigure} figure
   */
  navigateWithFigure(changes, figure) {
    const from = this.route.view === "tour" ? this.route : undefined;
    const before = figureAt(navigate(this.workspace, changes));
    this.show((workspace) => edit(navigate(workspace, changes), figure, { from }));
    this.#reportLostDrawing(before);
  }

  /**
   * Edits the user's figure as one undo step. If the Tour or a puzzle is showing, switches to Explore first.
   * @param {Partial<LessonFigure>} changes
   */
  replaceUserFigure(changes) {
    if (historyName(this.route) !== "explore") this.navigate({ view: "explore" });
    this.model.edit(changes);
  }

  snapshot() {
    return snapshotOf(this.workspace);
  }

  /**
   * Opens a link or a saved file.
   * @param {Snapshot} snapshot
   * @param {boolean} undoable
   * @throws If any part of the snapshot is invalid. The app is then unchanged.
   */
  restore(snapshot, undoable) {
    this.show((workspace) => {
      const opened = openSnapshot(workspace, snapshot, this.views[snapshot.route.view]);
      return undoable ? opened : { ...opened, histories: workspace.histories };
    });
  }

  get present() {
    return this.#shownFigure(this.workspace);
  }

  set present(figure) {
    this.workspace = update(this.workspace, withoutStaleWork(figure, this.present));
  }

  /** @param {LessonFigure} figure @param {boolean} [mergeWithLast] */
  push(figure, mergeWithLast) {
    const before = this.present;
    this.workspace = edit(this.workspace, withoutStaleWork(figure, before), { mergeWithLast });
    if (!this.shownFields.includes("drawn")) this.#reportLostDrawing(before);
  }

  /** @param {LessonFigure} figure */
  reset(figure) {
    this.push(figure);
  }

  /** @param {"undo" | "redo"} direction */
  canStep(direction) {
    return Boolean(nextEdit(this.workspace, direction));
  }

  /** @param {"undo" | "redo"} direction */
  step(direction) {
    const stepped = stepHistory(this.workspace, direction, this.shownFields);
    if (JSON.stringify(stepped.route) === JSON.stringify(this.route)) this.workspace = stepped;
    else this.show(() => stepped);
    this.toasts.clear();
  }

  /** @param {LessonFigure} before */
  #reportLostDrawing({ drawn }) {
    if (drawn?.length && drawn !== this.present.drawn) this.toasts.info(msg("drawing-dropped"));
  }
}
