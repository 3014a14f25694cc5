// A figure that can be edited, with no DOM. Each change is solved, and gives a new `display` for the scene to draw.

import { BoundarySolver } from "../solver/boundary-solver.js";
import { scorePacking } from "../solver/queries.js";
import { SearchSolver } from "../solver/search-solver.js";
import { checkLimits, PROBLEMS } from "../state/figure.js";
import { samePoint } from "../state/geometry.js";
import { buildDisplay } from "./display.js";
import { defaultTool, LOCKED_TOOL } from "./tool.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { FigureStore } from "../state/history.js" */
/** @import { Answer } from "../solver/types.js" */
/** @import { Interaction, Overlay } from "./display.js" */

/**
 * @typedef {"input" | "change" | "attempt" | "solution" | "update" | "redraw" | "focus" | "load" | "undo" | "redo"} ModelEvent
 *   The first four are the element's events. `update` is any other change of the figure. `redraw` leaves the
 *   figure as it is. `focus` asks the view to focus the selected point. The last three name the cause of
 *   the events just before them.
 * @typedef {(figure: Figure, answer: Answer) => Overlay} OverlayProvider
 */

/** @type {Interaction} */
const IDLE = { selected: -1, ghost: null, inspectAt: null, draft: null, message: "" };
/** @type {OverlayProvider} */
const NO_OVERLAY = () => ({});

/** If the new figure is invalid, each method that changes the figure throws and changes nothing. */
export class Model {
  #solvers = {
    boundary: new BoundarySolver(),
    search: new SearchSolver(() => this.#recomputeAndEmit("solution")),
  };
  #store;
  #overlayProvider = NO_OVERLAY;
  #interaction = IDLE;
  /** A moved point snaps to multiples of `snapStep`, unless that is 0. */
  #options = { readonly: false, snapStep: 0 };
  /**
   * The figure during a gesture, and null between gestures. The store gets the figure only when the gesture ends.
   * @type {Figure | null}
   */
  #dragged = null;
  /** @type {Set<(event: ModelEvent) => void>} */
  #listeners = new Set();
  #derived;

  /**
   * @param {FigureStore} store
   * @param {Answer} [optimum] The figure's proved optimum, if that is known. Free points then need no search.
   */
  constructor(store, optimum) {
    if (optimum) this.#solvers.search.adopt({ figure: store.present, answer: optimum });
    this.#store = store;
    this.#derived = this.#derive(null);
  }

  get figure() {
    return this.#dragged ?? this.#store.present;
  }

  get answer() {
    return this.#derived.answer;
  }

  /** How the student's packing compares with the answer. Null with no puzzle. */
  get score() {
    return this.#derived.score;
  }

  get display() {
    return this.#derived.display;
  }

  get overlay() {
    return this.#derived.overlay;
  }

  get interaction() {
    return this.#interaction;
  }

  get options() {
    return this.#options;
  }

  /** What a drag does. */
  get tool() {
    return this.display.tool;
  }

  get inGesture() {
    return this.#dragged !== null;
  }

  get searching() {
    return this.#solverOf(this.figure).searching;
  }

  /** Rust's solver for boundary points, which also finds the points near a position. Undefined for free points. */
  get liveSolver() {
    return this.#boundarySolver?.liveSolver(this.figure);
  }

  get canUndo() {
    return this.#store.canStep("undo");
  }

  get canRedo() {
    return this.#store.canStep("redo");
  }

  /** @param {(event: ModelEvent) => void} listener */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  /**
   * Switches to another figure, which has its own undo history.
   * @param {FigureStore} store
   * @param {OverlayProvider} [overlayProvider]
   */
  load(store, overlayProvider = NO_OVERLAY) {
    this.solveOrThrow(store.present);
    this.#store = store;
    this.#overlayProvider = overlayProvider;
    this.#interaction = IDLE;
    this.#dragged = null;
    this.#recomputeAndEmit("update");
    this.#emit("load");
  }

