// The focusable elements over the canvas, for keyboards and screen readers.

import { pointsThatMatter } from "../scene/scene.js";
import { pointName, short } from "../scene/words.js";
import { nearestSpot, SIDE_NAMES, travelled } from "../state/boundary.js";
import { summary } from "./caption.js";
import { h, setAttribute } from "./dom.js";
import { cellKey, PointKeys } from "./keyboard.js";

/** @import { Figure } from "./figure.js" */
/** @import { Surface } from "./surface.js" */

export class Handles {
  #figure;
  #surface;
  #keys = new PointKeys();
  /** @type {Map<number, {element: HTMLElement, place: string}>} */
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
    const result = summary(figure).figure;
    wanted.forEach((index, rank) => {
      if (!this.#handles.has(index)) this.#add(index, this.#layer.children[rank]);
      this.#describe(index, result);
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
      onblur: () => this.#endKey(),
      onkeyup: () => this.#endKey(),
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        const { count } = figure.state.points;
        if (!this.#keys.press(figure, index, event)) return;
        consume(event);
        this.#keyHeld = event.repeat;
        const now = figure.state.points.count;
        if (now !== count) this.#focusAfterEdit(now > count ? count : Math.min(index, now - 1));
      },
    });
    this.#layer.insertBefore(element, before ?? null);
    this.#handles.set(index, { element, place: "" });
  }

  #keyHeld = false;

  #endKey() {
    if (this.#keyHeld) this.#figure.finish();
    this.#keyHeld = false;
  }

  /** @param {number} index */
  #focusAfterEdit(index) {
    this.#figure.look({ selected: index });
    this.update();
    this.#handles.get(index)?.element.focus({ preventScroll: true });
  }

  /** @param {number} index @param {string} result */
  #describe(index, result) {
    const { state, selected, readonly, draft } = this.#figure;
    const handle = /** @type {{element: HTMLElement, place: string}} */ (this.#handles.get(index));
    const point = state.points.at(index);
    const [x, y] = this.#surface.layout.place(point);
    // Only the point in hand carries the result, so the others need no update while it moves.
    const outcome =
      index !== selected
        ? ""
        : draft
          ? `; far corner at ${draft.corner.map((v) => short(v, 6)).join(", ")}`
          : `; ${result} covered`;
    const place = `${x} ${y} ${point} ${readonly} ${state.free} ${outcome}`;
    if (place === handle.place) return;
    handle.place = place;
    const { element } = handle;
    const spot = nearestSpot(point, state);
    const where = state.free ? "" : `${SIDE_NAMES[spot.side]} side, `;
    element.style.transform = `translate(${x}px,${y}px)`;
    setAttribute(element, "aria-valuenow", travelled(spot, state).toFixed(4));
    setAttribute(
      element,
      "aria-valuetext",
      `${where}x ${short(point[0], 6)}, y ${short(point[1], 6)}${outcome}`,
    );
    setAttribute(element, "aria-readonly", String(readonly));
  }
}

/** @param {Event} event */
export function consume(event) {
  event.preventDefault();
  event.stopPropagation();
}
