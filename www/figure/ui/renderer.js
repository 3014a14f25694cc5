// Owns the canvas: measures it, schedules frames, and paints the model's `display` on it.

import { dirtyRects } from "../scene/dirty-rects.js";
import { Layout, margin } from "../scene/layout.js";
import { clearImageCache, paint } from "../scene/paint.js";
import { LIGHT } from "../scene/palette.js";
import { buildScene } from "../scene/scene.js";
import { h, windowOf } from "./dom.js";
import { Fade } from "./fade.js";
import { localeOf, observeHost } from "./host-observers.js";
import { createCornerMarkers, measureTransform } from "./screen-transform.js";
import { setStageRatio } from "./stage.js";
import { Theme } from "./theme.js";

/** iOS refuses a canvas of more than 2²⁴ pixels. */
const MAX_PIXELS = 16_000_000;
const MIN_FRAME_INTERVAL_MS = 6;

export class Renderer {
  #host;
  #model;
  #onDrawn;
  #canvas = h("canvas", { "aria-hidden": "true" });
  #context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
  #corners = createCornerMarkers();
  /** The page's pinch-zoom factor, at least 1. */
  pinchZoom = 1;
  square = h("div", { part: "square", class: "square" });
  #metrics = { canvasSize: { width: 0, height: 0 }, bitmapSize: [0, 0], userScale: 1, palette: LIGHT };
  /** @type {Layout | null} */
  #layout = null;
  #fade = new Fade();
  /**
   * The shapes now on the canvas, or null if the whole canvas must be repainted.
   * @type {import("../scene/shapes.js").Shape[] | null}
   */
  #paintedShapes = null;
  #pending = { measure: true, paint: true };
  #frameId = 0;
  #lastDragPaintTime = 0;
  /** @type {boolean | null} */
  #isNearViewport = null;
  /** The window that the host was last connected in. */
  #window = window;
  /** @type {(() => void) | null} */
  #stopObserving = null;

