// Takes back a student's work that a host has kept.

import { checkRectangles } from "../solver/input.js";
import { findViolation } from "../solver/queries.js";
import { HINT_COUNTS, NEW_ATTEMPT } from "../state/figure.js";
import { throwInputError } from "../state/input-error.js";

/**
 * @param {import("../model/model.js").Model} model One with a puzzle.
 * @param {any} stored The detail of an `attempt` event.
 * @throws If it does not belong to this puzzle. Nothing has changed then.
 */
export function restoreAttempt(model, stored) {
  const { rectangles, hints = 0, revealed = false } = stored;
  if (!Array.isArray(rectangles) || !HINT_COUNTS.includes(hints) || typeof revealed !== "boolean")
    throwInputError(
      "Give an attempt as the “attempt” event did: rectangles, hints from 0 to 3, and revealed.",
    );
  const drawn = checkRectangles(rectangles);
  const { figure } = model;
  if (findViolation(figure, drawn))
    throwInputError("The attempt’s rectangles are not a packing of these points.");
  const now = figure.attempt ?? NEW_ATTEMPT;
  // A framework hands back what it has just heard, and that should not cost the student their undo.
  if (JSON.stringify([drawn, hints, revealed]) === JSON.stringify([now.drawn, now.hints, now.peeked])) return;
  model.reset({ ...figure, attempt: { ...NEW_ATTEMPT, drawn, hints, peeked: revealed } });
}
