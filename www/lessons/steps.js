// One run of the linear algorithm, as a list of steps computed from the current points.

import { NO_PACKING } from "../scene/scene.js";
import { counted, listed, pointName, RULE_NAMES, share, short } from "../scene/words.js";
import { SIDE_NAMES } from "../state/boundary.js";
import { band, boldRays, numbering, rings } from "./marks.js";

/** @import { Overlay } from "../element/figure.js" */
/** @import { Candidate, Symmetry, Trace } from "./queries.js" */

export const PSEUDOCODE = [
  "deal the points to their sides, in order",
  "merge each side with its opposite",
  "find the closest pairs, side to side",
  "try 5 shapes in 8 symmetries each:",
  "  keep the least hole so far",
  "return the packing that was kept",
];

/**
 * @typedef {Overlay & {id: number, line: number, says: string, trying?: number, kept?: number}} Step
 *   `id` names the same step whatever the points, so a drag does not move the reader. `trying` and `kept`
 *   index the candidates.
 */

const FIRST_ID = { merge: 4, pair: 6, candidate: 14, result: 54 };

/** @param {number} candidate */
export const stepIdOf = (candidate) => FIRST_ID.candidate + candidate;

/** @param {Symmetry} symmetry */
export function symmetryName({ transpose, flipX, flipY }) {
  const names = transpose
    ? ["mirrored in the rising diagonal", "turned right", "turned left", "mirrored in the falling diagonal"]
    : ["as it is", "mirrored left to right", "mirrored top to bottom", "turned half round"];
  return names[Number(flipX) + 2 * Number(flipY)];
}

/** @param {number[]} points */
const inOrder = (points) =>
  points.length > 12 ? counted(points.length, "point") : points.map(pointName).join(", ");

/** @param {Candidate} candidate @param {import("../solver/types.js").Box} box */
export function candidateWords({ rule, symmetry, packing }, box) {
  const name = `${RULE_NAMES[rule]}, ${symmetryName(symmetry)}`;
  return `${name}: ${!packing ? "no points for it" : packing.hole ? `a hole of ${share(packing.holeArea, box)}` : "no hole"}`;
}

/** @param {Trace} trace @param {import("../solver/types.js").Box} box @returns {Step[]} */
export function algorithmSteps({ sides, merged, pairs, attempts }, box) {
  /** @type {Step[]} */
  const steps = sides.map(({ side, points }, id) => ({
    id,
    line: 0,
    says: points.length
      ? `On the ${side}, in order: ${inOrder(points)}.${id ? "" : " Points given in order round the edge need no sorting."}`
      : `The ${side} side has no points.`,
    packing: NO_PACKING,
    annotate: (stage) => [...rings(stage, points), ...numbering(stage, points)],
  }));

  merged.forEach((points, axis) => {
    const lines = axis ? "Horizontal lines, from bottom to top" : "Vertical lines, from left to right";
    const says = `${lines}: ${inOrder(points) || "none"}. Merging two sorted lists takes one pass.`;
    steps.push({
      id: FIRST_ID.merge + axis,
      line: 1,
      says,
      packing: NO_PACKING,
      annotate: (stage) => [...boldRays(stage, points), ...numbering(stage, points)],
    });
  });

  for (const {
    sides: [from, to],
    points,
    gap,
  } of pairs) {
    const id = FIRST_ID.pair + 2 * SIDE_NAMES.indexOf(from) + (SIDE_NAMES.indexOf(to) % 2);
    const which =
      from === to
        ? `The closest two on the ${from}`
        : `The closest pair with a ${from} point ${SIDE_NAMES.indexOf(from) < 2 ? "left of" : "below"} a ${to} point`;
    const says = `${which}: ${listed(points.map(pointName))}, ${short(gap)} apart.`;
    steps.push({ id, line: 2, says, packing: NO_PACKING, annotate: (stage) => band(stage, points) });
  }

  /** @type {number | undefined} */
  let kept;
  attempts.forEach((candidate, trying) => {
    if (!candidate.packing) return;
    if (candidate.leads) kept = trying;
    const says = `${candidateWords(candidate, box)}. ${candidate.leads ? "That is the least so far, so keep it." : "That is no better."}`;
    steps.push({
      id: stepIdOf(trying),
      line: candidate.leads ? 4 : 3,
      says,
      packing: candidate.packing,
      trying,
      kept,
    });
  });

  const tried = counted(attempts.filter(({ packing }) => packing).length, "candidate");
  const says =
    kept === undefined
      ? "With no points there is nothing to try."
      : `The best of ${tried} is ${candidateWords(attempts[kept], box)}.`;
  return [...steps, { id: FIRST_ID.result, line: 5, says, kept }];
}
