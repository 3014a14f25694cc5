// After a jump to other anchors or another shape, the previous packing fades for a moment.

import { packingShapes } from "../scene/packing.js";
import { isFree } from "../state/figure.js";

/** @import { Drawing } from "../scene/drawing.js" */

const EASE_MS = 180;
const calm = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");

/** Which points anchor, and at which corners. @param {Drawing} drawing */
function arrangement({ figure, packing }) {
  const holds = packing.rectangles.map(({ x0, y0, anchor }) => {
    const [x, y] = figure.points.at(anchor);
    return `${anchor} ${x > x0} ${y > y0}`;
  });
  return holds.sort().join();
}

export class Easing {
  /** @type {Drawing | null} */
  #last = null;
  /** @type {{shapes: import("../scene/shapes.js").Shape[], until: number}} */
  #fading = { shapes: [], until: 0 };

  /** What is left of the previous packing. @param {Drawing} drawing @param {boolean} inGesture */
  remains(drawing, inGesture) {
    const last = this.#last;
    this.#last = drawing;
    // Free points jump at nearly every step of a drag, and easing would only blur them.
    const eases = !calm?.matches && !drawing.inspectable && !(inGesture && isFree(drawing.figure));
    if (!eases || last?.layout !== drawing.layout) this.#fading.until = 0;
    else if (last.packing !== drawing.packing && arrangement(last) !== arrangement(drawing))
      this.#fading = { shapes: packingShapes(last), until: performance.now() + EASE_MS };
    const left = (this.#fading.until - performance.now()) / EASE_MS;
    return left > 0 ? this.#fading.shapes.map((shape) => ({ ...shape, opacity: 0.85 * left * left })) : [];
  }
}
