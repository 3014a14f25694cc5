// A live figure without its DOM: the state, its answer, and what the user's hand is doing.

import { assignColours } from "../scene/palette.js";
import { buildScene, NO_PACKING } from "../scene/scene.js";
import { inspect } from "../solver/queries.js";
import { Tracker } from "../solver/tracker.js";
import { EMPTY_FIGURE, isExplainable } from "../state/figure.js";
import { History } from "../state/history.js";
import { attemptShapes } from "./attempt.js";

/** @import { FigureState } from "../state/figure.js" */
/** @import { GeneralSolution, Pair, Solution } from "../solver/types.js" */
/** @import { Packing, Stage } from "../scene/scene.js" */
/** @import { Shape } from "../scene/shapes.js" */

/**
 * @typedef {"input" | "change" | "attempt" | "solution" | "state" | "look"} News
 *   The first four are the element's events; `state` is any other new state, and `look` needs only a redraw.
 * @typedef {{packing?: Packing, annotate?: (stage: Stage) => Shape[], grip?: Grip, layers?: FigureState["layers"]}} Overlay
 *   Lets a host show another packing than the optimum, and draw over it.
 * @typedef {{rect: import("../solver/types.js").Rect, move(to: Pair): void}} Grip Something of the host's to drag.
 */

export class Figure {
  history = new History(EMPTY_FIGURE);
  tracker = new Tracker(() => this.tell("solution"));
  readonly = false;
  /** The lattice that dragged points keep to, or 0 for none. */
  step = 0;
  selected = -1;
  /** Where a press would add a point. @type {Pair | null} */
  ghost = null;
  /** Where the possible holes are being pointed at. @type {Pair | null} */
  probe = null;
  /** The rectangle that a student is drawing. @type {{anchor: number, corner: Pair} | null} */
  draft = null;
  /** Something to tell the user about their last action. */
  remark = "";
  /** Asked several times a frame, so it should remember its answer. @type {() => Overlay} */
  overlay = () => ({});
  /** @type {Set<(news: News) => void>} */
  listeners = new Set();
  /** The state when the gesture under way began. @type {FigureState | null} */
  #beforeGesture = null;
  /** @type {Map<number, number>} */
  #colours = new Map();
  /** The origin of the points that have those colours. Other points start afresh. @type {object | null} */
  #coloured = null;

  get state() {
    return this.history.present;
  }

  get answer() {
    return /** @type {Solution | GeneralSolution} */ (this.tracker.answer);
  }

  get inGesture() {
    return this.#beforeGesture !== null;
  }

  /** @param {News} news */
  tell(news) {
    for (const listener of [...this.listeners]) listener(news);
  }

  /** @param {Partial<Pick<Figure, "selected" | "ghost" | "probe" | "draft" | "remark">>} changes */
  look(changes) {
    if (Object.entries(changes).every(([key, value]) => Reflect.get(this, key) === value)) return;
    Object.assign(this, changes);
    this.tell("look");
  }

  // Each way of changing the state throws, and changes nothing, if the solver refuses the new one.

  /** Switches to another document. @param {History} history */
  open(history) {
    this.tracker.follow(history.present);
    this.history = history;
    this.#forgetHand();
    this.tell("state");
  }

  /** Changes what is not worth undoing. @param {Partial<FigureState>} changes */
  amend(changes) {
    this.#apply(changes);
    this.tell("state");
  }

  /** Makes one undoable edit. @param {Partial<FigureState>} changes */
  edit(changes) {
    const before = this.#beforeGesture ?? this.state;
    this.#apply(changes);
    if (changes.points) this.#forgetHand();
    this.#beforeGesture = null;
    this.history.record(before);
    this.#announce(before);
  }

