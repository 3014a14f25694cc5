// Where the stage is on the screen, under any 2D transform or zoom of its ancestors.

import { h } from "./dom.js";

/** @import { Pair } from "../state/geometry.js" */

/** Nothing reports that a host's text has pushed the stage along, so its place is trusted only this long. */
const TRUSTED_MS = 100;

/** @param {Pair} a @param {Pair} b */
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];

export class Projection {
  /** Marks at the top left, top right and bottom left. A bounding box would hide a turn, a skew or a mirror. */
  corners = h("div", { class: "corners" }, h("i"), h("i"), h("i"));
  /** The top left corner in the viewport, and the top and left edges from it. @type {{origin: Pair, top: Pair, left: Pair} | null} */
  #frame = null;
  #measuredAt = 0;

  #measure() {
    const [origin, right, below] = [...this.corners.children].map((mark) => mark.getBoundingClientRect());
    const { x, y } = origin;
    this.#frame = { origin: [x, y], top: [right.x - x, right.y - y], left: [below.x - x, below.y - y] };
    this.#measuredAt = performance.now();
    return this.#frame;
  }

  /** The stage may have moved. */
  forget() {
    this.#frame = null;
  }

  /** The lengths of the stage's top and left edges on the screen. */
  get size() {
    const { top, left } = this.#frame ?? this.#measure();
    return [Math.hypot(top[0], top[1]), Math.hypot(left[0], left[1])];
  }

  /**
   * An event's position, as fractions of the stage's width and height.
   * @param {MouseEvent} event
   * @returns {Pair}
   */
  locate({ clientX, clientY }) {
    if (performance.now() - this.#measuredAt > TRUSTED_MS) this.forget();
    const { origin, top, left } = this.#frame ?? this.#measure();
    /** @type {Pair} */
    const offset = [clientX - origin[0], clientY - origin[1]];
    return [cross(offset, left) / cross(top, left), cross(top, offset) / cross(top, left)];
  }
}
