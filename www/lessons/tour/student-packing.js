// The packing that the proof is run on: the student's drawing, and what it becomes on the grid.

import { formatCoverage } from "../../figure/state/format.js";
import { rectArea } from "../../figure/state/geometry.js";
import { showsExample } from "../examples.js";
import { memoize } from "../memoize.js";
import { messyPacking, movesOntoGrid } from "../queries.js";
import { TOUR_EXAMPLE } from "./stop.js";

/** @import { LessonFigure as Figure } from "../../formats/lesson-fields.js" */
/** @import { AnchoredRect } from "../../figure/state/geometry.js" */

/** For the example's points. It has two stray lines, and on the grid it uses all six points. */
const EXAMPLE_PACKING = [
  { x0: 0, y0: 0, x1: 0.4, y1: 0.3, anchor: 0 },
  { x0: 0.52, y0: 0.46, x1: 0.9, y1: 1, anchor: 1 },
  { x0: 0.52, y0: 0, x1: 1, y1: 0.46, anchor: 3 },
  { x0: 0, y0: 0.3, x1: 0.2, y1: 1, anchor: 4 },
];

/** A student who has drawn nothing gets a poor packing. */
export const studentPacking = memoize((/** @type {Figure} */ figure) => {
  const isExample = showsExample(figure, TOUR_EXAMPLE) && figure.width === 1 && figure.height === 1;
  const drawn = figure.drawn?.length ? figure.drawn : isExample ? EXAMPLE_PACKING : messyPacking(figure, 1);
  const moves = movesOntoGrid(figure, drawn);
  return { drawn, moves, onGrid: moves.at(-1)?.rectangles ?? drawn };
});

/** @param {Figure} figure @param {readonly AnchoredRect[]} rectangles */
export function coverageOf({ width, height }, rectangles) {
  const area = rectangles.reduce((sum, rect) => sum + rectArea(rect), 0);
  return formatCoverage({ coverage: area / (width * height), fullyCovered: false });
}
