// The element's `solution` and `attempt` properties. Each is a copy with only the fields that docs/api.md lists.

import { checkRectangles } from "../solver/input.js";
import { findViolation } from "../solver/queries.js";
import { HINT_COUNTS, NEW_ATTEMPT } from "../state/figure.js";
import { rectToNumbers } from "../state/geometry.js";
import { throwInputError } from "../state/input-error.js";

const SOLUTION_FIELDS = /** @type {const} */ ({
  boundary: ["rectangles", "hole", "coveredArea", "holeArea", "coverage", "rule"],
  search: ["rectangles", "coveredArea", "coverage", "upperBound", "optimal"],
});

/** @param {import("../solver/types.js").Answer} answer */
export function solutionOf(answer) {
  const fields = SOLUTION_FIELDS[answer.kind].map((name) => [name, answer[name]]);
  return structuredClone(Object.fromEntries(fields));
}

/** @param {import("../model/model.js").Model} model */
export function attemptDetail({ figure, answer, score }) {
  if (!score) return null;
  const { drawn, hints, hasSeenAnswer } = figure.attempt ?? NEW_ATTEMPT;
  const { coveredArea, coverage, solved } = score;
  const rectangles = drawn.map((rect) => ({ ...rect }));
  return {
    rectangles,
    coveredArea,
    coverage,
    bestArea: answer.coveredArea,
    solved,
    hints,
    revealed: hasSeenAnswer,
  };
}

/**
 * Reads a student's work that a host page has stored.
 * @param {any} stored The detail of an `attempt` event.
 * @param {import("../state/figure.js").Figure} figure A puzzle.
 * @returns {import("../state/figure.js").Attempt}
 * @throws If the work does not belong to this puzzle.
 */
export function parseAttempt(stored, figure) {
  const { rectangles, hints = 0, revealed = false } = stored;
  if (!Array.isArray(rectangles) || !HINT_COUNTS.includes(hints) || typeof revealed !== "boolean")
    throwInputError(
      "Give an attempt as the “attempt” event did: rectangles, hints from 0 to 3, and revealed.",
    );
  const drawn = checkRectangles(rectangles);
  if (findViolation(figure, drawn))
    throwInputError("The attempt’s rectangles are not a packing of these points.");
  return { ...NEW_ATTEMPT, drawn, hints, hasSeenAnswer: revealed };
}

/**
 * Whether two attempts give the same `attempt` event.
 * @param {import("../state/figure.js").Attempt[]} pair
 */
export function sameAttempt(...pair) {
  const [a, b] = pair.map(
    ({ drawn, hints, hasSeenAnswer }) => `${[hints, hasSeenAnswer, drawn.map(rectToNumbers)]}`,
  );
  return a === b;
}
