// The tool: the one value that says what a drag does in the figure.

/** @import { Words } from "../i18n/words.js" */
/** @import { Attempt, Figure } from "../state/figure.js" */
/** @import { Rect } from "../state/geometry.js" */

/**
 * @typedef {object} Slider A line in a lesson's picture that the user can drag sideways.
 * @property {Words} label
 * @property {Rect} rect The line, as a rectangle with no width along `axis`.
 * @property {number} axis The coordinate that dragging changes.
 * @property {number[]} stops The coordinates that the arrow keys move to, ascending.
 * @property {Words} valueText What a screen reader says after each move.
 * @property {(at: number) => void} moveTo Starts or continues a gesture.
 *
 * @typedef {object} DrawTool A drag from a point draws that point's rectangle.
 * @property {"draw"} kind
 * @property {Attempt["drawn"]} drawn The rectangles that a new one must not overlap.
 * @property {(drawn: Attempt["drawn"]) => object} changesFor The changes to the figure that store these rectangles.
 * @property {(axis: number, at: number) => number} [snap] Where a drawn corner goes, if not to the nearest line of Λ.
 *
 * @typedef {({kind: "move" | "locked"} | DrawTool) & {sliders?: Slider[]}} Tool
 *   `move` drags, adds and removes points. `locked` leaves the points as they are.
 */

/** @type {Tool} */
const MOVE_TOOL = { kind: "move" };
/** @type {Tool} */
export const LOCKED_TOOL = { kind: "locked" };

/**
 * The tool of a figure that no lesson has given one.
 * @param {Figure} figure
 * @returns {Tool}
 */
export function defaultTool({ attempt }) {
  if (!attempt) return MOVE_TOOL;
  if (attempt.showsAnswer) return LOCKED_TOOL;
  return { kind: "draw", drawn: attempt.drawn, changesFor: (drawn) => ({ attempt: { ...attempt, drawn } }) };
}
