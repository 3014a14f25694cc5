// The one place that decides what a screen reader hears. Each action gets one message, with the action first.
//
// A screen reader speaks the focused handle whenever that handle changes. So the message for an edit goes in the value
// text of that handle, if there is one. Every other message goes in the live region.

import { msg } from "../i18n/words.js";
import { describeAction } from "../model/actions.js";
import { coincidenceNote } from "../model/coincident-points.js";
import { describeFigure } from "../model/description.js";
import { spokenResult, summarize } from "../model/summary.js";
import { h, setAttributes, setText, stopEvent } from "./dom.js";
import { isMoveKey, letterOf } from "./keyboard.js";

/** @import { Words } from "../i18n/words.js" */
/** @import { Model } from "../model/model.js" */

/** The live region is emptied after this time, or Orca would read it again when a modal dialog closes. */
const MESSAGE_LIFETIME_MS = 1000;
/** These keys can be refused, with the same reason each time. */
const COMMAND_KEYS = ["Enter", "+", "Insert"];

/**
 * The result, without the hint: a hint is said only when it is taken.
 * @param {Model} model
 */
function resultWithoutHint(model) {
  const { figure, score, overlay, searching } = model;
  const showsHint = figure.attempt?.hints && !figure.attempt.showsAnswer && !score?.solved;
  if (!showsHint || overlay.result || searching) return spokenResult(model);
  const { amount, claim } = summarize(model);
  return msg("spoken-result", { amount, claim });
}

export class Announcer {
  #model;
  #stage;
  #renderer;
  #description = h("p", { class: "visually-hidden description" });
  #status = h("p", { class: "visually-hidden", role: "status" });
  /** @type {ReturnType<Announcer["snapshot"]> | undefined} */
  #last;
  /** What led to the next update, where comparing the figures cannot tell. */
  #cause = "";
  /**
   * The attributes that the focused handle has in place of its own, while it holds a message.
   * @type {Record<string, string | number>}
   */
  #override = {};
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #clearTimer;
  #lastSpace = "";
  #lastChangedValue = Number.NaN;

  /** @param {Model} model @param {import("./renderer.js").Renderer} renderer */
  constructor(model, renderer) {
    const { stage } = renderer;
    this.#model = model;
    this.#stage = stage;
    this.#renderer = renderer;
    stage.prepend(this.#description);
    stage.after(this.#status);
    model.subscribe((event) => {
      // An Undo that first loads another figure is announced as that figure.
      if (["load", "undo", "redo"].includes(event) && this.#cause !== "load") this.#cause = event;
    });
    /** @param {KeyboardEvent} event */
    const onKeyDown = (event) => {
      if (event.ctrlKey || event.metaKey) return;
      if (letterOf(event) === "d") {
        this.#say(this.#text(describeFigure(model.display)));
        stopEvent(event);
      } else if ((isMoveKey(event.key) || COMMAND_KEYS.includes(event.key)) && event.target !== stage) {
        this.#cause = isMoveKey(event.key) ? "move" : "command";
        renderer.request("paint");
      }
    };
    // The handles stop the keys that they use, so listen in the capture phase.
    stage.addEventListener("keydown", onKeyDown, true);
    for (const type of ["focusin", "focusout"]) stage.addEventListener(type, () => renderer.request("paint"));
  }

  /** All that a message can be about. */
  snapshot() {
    const model = this.#model;
    const handle = this.#stage.querySelector("[role=slider]:focus");
    return {
      display: model.display,
      heading: this.#text(model.overlay.heading),
      result: this.#text(resultWithoutHint(model)),
      note: this.#text(coincidenceNote(model.display)),
      feedback: this.#text(model.interaction.message),
      handle,
      value: Number(handle?.getAttribute("aria-valuenow")),
    };
  }

  /** Call this after the handles have been updated. A drag is announced when it ends. */
  update() {
    if (this.#model.inGesture) return;
    setText(this.#description, this.#text(describeFigure(this.#model.display)));
    const [before, now, cause] = [this.#last, this.snapshot(), this.#cause];
    [this.#last, this.#cause] = [now, ""];
    if (!before) return;
    const { handle, value } = now;
    const isHandleSpoken = Boolean(handle) && (handle !== before.handle || value !== before.value);
    const action = cause === "load" ? "" : this.#text(this.#action(before.display, now.display, cause));
    // An edit can change the names in a slide's text. Then the edit is spoken, and not the whole slide again.
    const isNewSlide = !action && now.heading && now.heading !== before.heading;
    const [oldHints, hints] = [before, now].map(({ display }) => display.figure.attempt?.hints ?? 0);
    // A line's own value text has its place and the result.
    const result = (handle?.matches(".slider") && handle.getAttribute("aria-valuetext")) || now.result;

    let message = "";
    if (isNewSlide) message = `${now.heading} ${now.result}`;
    else if (action)
      message = [action, now.note !== before.note && now.note, result].filter(Boolean).join(" ");
    else if (now.feedback && (now.feedback !== before.feedback || cause === "command"))
      message = now.feedback;
    else if (hints > oldHints && cause !== "load") message = this.#text(summarize(this.#model).advice);
    else if (!isHandleSpoken && now.result !== before.result) message = now.result;
    else if (!isHandleSpoken && cause === "move" && !handle?.matches("[aria-readonly=true]"))
      message = this.#text(msg("action-blocked"));

    const spokenValue = this.#override["aria-valuenow"] ?? before.value;
    if (isHandleSpoken || now.display.figure !== before.display.figure) this.#override = {};
    if (handle && message && !isNewSlide && (action || isHandleSpoken)) {
      // Orca ignores a new value text unless the number changes too, however slightly. After Undo, the number
      // may also be that of the last change that Orca spoke, which Orca ignores too.
      const ignored = [!isHandleSpoken && spokenValue, cause === "undo" && this.#lastChangedValue];
      let number = value;
      while (ignored.includes(number)) number = number * 0.99999 || 1e-5;
      if (handle === before.handle) this.#lastChangedValue = number;
      this.#override = { "aria-valuetext": message, "aria-valuenow": number };
    } else if (message) this.#say(message);
    if (handle) setAttributes(handle, this.#override);
  }

  /** @param {Model["display"]} before @param {Model["display"]} after @param {string} cause */
  #action(before, after, cause) {
    const action = cause === "undo" ? describeAction(after, before, true) : describeAction(before, after);
    if (cause === "undo") return action ? msg("action-undone", { action }) : msg("action-undone-last");
    if (cause === "redo") return action ? msg("action-redone", { action }) : msg("action-redone-last");
    return action;
  }

  /** @param {Words | undefined} words */
  #text(words) {
    return this.#renderer.locale.text(words).replaceAll("\n", " ");
  }

  /**
   * Screen readers ignore text that has not changed, so successive messages end in different kinds of space.
   * @param {string} message
   */
  #say(message) {
    this.#lastSpace = this.#lastSpace === "\u00a0" ? "\u202f" : "\u00a0";
    setText(this.#status, message.trim() + this.#lastSpace);
    clearTimeout(this.#clearTimer);
    this.#clearTimer = setTimeout(() => setText(this.#status, ""), MESSAGE_LIFETIME_MS);
  }
}
