// Mouse, pen and touch.

import { pointsThatMatter } from "../scene/scene.js";
import { around, meet } from "../scene/shapes.js";
import { axisOf, nearestSpot, pointAt } from "../state/boundary.js";
import { FEW } from "../state/figure.js";
import { commitDraft, erase, nearestCrossing } from "./attempt.js";
import { hasRoom, placement, removePoint } from "./edits.js";

/** @import { Figure } from "./figure.js" */
/** @import { Surface } from "./surface.js" */
/** @import { Pair } from "../solver/types.js" */

/**
 * @typedef {{pixel: Pair, layout: import("../scene/layout.js").Layout, zoom: number, snap: boolean, reach: number}} Hand
 *   `reach` is how far off a point can be grabbed, in layout pixels.
 * @typedef {{move?(hand: Hand): void, tap?(hand: Hand): void, end?(): void, cancel?(): void, holds: boolean}} Gesture
 *   One that `holds` keeps the page from scrolling.
 */

/** In screen pixels. A press that stays within `slop` is a tap. */
const FINGER = { reach: 24, slop: 5 };
const CURSOR = { reach: 16, slop: 2 };
const DOUBLE_TAP_MS = 400;

/** @param {Pair} a @param {Pair} b */
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export class PointerInput {
  #figure;
  #surface;
  #focus;
  /** @type {{id: number, gesture: Gesture, start: Pair, moved: boolean} | null} */
  #active = null;
  #lastTap = { index: -1, time: 0 };

  /** @param {Figure} figure @param {Surface} surface @param {(index: number) => void} focus */
  constructor(figure, surface, focus) {
    this.#figure = figure;
    this.#surface = surface;
    this.#focus = focus;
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

  /** Ends a drag where it is, or with `undo` where it began. @param {boolean} [undo] @returns {boolean} Whether there was one. */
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
      const gesture = this.#figure.state.attempt ? this.#pressToDraw(hand) : this.#pressToEdit(hand, event);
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
    if (!active) return event.pointerType === "touch" ? undefined : this.#hover(this.#hand(event));
    if (active.id !== event.pointerId) return;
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

  /** @param {Hand} hand */
  #hover(hand) {
    const figure = this.#figure;
    const overPoint = !figure.readonly && (this.#pointAt(hand) >= 0 || this.#gripAt(hand));
    const ghost = !overPoint && this.#canAddAt(hand) ? placement(figure, -1, hand) : null;
    const probe = !overPoint && !ghost ? this.#probeAt(hand) : null;
    figure.look({ ghost, probe });
    if (figure.draft && !overPoint) this.#aim(figure.draft.anchor, hand);
    this.#surface.stage.style.cursor = overPoint
      ? figure.state.attempt
        ? "crosshair"
        : "grab"
      : ghost
        ? "copy"
        : "";
  }

  /** The nearest point in reach, or −1. Among many, one that matters comes first. @param {Hand} hand */
  #pointAt({ pixel, layout, reach }) {
    const figure = this.#figure;
    const { state } = figure;
    const away = (/** @type {number} */ index) => distance(layout.place(state.points.at(index)), pixel);
    const nearest = (/** @type {number[]} */ indices) =>
      indices.reduce((best, index) => (away(index) <= (best < 0 ? reach : away(best)) ? index : best), -1);
    const prominent = nearest(pointsThatMatter(figure, figure.packing));
    if (prominent >= 0 || state.points.count <= FEW) return prominent;
    const { side } = nearestSpot(layout.locate(pixel), state, layout.drawn);
    const at = layout.locate(pixel)[axisOf(side)];
    return nearest([false, true].flatMap((above) => figure.tracker.beyond(side, at, above) ?? []));
  }

  /** @param {Hand} hand */
  #gripAt({ pixel, layout, reach }) {
    const { grip } = this.#figure.overlay();
    return grip && meet(layout.area(grip.rect), around(pixel, 2 * reach)) ? grip : null;
  }

  /** @param {Hand} hand */
  #canAddAt({ pixel, layout, reach }) {
    const { state, readonly } = this.#figure;
    const edge = layout.place(pointAt(nearestSpot(layout.locate(pixel), state, layout.drawn), state));
    return (
      !readonly &&
      !state.attempt &&
      (distance(edge, pixel) <= reach || (state.free !== null && isInside(pixel, layout)))
    );
  }

  /** @param {Hand} hand */
  #probeAt({ pixel, layout }) {
    return this.#figure.inspectable && isInside(pixel, layout) ? layout.locate(pixel) : null;
  }

  /** @param {Hand} hand @param {PointerEvent} event @returns {Gesture} */
  #pressToEdit(hand, event) {
    const figure = this.#figure;
    const index = figure.readonly ? -1 : this.#pointAt(hand);
    if (index >= 0)
      return {
        ...this.#drag(index, hand),
        tap: () => this.#tapPoint(index, event, () => removePoint(figure, index)),
      };
    const grip = this.#gripAt(hand);
    if (grip) return { holds: true, move: ({ layout, pixel }) => grip.move(layout.locate(pixel)) };
    if (!this.#canAddAt(hand) || !hasRoom(figure)) {
      return { holds: false, tap: (at) => figure.look({ selected: -1, probe: this.#probeAt(at) }) };
    }
    const added = figure.state.points.count;
    const add = () => figure.movePoint(added, placement(figure, added, hand));
    if (event.pointerType === "touch") {
      // A finger on the bare edge may be the start of a scroll, so it adds only when it lifts.
      const tap = () => {
        add();
        figure.finish();
        this.#focus(added);
      };
      return { holds: false, tap };
    }
    add();
    return this.#drag(added, hand, [0, 0]);
  }

  /** @param {number} index @param {Hand} hand @param {Pair} [offset] @returns {Gesture} */
  #drag(index, hand, offset) {
    const figure = this.#figure;
    const centre = hand.layout.place(figure.state.points.at(index));
    const [dx, dy] = offset ?? [centre[0] - hand.pixel[0], centre[1] - hand.pixel[1]];
    figure.look({ selected: index, ghost: null, probe: null });
    this.#focus(index);
    /** @param {Hand} now */
    const move = (now) => {
      // An undo or a script can take the point away in mid-drag.
      if (figure.selected !== index) return;
      figure.movePoint(
        index,
        placement(figure, index, { ...now, pixel: [now.pixel[0] + dx, now.pixel[1] + dy] }),
      );
    };
    return { holds: true, move, end: () => figure.finish(), cancel: () => figure.finish() };
  }

  /** @param {number} index @param {PointerEvent} event @param {() => void} onDouble */
  #tapPoint(index, { timeStamp }, onDouble) {
    const isDouble = this.#lastTap.index === index && timeStamp - this.#lastTap.time < DOUBLE_TAP_MS;
    this.#lastTap = { index: isDouble ? -1 : index, time: timeStamp };
    if (isDouble) onDouble();
  }

  /** @param {number} anchor @param {Hand} hand */
  #aim(anchor, { layout, pixel }) {
    const figure = this.#figure;
    const corner = nearestCrossing(figure, layout.locate(pixel));
    const { draft } = figure;
    if (draft?.anchor !== anchor || `${draft.corner}` !== `${corner}`)
      figure.look({ draft: { anchor, corner }, remark: "" });
  }

  /** A rectangle is dragged from its point, or its point and then its far corner are tapped. @param {Hand} hand @returns {Gesture} */
  #pressToDraw(hand) {
    const figure = this.#figure;
    if (figure.readonly || figure.state.attempt?.revealed) return { holds: false };
    const index = this.#pointAt(hand);
    const pending = figure.draft?.anchor;
    /** @param {Hand} at */
    const finishPending = (at) => {
      if (pending === undefined) return;
      this.#aim(pending, at);
      commitDraft(figure);
    };
    if (index < 0) return { holds: false, tap: finishPending };
    /** @param {Hand} at */
    const tap = (at) => {
      if (pending === undefined)
        return figure.look({ draft: { anchor: index, corner: figure.state.points.at(index) }, remark: "" });
      if (pending !== index) return finishPending(at);
      figure.look({ draft: null });
      erase(figure, index);
    };
    figure.look({ selected: index });
    this.#focus(index);
    const cancel = () => figure.look({ draft: null });
    return { holds: true, move: (at) => this.#aim(index, at), tap, end: () => commitDraft(figure), cancel };
  }
}

/** @param {Pair} pixel @param {import("../scene/shapes.js").Area} area */
const isInside = ([x, y], { left, top, right, bottom }) => x > left && x < right && y > top && y < bottom;
