// A puzzle's three hints. They lead through the clashes and the good cells to the smallest good cell. Where that
// test does not apply, because the points are free or leave no hole, they give away parts of a best packing.

import { findClashes, possibleHoles } from "../solver/queries.js";
import { anchorNames, pluralize } from "../state/format.js";
import { rectToNumbers } from "../state/geometry.js";
import { describeRect } from "./description.js";
import { clashMarks, goodCellMark, rectMark } from "./marks.js";

/** @import { Answer } from "../solver/types.js" */
/** @import { Figure } from "../state/figure.js" */

/**
 * @param {Figure} figure
 * @param {Answer} answer
 * @param {number} hints How many hints have been taken, at least one.
 */
export function hintText(figure, { hole, rectangles }, hints) {
  if (hole && hints === 1)
    return findClashes(figure).length
      ? "Hint: a solid quarter, where two arrows leave a crossing, is a clash. The hole has none."
      : "Hint: two arrows that cross make a clash. No arrows cross here, so any cell can be the hole.";
  if (hole)
    return hints === 2
      ? "Hint: the tinted cells have no clash, so any one can be the hole. Which is the smallest?"
      : `Hint: cover all but the smallest, which is hatched: ${describeRect(hole)}.`;
  if (hints === 1) return `Hint: a best packing has ${pluralize(rectangles.length, "rectangle")}.`;
  return hints === 2
    ? `Hint: a best packing has its rectangles at ${anchorNames(rectangles)}.`
    : "Hint: the dashed rectangle is part of a best packing.";
}

/** @param {Figure} figure @param {Answer} answer */
export function hintMarks(figure, { hole, rectangles }) {
  if (!figure.attempt?.hints || figure.attempt.showsAnswer) return [];
  const { hints, drawn } = figure.attempt;
  if (hole)
    return [
      ...(hints > 1 ? possibleHoles(figure).map(goodCellMark) : []),
      ...(hints > 2 ? [rectMark(hole, "hole", { hatched: true, width: 2, text: "smallest good cell" })] : []),
      clashMarks(findClashes(figure)),
    ];
  const drawnKeys = drawn.map((rect) => `${rectToNumbers(rect)}`);
  const missing = rectangles.find((rect) => !drawnKeys.includes(`${rectToNumbers(rect)}`));
  return missing && hints > 2
    ? [rectMark(missing, missing.anchor, { width: 3, dashed: true, text: "part of a best packing" })]
    : [];
}