  /**
   * Replaces the figure by one that a script has set.
   * @param {Figure} figure
   */
  reset(figure) {
    this.solveOrThrow(figure);
    this.#store.reset(figure);
    this.load(this.#store, this.#overlayProvider);
  }

  /** @param {Model["options"]} options */
  setOptions(options) {
    this.#options = options;
    if (options.readonly) this.#interaction = { ...this.#interaction, draft: null, ghost: null };
    this.#recomputeAndEmit("redraw");
  }

  /** @param {Partial<Interaction>} changes */
  setInteraction(changes) {
    const isUnchanged = Object.entries(changes).every(
      ([key, value]) => Reflect.get(this.#interaction, key) === value,
    );
    if (isUnchanged) return;
    this.#interaction = { ...this.#interaction, ...changes };
    this.#recomputeAndEmit("redraw");
  }

  /**
   * Selects a point, and gives that point the keyboard focus.
   * @param {number} index
   */
  focus(index) {
    this.#interaction = { ...this.#interaction, selected: index, ghost: null, inspectAt: null };
    this.#recomputeAndEmit("focus");
  }

  /**
   * Changes the figure without adding to the undo history.
   * @param {Partial<Figure>} changes
   * @param {ModelEvent} [event]
   */
  update(changes, event = "update") {
    const figure = this.#changed(changes);
    if (this.#dragged) this.#dragged = figure;
    else this.#store.present = figure;
    this.#recomputeAndEmit(event);
  }

  /**
   * Makes one undoable edit.
   * @param {Partial<Figure>} changes
   */
  edit(changes) {
    const before = this.#store.present;
    const figure = this.#changed(changes);
    if (changes.points) this.#interaction = IDLE;
    this.#dragged = null;
    this.#store.push(figure);
    this.#emitEdit(before);
  }

  /**
   * Starts or continues a gesture. `commitGesture` records the whole gesture as one undoable edit.
   * @param {number} index Use the number of points to add one.
   * @param {import("../state/geometry.js").Point} point
   */
  movePoint(index, point) {
    const { points } = this.figure;
    if (index < points.count && samePoint(points.at(index), point)) return;
    this.#dragged = this.#changed({ points: points.with(index, point) });
    this.#interaction = { ...IDLE, selected: index };
    this.#recomputeAndEmit("input");
  }

  /**
   * Starts or continues a gesture that moves a lesson's slider.
   * @param {object} changes The lesson's own fields of the figure.
   */
  moveSlider(changes) {
    this.#dragged = this.#changed(changes);
    this.#recomputeAndEmit("input");
  }

  /** @param {boolean} [mergeWithLast] Whether one Undo takes back both this gesture and the edit before it. */
  commitGesture(mergeWithLast) {
    const figure = this.#dragged;
    if (!figure) return;
    this.#dragged = null;
    this.#store.push(figure, mergeWithLast);
    this.#recomputeAndEmit("change");
  }

  /** Restores the figure from before the current gesture. */
  cancelGesture() {
    if (!this.#dragged) return;
    this.#dragged = null;
    this.#changed({});
    this.#recomputeAndEmit("input");
  }

  undo() {
    this.#stepHistory("undo");
  }

  redo() {
    this.#stepHistory("redo");
  }

  /** @param {"undo" | "redo"} direction */
  #stepHistory(direction) {
    this.commitGesture();
    if (!this.#store.canStep(direction)) return;
    const before = this.figure;
    this.#store.step(direction);
    const keepsIndices = this.figure.points.origin === before.points.origin;
    this.#interaction = { ...IDLE, selected: keepsIndices ? this.#interaction.selected : -1 };
    this.#changed({});
    this.#emitEdit(before);
    this.#emit(direction);
  }

  /** Frees the solver's memory and stops its search, until the next `refresh` or change. */
  release() {
    this.#solverOf(this.figure).release();
  }

  /** Computes the answer, the overlay and the display again. */
  refresh() {
    this.#recomputeAndEmit("redraw");
  }

  /** @param {Figure} figure */
  #solverOf(figure) {
    return this.#solvers[PROBLEMS[figure.problem].solver];
  }

  get #boundarySolver() {
    const { boundary } = this.#solvers;
    return this.#solverOf(this.figure) === boundary ? boundary : null;
  }

  /**
   * Solves a figure without switching to it, and frees the solver of the other kind of problem.
   * @param {Figure} figure
   * @throws If the figure is invalid.
   */
  solveOrThrow(figure) {
    checkLimits(figure);
    const solver = this.#solverOf(figure);
    solver.solve(figure);
    for (const other of Object.values(this.#solvers)) if (other !== solver) other.release();
  }

  /**
   * Solves and returns the figure with these changes, and clears the message and a selection that no longer apply.
   * @param {Partial<Figure>} changes
   */
  #changed(changes) {
    const figure = { ...this.figure, ...changes };
    this.solveOrThrow(figure);
    const { selected } = this.#interaction;
    this.#interaction = {
      ...this.#interaction,
      message: "",
      selected: selected < figure.points.count ? selected : -1,
    };
    return figure;
  }

  /** @param {Figure} before */
  #emitEdit(before) {
    if (this.figure.attempt && before.points === this.figure.points) return this.#recomputeAndEmit("attempt");
    this.#recomputeAndEmit("input");
    this.#recomputeAndEmit("change");
  }

  /** @param {ModelEvent} event */
  #recomputeAndEmit(event) {
    this.#derived = this.#derive(this.display);
    this.#emit(event);
  }

  /** @param {ModelEvent} event */
  #emit(event) {
    for (const listener of this.#listeners) listener(event);
  }

  /** @param {import("./display.js").Display | null} before */
  #derive(before) {
    const { figure, interaction, inGesture } = this;
    const answer = this.#solverOf(figure).solve(figure);
    const overlay = this.#overlayProvider(figure, answer);
    const score = figure.attempt && scorePacking(figure, figure.attempt.drawn, answer);
    const tool = this.#options.readonly ? LOCKED_TOOL : (overlay.tool ?? defaultTool(figure));
    const parts = { figure, answer, interaction, overlay, tool, inGesture, score };
    const display = buildDisplay(parts, this.#boundarySolver, before);
    return { answer, overlay, display, score };
  }
}
