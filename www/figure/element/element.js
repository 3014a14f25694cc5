// <anchored-packing>: attributes, properties and events round a model.

import { Model } from "../model/model.js";
import { flatten } from "../solver/input.js";
import { init } from "../solver/wasm.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../state/figure.js";
import { History } from "../state/history.js";
import { errorMessage } from "../state/input-error.js";
import { readPointList } from "../state/notation.js";
import { PointList } from "../state/point-list.js";
import { h, setAttributes, setText } from "../ui/dom.js";
import { createView } from "../ui/view.js";
import { ATTRIBUTES, blame, readAttribute } from "./attributes.js";
import { ControlledValue } from "./controlled-value.js";
import { attemptDetail, solutionOf } from "./public-values.js";
import { restoreAttempt } from "./stored-attempt.js";
import { adoptStyles } from "./styles.js";

/** @import { Figure } from "../state/figure.js" */

export const TAG = "anchored-packing";

export const UNSUPPORTED_BROWSER_MESSAGE =
  "This figure needs WebAssembly and a browser from 2023 or later, such as Safari 16.4. Use a current browser, or ask the site to allow 'wasm-unsafe-eval'.";

const EVENTS = ["input", "change", "attempt", "solution"];
/** A change to one of these sets a new task. */
const POSING = ["points", "box", "free", "puzzle"];
const SETTABLE = /** @type {const} */ (["readonly", "puzzle", "points", "attempt"]);

/** On a server there is no HTMLElement, and importing this must not throw. */
export class AnchoredPacking extends (globalThis.HTMLElement ?? Object) {
  static observedAttributes = ATTRIBUTES;

  #root = this.attachShadow({ mode: "open" });
  #alert = h("p", { class: "mistake", role: "alert" });
  #frame = h("div", { class: "frame" }, this.#alert);
  /** Null until the solver has loaded. @type {ReturnType<typeof createView> | null} */
  #board = null;
  /** The points that a script gave, if that was later than the attribute. @type {PointList | null} */
  #scripted = null;
  /** The attributes that have changed since the model last took them all. @type {Set<string>} */
  #unheeded = new Set();
  /** An attempt that was given before there was a puzzle to take it. @type {unknown} */
  #waiting = null;
  #echoes = new ControlledValue();
  #ready;

