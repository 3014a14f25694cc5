// Explains why one of two points at the same place holds nothing.

import { msg } from "../i18n/words.js";
import { pointName } from "../state/format.js";

/**
 * A sentence about the first two drawn points that are at one place, or "". Only the drawn points are compared, and
 * their number is bounded however many points the figure has.
 * @param {import("./display.js").Display} display
 */
export function coincidenceNote({ placedPoints }) {
  /** @type {Map<string, number>} */
  const indices = new Map();
  for (const { index, position } of placedPoints) {
    const earlier = indices.get(`${position}`);
    if (earlier !== undefined)
      return msg("advice-coincident", { first: pointName(earlier), second: pointName(index) });
    indices.set(`${position}`, index);
  }
  return "";
}
