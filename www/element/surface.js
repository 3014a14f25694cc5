// The canvas: its size, its sharpness and its colours in whatever the host does to it, and when to repaint.

import { drawnRatio, Layout } from "../scene/layout.js";
import { packingShapes } from "../scene/packing.js";
import { paint } from "../scene/paint.js";
import { LIGHT } from "../scene/palette.js";
import { h } from "./dom.js";
import { ancestors, Theme } from "./theme.js";

/** @import { Figure } from "./figure.js" */
/** @import { Packing, Stage } from "../scene/scene.js" */

/** iOS refuses a canvas of more than 2²⁴ pixels. */
const MOST_PIXELS = 16_000_000;
const EASE_MS = 180;

export class Surface {
  #host;
  #figure;
  #onDrawn;
  #canvas = h("canvas", { "aria-hidden": "true" });
  #context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
  square = h("div", { part: "square", class: "square" });
  /**
   * The empty image gives the stage a natural width that can also shrink, which flex items and table cells
   * need.
   */
  stage = h(
    "div",
    { class: "stage", role: "group", tabindex: -1, "aria-label": "Points and their rectangles" },
    this.#canvas,
    this.square,
    h("canvas", { class: "strut", width: 520, height: 0, "aria-hidden": "true" }),
  );
  palette = LIGHT;
  /** Nothing is drawn until there is an answer. */
  enabled = false;
  #size = { width: 0, height: 0, weight: 1 };
  /** @type {Layout | null} */
  #layout = null;
  #measured = "";
  #frame = 0;
  #needs = { measure: true, paint: true };
  /** @type {{stage: Stage, packing: Packing, signature: string} | null} */
  #shown = null;
  /** @type {{shapes: import("../scene/shapes.js").Shape[], since: number} | null} */
  #fading = null;
  #calm = matchMedia("(prefers-reduced-motion: reduce)");
  /** @type {AbortController | null} */
  #watching = null;

  /**
   * @param {HTMLElement} host
   * @param {HTMLElement} frame
   * @param {Figure} figure
   * @param {() => void} onDrawn
   */
  constructor(host, frame, figure, onDrawn) {
    this.#host = host;
    this.#figure = figure;
    this.#onDrawn = onDrawn;
    this.theme = new Theme(host, frame);
  }

