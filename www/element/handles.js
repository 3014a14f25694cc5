// The focusable elements over the canvas, for keyboards and screen readers.

import { pointsThatMatter } from "../scene/points.js";
import { pointName, short } from "../scene/words.js";
import { nearestSpot, SIDE_NAMES, travelled } from "../state/boundary.js";
import { summary } from "./caption.js";
import { h, setAttribute } from "./dom.js";
import { cellKey, PointKeys } from "./keyboard.js";

/** @import { Figure } from "./figure.js" */
/** @import { Surface } from "./surface.js" */
/** @typedef {{element: HTMLElement, x?: number, y?: number}} Handle */

export class Handles {
  #figure;
  #surface;
  #keys = new PointKeys();
  /** @type {Map<number, Handle>} */
  #handles = new Map();
  #layer = h("div");
  /** @type {HTMLElement} */
  #cells;

  /** @param {Figure} figure @param {Surface} surface */
  constructor(figure, surface) {
    this.#figure = figure;
    this.#surface = surface;
    this.#cells = h("div", {
      class: "cells",
      tabindex: 0,
      role: "application",
      "aria-label": "Cells of the grid. Use the arrow keys to see which can be the hole.",
      onfocus: () => this.#cells.matches(":focus-visible") && figure.look({ probe: [0, 0] }),
      onblur: () => figure.look({ probe: null }),
      onkeydown: (event) => cellKey(figure, event) && consume(event),
    });
    surface.square.append(this.#cells);
    surface.stage.append(this.#layer);
  }

  /** @param {number} index */
  focus(index) {
    if (!this.#handles.has(index)) this.update();
    this.#handles.get(index)?.element.focus({ preventScroll: true, ...{ focusVisible: false } });
  }

  update() {
    const figure = this.#figure;
    const wanted = pointsThatMatter(figure, figure.packing).sort((a, b) => a - b);
    for (const [index, { element }] of this.#handles) {
      if (wanted.includes(index)) continue;
      // Focus that falls to the page would hand the next arrow key to a slide deck.
      if (element.matches(":focus")) this.#surface.stage.focus({ preventScroll: true });
      element.remove();
      this.#handles.delete(index);
    }
    wanted.forEach((index, rank) => {
      const isNew = !this.#handles.has(index);
      if (isNew) this.#add(index, this.#layer.children[rank]);
      this.#place(index);
      // A screen reader would only stammer through a drag, so it hears where the drag ends.
      if (isNew || !figure.inGesture) this.#describe(index);
    });
    setAttribute(this.#cells, "hidden", !figure.inspectable);
  }

  /** @param {number} index @param {Element | undefined} before */
  #add(index, before) {
    const figure = this.#figure;
    const element = h("div", {
      class: "handle",
      role: "slider",
      tabindex: 0,
      "aria-label": `Point ${pointName(index)}`,
      "aria-valuemin": 0,
      "aria-valuemax": 4,
      onfocus: () =>
        figure.selected !== index &&
        figure.look({ selected: index, ...(figure.probe ? { probe: null } : {}) }),

      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        const { count } = figure.state.points;
        if (!this.#keys.press(figure, index, event)) return;
        consume(event);

        const now = figure.state.points.count;
        if (now !== count) this.#focusAfterEdit(now > count ? count : Math.min(index, now - 1));
      },
    });
    this.#layer.insertBefore(element, before ?? null);
    this.#handles.set(index, { element });
  }

  /** @param {number} index */
  #focusAfterEdit(index) {
    this.#figure.look({ selected: index });
    this.update();
    this.#handles.get(index)?.element.focus({ preventScroll: true });
  }

  /** @param {number} index */
  #place(index) {
    const handle = /** @type {Handle} */ (this.#handles.get(index));
    const [x, y] = this.#surface.layout.place(this.#figure.state.points.at(index));
    if (x !== handle.x || y !== handle.y) handle.element.style.transform = `translate(${x}px,${y}px)`;
    Object.assign(handle, { x, y });
  }

  /** @param {number} index */
  #describe(index) {
    const figure = this.#figure;
    const { state, draft } = figure;
    const { element } = /** @type {Handle} */ (this.#handles.get(index));
    const point = state.points.at(index);
    const spot = nearestSpot(point, state);
    const position = (/** @type {number[]} */ [x, y]) => `x ${short(x, 6)}, y ${short(y, 6)}`;
    let words = `${state.free ? "" : `${SIDE_NAMES[spot.side]} side, `}${position(point)}`;
    if (index === figure.selected)
      words += draft ? `; far corner at ${position(draft.corner)}` : `; ${summary(figure).figure} covered`;
    setAttribute(element, "aria-valuenow", travelled(spot, state).toFixed(4));
    setAttribute(element, "aria-valuetext", words);
    setAttribute(element, "aria-readonly", String(figure.readonly));
  }
}

/** @param {Event} event */
export function consume(event) {
  event.preventDefault();
  event.stopPropagation();
}
