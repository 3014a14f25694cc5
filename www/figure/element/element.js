// <anchored-packing>: connects attributes, properties and events to a model.
//
// Every attribute and property is written to `#inputs`, and `#applyInputs` passes the dirty ones to the model.
// Events are dispatched in a microtask, after the model's change is complete, so a listener may set anything.

import { localeFor } from "../i18n/catalogs.js";
import { msg, sentences } from "../i18n/words.js";
import { Model } from "../model/model.js";
import { flatten } from "../solver/input.js";
import { init } from "../solver/wasm.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../state/figure.js";
import { History } from "../state/history.js";
import { errorMessage, errorWords } from "../state/input-error.js";
import { readPointList } from "../state/notation.js";
import { PointList } from "../state/point-list.js";
import { createCaption } from "../ui/caption.js";
import { h, setAttributes, setText } from "../ui/dom.js";
import { localeOf } from "../ui/host-observers.js";
import { createStage, setStageRatio } from "../ui/stage.js";
import { createView } from "../ui/view.js";
import { ATTRIBUTES, attributeError, Inputs } from "./inputs.js";
import { attemptDetail, parseAttempt, sameAttempt, solutionOf } from "./public-values.js";
import { ReportedValues } from "./reported-values.js";
import { adoptStyles, requireBrowserFeatures } from "./styles.js";
import { createUnclosedTagSlot } from "./unclosed-tag.js";

/** @import { Figure } from "../state/figure.js" */

export const TAG = "anchored-packing";

export const UNSUPPORTED_BROWSER_MESSAGE = msg("unsupported-browser");

const EVENTS = ["input", "change", "attempt", "solution"];
/** A change to one of these inputs replaces the figure, and clears its undo history. */
const FIGURE_INPUTS = ["points", "box", "free", "puzzle"];
const PROPERTIES = /** @type {const} */ (["readonly", "puzzle", "fixed", "points", "attempt"]);

/** A server has no HTMLElement, and importing this module there must not throw. */
export class AnchoredPacking extends (globalThis.HTMLElement ?? Object) {
  static observedAttributes = ATTRIBUTES;

  #root = this.attachShadow({ mode: "open" });
  /** While this has text, it shows instead of the figure. */
  #alert = h("p", { class: "error", role: "alert", lang: "en" });
  #stage = createStage();
  #caption;
  #frame = h("div", { class: "frame" }, this.#alert, this.#stage);
  /**
   * Null until the solver has loaded.
   * @type {ReturnType<typeof createView> | null}
   */
  #view = null;
  #inputs = new Inputs();
  #reportedPoints = new ReportedValues((/** @type {PointList} */ a, b) => a.equals(b));
  #reportedAttempts = new ReportedValues(sameAttempt);
  #ready;

  /**
   * Only the page passes arguments.
   * @param {Model} [model]
   * @param {Parameters<typeof createView>[2]} [createLessonControls]
   */
  constructor(model, createLessonControls) {
    super();
    // The full page supplies the model, and has a panel in place of the caption.
    this.#caption = model ? null : createCaption();
    if (this.#caption) this.#frame.append(this.#caption.element);
    this.#root.append(this.#frame, createUnclosedTagSlot(this));
    this.#ready = this.#load().then(
      () => this.#start(model ?? new Model(new History(EMPTY_FIGURE)), createLessonControls),
      (cause) => {
        const locale = localeOf(this);
        this.#alert.lang = locale.tag;
        setText(this.#alert, locale.text(UNSUPPORTED_BROWSER_MESSAGE));
        throw new Error(localeFor().text(UNSUPPORTED_BROWSER_MESSAGE), { cause });
      },
    );
    // The message is on screen; only a script that awaits `ready` needs the rejection.
    this.#ready.catch(() => {});
  }

  get ready() {
    return this.#ready;
  }

  /** The model, unless the solver is still loading or an error is showing instead of the figure. */
  get #visibleModel() {
    return this.#alert.textContent ? undefined : this.#view?.model;
  }

  get solution() {
    return this.#visibleModel ? solutionOf(this.#visibleModel.answer) : null;
  }