  /**
   * Starts or continues a gesture, which `finish` makes one undoable edit.
   * @param {number} index
   * @param {Pair} point
   */
  movePoint(index, point) {
    const before = this.state;
    if (index < before.points.count && before.points.at(index).every((value, axis) => value === point[axis]))
      return;
    this.#apply({ points: before.points.with(index, point) });
    this.#beforeGesture ??= before;
    this.selected = index;
    this.ghost = this.probe = null;
    this.tell("input");
  }

  /** @param {boolean} [continues] Whether it belongs to the edit before it. */
  finish(continues) {
    const before = this.#beforeGesture;
    this.#beforeGesture = null;
    if (!before) return;
    if (!continues || !this.history.past.length) this.history.record(before);
    this.tell("change");
  }

  /** Puts back what the gesture under way has changed. */
  abandon() {
    const before = this.#beforeGesture;
    this.#beforeGesture = null;
    if (!before) return;
    this.#apply(before);
    this.tell("input");
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    this.finish();
    const before = this.state;
    if (!this.history.travel(direction)) return;
    const keepsIndices = this.state.points.origin === before.points.origin;
    const { selected } = this;
    this.#apply({});
    this.#forgetHand();
    if (keepsIndices && selected < this.state.points.count) this.selected = selected;
    this.#announce(before);
  }

  /** @param {Partial<FigureState>} changes */
  #apply(changes) {
    const state = { ...this.state, ...changes };
    this.tracker.follow(state);
    this.history.present = state;
    this.remark = "";
    if (this.selected >= state.points.count) this.selected = -1;
  }

  #forgetHand() {
    this.selected = -1;
    this.ghost = this.probe = this.draft = this.#beforeGesture = null;
    this.remark = "";
  }

  /** @param {FigureState} before */
  #announce(before) {
    if (this.state.attempt && before.points === this.state.points) return this.tell("attempt");
    this.tell("input");
    this.tell("change");
  }

  /** Whether the cells can be pointed at. */
  get inspectable() {
    const { state } = this;
    const { layers = state.layers } = this.overlay();
    return layers.includes("holes") && isExplainable(state) && !state.attempt;
  }

  get inspection() {
    const { probe, answer } = this;
    return probe && this.inspectable && "hole" in answer && answer.hole ? inspect(this.state, probe) : null;
  }

  /** The packing on show. @returns {Packing} */
  get packing() {
    const { attempt } = this.state;
    if (attempt && !attempt.revealed) return { ...NO_PACKING, rectangles: attempt.drawn };
    return this.overlay().packing ?? this.inspection?.packing ?? this.answer;
  }

  /**
   * @param {import("../scene/layout.js").Layout} layout
   * @param {import("../scene/palette.js").Palette} palette
   * @returns {Stage}
   */
  stage(layout, palette) {
    this.tracker.follow(this.state);
    if (this.#coloured !== this.state.points.origin) this.#colours.clear();
    this.#coloured = this.state.points.origin;
    const colours = assignColours(this.packing.rectangles, this.#colours);
    // Through a drag, a point that stops anchoring gets its colour back when it starts again.
    this.#colours = this.inGesture ? keepUnclaimed(this.#colours, colours) : colours;
    const colourOf = (/** @type {number} */ anchor) =>
      palette.anchors[colours.get(anchor) ?? anchor % palette.anchors.length];
    const { layers } = this.overlay();
    const state = layers ? { ...this.state, layers } : this.state;
    return { state, layout, palette, tracker: this.tracker, colourOf, selected: this.selected };
  }

  /** @param {Stage} stage @param {Partial<import("../scene/scene.js").Content>} [extras] */
  scene(stage, extras = {}) {
    const annotations = [...attemptShapes(this, stage), ...(this.overlay().annotate?.(stage) ?? [])];
    return buildScene(stage, { packing: this.packing, inspection: this.inspection, annotations, ...extras });
  }
}

/** @param {Map<number, number>} old @param {Map<number, number>} current */
function keepUnclaimed(old, current) {
  const claimed = new Set(current.values());
  return new Map([...[...old].filter(([, colour]) => !claimed.has(colour)), ...current]);
}
