// The canvas: how large it is, and when it is painted.

import { dirtyRects } from "../scene/dirty-rects.js";
import { drawnRatio, Layout } from "../scene/layout.js";
import { forgetImages, paint } from "../scene/paint.js";
import { LIGHT } from "../scene/palette.js";
import { buildScene } from "../scene/scene.js";
import { h, windowOf } from "./dom.js";
import { Fade } from "./fade.js";
import { watchHost } from "./host-observers.js";
import { createCorners, projectionOf } from "./screen-transform.js";
import { Theme } from "./theme.js";

/** iOS refuses a canvas of more than 2²⁴ pixels. */
const MAX_PIXELS = 16_000_000;
const SHORTEST_FRAME_MS = 6;

export class Renderer {
  #host;
  #model;
  #onDrawn;
  #canvas = h("canvas", { "aria-hidden": "true" });
  #context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
  #corners = createCorners();
  /** How far the user has pinched to zoom in. */
  pinch = 1;
  square = h("div", { part: "square", class: "square" });
  /** The strut gives the stage a natural width that can also shrink, which flex items and table cells need. */
  stage = h(
    "div",
    { class: "stage", role: "group", tabindex: -1, "aria-label": "Points and their rectangles" },
    this.#canvas,
    this.#corners,
    this.square,
    h("canvas", { class: "strut", width: 520, height: 0, "aria-hidden": "true" }),
  );
  #measures = { picture: { width: 0, height: 0 }, pixels: [0, 0], weight: 1, palette: LIGHT };
  /** @type {Layout | null} */
  #layout = null;
  #easing = new Fade();
  /** What the canvas holds. @type {import("../scene/shapes.js").Shape[] | null} */
  #painted = null;
  #needs = { measure: true, paint: true };
  #request = 0;
  #followedAt = 0;
  /** @type {boolean | null} */
  #isNear = null;
  /** The window that it was last connected in. */
  #view = window;
  /** @type {(() => void) | null} */
  #unwatch = null;

  /**
   * @param {HTMLElement} host
   * @param {HTMLElement} frame
   * @param {import("../model/model.js").Model} model
   * @param {() => void} onDrawn
   */
  constructor(host, frame, model, onDrawn) {
    this.#host = host;
    this.#model = model;
    this.#onDrawn = onDrawn;
    this.theme = new Theme(host, frame);
    // A reset of the GPU empties every canvas.
    this.#canvas.addEventListener("contextrestored", () => {
      forgetImages();
      this.#painted = null;
      this.request("paint");
    });
  }

  get layout() {
    const { width, height } = this.#model.figure;
    if (this.#layout?.box.width === width && this.#layout.box.height === height) return this.#layout;
    const layout = Layout.fitCanvas({ width, height }, this.#measures.picture, this.#measures.weight);
    this.square.style.cssText = `left:${layout.left}px;top:${layout.top}px;width:${layout.drawnSize.width}px;height:${layout.drawnSize.height}px`;
    // A tall Q gets no more than a square's room; a wide one keeps its margins.
    this.stage.style.setProperty("--ratio", `1 / ${0.14 + 0.86 / Math.max(1, drawnRatio(layout.box))}`);
    this.#layout = layout;
    return layout;
  }

  /**
   * An event's position in the layout's pixels, and how many screen pixels one of those is along each axis.
   * @param {MouseEvent} event
   */
  locate(event) {
    const projection = projectionOf(this.#corners);
    const [across, down] = projection.locate(event);
    const { width, height } = this.#measures.picture;
    const [shownWidth, shownHeight] = projection.size;
    const { pinch } = this;
    /** @type {import("../state/geometry.js").Point} */
    const pixel = [across * width, down * height];
    return { pixel, zoom: [(pinch * shownWidth) / width || 1, (pinch * shownHeight) / height || 1] };
  }

  connect() {
    this.#view = windowOf(this.#host);
    const parts = { host: this.#host, stage: this.stage, probes: this.theme.probes };
    this.#unwatch = watchHost(parts, {
      resized: () => this.#drawNow(),
      neared: (isNear) => {
        this.#isNear = isNear;
        this.request("measure");
      },
      restyled: () => this.request("measure"),
      printing: (on) => {
        this.theme.printing = on;
        this.#drawNow();
      },
    });
    this.request("paint");
  }

  disconnect() {
    this.#unwatch?.();
    this.#view.cancelAnimationFrame(this.#request);
    this.#unwatch = this.#painted = this.#isNear = null;
    this.#request = this.#canvas.width = this.#canvas.height = 0;
    this.#measures.pixels = [0, 0];
  }

  /** @param {"measure" | "paint"} need */
  request(need) {
    this.#needs[need] = true;
    if (this.#unwatch) this.#request ||= this.#view.requestAnimationFrame(() => this.#draw());
  }

  /** A drag's events come once a frame, so waiting for the next frame's callback would only add work. */
  followDrag() {
    const now = performance.now();
    if (!this.#unwatch || this.#request || now - this.#followedAt < SHORTEST_FRAME_MS)
      return this.request("paint");
    this.#followedAt = now;
    this.#needs.paint = true;
    this.#draw();
  }

  #drawNow() {
    this.#needs.measure = true;
    this.#view.cancelAnimationFrame(this.#request);
    this.#draw();
  }

  #draw() {
    const needs = this.#needs;
    this.#needs = { measure: false, paint: false };
    this.#request = 0;
    const isResized = needs.measure && this.#measure();
    if (!needs.paint && !isResized) return;
    const { display, inGesture } = this.#model;
    const { palette } = this.#measures;
    const still = this.theme.printing ? { selected: -1, ghost: null } : {};
    const drawing = { ...display, ...still, layout: this.layout, palette };
    const fading = this.theme.printing ? [] : this.#easing.remains(drawing, inGesture);
    if (fading.length) this.request("paint");
    if (this.#canvas.width > 0 && this.#canvas.height > 0) {
      const scene = buildScene(drawing, fading);
      const parts = this.#painted && dirtyRects(this.#painted, scene.shapes);
      if (parts?.length !== 0) paint(this.#context, scene, palette.paper, parts);
      this.#painted = scene.shapes;
    }
    this.#onDrawn();
  }

  /** @returns {boolean} Whether anything changed. */
  #measure() {
    const theme = this.theme.read();
    const style = getComputedStyle(this.#canvas);
    const shown = projectionOf(this.#corners).size;
    const [width, height] = [style.width, style.height].map(
      (length) => (shown[0] > 0 && Number.parseFloat(length)) || 0,
    );
    this.pinch = Math.max(1, this.#view.visualViewport?.scale ?? 1);
    // In whole steps, so that a pinch does not make a new canvas in each frame.
    const pinch = Math.ceil(this.pinch - 0.05);
    const wanted = Math.max(this.#view.devicePixelRatio * pinch, this.theme.printing ? 3 : 0);
    const ratio = Math.min(wanted, Math.sqrt(MAX_PIXELS / (shown[0] * shown[1])));
    // Only a figure near the screen holds any pixels. Until the observer has spoken, its place says.
    this.#isNear ??= Math.abs(this.stage.getBoundingClientRect().top) < 1.5 * this.#view.innerHeight;
    const pixels = shown.map((length) =>
      this.#isNear || this.theme.printing ? Math.round(length * ratio) : 0,
    );
    const measures = { picture: { width, height }, pixels, ...theme };
    if (JSON.stringify(measures) === JSON.stringify(this.#measures)) return false;
    this.#measures = measures;
    this.#layout = this.#painted = null;
    [this.#canvas.width, this.#canvas.height] = pixels;
    return true;
  }
}
