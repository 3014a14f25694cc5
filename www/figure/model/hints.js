// A puzzle's three hints. They lead through the clashes and the good cells to the smallest good cell. Where that
// test does not apply, because the points are free or leave no hole, they give away parts of a best packing.

import { msg } from "../i18n/words.js";
import { findClashes, possibleHoles } from "../solver/queries.js";
import { anchorNames } from "../state/format.js";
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
  if (hole && hints === 1) return findClashes(figure).length ? msg("hint-clashes") : msg("hint-no-clashes");
  if (hole) return hints === 2 ? msg("hint-good-cells") : msg("hint-smallest", { rect: describeRect(hole) });
  if (hints === 1) return msg("hint-count", { count: rectangles.length });
  return hints === 2 ? msg("hint-anchors", { names: anchorNames(rectangles) }) : msg("hint-rectangle");
}

/** @param {Figure} figure @param {Answer} answer */
export function hintMarks(figure, { hole, rectangles }) {
  if (!figure.attempt?.hints || figure.attempt.showsAnswer) return [];
  const { hints, drawn } = figure.attempt;
  if (hole)
    return [
      ...(hints > 1 ? possibleHoles(figure).map(goodCellMark) : []),
      ...(hints > 2 ? [rectMark(hole, "hole", { hatched: true, width: 2, text: msg("mark-smallest") })] : []),
      clashMarks(findClashes(figure)),
    ];
  const drawnKeys = drawn.map((rect) => `${rectToNumbers(rect)}`);
  const missing = rectangles.find((rect) => !drawnKeys.includes(`${rectToNumbers(rect)}`));
  return missing && hints > 2
    ? [rectMark(missing, missing.anchor, { width: 3, dashed: true, text: msg("mark-part-of-best") })]
    : [];
}
