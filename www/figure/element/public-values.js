// What the element tells a script. Each is a copy, with just the fields that docs/api.md lists.

import { NEW_ATTEMPT } from "../state/figure.js";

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
  const { drawn, hints, peeked } = figure.attempt ?? NEW_ATTEMPT;
  const { coveredArea, coverage, solved } = score;
  const rectangles = drawn.map((rect) => ({ ...rect }));
  return { rectangles, coveredArea, coverage, bestArea: answer.coveredArea, solved, hints, revealed: peeked };
}
