// Measures where the stage is on the screen, under any 2D transform or zoom of its ancestors.

import { h } from "./dom.js";

/** @import { Point } from "../state/geometry.js" */

/** @param {Point} a @param {Point} b */
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];

/**
 * Empty elements at the stage's top left, top right and bottom left. The stage's bounding box alone would not
 * reveal a rotation, a skew or a reflection.
 */
export const createCornerMarkers = () => h("div", { class: "corners" }, h("i"), h("i"), h("i"));

/**
 * Do not cache the result: no event reports that the host's content has moved the stage.
 * @param {Element} corners
 */
export function measureTransform(corners) {
  const [origin, right, below] = [...corners.children].map((marker) => marker.getBoundingClientRect());
  /** @type {(x: number, y: number) => Point} */
  const fromOrigin = (x, y) => [x - origin.x, y - origin.y];
  const [topEdge, leftEdge] = [fromOrigin(right.x, right.y), fromOrigin(below.x, below.y)];
  return {
    /** The lengths of the stage's top and left edges. */
    size: [Math.hypot(...topEdge), Math.hypot(...leftEdge)],
    /**
     * An event's position, as fractions of the top and left edges.
     * @param {MouseEvent} event
     */
    locate({ clientX, clientY }) {
      const offset = fromOrigin(clientX, clientY);
      return [
        cross(offset, leftEdge) / cross(topEdge, leftEdge),
        cross(topEdge, offset) / cross(topEdge, leftEdge),
      ];
    },
  };
}
