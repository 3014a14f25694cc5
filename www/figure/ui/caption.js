// The caption under an embedded figure: the result, a hint and the buttons.

import { isAllEnglish, withoutMarkers } from "../i18n/markers.js";
import { msg } from "../i18n/words.js";
import { coincidenceNote } from "../model/coincident-points.js";
import { command, modelCommands } from "../model/commands.js";
import { exceedsLayerLimit, LAYER_LIMIT_MESSAGE, summarize } from "../model/summary.js";
import { times } from "../state/arrays.js";
import { isFree } from "../state/figure.js";
import { h, setAttributes, setText, stopEvent } from "./dom.js";

/** @import { Model } from "../model/model.js" */

const BUTTON_COUNT = 5;
const touchScreen = globalThis.matchMedia?.("(pointer: coarse)");

/**
 * One sentence that tells the user how to edit the figure.
 * @param {Model} model
 */
export function instructions({ figure, options }) {
  if (options.readonly) return "";
  const args = { device: touchScreen?.matches ? "touch" : "mouse" };
  if (figure.attempt) return msg("instructions-puzzle", args);
  if (figure.fixed) return msg("instructions-fixed");
  return isFree(figure) ? msg("instructions-free", args) : msg("instructions-boundary", args);
}

/**
 * Stops a press on a button from following or dragging a link that encloses the figure.
 * @param {HTMLElement} controls
 */
function blockEnclosingLink(controls) {
  // Browsers drag only the innermost draggable element, so this takes the drag away from the link.
  controls.draggable = true;
  for (const type of ["click", "dragstart"]) controls.addEventListener(type, stopEvent);
  // If a press starts here and ends outside, the click goes to the common ancestor of the two elements, which
  // may be in the link. Capturing the pointer keeps the click here.
  controls.addEventListener("pointerdown", () => {
    controls.onpointerleave = ({ buttons, pointerId }) => {
      controls.onpointerleave = null;
      if (buttons) controls.setPointerCapture(pointerId);
    };
  });
}

/** @param {Model} model @param {() => void} reset */
function captionCommands(model, reset) {
  const { add, remove, undo, redo, hint, reveal, startOver } = modelCommands(model);
  return model.figure.attempt
    ? [hint, reveal, startOver, undo, redo]
    : [add, remove, undo, redo, command(msg("reset"), reset)];
}

/** The caption has its height before it has any text, because view.css reserves the lines. */
export function createCaption() {
  const buttons = times(BUTTON_COUNT, () => {
    // An empty button would have no line of text, and could be lower.
    const button = h("button", { type: "button" }, "\u00a0");
    // Space would otherwise also advance a slide deck.
    button.addEventListener(
      "keydown",
      (event) => [" ", "Enter"].includes(event.key) && event.stopPropagation(),
    );
    return button;
  });
  const [amount, claim, hint] = [h("strong"), h("span"), h("p", { class: "hint" })];
  const controls = h("div", { class: "controls" }, ...buttons);
  blockEnclosingLink(controls);
  const element = h(
    "div",
    { part: "caption", class: "caption" },
    h("p", { class: "result" }, amount, " ", claim),
    hint,
    controls,
  );

  /** @param {Model} model @param {() => void} reset @param {import("../i18n/locale.js").Locale} locale */
  function update(model, reset, locale) {
    setAttributes(element, { dir: locale.dir });
    /** @param {HTMLElement} node @param {import("../i18n/words.js").Words} words */
    const setWords = (node, words) => {
      const marked = locale.marked(words);
      setText(node, withoutMarkers(marked));
      setAttributes(node, { lang: isAllEnglish(marked) ? "en" : locale.tag });
    };
    const { figure, interaction } = model;
    const summary = summarize(model);
    const isUntouched =
      figure.attempt && !figure.attempt.drawn.length && !figure.attempt.hints && !interaction.message;
    setWords(amount, summary.amount);
    setWords(claim, summary.claim);
    // A read-only figure reserves no line for the note, and a puzzle explains the rule when it is broken.
    const note = model.tool.kind === "move" && coincidenceNote(model.display);
    const defaultHint = exceedsLayerLimit(figure) ? LAYER_LIMIT_MESSAGE : note || instructions(model);
    setWords(hint, (!isUntouched && summary.advice) || defaultHint);
    if (model.inGesture) return;
    captionCommands(model, reset).forEach(({ label, enabled }, i) => {
      buttons[i].onclick = (event) => captionCommands(model, reset)[i].run(event);
      setWords(buttons[i], label);
      // Unlike `disabled`, `aria-disabled` lets the button keep keyboard focus.
      setAttributes(buttons[i], { "aria-disabled": String(!enabled) });
    });
  }
  return { element, update };
}