  /** @returns {[number, number][]} */
  get points() {
    if (this.#view && !this.#inputs.dirty.has("points")) return this.#view.model.figure.points.toArray();
    try {
      return this.#inputs.parse("points").toArray();
    } catch {
      return [];
    }
  }

  /** @param {import("../solver/types.js").Points | string | null | undefined} value */
  set points(value) {
    // Frameworks assign null or undefined to remove a property.
    if (value === null || value === undefined) return;
    if (typeof value === "string") this.#setPointsText(value);
    else this.#setPointList(PointList.of(flatten(value)));
  }

  get readonly() {
    return this.hasAttribute("readonly");
  }

  set readonly(value) {
    this.#reflect("readonly", value);
  }

  get puzzle() {
    return this.hasAttribute("puzzle");
  }

  set puzzle(value) {
    this.#reflect("puzzle", value);
  }

  get fixed() {
    return this.hasAttribute("fixed");
  }

  set fixed(value) {
    this.#reflect("fixed", value);
  }

  get attempt() {
    return this.#visibleModel ? attemptDetail(this.#visibleModel) : null;
  }

  /** @param {unknown} stored Null or undefined restores nothing. */
  set attempt(stored) {
    const model = this.#visibleModel;
    if (stored && model?.figure.attempt) this.#restoreAttempt(model, stored);
    else this.#inputs.set("attempt", stored);
  }

  connectedCallback() {
    // Without a role, Chromium keeps this element's accessible object while a modal dialog is open, and replaces its
    // parent's. Orca then finds a dead parent, and cannot read past the figure.
    if (!this.hasAttribute("role")) this.setAttribute("role", "group");
    this.#view?.renderer.connect();
    this.#view?.model.refresh();
    // Not Object.hasOwn, because this line also runs in the old browsers that only get the error message.
    for (const name of PROPERTIES) if (Object.keys(this).includes(name)) this.#upgradeProperty(name);
  }

  adoptedCallback() {
    adoptStyles(this.#root);
  }

  disconnectedCallback() {
    this.#view?.pointer.stop();
    this.#view?.renderer.disconnect();
    // An element that is only being moved is connected again before the microtask, and its search continues.
    queueMicrotask(() => this.isConnected || this.#view?.model.release());
  }

  /** @param {string} name @param {string | null} oldValue @param {string | null} newValue */
  attributeChangedCallback(name, oldValue, newValue) {
    // A script sets `points` to the same text again to restart the figure.
    if (name !== "points" && oldValue === newValue) return;
    this.#inputs.set(name, newValue);
    this.#applyInputs();
  }

  /** In an old browser any step can throw. Being async, this function turns that into a rejection. */
  async #load() {
    adoptStyles(this.#root);
    requireBrowserFeatures();
    await init();
  }

  /**
   * This may run before the parser has added the attributes, and must then add none, or the parser rejects the element.
   * @param {Model} model
   * @param {Parameters<typeof createView>[2]} createLessonControls
   */
  #start(model, createLessonControls) {
    const internals = this.attachInternals();
    const updateCaption = () => {
      const locale = this.#view?.renderer.locale ?? localeFor();
      setAttributes(this.#frame, { lang: locale.tag });
      this.#caption?.update(model, () => this.#resetPoints(model), locale);
      const { attempt, points } = model.figure;
      // The host page's `aria-label` or `aria-labelledby` overrides this name.
      const args = { count: points.count };
      if (!model.inGesture)
        internals.ariaLabel = locale.text(attempt ? msg("puzzle-name", args) : msg("figure-name", args));
    };
    const parts = { host: this, frame: this.#frame, stage: this.#stage, updateCaption };
    this.#view = createView(model, parts, createLessonControls);
    model.subscribe((type) => {
      if (!EVENTS.includes(type)) return;
      const detail = type === "attempt" ? attemptDetail(model) : null;
      const event = new CustomEvent(type, { bubbles: true, composed: true, detail });
      const { attempt } = model.figure;
      queueMicrotask(() => {
        this.#reportedPoints.add(model.figure.points, event);
        if (attempt) this.#reportedAttempts.add(attempt, event);
        this.dispatchEvent(event);
      });
    });
    this.#applyInputs();
    if (this.isConnected) this.#view.renderer.connect();
  }

  /**
   * A property that was set before this class was defined hides the class's setter, so it is set again.
   * @param {(typeof PROPERTIES)[number]} name
   */
  #upgradeProperty(name) {
    const value = this[name];
    Reflect.deleteProperty(this, name);
    try {
      Reflect.set(this, name, value);
    } catch (error) {
      // The script that set the property has finished, and cannot catch the error.
      this.#ready.then(() => setText(this.#alert, attributeError(name, error).message)).catch(() => {});
    }
  }

  /**
   * @param {string} name
   * @param {unknown} value Frameworks pass an attribute that has no value as "".
   */
  #reflect(name, value) {
    this.toggleAttribute(name, value === "" || Boolean(value));
  }

  /** @param {string} text */
  #setPointsText(text) {
    try {
      if (this.#handleEcho(readPointList(text))) return;
    } catch {
      // Setting the attribute shows the error.
    }
    this.setAttribute("points", text);
  }

  /** @param {PointList} points */
  #setPointList(points) {
    if (this.#handleEcho(points)) return;
    const model = this.#visibleModel;
    // Invalid points throw here, before anything changes.
    model?.solveOrThrow({ ...model.figure, points });
    this.#inputs.set("points", points);
    this.#applyInputs();
  }

  /**
   * Handles points that came from the figure itself, keeping the drag and the undo history.
   * @param {PointList} points
   * @returns {boolean} False for any other points.
   */
  #handleEcho(points) {
    const model = this.#visibleModel;
    const action = model && this.#reportedPoints.classify(points, model.figure.points, model.inGesture);
    if (!model || action === "replace") return false;
    if (action === "show") model.update({ points });
    // Reset returns to these points. They are not dirty, because the model has them.
    this.#inputs.values.set("points", model.figure.points);
    return true;
  }

  /** Gives the stage its shape while the solver is loading. */
  #reserveStage() {
    try {
      setStageRatio(this.#stage, this.#inputs.parse("box"));
    } catch {
      // The mistake is shown once the solver has loaded.
    }
  }

  #applyInputs() {
    if (!this.#view) return this.#reserveStage();
    const { model, renderer, pointer } = this.#view;
    const inputs = this.#inputs;
    try {
      renderer.theme.choice = inputs.parse("theme");
      model.setOptions({ readonly: inputs.parse("readonly"), snapStep: inputs.parse("step") });
      if (model.options.readonly) pointer.stop();
      const layers = inputs.parseIfDirty("show");
      if (FIGURE_INPUTS.some((name) => inputs.dirty.has(name))) this.#resetFromInputs(model);
      if (layers) model.update({ layers });
      for (const name of /** @type {const} */ (["fixed", "highlight"]))
        if (inputs.dirty.has(name)) model.update({ [name]: inputs.parse(name) });
      inputs.dirty.clear();
      setText(this.#alert, "");
      if (model.figure.attempt) this.#applyAttemptInput(model);
    } catch (error) {
      pointer.stop();
      setText(this.#alert, errorMessage(error));
    }
    renderer.request("measure");
  }

  /**
   * Changes the figure by the dirty inputs alone, since the page's own model has a box and a problem that no input
   * gave. Unless `points` has changed, the user's points stay if they are still valid.
   * @param {Model} model
   */
  #resetFromInputs(model) {
    const inputs = this.#inputs;
    const inputPoints = inputs.parse("points");
    /** @type {Figure} */
    const figure = {
      ...model.figure,
      ...inputs.parseIfDirty("box"),
      problem: inputs.parseIfDirty("free") ?? model.figure.problem,
      attempt: (inputs.parseIfDirty("puzzle") ?? model.figure.attempt) ? NEW_ATTEMPT : null,
    };
    let lastError;
    for (const points of inputs.dirty.has("points") ? [inputPoints] : [figure.points, inputPoints]) {
      try {
        return this.#replaceFigure(model, { ...figure, points });
      } catch (error) {
        lastError = /** @type {{code?: string}} */ (error);
      }
    }
    throw attributeError(lastError?.code === "bad-box" ? "box" : "points", lastError);
  }

  /**
   * Restores an attempt that was assigned before there was a puzzle.
   * @param {Model} model
   */
  #applyAttemptInput(model) {
    const stored = this.#inputs.values.get("attempt");
    this.#inputs.values.delete("attempt");
    try {
      if (stored) this.#restoreAttempt(model, stored);
    } catch (error) {
      // The script that assigned the attempt has finished, and the student can still do the puzzle.
      model.setInteraction({ message: sentences(msg("refused-attempt"), errorWords(error)) });
    }
  }

  /** @param {Model} model @param {unknown} stored */
  #restoreAttempt(model, stored) {
    const { figure, interaction } = model;
    const attempt = parseAttempt(stored, figure);
    const action = this.#reportedAttempts.classify(
      attempt,
      figure.attempt ?? NEW_ATTEMPT,
      interaction.draft !== null,
    );
    if (action === "show") model.update({ attempt });
    if (action === "replace") this.#replaceFigure(model, { ...figure, attempt });
  }

  /** @param {Model} model @param {Figure} figure */
  #replaceFigure(model, figure) {
    model.reset(figure);
    this.#reportedPoints.clear();
    this.#reportedAttempts.clear();
  }

  /**
   * The Reset button: an undoable edit back to the points that the page last set.
   * @param {Model} model
   */
  #resetPoints(model) {
    try {
      const points = this.#inputs.parse("points");
      if (!points.equals(model.figure.points)) model.edit({ points });
    } catch (error) {
      model.setInteraction({ message: errorWords(attributeError("points", error)) });
    }
  }
}

/** Does nothing on a server, or when another copy of the script has defined the element. */
export function define() {
  if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, AnchoredPacking);
}
