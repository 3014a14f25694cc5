// Follows one mouse, pen or finger from press to release, and keeps the host page out of it.

import { distance } from "../scene/shapes.js";
import { Gestures } from "./gestures.js";

/** @import { Figure } from "./figure.js" */
/** @import { Gesture, Hand } from "./gestures.js" */
/** @import { Surface } from "./surface.js" */
/** @import { Pair } from "../solver/types.js" */

/** In screen pixels. A press that stays within `slop` is a tap. */
const FINGER = { reach: 24, slop: 5 };
const CURSOR = { reach: 16, slop: 2 };

export class PointerInput {
  #figure;
  #surface;
  #gestures;
  /** @type {{id: number, gesture: Gesture, start: Pair, moved: boolean} | null} */
  #active = null;

  /** @param {Figure} figure @param {Surface} surface @param {(index: number) => void} focus */
  constructor(figure, surface, focus) {
    this.#figure = figure;
    this.#surface = surface;
    this.#gestures = new Gestures(figure, focus);
    const { stage } = surface;
    stage.addEventListener("pointerdown", (event) => this.#down(event));
    stage.addEventListener("pointermove", (event) => this.#move(event));
    for (const type of /** @type {const} */ (["pointerup", "pointercancel", "lostpointercapture"])) {
      // A touch first loses its capture to the stage itself.
      stage.addEventListener(
        type,
        (event) => (type !== "lostpointercapture" || event.target === stage) && this.#up(event),
      );
    }
    stage.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "touch") figure.look({ ghost: null, probe: null });
    });
    // The browser's own focusing would pick the topmost handle, not the nearest.
    stage.addEventListener("mousedown", (event) => this.#active?.gesture.holds && event.preventDefault());
    for (const type of /** @type {const} */ (["touchstart", "touchmove"])) {
      stage.addEventListener(type, (event) => this.#claim(event), { passive: false });
    }
  }

  /**
   * Ends a drag where it is, or with `undo` where it began.
   * @param {boolean} [undo]
   * @returns {boolean} Whether there was one.
   */
  stop(undo) {
    const gesture = this.#active?.gesture;
    this.#active = null;
    if (undo) this.#figure.abandon();
    gesture?.cancel?.();
    return Boolean(gesture);
  }

  /** Keeps a drag from also scrolling the page or changing the slide. @param {Event} event */
  #claim(event) {
    if (!this.#active?.gesture.holds) return;
    event.stopPropagation();
    if (event.cancelable && event.type.startsWith("touch")) event.preventDefault();
  }

  /** @param {PointerEvent} event @returns {Hand} */
  #hand(event) {
    const { pixel, zoom } = this.#surface.locate(event);
    const { reach } = event.pointerType === "touch" ? FINGER : CURSOR;
    const { layout } = this.#surface;
    return { pixel, layout, zoom, snap: !event.altKey, reach: Math.max(reach / zoom, 12 * layout.unit) };
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (!this.#active && event.button === 0 && event.isPrimary) {
      const hand = this.#hand(event);
      const gesture = this.#gestures.press(hand, event);
      this.#active = { id: event.pointerId, gesture, start: hand.pixel, moved: false };
      if (gesture.holds && event.isTrusted) this.#surface.stage.setPointerCapture(event.pointerId);
    }
    this.#claim(event);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    // The button was released where we could not see it.
    if (this.#active?.id === event.pointerId && event.buttons === 0 && event.pointerType !== "touch")
      this.stop();
    const active = this.#active;
    this.#claim(event);
    if (!active && event.pointerType !== "touch")
      this.#surface.stage.style.cursor = this.#gestures.hover(this.#hand(event));
    if (active?.id !== event.pointerId) return;
    const hand = this.#hand(event);
    const { slop } = event.pointerType === "touch" ? FINGER : CURSOR;
    active.moved ||= distance(hand.pixel, active.start) * hand.zoom > slop;
    if (active.moved) active.gesture.move?.(hand);
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const active = this.#active;
    if (active?.id !== event.pointerId) return;
    if (event.type !== "pointerup") return void this.stop();
    this.#active = null;
    if (active.moved || !active.gesture.tap) active.gesture.end?.();
    else active.gesture.tap(this.#hand(event));
  }
}
