// Points, boxes and rectangles as plain values, in Q's coordinates, with y pointing up.

/**
 * @typedef {import("#wasm/bindings.js").Point} Point
 * @typedef {import("#wasm/bindings.js").Rect} Rect
 * @typedef {import("#wasm/bindings.js").AnchoredRect} AnchoredRect
 * @typedef {{width: number, height: number}} Box
 */

/**
 * @param {Box} box
 * @param {number} axis 0 for x, 1 for y.
 */
export const extent = (box, axis) => (axis ? box.height : box.width);

/** @param {Rect} rect */
export const rectArea = ({ x0, y0, x1, y1 }) => (x1 - x0) * (y1 - y0);

/**
 * Whether two areas differ by no more than a rounding error, so that a sentence must call them a tie.
 * @type {(a: number, b: number) => boolean}
 */
export const sameArea = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(a, b);

/** @param {Rect} rect @returns {Point} */
export const rectCenter = ({ x0, y0, x1, y1 }) => [(x0 + x1) / 2, (y0 + y1) / 2];

/**
 * The order of numbers that the solver and links use.
 * @param {AnchoredRect} rect
 */
export const rectToNumbers = ({ x0, y0, x1, y1, anchor }) => [x0, y0, x1, y1, anchor];

/**
 * The rectangle with these opposite corners.
 * @param {Point} a
 * @param {Point} b
 * @returns {Rect}
 */
export const rectFromCorners = (a, b) => ({
  x0: Math.min(a[0], b[0]),
  y0: Math.min(a[1], b[1]),
  x1: Math.max(a[0], b[0]),
  y1: Math.max(a[1], b[1]),
});

/**
 * Interpolates linearly between two rectangles. Other properties are copied from `from`.
 * @template {Rect} Moving
 * @param {Moving} from
 * @param {Rect} to
 * @param {number} progress From 0 to 1.
 */
export function interpolateRect(from, to, progress) {
  const moved = { ...from };
  for (const side of /** @type {const} */ (["x0", "y0", "x1", "y1"]))
    moved[side] = progress < 1 ? from[side] + (to[side] - from[side]) * progress : to[side];
  return moved;
}

/** @param {Point} a @param {Point} b */
export const samePoint = (a, b) => a[0] === b[0] && a[1] === b[1];

/** @type {(pair: Point, axis: number, at: number) => Point} */
export const withCoordinate = ([x, y], axis, at) => (axis ? [x, at] : [at, y]);

/** @type {(rect: Rect, corner: Point) => Point} */
export const oppositeCorner = ({ x0, y0, x1, y1 }, [x, y]) => [x === x0 ? x1 : x0, y === y0 ? y1 : y0];
