// The draft, which is the rectangle that the student is drawing, and its marks.

import { findViolation } from "../solver/queries.js";
import { rectFromCorners } from "../state/geometry.js";
import { rectMark, ring } from "./marks.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { Point } from "../state/geometry.js" */
/** @typedef {{anchor: number, corner: Point}} Draft */
/** @typedef {Pick<import("./model.js").Model, "figure" | "answer" | "tool">} Shown */

/**
 * Returns the draft as a rectangle, the rectangles of the other anchors, and the rule that they break
 * together, if any.
 * @param {Shown} shown
 * @param {Draft} draft
 */
export function checkDraft({ figure, answer, tool }, { anchor, corner }) {
  const rect = { ...rectFromCorners(answer.placedPoints[anchor].position, corner), anchor };
  const drawn = tool.kind === "draw" ? tool.drawn : [];
  const others = drawn.filter((other) => other.anchor !== anchor);
  return { rect, others, violation: findViolation(figure, [...others, rect]) };
}

/** @param {Shown} shown @param {Draft | null} draft */
export function draftMarks(shown, draft) {
  if (!draft) return [];
  const { rect, violation } = checkDraft(shown, draft);
  const isInvalid = violation && violation.kind !== "flat";
  return [
    rectMark(rect, isInvalid ? "hole" : rect.anchor, { fillOpacity: 0.2, width: 3, dashed: isInvalid }),
  ];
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
