// Queries that the teaching views make. Only the full wasm module has them, and `crate/src/lessons` documents each.

import { Instance } from "#wasm/bindings.js";
import { flattenPacking } from "../figure/solver/queries.js";
import { withInstance } from "../figure/solver/wasm.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../figure/state/figure.js";
import { PointList } from "../figure/state/point-list.js";

/** @import { LessonFigure as Figure } from "../formats/lesson-fields.js" */
/** @import { AnchoredRect, Rect } from "../figure/state/geometry.js" */

/** @param {Rect | null} [rect] */
export const sidesOf = (rect) => (rect ? [rect.x0, rect.y0, rect.x1, rect.y1] : []);

/** @param {Figure} figure */
export const trace = (figure) => withInstance(figure, (instance) => instance.trace());

/** @param {Figure} figure @param {number} index */
export const travel = (figure, index) => withInstance(figure, (instance) => instance.travel(index));

/**
 * Fills round the figure's `hole`, or round an example if that shows `need` better.
 * @param {Figure} figure
 * @param {import("../figure/solver/types.js").HoleNeed} need
 */
export const fillHole = (figure, need) =>
  withInstance(figure, (instance) => instance.fillHole(sidesOf(figure.hole), need));

/** @param {Figure} figure */
export const shapeCount = (figure) => withInstance(figure, (instance) => instance.shapeCount());

/**
 * @param {Figure} figure
 * @param {number[]} arrows
 * @param {Rect | null} [rect] Null for all of Q.
 */
export const tally = (figure, arrows, rect = null) =>
  withInstance(figure, (instance) => instance.tally(sidesOf(rect), arrows));

/** @param {Figure} figure @param {Rect} rect */
export const countBox = (figure, rect) =>
  withInstance(figure, (instance) => instance.countBox(sidesOf(rect)));

/** @param {Figure} figure @param {readonly AnchoredRect[]} rectangles */
export const countPacking = (figure, rectangles) =>
  withInstance(figure, (instance) => instance.countPacking(flattenPacking(rectangles)));

/** @param {Figure} figure @param {readonly AnchoredRect[]} rectangles */
export const movesOntoGrid = (figure, rectangles) =>
  withInstance(figure, (instance) => instance.movesOntoGrid(flattenPacking(rectangles)));

/**
 * The figure's `trial` rectangle, or an example if that is missing or off the grid.
 * @param {Figure} figure It must have a point.
 */
export const trialRectangle = (figure) =>
  /** @type {AnchoredRect} */ (
    withInstance(figure, (instance) =>
      instance.trialRectangle(flattenPacking(figure.trial ? [figure.trial] : [])),
    )
  );

/** @param {Figure} figure */
export const cellTable = (figure) => withInstance(figure, (instance) => instance.cellTable());

/** @param {Figure} figure @param {number} seed */
export const messyPacking = (figure, seed) => withInstance(figure, (instance) => instance.messyPacking(seed));

/** @param {Figure} figure */
export const outerStrings = (figure) => withInstance(figure, (instance) => instance.strings());

/** @type {(level: number, seed: number) => Figure} */
export function puzzle(level, seed) {
  const { side, points } = Instance.puzzle(level, seed);
  return {
    ...EMPTY_FIGURE,
    width: side,
    height: side,
    points: PointList.of(points.flat()),
    attempt: NEW_ATTEMPT,
  };
}