  get layout() {
    const { width, height } = this.#figure.state;
    if (this.#layout?.box.width === width && this.#layout.box.height === height) return this.#layout;
    const layout = Layout.filling(
      { width, height },
      { width: this.#size.width, height: this.#size.height },
      this.#size.weight,
    );
    this.square.style.cssText = `left:${layout.left}px;top:${layout.top}px;width:${layout.drawn.width}px;height:${layout.drawn.height}px`;
    // A tall Q gets no more than a square's room; a wide one keeps its margins.
    this.stage.style.setProperty(
      "--ratio",
      String(1 / (0.14 + 0.86 / Math.max(1, drawnRatio({ width, height })))),
    );
    this.#layout = layout;
    return layout;
  }

  /**
   * An event's position in layout pixels, and how many screen pixels one of those is.
   * @param {MouseEvent} event
   */
  locate({ clientX, clientY }) {
    const { left, top, width, height } = this.#canvas.getBoundingClientRect();
    const [zoom, zoomY] = [width / this.#size.width || 1, height / this.#size.height || 1];
    return {
      pixel: /** @type {[number, number]} */ ([(clientX - left) / zoom, (clientY - top) / zoomY]),
      zoom,
    };
  }

  connect() {
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const remeasure = () => this.request("measure");
    const resizes = new ResizeObserver(() => this.drawNow());
    resizes.observe(this.stage);
    const arrivals = new IntersectionObserver(remeasure);
    arrivals.observe(this.stage);
    // No observer reports a transform or a theme, but decks and sites set both through an ancestor's attributes.
    const restyles = new MutationObserver(remeasure);
    for (const element of ancestors(this.#host)) restyles.observe(element, { attributes: true });
    signal.addEventListener("abort", () => {
      for (const observer of [resizes, arrivals, restyles]) observer.disconnect();
    });

    const watchPixelRatio = () => {
      remeasure();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, {
        signal,
        once: true,
      });
    };
    watchPixelRatio();
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", remeasure, { signal });
    this.theme.probes.addEventListener("transitionend", remeasure, { signal });
    this.stage.addEventListener("pointerenter", remeasure, { signal });
    for (const type of ["resize", "transitionend"])
      addEventListener(type, remeasure, { signal, capture: true });

    const print = (/** @type {boolean} */ printing) => {
      this.theme.printing = printing;
      this.drawNow();
    };
    addEventListener("beforeprint", () => print(true), { signal });
    addEventListener("afterprint", () => print(false), { signal });
    matchMedia("print").addEventListener("change", ({ matches }) => print(matches), { signal });
  }

  disconnect() {
    this.#watching?.abort();
    cancelAnimationFrame(this.#frame);
    this.#watching = this.#shown = this.#fading = null;
    this.#frame = this.#canvas.width = this.#canvas.height = 0;
    this.#measured = "";
  }

  /** @param {"measure" | "paint"} need */
  request(need) {
    this.#needs[need] = true;
    if (this.#watching) this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  drawNow() {
    this.#needs.measure = true;
    cancelAnimationFrame(this.#frame);
    if (this.#watching) this.#draw();
  }

  #draw() {
    const needs = this.#needs;
    this.#frame = 0;
    if (needs.measure && this.#measure()) needs.paint = true;
    needs.measure = false;
    if (!needs.paint || !this.enabled) return;
    needs.paint = false;
    const figure = this.#figure;
    const stage = figure.stage(this.layout, this.palette);
    if (this.#size.width > 0 && this.#size.height > 0) {
      const { printing } = this.theme;
      const extras = printing ? {} : { ghost: figure.ghost, fading: this.#ease(stage, figure.packing) };
      paint(
        this.#context,
        figure.scene(printing ? { ...stage, selected: -1 } : stage, extras),
        this.palette.paper,
      );
    }
    this.#onDrawn();
  }

  /** @returns {boolean} Whether anything changed. */
  #measure() {
    const { palette, weight } = this.theme.read();
    const style = getComputedStyle(this.#canvas);
    const shown = this.#canvas.getBoundingClientRect();
    const [width, height] = [style.width, style.height].map(
      (length) => (shown.width > 0 && Number.parseFloat(length)) || 0,
    );
    const wanted = Math.max(devicePixelRatio, this.theme.printing ? 3 : 0);
    const ratio = Math.min(wanted, Math.sqrt(MOST_PIXELS / (shown.width * shown.height)));
    const pixels = [shown.width, shown.height].map((length) => Math.round(length * ratio));
    const measured = JSON.stringify([width, height, weight, pixels, palette]);
    if (measured === this.#measured) return false;
    this.#measured = measured;
    this.#size = { width, height, weight };
    this.#layout = this.#shown = this.#fading = null;
    this.palette = palette;
    [this.#canvas.width, this.#canvas.height] = pixels;
    return true;
  }

  /**
   * The previous packing, fading, for a moment after a jump to other anchors or another shape.
   * @param {Stage} stage
   * @param {Packing} packing
   */
  #ease(stage, packing) {
    const { state, layout } = stage;
    // Free points jump at nearly every step of a drag, and easing would only blur them.
    if (state.free && this.#figure.inGesture) {
      this.#shown = this.#fading = null;
      return [];
    }
    const signature = packing.rectangles
      .map(
        ({ x0, y0, anchor }) =>
          `${anchor}${state.points.at(anchor).map((at, axis) => at > (axis ? y0 : x0))}`,
      )
      .sort()
      .join();
    const before = this.#shown;
    this.#shown = { stage, packing, signature };
    const eases = state.layers.includes("packing") && !state.layers.includes("holes") && !this.#calm.matches;
    if (eases && before && before.signature !== signature && before.stage.layout === layout) {
      const shapes = packingShapes(before.stage, { ...before.packing, hole: null });
      this.#fading = { shapes, since: performance.now() };
    }
    const left = this.#fading ? 1 - (performance.now() - this.#fading.since) / EASE_MS : 0;
    if (!this.#fading || left <= 0) {
      this.#fading = null;
      return [];
    }
    this.request("paint");
    return this.#fading.shapes.map((shape) => ({ ...shape, opacity: 0.85 * left * left }));
  }
}
