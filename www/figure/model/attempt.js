// The student's actions in a puzzle: drawing and erasing rectangles, taking hints and revealing the answer.

import { NEW_ATTEMPT } from "../state/figure.js";
import { pointName } from "../state/format.js";
import { samePoint } from "../state/geometry.js";
import { closest } from "../state/rounding.js";
import { checkDraft } from "./draft.js";

/** @import { Attempt } from "../state/figure.js" */
/** @import { Point } from "../state/geometry.js" */
/** @import { Model } from "./model.js" */

/** @param {Model} model @param {Partial<Attempt>} changes */
const withAttempt = ({ figure }, changes) => ({ attempt: { ...NEW_ATTEMPT, ...figure.attempt, ...changes } });

/**
 * Moves the far corner of an anchor's draft rectangle to a position, after snapping.
 * @param {Model} model
 * @param {number} anchor
 * @param {Point} position
 */
export function moveDraftCorner(model, anchor, [x, y]) {
  const { tool } = model;
  if (tool.kind !== "draw") return;
  const { snap = (axis, at) => closest(model.answer.grid[axis], at) } = tool;
  /** @type {Point} */
  const corner = [snap(0, x), snap(1, y)];
  const { draft } = model.interaction;
  if (draft?.anchor !== anchor || !samePoint(draft.corner, corner))
    model.setInteraction({ draft: { anchor, corner }, message: "" });
}

/**
 * Adds the draft to the student's packing if it is valid, and otherwise shows why it is not.
 * @param {Model} model
 */
export function commitDraft(model) {
  const { tool } = model;
  if (!model.interaction.draft || tool.kind !== "draw") return;
  const { rect, others, violation } = checkDraft(model, model.interaction.draft);
  model.setInteraction({ draft: null });
  if (!violation) return model.edit(tool.changesFor([...others, rect]));
  const name = pointName(rect.anchor);
  const otherName = "rectangle" in violation ? pointName(others[violation.rectangle].anchor) : "";
  const insideName = "point" in violation ? pointName(violation.point) : "";
  const reasons = {
    flat: tool.snap
      ? `That has no area. Go from ${name} to the opposite corner of its rectangle.`
      : `That has no area: corners snap to the nearest grid line. Go further ${rect.x0 < rect.x1 ? "up or down" : "sideways"}.`,
    overlap: `That would overlap ${otherName}’s rectangle. Rectangles may share a side, but no more.`,
    reused: `${name} and ${otherName} are the same point, and a point holds only one rectangle.`,
    "not-empty": `That would have ${insideName} inside it. Rectangles must be empty.`,
    "not-anchored": `Here ${name} must be the lower left corner, so go up and to the right.`,
    outside: "That would leave the box.",
  };
  model.setInteraction({ message: reasons[violation.kind] });
}

/** @param {Model} model @param {number} anchor */
export function eraseRectangle(model, anchor) {
  const { tool } = model;
  model.setInteraction({ draft: null });
  if (tool.kind !== "draw") return;
  const drawn = tool.drawn.filter((rect) => rect.anchor !== anchor);
  if (drawn.length < tool.drawn.length) model.edit(tool.changesFor(drawn));
}

/** @param {Model} model */
export const startOver = (model) => model.edit(withAttempt(model, { drawn: [], showsAnswer: false }));

/**
 * Records a hint or a reveal. These are not added to the undo history.
 * @param {Model} model
 * @param {Partial<Attempt>} changes
 */
export function recordHelp(model, changes) {
  model.setInteraction({ draft: null });
  model.update(withAttempt(model, changes), "attempt");
}
