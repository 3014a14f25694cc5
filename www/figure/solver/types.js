/** @import { AnchoredRect, Point, Rect } from "../state/geometry.js" */

/**
 * @typedef {ReadonlyArray<ArrayLike<number> | {x: number, y: number}> | Float64Array} Points
 *   Pairs, objects, or one flat array x, y, x, y, …. The y axis points up.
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

/**
 * @typedef {object} Wall A longest straight run of rectangle sides inside the box.
 * @property {Point} from Its anchor, unless it is loose.
 * @property {Point} to
 * @property {boolean} loose Whether neither end anchors a rectangle.
 * @property {boolean} across Whether both ends are on the boundary.
 */

/**
 * @typedef {{index: number, position: Point, side: number | null}} PlacedPoint
 *   A point as the solver sees it: a near miss is on the boundary, and a point inside has no side.
 *
 * @typedef {object} Findings
 * @property {"boundary" | "search"} kind The solver. One leaves a `hole` and has a `rule`; the other leaves `gaps`.
 * @property {Rect[]} gaps
 * @property {boolean} fullyCovered Whether nothing at all is left uncovered.
 * @property {number} minUncoveredArea An area that every packing leaves.
 * @property {PlacedPoint[]} placedPoints Every point in order or, in a crowded figure, the anchors.
 * @property {number[][]} grid By axis, Q's sides and the pins' lines between them, ascending.
 *
 * @typedef {Solution & GeneralSolution & Findings} Answer All that Rust has decided about a figure.
 */

export {};
