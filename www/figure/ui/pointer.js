// Follows one mouse, pen or finger from press to release, and keeps the host page out of it.

import { distance } from "../scene/shapes.js";
import { stopEvent } from "./dom.js";
import { beginGesture, handleHover } from "./gestures.js";

/** @import { Point } from "../state/geometry.js" */

/**
 * In screen pixels. A press that stays within `slop` is a tap.
 * @type {Record<string, {reach: number, slop: number}>}
 */
const TOLERANCES = {
  mouse: { reach: 16, slop: 2 },
  pen: { reach: 20, slop: 6 },
  touch: { reach: 24, slop: 8 },
};

/** @param {PointerEvent} event */
const deviceOf = ({ pointerType }) => TOLERANCES[pointerType] ?? TOLERANCES.mouse;

export class PointerInput {
  #model;
  #surface;
  /** @type {{id: number, isTouch: boolean, gesture: import("./gestures.js").Gesture, start: Point, moved: boolean} | null} */
  #active = null;
  /** Whether the last press took hold of a point. */
  #held = false;

  /** @param {import("../model/model.js").Model} model @param {import("./renderer.js").Renderer} renderer */
  constructor(model, renderer) {
    this.#model = model;
    this.#surface = renderer;
    const { stage } = renderer;
    stage.addEventListener("pointerdown", (event) => this.#down(event));
    stage.addEventListener("pointermove", (event) => this.#move(event));
    stage.addEventListener("pointerup", (event) => this.#up(event));
    stage.addEventListener("pointercancel", (event) => this.#up(event));
    // A touch first loses its capture to the stage itself.
    stage.addEventListener("lostpointercapture", (event) => event.target === stage && this.#up(event));
    stage.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "touch") model.setInteraction({ ghost: null, inspectAt: null });
    });
    // The browser's own focusing would pick the topmost handle, not the nearest. It would also drag a link.
    stage.addEventListener(
      "mousedown",
      (event) => this.#active?.gesture.capturesPointer && event.preventDefault(),
    );
    stage.addEventListener("click", (event) => this.#click(event));
    for (const type of ["touchstart", "touchmove"])
      stage.addEventListener(type, (event) => this.#claim(event), { passive: false });
  }

  /**
   * Ends a drag where it is, or with `undo` where it began.
   * @param {boolean} [undo]
   * @returns {boolean} Whether there was one.
   */
  stop(undo) {
    const gesture = this.#active?.gesture;
    this.#active = null;
    if (undo) this.#model.cancelGesture();
    gesture?.cancel?.();
    return Boolean(gesture);
  }

  /** Keeps a drag from also scrolling the page or changing the slide. @param {Event} event */
  #claim(event) {
    if (!this.#active?.gesture.capturesPointer) return;
    event.stopPropagation();
    if (event.cancelable && event.type.startsWith("touch")) event.preventDefault();
  }

  /** Working the figure does not follow a link round it. @param {MouseEvent} event */
  #click(event) {
    if (this.#held) stopEvent(event);
    else if (!this.#model.options.readonly || this.#model.display.inspectable) event.preventDefault();
  }

  /** @param {PointerEvent} event @returns {import("./hit-test.js").PointerState} */
  #contact(event) {
    const { pixel, zoom } = this.#surface.locate(event);
    const { layout } = this.#surface;
    const { box, drawnSize } = layout;
    return {
      pixel,
      position: layout.fromPixel(pixel),
      unitsPerPixel: [box.width / drawnSize.width / zoom[0], box.height / drawnSize.height / zoom[1]],
      layout,
      hitRadius: Math.max(deviceOf(event).reach / Math.min(...zoom), 12 * layout.scale),
      snap: !event.altKey,
      isTouch: event.pointerType === "touch",
      time: event.timeStamp,
    };
  }

  /**
   * A touch may be a resting palm. It gives way to a pen or a mouse until it drags, and to a finger unless it holds.
   * @param {boolean} isTouch Whether the new press is one.
   */
  #givesWay(isTouch) {
    const active = this.#active;
    if (!active) return true;
    return active.isTouch && (!active.gesture.capturesPointer || !(isTouch || active.moved));
  }

  /** @param {PointerEvent} event */
  #down(event) {
    const isTouch = event.pointerType === "touch";
    if (event.button === 0 && this.#givesWay(isTouch)) {
      this.stop();
      const gesture = beginGesture(this.#model, this.#contact(event));
      this.#held = gesture.capturesPointer;
      this.#active = {
        id: event.pointerId,
        isTouch,
        gesture,
        start: [event.clientX, event.clientY],
        moved: false,
      };
      if (gesture.capturesPointer && event.isTrusted) this.#surface.stage.setPointerCapture(event.pointerId);
    }
    this.#claim(event);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const hovers = event.pointerType !== "touch";
    // The button was released where we could not see it.
    if (this.#active?.id === event.pointerId && event.buttons === 0 && hovers) this.stop();
    const active = this.#active;
    this.#claim(event);
    if (hovers && this.#givesWay(false))
      this.#surface.stage.style.cursor = handleHover(this.#model, this.#contact(event));
    if (active?.id !== event.pointerId) return;
    active.moved ||=
      distance([event.clientX, event.clientY], active.start) > deviceOf(event).slop / this.#surface.pinch;
    if (active.moved) active.gesture.move?.(this.#contact(event));
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const active = this.#active;
    if (active?.id !== event.pointerId) return;
    this.#active = null;
    if (event.type !== "pointerup") active.gesture.cancel?.();
    else if (active.moved || !active.gesture.tap) active.gesture.end?.();
    else active.gesture.tap(this.#contact(event));
  }
}
