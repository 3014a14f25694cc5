import { rectToNumbers } from "../state/geometry.js";
import { checkBox, checkRectangles, flatten } from "./input.js";
import { withInstance } from "./wasm.js";

/** @import { AnchoredRect, Point, Rect } from "../state/geometry.js" */
/** @import { Points, Solution, Wall } from "./types.js" */

/**
 * @typedef {object} Stage What every step has.
 * @property {AnchoredRect[]} rectangles The packing after the step.
 * @property {number} coveredArea
 * @property {number} coverage The fraction covered, from 0 to 1.
 * @property {Rect[]} gaps Before `fill`, they tile what is uncovered.
 * @property {Rect | null} hole From `fill` on, all that is uncovered.
 * @property {Wall[]} walls
 */

/**
 * @typedef {object} Slide
 * @property {Wall} wall The wall before it moved.
 * @property {0 | 1} axis The coordinate that changes: 0 for x, 1 for y.
 * @property {number} from
 * @property {number} to
 * @property {[number, number]} lengths The total length of the rectangles' sides on the wall: of those on its
 *   lower side, and of those on its higher side.
 * @property {boolean} tie Whether the two are exactly equal.
 * @property {{to: number, rectangles: AnchoredRect[], coveredArea: number}} other The opposite slide.
 */

/**
 * @typedef {Rect & {good: boolean, anchor: number | null}} Room `anchor` is that of the rectangle that fills it.
 * @typedef {Rect & {good: boolean, obstruction: Point | null}} Part No arrow arrives at its `obstruction`.
 * @typedef {{cutter: number, parts: [Part, Part]}} Split The point whose line cuts, and the lower part first.
 *
 * @typedef {Stage & {kind: "start"}} StartStep
 * @typedef {Stage & {kind: "slide", slide: Slide}} SlideStep
 * @typedef {Stage & {kind: "rooms", rooms: Room[], crossings: Point[], extensions: {from: Point, to: Point}[]}} RoomsStep
 * @typedef {Stage & Solution & {kind: "fill"}} FillStep
 * @typedef {Stage & Solution & {kind: "split", split: Split}} SplitStep
 * @typedef {Stage & Solution & {kind: "best"}} BestStep
 * @typedef {StartStep | SlideStep | RoomsStep | FillStep | SplitStep | BestStep} Step
 */

/**
 * Turns a legal packing of up to 200 boundary points into the optimum, by steps that lose no area.
 * @param {Points} points
 * @param {readonly AnchoredRect[]} rectangles
 * @param {{width?: number, height?: number}} [options] Both default to 1.
 * @returns {Step[]} `start`, any number of `slide`, `rooms`, `fill`, any number of `split`, and `best`. With a
 *   point on a corner or two facing points, only `start` and `best`.
 * @throws {Error} With a `code`, and an `index` if one point is at fault.
 */
export function improve(points, rectangles, options = {}) {
  const instanceData = { ...checkBox(options), problem: "boundary", coordinates: flatten(points) };
  const packing = new Float64Array(checkRectangles(rectangles).flatMap(rectToNumbers));
  return withInstance(instanceData, (rust) => rust.improve(packing));
}
