// The words and buttons under an embedded figure.

import { headline, pointName, share } from "../scene/words.js";
import { FEW, isExplainable } from "../state/figure.js";
import { attemptWords, MOST_HINTS, startOver, takeHint, toggleReveal } from "./attempt.js";
import { button, h, setAttribute, setEnabled, setText } from "./dom.js";
import { addPoint, removePoint } from "./edits.js";

/** @import { Figure } from "./figure.js" */

/**
 * The result in words. `advice` is about what the user just did, and may be empty.
 * @param {Figure} figure
 * @returns {{figure: string, claim: string, advice: string}}
 */
export function summary(figure) {
  const { state, remark, inspection } = figure;
  if (state.attempt) {
    const words = attemptWords(figure);
    return { ...words, advice: remark || words.advice };
  }
  const [amount, claim] = headline(figure.answer, state);
  let advice = remark;
  if (inspection?.packing)
    advice = `This cell can be the hole. It is ${share(inspection.packing.holeArea, state)} of the whole.`;
  else if (inspection)
    advice = "This cell cannot be the hole: it lies between the two arrows out of the marked crossing.";
  return { figure: amount, claim, advice };
}

/**
 * Why layers that were asked for are not drawn, if so.
 * @param {import("../state/figure.js").FigureState} state
 * @param {boolean} [more] Whether something else needs the same.
 */
export function unshown(state, more) {
  const wanted = more || state.layers.includes("holes") || state.layers.includes("structure");
  return wanted && !isExplainable(state)
    ? `The layers that explain the packing need at most ${FEW} points, all on the boundary.`
    : "";
}

const touchScreen = globalThis.matchMedia?.("(pointer: coarse)");

/** What the user can do. @param {Figure} figure */
export function instructions({ state, readonly }) {
  if (readonly) return "";
  const click = touchScreen?.matches ? "tap" : "click";
  if (state.attempt)
    return `Drag from a point to the far corner of its rectangle, or double-${click} it to erase that.`;
  return `Drag a point, ${click} ${state.free ? "anywhere" : "the edge"} to add one, or double-${click} one to remove it.`;
}

/**
 * The buttons that edit a figure, for the caption and for any host that lays out its own.
 * @param {Figure} figure
 * @param {(index: number) => void} focus
 */
export function editButtons(figure, focus) {
  const add = () => {
    addPoint(figure);
    focus(figure.selected);
  };
  const buttons = {
    add: button("Add point", add),
    remove: button("Remove", () => removePoint(figure, figure.selected)),
    undo: button("Undo", () => figure.travel("undo")),
    redo: button("Redo", () => figure.travel("redo")),
    hint: button("Hint", () => (figure.state.attempt?.hints ?? 0) < MOST_HINTS && takeHint(figure)),
    reveal: button("Reveal", () => toggleReveal(figure)),
    erase: button("Start over", () => startOver(figure)),
  };
  const update = () => {
    const { selected, history, state } = figure;
    const { attempt } = state;
    setText(buttons.remove, selected < 0 || selected >= 26 ? "Remove" : `Remove ${pointName(selected)}`);
    setEnabled(buttons.remove, selected >= 0);
    setEnabled(buttons.undo, history.past.length > 0);
    setEnabled(buttons.redo, history.future.length > 0);
    if (!attempt) return;
    setText(buttons.reveal, attempt.revealed ? "Hide answer" : "Reveal");
    setEnabled(buttons.hint, attempt.hints < MOST_HINTS);
    setEnabled(buttons.erase, attempt.drawn.length > 0);
  };
  return { ...buttons, update };
}

export class Caption {
  #figure;
  #amount = h("strong");
  #claim = h("span");
  #hint = h("p", { class: "hint" });
  #buttons;
  #editing;
  #drawing;

  /** @param {Figure} figure @param {(index: number) => void} focus @param {() => void} reset */
  constructor(figure, focus, reset) {
    this.#figure = figure;
    this.#buttons = editButtons(figure, focus);
    const { add, remove, undo, hint, reveal, erase } = this.#buttons;
    this.#editing = [add, remove, button("Reset", reset)];
    this.#drawing = [hint, reveal, erase];
    const controls = h("div", { class: "controls" }, ...this.#drawing, add, remove, undo, this.#editing[2]);
    // Space would otherwise also advance a slide deck.
    controls.addEventListener(
      "keydown",
      (event) => [" ", "Enter"].includes(event.key) && event.stopPropagation(),
    );
    this.element = h(
      "div",
      { part: "caption", class: "caption" },
      h("p", {}, this.#amount, " ", this.#claim),
      this.#hint,
      controls,
    );
  }

  update() {
    const figure = this.#figure;
    const words = summary(figure);
    const { attempt } = figure.state;
    const untouched = attempt && !attempt.drawn.length && !attempt.hints && !figure.remark;
    setText(this.#amount, words.figure);
    setText(this.#claim, words.claim);
    setText(this.#hint, (!untouched && words.advice) || unshown(figure.state) || instructions(figure));
    if (figure.inGesture) return;
    this.#buttons.update();
    setAttribute(this.element, "data-readonly", figure.readonly);
    for (const control of this.#editing) setAttribute(control, "hidden", Boolean(attempt));
    for (const control of this.#drawing) setAttribute(control, "hidden", !attempt);
  }
}
