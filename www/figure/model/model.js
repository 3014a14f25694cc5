// A live figure with no DOM. Each change goes to the solver, and ends in a new `display` for the scene.

import { BoundarySolver } from "../solver/boundary-solver.js";
import { scoreOf } from "../solver/queries.js";
import { SearchSolver } from "../solver/search-solver.js";
import { checkLimits, PROBLEMS } from "../state/figure.js";
import { samePair } from "../state/geometry.js";
import { displayOf } from "./display.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { History } from "../state/history.js" */
/** @import { Answer } from "../solver/types.js" */
/** @import { Hand, Overlay } from "./display.js" */

/**
 * @typedef {"input" | "change" | "attempt" | "solution" | "amended" | "look" | "focus"} News
 *   The first four are the element's events. `amended` is any other new figure, `look` needs only a redraw, and
 *   `focus` asks for the keyboard to go to the selected point.
 * @typedef {(figure: Figure, answer: Answer) => Overlay} Lesson
 */

/** @type {Hand} */
const IDLE = { selected: -1, ghost: null, probe: null, draft: null, remark: "" };
/** @type {Lesson} */
const NO_LESSON = () => ({});

/** Each way of changing the figure throws, and changes nothing, if the new one is refused. */
export class Model {
  #solvers = { boundary: new BoundarySolver(), search: new SearchSolver(() => this.#tell("solution")) };
  #history;
  #lesson = NO_LESSON;
  #hand = IDLE;
  /** `lattice` is the length whose multiples moved points keep to, or 0 for none. */
  #rules = { readonly: false, lattice: 0 };
  /** The figure when the gesture under way began. @type {Figure | null} */
  #beforeGesture = null;
  /** @type {Set<(news: News) => void>} */
  #listeners = new Set();
  #derived;

  /** @param {History} history */
  constructor(history) {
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

  get hand() {
    return this.#hand;
  }

  get rules() {
    return this.#rules;
  }

  get inGesture() {
    return this.#beforeGesture !== null;
  }

  get searching() {
    return this.#solverOf(this.figure).searching;
  }

  /** Rust's index of the points, if they are held to the boundary. */
  get index() {
    return this.#boundarySolver?.index(this.figure);
  }

  /** @param {"undo" | "redo"} direction */
  can(direction) {
    return (direction === "undo" ? this.#history.past : this.#history.future).length > 0;
  }

  /** @param {(news: News) => void} listener */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  /** Switches to another figure, with its own undo. @param {History} history @param {Lesson} [lesson] */
  open(history, lesson = NO_LESSON) {
    this.#admit(history.present);
    this.#history = history;
    this.#lesson = lesson;
    this.#letGo();
    this.#tell("amended");
  }

  /** Begins again from this figure, with nothing to undo. @param {Figure} figure */
  restart(figure) {
    this.#admit(figure);
    this.open(Object.assign(this.#history, { present: figure, past: [], future: [] }), this.#lesson);
  }

  /** @param {Model["rules"]} rules */
  restrict(rules) {
    this.#rules = rules;
    if (rules.readonly) this.#hand = { ...this.#hand, draft: null, ghost: null };
    this.#tell("look");
  }

  /** @param {Partial<Hand>} changes */
  look(changes) {
    if (Object.entries(changes).every(([key, value]) => Reflect.get(this.#hand, key) === value)) return;
    this.#hand = { ...this.#hand, ...changes };
    this.#tell("look");
  }

  /** Selects a point, and takes the keyboard to it. @param {number} index */
  focus(index) {
    this.#hand = { ...this.#hand, selected: index, ghost: null, probe: null };
    this.#tell("focus");
  }

  /** Changes what is not worth undoing. @param {Partial<Figure>} changes */
  amend(changes) {
    this.#apply(changes);
    this.#tell(changes.attempt ? "attempt" : "amended");
  }

  /** Makes one undoable edit. @param {Partial<Figure>} changes */
  edit(changes) {
    const before = this.#beforeGesture ?? this.figure;
    this.#apply(changes);
    if (changes.points) this.#letGo();
    this.#beforeGesture = null;
    this.#history.record(before);
    this.#announce(before);
  }

  /**
   * Starts or continues a gesture, which `finish` makes one undoable edit.
   * @param {number} index Use the number of points to add one.
   * @param {import("../state/geometry.js").Pair} point
   */
  movePoint(index, point) {
    const before = this.figure;
    if (index < before.points.count && samePair(before.points.at(index), point)) return;
    this.#apply({ points: before.points.with(index, point) });
    this.#beforeGesture ??= before;
    this.#hand = { ...IDLE, selected: index };
    this.#tell("input");
  }

  /** @param {boolean} [continues] Whether the gesture belongs to the edit before it. */
  finish(continues) {
    const before = this.#beforeGesture;
    if (!before) return;
    this.#beforeGesture = null;
    if (!continues || !this.can("undo")) this.#history.record(before);
    this.#tell("change");
  }

  /** Puts back what the gesture under way has changed. */
  abandon() {
    const before = this.#beforeGesture;
    if (!before) return;
    this.#beforeGesture = null;
    this.#apply(before);
    this.#tell("input");
  }

  /** @param {"undo" | "redo"} direction */
  revisit(direction) {
    this.finish();
    const before = this.figure;
    if (!this.#history.revisit(direction)) return;
    const keepsIndices = this.figure.points.origin === before.points.origin;
    this.#hand = { ...IDLE, selected: keepsIndices ? this.#hand.selected : -1 };
    this.#apply({});
    this.#announce(before);
  }

  /** Gives back the solver's memory and stops its search, until the next `refresh` or change. */
  sleep() {
    this.#solverOf(this.figure).release();
  }

  /** Asks the solver and the lesson again. */
  refresh() {
    this.#tell("look");
  }

  /** @param {Figure} figure */
  #solverOf(figure) {
    return this.#solvers[PROBLEMS[figure.problem].solver];
  }

  get #boundarySolver() {
    const { boundary } = this.#solvers;
    return this.#solverOf(this.figure) === boundary ? boundary : null;
  }

  /** @param {Figure} figure */
  #admit(figure) {
    checkLimits(figure);
    const solver = this.#solverOf(figure);
    solver.answerTo(figure);
    for (const other of Object.values(this.#solvers)) if (other !== solver) other.release();
  }

  /** @param {Partial<Figure>} changes */
  #apply(changes) {
    const figure = { ...this.figure, ...changes };
    this.#admit(figure);
    this.#history.present = figure;
    const { selected } = this.#hand;
    this.#hand = { ...this.#hand, remark: "", selected: selected < figure.points.count ? selected : -1 };
  }

  #letGo() {
    this.#hand = IDLE;
    this.#beforeGesture = null;
  }

  /** @param {Figure} before */
  #announce(before) {
    if (this.figure.attempt && before.points === this.figure.points) return this.#tell("attempt");
    this.#tell("input");
    this.#tell("change");
  }

  /** @param {News} news */
  #tell(news) {
    this.#derived = this.#derive(this.display);
    for (const listener of this.#listeners) listener(news);
  }

  /** @param {import("./display.js").Display | null} before */
  #derive(before) {
    const { figure, hand, inGesture } = this;
    const answer = this.#solverOf(figure).answerTo(figure);
    const overlay = this.#lesson(figure, answer);
    const score = figure.attempt && scoreOf(figure, figure.attempt.drawn, answer);
    const parts = { figure, answer, hand, overlay, inGesture, score };
    const display = displayOf(parts, this.#boundarySolver, before);
    return { answer, overlay, display, score };
  }
}
