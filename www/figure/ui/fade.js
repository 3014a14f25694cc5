// After a jump to other anchors or another shape, the previous packing fades for a moment.

import { packingShapes } from "../scene/packing.js";
import { isFree } from "../state/figure.js";

/** @import { SceneInput } from "../scene/scene-input.js" */

const FADE_MS = 180;
export const reducedMotion = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");

/** Which point holds a rectangle, and by which corner, as one number. @param {SceneInput} input */
const anchorKeys = ({ figure, packing }) =>
  packing.rectangles.map(({ x0, y0, anchor }) => {
    const point = figure.points.at(anchor);
    return 4 * anchor + 2 * Number(point[0] > x0) + Number(point[1] > y0);
  });

/** @param {SceneInput} before @param {SceneInput} after */
function isJump(before, after) {
  if (before.packing === after.packing) return false;
  const keysBefore = anchorKeys(before);
  return (
    keysBefore.length !== after.packing.rectangles.length ||
    anchorKeys(after).some((key) => !keysBefore.includes(key))
  );
}

export class Fade {
  /** @type {SceneInput | null} */
  #last = null;
  /** @type {{shapes: import("../scene/shapes.js").Shape[], endTime: number}} */
  #fading = { shapes: [], endTime: 0 };

  /** What is left of the previous packing. @param {SceneInput} input @param {boolean} inGesture */
  update(input, inGesture) {
    const last = this.#last;
    this.#last = input;
    // Free points jump at nearly every step of a drag, and easing would only blur them.
    const canFade = !input.inspectable && !(inGesture && isFree(input.figure));
    if (!canFade || last?.layout !== input.layout) this.#fading.endTime = 0;
    else if (isJump(last, input) && !reducedMotion?.matches)
      this.#fading = { shapes: packingShapes(last), endTime: performance.now() + FADE_MS };
    const remaining = (this.#fading.endTime - performance.now()) / FADE_MS;
    return remaining > 0
      ? this.#fading.shapes.map((shape) => ({ ...shape, opacity: 0.85 * remaining * remaining }))
      : [];
  }
}
