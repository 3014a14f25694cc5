// The marks that a puzzle adds to the student's rectangles: the draft (the rectangle being drawn) and the
// hints.

import { findViolation } from "../solver/queries.js";
import { rectFromCorners } from "../state/geometry.js";
import { rectMark, ring } from "./marks.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { Point, Rect } from "../state/geometry.js" */
/** @import { Answer } from "../solver/types.js" */
/** @typedef {{anchor: number, corner: Point}} Draft */

/**
 * Returns the draft as a rectangle, the rectangles of the other anchors, and the rule that they break
 * together, if any.
 * @param {Figure} figure
 * @param {Answer} answer
 * @param {Draft} draft
 */
export function checkDraft(figure, answer, { anchor, corner }) {
  const rect = { ...rectFromCorners(answer.placedPoints[anchor].position, corner), anchor };
  const others = figure.attempt?.drawn.filter((other) => other.anchor !== anchor) ?? [];
  return { rect, others, violation: findViolation(figure, [...others, rect]) };
}

/** @param {Figure} figure @param {Answer} answer @param {Draft | null} draft */
export function attemptMarks(figure, answer, draft) {
  const { attempt } = figure;
  if (!attempt || attempt.revealed) return [];
  const marks = [];
  if (attempt.hints >= 2 && answer.hole)
    marks.push(rectMark(answer.hole, "hole", { hatched: true, width: 2 }));
  const missing = answer.rectangles.find((rect) => !attempt.drawn.some((drawn) => sameRect(drawn, rect)));
  if (missing && attempt.hints >= (answer.hole ? 3 : 2))
    marks.push(rectMark(missing, missing.anchor, { width: 3, dashed: true }));
  if (draft) {
    const { rect, violation } = checkDraft(figure, answer, draft);
    const isInvalid = violation && violation.kind !== "flat";
    marks.push(
      rectMark(rect, isInvalid ? "hole" : rect.anchor, { fillOpacity: 0.2, width: 3, dashed: isInvalid }),
    );
  }
  return marks;
}

/**
 * Shows where the draft's far corner has snapped: a ring, and the two lines of Λ that cross there. The lines
 * reach the sides of Q, so that a finger does not hide them.
 * @param {Figure} figure
 * @param {Draft} draft
 */
export function snapMarks({ width, height }, { corner }) {
  const [x, y] = corner;
  // Labels move out of the way of a line mark, but not of a flat rectangle.
  const lines = [rectFromCorners([x, 0], [x, height]), rectFromCorners([0, y], [width, y])];
  return [...lines.map((rect) => rectMark(rect, "highlight", { width: 1.5 })), ring(corner, "highlight")];
}

/** @param {Rect} a @param {Rect} b */
const sameRect = (a, b) => a.x0 === b.x0 && a.x1 === b.x1 && a.y0 === b.y0 && a.y1 === b.y1;
