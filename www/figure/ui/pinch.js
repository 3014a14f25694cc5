// Tells a pinch from a drag beside a resting palm, while one of two touches holds a point.

import { distance } from "../scene/shapes.js";

/** @import { Point } from "../state/geometry.js" */

/** Two touches that land within this time are a pinch. A palm rests for longer before a finger lands. */
export const PINCH_LANDING_MS = 150;
/** A resting palm moves less than this, in screen pixels. */
const MIN_PINCH_PX = 10;

/**
 * Watches the touches of one press. They are a pinch once the other touch adds to the change in their distance.
 * @returns {(touches: TouchList, holder: Point) => boolean} `holder` is the holding touch's position on the screen.
 */
export function createPinchDetector() {
  /** @type {{holder: Point, other: Point} | null} */
  let start = null;
  return (touches, holder) => {
    if (touches.length !== 2) {
      start = null;
      return false;
    }
    const [first, second] = [...touches].map(
      ({ clientX, clientY }) => /** @type {Point} */ ([clientX, clientY]),
    );
    const other = distance(first, holder) > distance(second, holder) ? first : second;
    start ??= { holder, other };
    const startGap = distance(start.holder, start.other);
    const [change, changeByHolder] = [other, start.other].map((to) =>
      Math.abs(distance(holder, to) - startGap),
    );
    return change > changeByHolder + MIN_PINCH_PX;
  };
}
