// After a jump to other anchors or another shape, the previous packing fades for a moment.

import { packingShapes } from "../scene/packing.js";
import { isFree } from "../state/figure.js";

/** @import { SceneInput } from "../scene/scene-input.js" */

const EASE_MS = 180;
export const reducedMotion = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");

/** Which point holds a rectangle, and by which corner, as one number. @param {SceneInput} drawing */
const holds = ({ figure, packing }) =>
  packing.rectangles.map(({ x0, y0, anchor }) => {
    const point = figure.points.at(anchor);
    return 4 * anchor + 2 * Number(point[0] > x0) + Number(point[1] > y0);
  });

/** @param {SceneInput} before @param {SceneInput} now */
function isJump(before, now) {
  if (before.packing === now.packing) return false;
  const held = holds(before);
  return held.length !== now.packing.rectangles.length || holds(now).some((hold) => !held.includes(hold));
}

export class Fade {
  /** @type {SceneInput | null} */
  #last = null;
  /** @type {{shapes: import("../scene/shapes.js").Shape[], until: number}} */
  #fading = { shapes: [], until: 0 };

  /** What is left of the previous packing. @param {SceneInput} drawing @param {boolean} inGesture */
  remains(drawing, inGesture) {
    const last = this.#last;
    this.#last = drawing;
    // Free points jump at nearly every step of a drag, and easing would only blur them.
    const eases = !drawing.inspectable && !(inGesture && isFree(drawing.figure));
    if (!eases || last?.layout !== drawing.layout) this.#fading.until = 0;
    else if (isJump(last, drawing) && !reducedMotion?.matches)
      this.#fading = { shapes: packingShapes(last), until: performance.now() + EASE_MS };
    const left = (this.#fading.until - performance.now()) / EASE_MS;
    return left > 0 ? this.#fading.shapes.map((shape) => ({ ...shape, opacity: 0.85 * left * left })) : [];
  }
}
