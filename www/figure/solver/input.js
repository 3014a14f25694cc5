// Checks the shape of what callers pass. Whether the numbers make sense is decided in Rust.

import { MAX_POINTS } from "../state/figure.js";
import { InputError, throwInputError } from "../state/input-error.js";

/** @import { AnchoredRect, Box } from "../state/geometry.js" */
/** @import { Anchoring, Points } from "./types.js" */

/**
 * Unlike `instanceof`, this also recognises a Float64Array from another frame.
 * @param {unknown} value
 */
const isFloat64Array = (value) =>
  ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === "[object Float64Array]";

/**
 * @param {Points} points
 * @returns {Float64Array} The input itself if it is flat already.
 */
export function flatten(points) {
  if (!Array.isArray(points) && !isFloat64Array(points)) {
    throwInputError(
      "Give the points as an array of [x, y] pairs or {x, y} objects, or as one flat Float64Array.",
    );
  }
  const count = Array.isArray(points) ? points.length : points.length / 2;
  if (count > MAX_POINTS) {
    throw new InputError("too-many-points", `There are ${count} points. Give at most ${MAX_POINTS}.`);
  }
  if (!Array.isArray(points)) {
    if (Number.isInteger(count)) return /** @type {Float64Array} */ (points);
    throw new InputError("bad-input", "The flat array has an odd length. Give the last point its y.", {
      index: Math.floor(count),
    });
  }
  const flat = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    const point = points[index];
    const isPair = point?.length === 2;
    const x = isPair ? point[0] : point?.x;
    const y = isPair ? point[1] : point?.y;
    if (typeof x !== "number" || typeof y !== "number") {
      const message = `The point at index ${index} is not two numbers. Write it as [x, y] or {x, y}.`;
      throw new InputError("bad-input", message, { index });
    }
    flat[2 * index] = x;
    flat[2 * index + 1] = y;
  }
  return flat;
}

/**
 * @param {readonly AnchoredRect[]} rectangles
 * @returns {AnchoredRect[]} A copy without any other fields.
 */
export function checkRectangles(rectangles) {
  if (!Array.isArray(rectangles))
    throwInputError("Give the rectangles as an array of {x0, y0, x1, y1, anchor}.");
  // Spreading fills the gaps of a sparse array, which `map` would skip.
  return [...rectangles].map((rectangle, index) => {
    const { x0, y0, x1, y1, anchor } = rectangle ?? {};
    if (![x0, y0, x1, y1].every(Number.isFinite))
      throwInputError(`Rectangle ${index} is not four finite numbers. Write it as {x0, y0, x1, y1, anchor}.`);
    if (!Number.isInteger(anchor) || anchor < 0)
      throwInputError(`Rectangle ${index} has no anchor. Give it the index of a point.`);
    return { x0, y0, x1, y1, anchor };
  });
}

/**
 * @param {Partial<Box>} options
 * @returns {Box}
 */
export function checkBox(options) {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throwInputError("Give the options as an object, such as { width: 16, height: 9 }.");
  }
  const { width = 1, height = 1 } = options;
  if (typeof width !== "number" || typeof height !== "number") {
    throw new InputError("bad-box", "Give the width and the height as numbers.");
  }
  return { width, height };
}

/** @param {{anchor?: Anchoring}} options */
export function checkAnchor({ anchor = "any" }) {
  if (anchor !== "any" && anchor !== "lower-left")
    throwInputError('Give the anchor as "any" or "lower-left".');
  return anchor;
}
