// Fades out the previous packing when the new one has different anchors or anchored corners.

import { packingShapes } from "../scene/packing.js";
import { isFree } from "../state/figure.js";

/** @import { SceneInput } from "../scene/scene-input.js" */

const FADE_MS = 180;
export const reducedMotion = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");

/**
 * One number per rectangle, which encodes its anchor and which of its corners is at the anchor.
 * @param {SceneInput} input
 */
const anchorKeys = ({ figure, packing }) =>
  packing.rectangles.map(({ x0, y0, anchor }) => {
    const point = figure.points.at(anchor);
    return 4 * anchor + 2 * Number(point[0] > x0) + Number(point[1] > y0);
  });

/**
 * Whether the anchors or anchored corners differ, rather than only the rectangles' sizes.
 * @param {SceneInput} before
 * @param {SceneInput} after
 */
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

  /**
   * Call once per frame. Returns the shapes of the previous packing at their current opacity, if it is
   * fading.
   * @param {SceneInput} input
   * @param {boolean} inGesture
   */
  update(input, inGesture) {
    const last = this.#last;
    this.#last = input;
    // With free points the packing jumps at nearly every step of a drag, and fading would only blur it.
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
