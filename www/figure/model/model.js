// A figure that can be edited, with no DOM. Each change is solved, and gives a new `display` for the scene to draw.

import { BoundarySolver } from "../solver/boundary-solver.js";
import { scorePacking } from "../solver/queries.js";
import { SearchSolver } from "../solver/search-solver.js";
import { checkLimits, PROBLEMS } from "../state/figure.js";
import { samePoint } from "../state/geometry.js";
import { buildDisplay } from "./display.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { History } from "../state/history.js" */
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
  #history;
  #overlayProvider = NO_OVERLAY;
  #interaction = IDLE;
  /** A moved point snaps to multiples of `snapStep`, unless that is 0. */
  #options = { readonly: false, snapStep: 0 };
  /**
   * The figure when the current gesture began. Null between gestures.
   * @type {Figure | null}
   */
  #beforeGesture = null;
  /** @type {Set<(event: ModelEvent) => void>} */
  #listeners = new Set();
  #derived;

  /**
   * @param {History} history
   * @param {Answer} [optimum] The figure's proved optimum, if that is known. Free points then need no search.
   */
  constructor(history, optimum) {
    if (optimum) this.#solvers.search.adopt({ figure: history.present, answer: optimum });
    this.#history = history;
    this.#derived = this.#derive(null);
  }

  get figure() {
    return this.#history.present;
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

  /** Whether the points can neither be moved nor be given rectangles. */
  get isReadonly() {
    return (
      this.#options.readonly || Boolean(this.figure.attempt?.showsAnswer) || this.overlay.drawing === "locked"
    );
  }

  get inGesture() {
    return this.#beforeGesture !== null;
  }

  get searching() {
    return this.#solverOf(this.figure).searching;
  }

  /** Rust's solver for boundary points, which also finds the points near a position. Undefined for free points. */
  get liveSolver() {
    return this.#boundarySolver?.liveSolver(this.figure);
  }

  get canUndo() {
    return this.#history.past.length > 0;
  }

  get canRedo() {
    return this.#history.future.length > 0;
  }

  /** @param {(event: ModelEvent) => void} listener */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  /**
   * Switches to another figure, which has its own undo history.
   * @param {History} history
   * @param {OverlayProvider} [overlayProvider]
   */
  load(history, overlayProvider = NO_OVERLAY) {
    this.solveOrThrow(history.present);
    this.#history = history;
    this.#overlayProvider = overlayProvider;
    this.#clearInteraction();
    this.#recomputeAndEmit("update");
    this.#emit("load");
  }

  /**
   * Replaces the figure, and clears the undo history.
   * @param {Figure} figure
   */
  reset(figure) {
    this.solveOrThrow(figure);
    this.load(Object.assign(this.#history, { present: figure, past: [], future: [] }), this.#overlayProvider);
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
    this.#apply(changes);
    this.#recomputeAndEmit(event);
  }

  /**
   * Makes one undoable edit.
   * @param {Partial<Figure>} changes
   */
  edit(changes) {
    const before = this.#beforeGesture ?? this.figure;
    this.#apply(changes);
    if (changes.points) this.#clearInteraction();
    this.#beforeGesture = null;
    this.#history.record(before);
    this.#emitEdit(before);
  }

  /**
   * Starts or continues a gesture. `commitGesture` records the whole gesture as one undoable edit.
   * @param {number} index Use the number of points to add one.
   * @param {import("../state/geometry.js").Point} point
   */
  movePoint(index, point) {
    const before = this.figure;
    if (index < before.points.count && samePoint(before.points.at(index), point)) return;
    this.#apply({ points: before.points.with(index, point) });
    this.#beforeGesture ??= before;
    this.#interaction = { ...IDLE, selected: index };
    this.#recomputeAndEmit("input");
  }

  /**
   * Starts or continues a gesture that moves a lesson's slider.
   * @param {Partial<Figure>} [changes] Left out if the lesson keeps the slider's position itself.
   */
  moveSlider(changes) {
    const before = this.figure;
    if (changes) this.#apply(changes);
    this.#beforeGesture ??= before;
    this.#recomputeAndEmit("input");
  }

  /** @param {boolean} [mergeWithLast] Whether one Undo takes back both this gesture and the edit before it. */
  commitGesture(mergeWithLast) {
    const before = this.#beforeGesture;
    if (!before) return;
    this.#beforeGesture = null;
    const isMerged = mergeWithLast && this.canUndo;
    if (before !== this.figure && !isMerged) this.#history.record(before);
    this.#recomputeAndEmit("change");
  }

  /** Restores the figure from before the current gesture. */
  cancelGesture() {
    const before = this.#beforeGesture;
    if (!before) return;
    this.#beforeGesture = null;
    this.#apply(before);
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
    const before = this.figure;
    if (!this.#history.step(direction)) return;
    const keepsIndices = this.figure.points.origin === before.points.origin;
    this.#interaction = { ...IDLE, selected: keepsIndices ? this.#interaction.selected : -1 };
    this.#apply({});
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

  /** @param {Partial<Figure>} changes */
  #apply(changes) {
    const figure = { ...this.figure, ...changes };
    this.solveOrThrow(figure);
    this.#history.present = figure;
    const { selected } = this.#interaction;
    this.#interaction = {
      ...this.#interaction,
      message: "",
      selected: selected < figure.points.count ? selected : -1,
    };
  }

  #clearInteraction() {
    this.#interaction = IDLE;
    this.#beforeGesture = null;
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
    const parts = { figure, answer, interaction, overlay, inGesture, score };
    const display = buildDisplay(parts, this.#boundarySolver, before);
    return { answer, overlay, display, score };
  }
}