  /**
   * @param {{host: HTMLElement, frame: HTMLElement, stage: HTMLElement}} parts
   * @param {import("../model/model.js").Model} model
   * @param {() => void} onDrawn
   */
  constructor({ host, frame, stage }, model, onDrawn) {
    this.#host = host;
    this.#model = model;
    this.#onDrawn = onDrawn;
    this.stage = stage;
    this.locale = localeOf(host);
    stage.prepend(this.#canvas, this.#corners, this.square);
    this.theme = new Theme(host, frame);
    // A reset of the GPU empties every canvas.
    this.#canvas.addEventListener("contextrestored", () => {
      clearImageCache();
      this.#paintedShapes = null;
      this.request("paint");
    });
  }

  get layout() {
    const { figure } = this.#model;
    const old = this.#layout;
    if (
      old?.box.width === figure.width &&
      old.box.height === figure.height &&
      old.margin === margin(figure, old.scale)
    )
      return old;
    const layout = Layout.fitCanvas(figure, this.#metrics.canvasSize, this.#metrics.userScale);
    this.square.style.cssText = `left:${layout.left}px;top:${layout.top}px;width:${layout.drawnSize.width}px;height:${layout.drawnSize.height}px`;
    setStageRatio(this.stage, layout.box);
    this.#layout = layout;
    return layout;
  }

  /**
   * Returns an event's position in layout pixels (`pixel`), and the number of screen pixels per layout pixel
   * along each axis (`zoom`).
   * @param {MouseEvent} event
   */
  locate(event) {
    const transform = measureTransform(this.#corners);
    const [fractionX, fractionY] = transform.locate(event);
    const { width, height } = this.#metrics.canvasSize;
    const [screenWidth, screenHeight] = transform.size;
    const { pinchZoom } = this;
    /** @type {import("../state/geometry.js").Point} */
    const pixel = [fractionX * width, fractionY * height];
    return {
      pixel,
      zoom: [(pinchZoom * screenWidth) / width || 1, (pinchZoom * screenHeight) / height || 1],
    };
  }

  connect() {
    this.#window = windowOf(this.#host);
    const parts = { host: this.#host, stage: this.stage, probes: this.theme.probes };
    this.#stopObserving = observeHost(parts, {
      onResize: () => this.#drawNow(),
      onNearChange: (isNear) => {
        if (isNear === this.#isNearViewport) return;
        this.#isNearViewport = isNear;
        this.request("measure");
      },
      onRestyle: () => this.request("measure"),
      onPrintChange: (isPrinting) => {
        this.theme.printing = isPrinting;
        this.#drawNow();
      },
    });
    this.request("paint");
  }

  disconnect() {
    this.#stopObserving?.();
    this.#window.cancelAnimationFrame(this.#frameId);
    this.#stopObserving = this.#paintedShapes = this.#isNearViewport = null;
    this.#frameId = this.#canvas.width = this.#canvas.height = 0;
    this.#metrics.bitmapSize = [0, 0];
  }

  /** @param {"measure" | "paint"} task */
  request(task) {
    this.#pending[task] = true;
    if (this.#stopObserving) this.#frameId ||= this.#window.requestAnimationFrame(() => this.#draw());
  }

  /**
   * Paints at once if no frame is pending. Browsers send a drag's pointer events once per frame, so waiting
   * for `requestAnimationFrame` would only add work.
   */
  paintDragFrame() {
    const now = performance.now();
    if (!this.#stopObserving || this.#frameId || now - this.#lastDragPaintTime < MIN_FRAME_INTERVAL_MS)
      return this.request("paint");
    this.#lastDragPaintTime = now;
    this.#pending.paint = true;
    this.#draw();
  }

  #drawNow() {
    this.#pending.measure = true;
    this.#window.cancelAnimationFrame(this.#frameId);
    this.#draw();
  }

  #draw() {
    const pending = this.#pending;
    this.#pending = { measure: false, paint: false };
    this.#frameId = 0;
    const isResized = pending.measure && this.#measure();
    if (!pending.paint && !isResized) return;
    const { display, inGesture } = this.#model;
    const { palette } = this.#metrics;
    const printOverrides = this.theme.printing ? { selected: -1, ghost: null } : {};
    const input = { ...display, ...printOverrides, layout: this.layout, palette, locale: this.locale };
    const fading = this.theme.printing ? [] : this.#fade.update(input, inGesture);
    if (fading.length) this.request("paint");
    if (this.#canvas.width > 0 && this.#canvas.height > 0) {
      const scene = buildScene(input, fading);
      const regions = this.#paintedShapes && dirtyRects(this.#paintedShapes, scene.shapes);
      if (regions?.length !== 0) paint(this.#context, scene, palette.paper, regions);
      this.#paintedShapes = scene.shapes;
    }
    this.#onDrawn();
  }

  /**
   * Reads the size, pixel ratio, theme and language, and resizes the canvas to match.
   * @returns {boolean} Whether anything changed.
   */
  #measure() {
    const theme = this.theme.read();
    const style = getComputedStyle(this.#canvas);
    const transformedSize = measureTransform(this.#corners).size;
    const [width, height] = [style.width, style.height].map(
      (length) => (transformedSize[0] > 0 && Number.parseFloat(length)) || 0,
    );
    // Across a page break, the distance between the corners is not the figure's size.
    const screenSize = this.theme.printing ? [width, height] : transformedSize;
    this.pinchZoom = Math.max(1, this.#window.visualViewport?.scale ?? 1);
    // Round the zoom up to a whole number, so that a pinch does not reallocate the canvas in every frame.
    const roundedZoom = Math.ceil(this.pinchZoom - 0.05);
    const idealRatio = Math.max(this.#window.devicePixelRatio * roundedZoom, this.theme.printing ? 3 : 0);
    const ratio = Math.min(idealRatio, Math.sqrt(MAX_PIXELS / (screenSize[0] * screenSize[1])));
    // Only a figure near the viewport gets a bitmap. Until the IntersectionObserver first reports, estimate
    // nearness from the stage's position.
    this.#isNearViewport ??=
      Math.abs(this.stage.getBoundingClientRect().top) < 1.5 * this.#window.innerHeight;
    const bitmapSize = screenSize.map((length) =>
      this.#isNearViewport || this.theme.printing ? Math.round(length * ratio) : 0,
    );
    const metrics = { canvasSize: { width, height }, bitmapSize, ...theme };
    const locale = localeOf(this.#host);
    if (locale === this.locale && JSON.stringify(metrics) === JSON.stringify(this.#metrics)) return false;
    this.locale = locale;
    this.#metrics = metrics;
    this.#layout = this.#paintedShapes = null;
    [this.#canvas.width, this.#canvas.height] = bitmapSize;
    return true;
  }
}
