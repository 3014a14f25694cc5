// <anchored-packing>: joins attributes, properties and events to a Figure and its DOM.

import { flatten } from "../solver/input.js";
import { init } from "../solver/wasm.js";
import { FEW, NEW_ATTEMPT } from "../state/figure.js";
import { History } from "../state/history.js";
import { refuse } from "../state/notation.js";
import { PointList } from "../state/point-list.js";
import { score } from "./attempt.js";
import { ATTRIBUTES, blame, readAttribute } from "./attributes.js";
import { Caption, summary } from "./caption.js";
import { h, setText } from "./dom.js";
import css from "./element.css";
import { Figure } from "./figure.js";
import { consume, Handles } from "./handles.js";
import { historyKey } from "./keyboard.js";
import { PointerInput } from "./pointer.js";
import { Surface } from "./surface.js";
import { THEME_CSS } from "./theme.js";

/** @import { FigureState } from "../state/figure.js" */
/** @import { Points } from "../solver/types.js" */

export const TAG = "anchored-packing";

export const NO_SOLVER =
  "This figure needs WebAssembly, which this browser lacks or this site forbids. Use a current browser, or ask the site to allow 'wasm-unsafe-eval'.";

/** @typedef {{figure: Figure, surface: Surface, focus(index: number): void, afterDraw: Set<() => void>}} Workings */

/**
 * For the full page, which builds on more than the element makes public.
 * @type {WeakMap<Element, Workings>}
 */
export const workings = new WeakMap();

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** On a server there is no HTMLElement, and importing this must not throw. */
class AnchoredPacking extends (globalThis.HTMLElement ?? Object) {
  static observedAttributes = ATTRIBUTES;

