/**
 * @typedef {[x: number, y: number]} Pair
 * @typedef {ReadonlyArray<ArrayLike<number> | {x: number, y: number}> | Float64Array} Points
 *   Pairs, objects, or one flat array x, y, x, y, …. The y axis points up.
 * @typedef {{width: number, height: number}} Box
 * @typedef {{x0: number, y0: number, x1: number, y1: number}} Rect
 * @typedef {Rect & {anchor: number}} AnchoredRect `anchor` is an index into the points.
 * @typedef {"1" | "2a" | "2b" | "3" | "4"} Rule
 * @typedef {"any" | "lower-left"} Anchoring
 */

/**
 * @typedef {object} Solution
 * @property {AnchoredRect[]} rectangles At most four.
 * @property {Rect | null} hole Null exactly when the box is covered.
 * @property {number} coveredArea
 * @property {number} holeArea
 * @property {number} coverage The fraction covered, from 0 to 1.
 * @property {Rule | null} rule Null with no points.
 */

/**
 * @typedef {object} GeneralSolution
 * @property {AnchoredRect[]} rectangles
 * @property {number} coveredArea
 * @property {number} coverage The fraction covered, from 0 to 1.
 * @property {number} upperBound An area that no packing exceeds.
 * @property {boolean} optimal True only when proved.
 */

export {};
