// What a press or a hover means at each place in the figure.

import { pointsThatMatter } from "../scene/points.js";
import { around, distance, meet } from "../scene/shapes.js";
import { axisOf, nearestSpot, pointAt } from "../state/boundary.js";
import { FEW } from "../state/figure.js";
import { commitDraft, erase, nearestCrossing } from "./attempt.js";
import { hasRoom, placement, removePoint } from "./edits.js";

/** @import { Figure } from "./figure.js" */
/** @import { Pair } from "../solver/types.js" */

/**
 * @typedef {{pixel: Pair, layout: import("../scene/layout.js").Layout, zoom: number, snap: boolean, reach: number}} Hand
 *   `reach` is how far off a point can be grabbed, in layout pixels.
 * @typedef {{move?(hand: Hand): void, tap?(hand: Hand): void, end?(): void, cancel?(): void, holds: boolean}} Gesture
 *   One that `holds` keeps the page from scrolling.
 */

const DOUBLE_TAP_MS = 400;

export class Gestures {
  #figure;
  #focus;
  #lastTap = { index: -1, time: 0 };

  /** @param {Figure} figure @param {(index: number) => void} focus */
  constructor(figure, focus) {
    this.#figure = figure;
    this.#focus = focus;
  }

  /** @param {Hand} hand @param {PointerEvent} event @returns {Gesture} */
  press(hand, event) {
    return this.#figure.state.attempt ? this.#pressToDraw(hand) : this.#pressToEdit(hand, event);
  }

  /** @param {Hand} hand @returns {string} The cursor to show. */
  hover(hand) {
    const figure = this.#figure;
    const overPoint = !figure.readonly && (this.#pointAt(hand) >= 0 || this.#gripAt(hand));
    const ghost = !overPoint && this.#canAddAt(hand) ? placement(figure, -1, hand) : null;
    const probe = !overPoint && !ghost ? this.#probeAt(hand) : null;
    figure.look({ ghost, probe });
    if (figure.draft && !overPoint) this.#aim(figure.draft.anchor, hand);
    return overPoint ? (figure.state.attempt ? "crosshair" : "grab") : ghost ? "copy" : "";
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
      return { holds: false, tap: (at) => this.#tapSpace(at, event) };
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

  /**
   * A finger cannot hover, so it taps a cell to ask about it, and again to stop.
   * @param {Hand} hand
   * @param {PointerEvent} event
   */
  #tapSpace(hand, { pointerType }) {
    const figure = this.#figure;
    const [probe, cell] = [this.#probeAt(hand), figure.inspection?.cell];
    const again = pointerType === "touch" && cell && isInside(hand.pixel, hand.layout.area(cell));
    figure.look(probe ? { probe: again ? null : probe } : { probe, selected: -1 });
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

  /**
   * A rectangle is dragged from its point, or its point and then its far corner are tapped.
   * @param {Hand} hand
   * @returns {Gesture}
   */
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
