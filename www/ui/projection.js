// Where the stage is on the screen, under any 2D transform or zoom of its ancestors.

import { h } from "./dom.js";

/** @import { Pair } from "../state/geometry.js" */

/** How far the user has pinched to zoom in. @param {Window} view */
export const pinchOf = (view) => Math.max(1, view.visualViewport?.scale ?? 1);

/** Nothing reports that a host's text has pushed the stage along, so its place is trusted only this long. */
const TRUSTED_MS = 100;

export class Projection {
  /** Marks at the top left, top right and bottom left. A bounding box would hide a turn, a skew or a mirror. */
  corners = h("div", { class: "corners" }, h("i"), h("i"), h("i"));
  /** From the unit square to the viewport. @type {DOMMatrix | null} */
  #matrix = null;
  #measuredAt = 0;

  #measure() {
    const [origin, right, below] = [...this.corners.children].map((mark) => mark.getBoundingClientRect());
    const { x, y } = origin;
    this.#matrix = new DOMMatrix([right.x - x, right.y - y, below.x - x, below.y - y, x, y]);
    this.#measuredAt = performance.now();
    return this.#matrix;
  }

  /** The stage may have moved. */
  forget() {
    this.#matrix = null;
  }

  /** The lengths of the stage's top and left edges on the screen. */
  get size() {
    const { a, b, c, d } = this.#matrix ?? this.#measure();
    return [Math.hypot(a, b), Math.hypot(c, d)];
  }

  /**
   * An event's position, as fractions of the stage's width and height.
   * @param {MouseEvent} event
   * @returns {Pair}
   */
  locate({ clientX, clientY }) {
    if (performance.now() - this.#measuredAt > TRUSTED_MS) this.forget();
    const { x, y } = (this.#matrix ?? this.#measure()).inverse().transformPoint({ x: clientX, y: clientY });
    return [x, y];
  }
}