  /** @param {Model} [model] One to show, in place of its own. */
  constructor(model) {
    super();
    this.#root.append(this.#frame);
    this.#ready = this.#load().then(
      () => this.#start(model ?? new Model(new History(EMPTY_FIGURE))),
      (cause) => {
        this.#showMistake(UNSUPPORTED_BROWSER_MESSAGE);
        throw new Error(UNSUPPORTED_BROWSER_MESSAGE, { cause });
      },
    );
    // The message is on screen; only a script that awaits `ready` needs the rejection.
    this.#ready.catch(() => {});
  }

  get ready() {
    return this.#ready;
  }

  /** The model, unless it is yet to come or a mistake is in its place. */
  get #showing() {
    return this.#frame.hasAttribute("data-mistaken") ? undefined : this.#board?.model;
  }

  get solution() {
    return this.#showing ? solutionOf(this.#showing.answer) : null;
  }

  /** @returns {[number, number][]} */
  get points() {
    if (this.#board && !this.#unheeded.has("points")) return this.#board.model.figure.points.toArray();
    try {
      return this.#authored().toArray();
    } catch {
      return [];
    }
  }

  /** @param {import("../solver/types.js").Points | string | null | undefined} points */
  set points(points) {
    // This is how a framework takes a property away.
    if (points === null || points === undefined) return;
    if (typeof points === "string") this.#setText(points);
    else this.#setList(PointList.of(flatten(points)));
  }

  get readonly() {
    return readAttribute(this, "readonly");
  }

  set readonly(value) {
    this.#reflect("readonly", value);
  }

  get puzzle() {
    return readAttribute(this, "puzzle");
  }

  set puzzle(value) {
    this.#reflect("puzzle", value);
  }

  get attempt() {
    return this.#showing ? attemptDetail(this.#showing) : null;
  }

  /** @param {unknown} stored Nothing stored is nothing to restore. */
  set attempt(stored) {
    const model = this.#showing;
    if (stored && model?.figure.attempt) restoreAttempt(model, stored);
    else this.#waiting = stored;
  }

  connectedCallback() {
    this.#board?.renderer.connect();
    this.#board?.model.refresh();
    // Not Object.hasOwn: this also runs in the old browsers that get only the explanation.
    for (const name of SETTABLE) if (Object.keys(this).includes(name)) this.#takeEarly(name);
  }

  adoptedCallback() {
    adoptStyles(this.#root);
  }

  disconnectedCallback() {
    this.#board?.pointer.stop();
    this.#board?.renderer.disconnect();
    // An element that is only being moved is back by then, and its search goes on.
    queueMicrotask(() => this.isConnected || this.#board?.model.release());
  }

  /** @param {string} name @param {string | null} before @param {string | null} now */
  attributeChangedCallback(name, before, now) {
    // Setting the same points again is how a script starts the figure over.
    if (name === "points") this.#scripted = null;
    if (name === "points" || before !== now) this.#heed(name);
  }

  /** In an old browser either step fails, and the promise carries both. */
  async #load() {
    adoptStyles(this.#root);
    await init();
  }

  /** @param {Model} model */
  #start(model) {
    this.#board = createView(model, { host: this, frame: this.#frame, reset: () => this.#reset(model) });
    model.subscribe((news) => {
      if (!EVENTS.includes(news)) return;
      const detail = news === "attempt" ? attemptDetail(model) : null;
      const event = new CustomEvent(news, { bubbles: true, composed: true, detail });
      this.#echoes.tell(model.figure.points, () => this.dispatchEvent(event));
    });
    this.#heed("theme");
    if (this.isConnected) this.#board.renderer.connect();
  }

  /** Takes a property that was set before this class was defined. @param {(typeof SETTABLE)[number]} name */
  #takeEarly(name) {
    const early = this[name];
    Reflect.deleteProperty(this, name);
    try {
      Reflect.set(this, name, early);
    } catch (error) {
      // The script that set it is no longer there to catch a fault.
      this.#ready.then(() => this.#showMistake(blame(name, error).message), Boolean);
    }
  }

  /** @param {string} name @param {unknown} value Frameworks pass a bare attribute as "". */
  #reflect(name, value) {
    this.toggleAttribute(name, value === "" || Boolean(value));
  }

  /** @param {string} text */
  #setText(text) {
    try {
      if (this.#takeEcho(readPointList(text))) return;
    } catch {
      // The attribute shows the mistake.
    }
    this.setAttribute("points", text);
  }

  /** @param {PointList} points */
  #setList(points) {
    if (this.#takeEcho(points)) return;
    const model = this.#showing;
    // Bad points throw here, before they can replace the figure.
    model?.reset({ ...model.figure, points, attempt: model.figure.attempt && NEW_ATTEMPT });
    this.#scripted = points;
    if (!model) this.#heed("points");
  }

  /** @param {PointList} points @returns {boolean} Whether they were the figure's own, which only Reset heeds. */
  #takeEcho(points) {
    const model = this.#showing;
    if (!model || !this.#echoes.recognise(points, model)) return false;
    this.#scripted = model.figure.points;
    return true;
  }

  /** The points that Reset returns to. */
  #authored() {
    this.#scripted ??= readAttribute(this, "points");
    return this.#scripted;
  }

  /** @param {string} changed An attribute's name. */
  #heed(changed) {
    const unheeded = this.#unheeded.add(changed);
    if (!this.#board) return;
    const { model, renderer, pointer } = this.#board;
    try {
      renderer.theme.choice = readAttribute(this, "theme");
      model.setOptions({ readonly: readAttribute(this, "readonly"), snapStep: readAttribute(this, "step") });
      if (model.options.readonly) pointer.stop();
      const layers = readAttribute(this, "show");
      if (POSING.some((name) => unheeded.has(name))) this.#pose(model);
      if (unheeded.has("show")) model.update({ layers });
      unheeded.clear();
      this.#showMistake("");
      this.#takeWaiting(model);
    } catch (error) {
      this.#showMistake(errorMessage(error));
    }
    renderer.request("measure");
  }

  /** @param {Model} model */
  #takeWaiting(model) {
    const stored = this.#waiting;
    if (!stored || !model.figure.attempt) return;
    this.#waiting = null;
    try {
      restoreAttempt(model, stored);
    } catch (error) {
      // The script that gave it has gone, and the student can still do the puzzle.
      model.setInteraction({ message: `Earlier work could not be restored. ${errorMessage(error)}` });
    }
  }

  /** Sets the task from the attributes, keeping the user's own points where they still fit. @param {Model} model */
  #pose(model) {
    const authored = this.#authored();
    /** @type {Figure} */
    const figure = {
      ...model.figure,
      ...readAttribute(this, "box"),
      problem: readAttribute(this, "free"),
      attempt: readAttribute(this, "puzzle") ? NEW_ATTEMPT : null,
    };
    let refusal;
    for (const points of this.#unheeded.has("points") ? [authored] : [figure.points, authored]) {
      try {
        return model.reset({ ...figure, points });
      } catch (error) {
        refusal = /** @type {{code?: string}} */ (error);
      }
    }
    throw blame(refusal?.code === "bad-box" ? "box" : "points", refusal);
  }

  /** @param {Model} model */
  #reset(model) {
    try {
      if (this.#authored() !== model.figure.points) model.edit({ points: this.#authored() });
    } catch (error) {
      model.setInteraction({ message: blame("points", error).message });
    }
  }

  /** @param {string} message Empty when all is well. */
  #showMistake(message) {
    setText(this.#alert, message);
    setAttributes(this.#frame, { "data-mistaken": message !== "" });
  }
}

/** Does nothing on a server, or when another copy of the script has defined the element. */
export function define() {
  if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, AnchoredPacking);
}
