// The student's actions in a puzzle: drawing and erasing rectangles, taking hints and revealing the answer.

import { msg } from "../i18n/words.js";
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
  const other = "rectangle" in violation ? pointName(others[violation.rectangle].anchor) : "";
  const inside = "point" in violation ? pointName(violation.point) : "";
  const reasons = {
    flat: tool.snap
      ? msg("refused-flat", { name })
      : msg("refused-flat-snapped", { direction: rect.x0 < rect.x1 ? "vertical" : "horizontal" }),
    overlap: msg("refused-overlap", { other }),
    reused: msg("refused-reused", { name, other }),
    "not-empty": msg("refused-not-empty", { inside }),
    "not-anchored": msg("refused-not-anchored", { name }),
    outside: msg("refused-outside"),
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