  #figure = new Figure();
  #frame = h("div", { class: "frame" });
  #problem = h("p", { class: "problem", role: "alert", hidden: true });
  #status = h("p", { class: "unseen", role: "status" });
  #surface = new Surface(this, this.#frame, this.#figure, () => this.#update());
  #handles = new Handles(this.#figure, this.#surface);
  #focus = (/** @type {number} */ index) => this.#handles.focus(index);
  #pointer = new PointerInput(this.#figure, this.#surface, this.#focus);
  #caption = new Caption(this.#figure, this.#focus, () => this.#reset());
  /** @type {Set<() => void>} */
  #afterDraw = new Set();
  /** The points that Reset returns to. Null until the attribute has been read. @type {PointList | null} */
  #authored = null;
  /** Whether the author has given points since the figure last took them. */
  #fresh = true;
  /** Attributes that have changed since the figure last took them all. @type {Set<string>} */
  #unheeded = new Set();
  #loaded = false;
  #ready;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    // A constructed sheet is allowed under `style-src 'self'`, where a <style> is not.
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(css + THEME_CSS);
    }
    root.adoptedStyleSheets = [sheet];
    this.#frame.append(
      this.#problem,
      this.#surface.stage,
      this.#caption.element,
      this.#status,
      this.#surface.theme.probes,
    );
    root.append(this.#frame);

    const figure = this.#figure;
    workings.set(this, { figure, surface: this.#surface, focus: this.#focus, afterDraw: this.#afterDraw });
    figure.listeners.add((news) => this.#hear(news));
    // Capturing, so that Escape ends a drag before the point in hand can take it for itself.
    const onKey = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === "Escape" ? this.#pointer.stop(true) : !figure.readonly && historyKey(figure, event))
        consume(event);
    };
    this.#frame.addEventListener("keydown", onKey, true);
    this.#ready = init().then(
      () => {
        this.#loaded = true;
        this.#configure();
        this.#surface.drawNow();
      },
      (cause) => {
        this.#showProblem(NO_SOLVER);
        throw new Error(NO_SOLVER, { cause });
      },
    );
    // The message is on screen; only a script that awaits `ready` needs the rejection.
    this.#ready.catch(() => {});
  }

  get ready() {
    return this.#ready;
  }

  get solution() {
    return this.#surface.enabled ? structuredClone(this.#figure.answer) : null;
  }

  /** @returns {[number, number][]} */
  get points() {
    if (!this.#fresh) return this.#figure.state.points.pairs();
    try {
      return (this.#authored ?? readAttribute(this, "points")).pairs();
    } catch {
      return [];
    }
  }

  /** @param {Points} points */
  set points(points) {
    const list = PointList.of(flatten(points));
    // Bad points throw here, before they can replace the figure.
    if (this.#surface.enabled) this.#open({ ...this.#figure.state, points: list });
    this.#authored = list;
    this.#fresh = !this.#surface.enabled;
    if (this.#fresh) this.#configure();
  }

  connectedCallback() {
    this.#surface.connect();
    // A script may have set the property before this class was defined, and is no longer there to catch a fault.
    if (!Object.hasOwn(this, "points")) return;
    const early = this.points;
    Reflect.deleteProperty(this, "points");
    try {
      this.points = early;
    } catch (error) {
      this.#ready.then(() => this.#showProblem(blame("points", error).message), Boolean);
    }
  }

  disconnectedCallback() {
    this.#pointer.stop();
    this.#surface.disconnect();
    this.#figure.tracker.release();
  }

  /** @param {string} name @param {string | null} before @param {string | null} now */
  attributeChangedCallback(name, before, now) {
    // Setting the same points again is how a script starts the figure over.
    if (name === "points") [this.#authored, this.#fresh] = [null, true];
    else if (before === now) return;
    this.#unheeded.add(name);
    this.#configure();
  }

  #configure() {
    if (!this.#loaded) return;
    const figure = this.#figure;
    const unheeded = this.#unheeded;
    try {
      this.#surface.theme.choice = readAttribute(this, "theme");
      figure.step = readAttribute(this, "step");
      figure.readonly = readAttribute(this, "readonly");
      if (figure.readonly) {
        this.#pointer.stop();
        figure.look({ draft: null, ghost: null });
      }
      const layers = readAttribute(this, "show");
      if (this.#fresh || ["box", "free", "puzzle"].some((name) => unheeded.has(name))) this.#pose();
      if (unheeded.has("show")) figure.amend({ layers });
      unheeded.clear();
      this.#showProblem("");
    } catch (error) {
      this.#showProblem(/** @type {Error} */ (error).message);
    }
    this.#surface.request("measure");
    this.#surface.request("paint");
  }

  /** Sets the problem from the attributes, keeping the user's own points where they still fit. */
  #pose() {
    this.#authored ??= readAttribute(this, "points");
    const attempt = readAttribute(this, "puzzle") ? NEW_ATTEMPT : null;
    const state = {
      ...this.#figure.state,
      ...readAttribute(this, "box"),
      free: readAttribute(this, "free"),
      attempt,
    };
    const choices = this.#fresh ? [this.#authored] : [state.points, this.#authored];
    let refusal;
    for (const points of choices) {
      try {
        this.#open({ ...state, points });
        this.#fresh = false;
        return;
      } catch (error) {
        refusal = /** @type {{code?: string}} */ (error);
      }
    }
    throw blame(refusal?.code === "bad-box" ? "box" : "points", refusal);
  }

  /** @param {FigureState} state */
  #open(state) {
    if (state.attempt && state.points.count > FEW) refuse(`A puzzle can have at most ${FEW} points.`);
    this.#figure.open(new History({ ...state, attempt: state.attempt && NEW_ATTEMPT }));
  }

  #reset() {
    const points = this.#authored;
    if (!points || points === this.#figure.state.points) return;
    try {
      this.#figure.edit({ points });
    } catch (error) {
      this.#figure.look({ remark: blame("points", error).message });
    }
  }

  /** @param {string} message Empty when all is well. */
  #showProblem(message) {
    setText(this.#problem, message);
    this.#problem.hidden = !message;
    this.#surface.stage.hidden = this.#caption.element.hidden = Boolean(message);
    this.#surface.enabled = !message;
  }

  /** @param {import("./figure.js").News} news */
  #hear(news) {
    this.#surface.request("paint");
    if (news === "state" || news === "look") return;
    const detail = news === "attempt" ? score(this.#figure) : null;
    this.dispatchEvent(new CustomEvent(news, { bubbles: true, composed: true, detail }));
  }

  #update() {
    const figure = this.#figure;
    this.#handles.update();
    this.#caption.update();
    if (!figure.inGesture && !figure.tracker.searching) {
      const words = summary(figure);
      setText(this.#status, `${words.figure} ${words.claim}. ${words.advice}`);
    }
    for (const listener of this.#afterDraw) listener();
  }
}

/** Does nothing on a server, or when another copy of the script has defined the element. */
export function define() {
  if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, AnchoredPacking);
}
