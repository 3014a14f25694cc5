// What a puzzle shows beside the student's rectangles: the one being drawn, and the hints taken.

import { faultOf } from "../solver/queries.js";
import { spanning } from "../state/geometry.js";
import { patch } from "./marks.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { Pair, Rect } from "../state/geometry.js" */
/** @import { Answer } from "../solver/types.js" */
/** @typedef {{anchor: number, corner: Pair}} Draft */

/**
 * The draft as a rectangle, the others that would stay, and what is wrong with them together.
 * @param {Figure} figure
 * @param {Answer} answer
 * @param {Draft} draft
 */
export function review(figure, answer, { anchor, corner }) {
  const rect = { ...spanning(answer.pins[anchor].position, corner), anchor };
  const others = figure.attempt?.drawn.filter((other) => other.anchor !== anchor) ?? [];
  return { rect, others, fault: faultOf(figure, [...others, rect]) };
}

/** @param {Figure} figure @param {Answer} answer @param {Draft | null} draft */
export function attemptMarks(figure, answer, draft) {
  const { attempt } = figure;
  if (!attempt || attempt.revealed) return [];
  const marks = [];
  if (attempt.hints >= 2 && answer.hole) marks.push(patch(answer.hole, "hole", { hatched: true, width: 2 }));
  const missing = answer.rectangles.find((rect) => !attempt.drawn.some((drawn) => sameRect(drawn, rect)));
  if (missing && attempt.hints >= (answer.hole ? 3 : 2))
    marks.push(patch(missing, missing.anchor, { width: 3, dashed: true }));
  if (draft) {
    const { rect, fault } = review(figure, answer, draft);
    const clashes = fault !== null && fault.kind !== "flat";
    marks.push(patch(rect, clashes ? "hole" : rect.anchor, { wash: 0.2, width: 3, dashed: clashes }));
  }
  return marks;
}

/** @param {Rect} a @param {Rect} b */
const sameRect = (a, b) => a.x0 === b.x0 && a.x1 === b.x1 && a.y0 === b.y0 && a.y1 === b.y1;
