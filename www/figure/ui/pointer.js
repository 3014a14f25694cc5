// Tracks one mouse, pen or finger from press to release, and passes its events to a gesture (gestures.js). It
// also stops a drag from scrolling or otherwise affecting the host page.
// Q, here and throughout, is the paper's name for the square or box that holds the points.

import { distance } from "../scene/shapes.js";
import { stopEvent } from "./dom.js";
import { beginGesture, handleHover } from "./gestures.js";
import { createPinchDetector, PINCH_LANDING_MS } from "./pinch.js";

/** @import { Point } from "../state/geometry.js" */

/**
 * Distances in screen pixels, by pointer type. A press that moves no further than `dragThreshold` is a tap.
 * @type {Record<string, {hitRadius: number, dragThreshold: number}>}
 */
const TOLERANCES = {
  mouse: { hitRadius: 16, dragThreshold: 2 },
  pen: { hitRadius: 20, dragThreshold: 6 },
  touch: { hitRadius: 24, dragThreshold: 8 },
};

const DOUBLE_TAP_MS = 400;

/** @param {PointerEvent} event */
const tolerancesFor = ({ pointerType }) => TOLERANCES[pointerType] ?? TOLERANCES.mouse;

/**
 * @typedef {object} Press
 * @property {number} id
 * @property {boolean} isTouch
 * @property {import("./gestures.js").Gesture} gesture
 * @property {number} startTime
 * @property {Point} start
 * @property {Point} position
 * @property {boolean} isDragging
 * @property {ReturnType<typeof createPinchDetector> | null} isPinch
 */

export class PointerInput {
  #model;
  #renderer;
  #lesson;
  /** @type {Press | null} */
  #active = null;
  /** Whether the last press grabbed a point. */
  #lastPressCaptured = false;
  #lastTap = { index: -1, time: 0 };

  /**
   * @param {import("../model/model.js").Model} model
   * @param {import("./renderer.js").Renderer} renderer
   * @param {import("./gestures.js").LessonControls} [lesson]
   */
  constructor(model, renderer, lesson) {
    this.#lesson = lesson;
    this.#model = model;
    this.#renderer = renderer;
    // A gesture belongs to one figure, and ends when another figure shows.
    model.subscribe((event) => event === "load" && this.stop());
    const { stage } = renderer;
    stage.addEventListener("pointerdown", (event) => this.#onPointerDown(event));
    stage.addEventListener("pointermove", (event) => this.#onPointerMove(event));
    stage.addEventListener("pointerup", (event) => this.#onPointerEnd(event));
    stage.addEventListener("pointercancel", (event) => this.#onPointerEnd(event));
    // A touch starts out captured by the element under it, which loses the capture when the stage takes it.
    // That event bubbles here, and must not end the drag.
    stage.addEventListener(
      "lostpointercapture",
      (event) => event.target === stage && this.#onPointerEnd(event),
    );
    stage.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "touch") model.setInteraction({ ghost: null, inspectAt: null });
    });
    // By default the browser would focus the topmost handle instead of the nearest one, and would start
    // dragging any link that encloses the figure.
    stage.addEventListener(
      "mousedown",
      (event) => this.#active?.gesture.capturesPointer && event.preventDefault(),
    );
    stage.addEventListener("click", (event) => this.#onClick(event));
    for (const type of /** @type {const} */ (["touchstart", "touchmove"]))
      stage.addEventListener(type, (event) => this.#onTouch(event), { passive: false });
    // Cancelling `touchstart` would rule out a pinch, so a tap's mouse events and a long press's menu are cancelled here.
    stage.addEventListener(
      "touchend",
      (event) => this.#lastPressCaptured && event.cancelable && event.preventDefault(),
    );
    stage.addEventListener(
      "contextmenu",
      (event) => this.#active?.isTouch && this.#lastPressCaptured && event.preventDefault(),
    );
  }

  /**
   * Ends the current gesture. A dragged point stays where it is or, with `revert`, returns to where it
   * started.
   * @param {boolean} [revert]
   * @returns {boolean} Whether a gesture was in progress.
   */
  stop(revert) {
    const gesture = this.#active?.gesture;
    this.#active = null;
    if (revert) this.#model.cancelGesture();
    gesture?.interrupt?.();
    return Boolean(gesture);
  }

  /**
   * Keeps a drag from also scrolling the page or changing the slide.
   * @param {Event} event
   */
  #blockHostGestures(event) {
    if (!this.#active?.gesture.capturesPointer) return;
    event.stopPropagation();
    if (event.cancelable && event.type === "touchmove") event.preventDefault();
  }

  /**
   * A pinch puts the held point back, and is left to the browser.
   * @param {TouchEvent} event
   */
  #onTouch(event) {
    const active = this.#active;
    // Once a finger has dragged alone, later touches do not interrupt it.
    if (active?.isDragging && event.touches.length === 1) active.isPinch = null;
    if (active?.isTouch && active.isPinch?.(event.touches, active.position)) this.stop(true);
    this.#blockHostGestures(event);
  }

  /**
   * Stops a click on an interactive figure from following a link that encloses the figure.
   * @param {MouseEvent} event
   */
  #onClick(event) {
    if (this.#lastPressCaptured) stopEvent(event);
    else if (!this.#model.options.readonly || this.#model.display.inspectable) event.preventDefault();
  }

  /** @param {PointerEvent} event @returns {import("./hit-test.js").PointerState} */
  #pointerState(event) {
    const { pixel, zoom } = this.#renderer.locate(event);
    const { layout } = this.#renderer;
    const { box, drawnSize } = layout;
    return {
      pixel,
      position: layout.fromPixel(pixel),
      unitsPerPixel: [box.width / drawnSize.width / zoom[0], box.height / drawnSize.height / zoom[1]],
      layout,
      hitRadius: Math.max(tolerancesFor(event).hitRadius / Math.min(...zoom), 12 * layout.scale),
      snap: !event.altKey,
      isTouch: event.pointerType === "touch",
    };
  }

  /**
   * Whether a new press may start a gesture, replacing any current one. Only a touch is ever replaced,
   * because it may be a resting palm. If that touch has grabbed nothing, any press replaces it. If it has
   * grabbed a point, only a pen or mouse replaces it, and only before it starts to drag.
   * @param {boolean} isTouch Whether the new press is a touch.
   */
  #canStartGesture(isTouch) {
    const active = this.#active;
    if (!active) return true;
    const isPenOrMouseBeforeDrag = !isTouch && !active.isDragging;
    return active.isTouch && (!active.gesture.capturesPointer || isPenOrMouseBeforeDrag);
  }

  /** @param {PointerEvent} event */
  #onPointerDown(event) {
    const isTouch = event.pointerType === "touch";
    const active = this.#active;
    const isSecondFinger = isTouch && active?.isTouch && !active.isDragging;
    if (isSecondFinger && event.timeStamp - active.startTime < PINCH_LANDING_MS) this.stop(true);
    else if (event.button === 0 && this.#canStartGesture(isTouch)) {
      this.stop();
      const gesture = beginGesture(this.#model, this.#pointerState(event), this.#lesson);
      this.#lastPressCaptured = gesture.capturesPointer;
      this.#active = {
        id: event.pointerId,
        isTouch,
        gesture,
        startTime: event.timeStamp,
        start: [event.clientX, event.clientY],
        position: [event.clientX, event.clientY],
        isDragging: false,
        isPinch: createPinchDetector(),
      };
      if (gesture.capturesPointer && event.isTrusted) this.#renderer.stage.setPointerCapture(event.pointerId);
    }
    this.#blockHostGestures(event);
  }

  /** @param {PointerEvent} event */
  #onPointerMove(event) {
    const canHover = event.pointerType !== "touch";
    // No button is down, so the pointerup event was missed.
    if (this.#active?.id === event.pointerId && event.buttons === 0 && canHover) this.stop();
    const active = this.#active;
    this.#blockHostGestures(event);
    if (canHover && this.#canStartGesture(false))
      this.#renderer.stage.style.cursor = handleHover(this.#model, this.#pointerState(event), this.#lesson);
    if (active?.id !== event.pointerId) return;
    const threshold = tolerancesFor(event).dragThreshold / this.#renderer.pinchZoom;
    active.position = [event.clientX, event.clientY];
    active.isDragging ||= distance(active.position, active.start) > threshold;
    if (active.isDragging) active.gesture.move?.(this.#pointerState(event));
  }

  /** @param {PointerEvent} event */
  #onPointerEnd(event) {
    const active = this.#active;
    if (active?.id !== event.pointerId) return;
    this.#active = null;
    if (event.type !== "pointerup") active.gesture.interrupt?.();
    else if (active.isDragging || !active.gesture.tap) active.gesture.end?.();
    else active.gesture.tap(this.#pointerState(event), (index) => this.#isDoubleTap(index, event.timeStamp));
  }

  /**
   * Records a tap on a point, and returns whether the tap is the second of a double tap.
   * @param {number} index
   * @param {number} time
   */
  #isDoubleTap(index, time) {
    const isDouble = this.#lastTap.index === index && time - this.#lastTap.time < DOUBLE_TAP_MS;
    this.#lastTap = { index: isDouble ? -1 : index, time };
    return isDouble;
  }
}
