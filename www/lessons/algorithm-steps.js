// One run of the linear algorithm, as a list of steps computed from the current points.

import { NO_PACKING } from "../figure/model/display.js";
import { axisOf, SIDE_NAMES } from "../figure/state/boundary.js";
import {
  formatAreaPercent,
  formatList,
  formatNumber,
  formatSize,
  pluralize,
  pointName,
  RULE_NAMES,
} from "../figure/state/format.js";
import { sameArea } from "../figure/state/geometry.js";
import { band, boldLines, MAX_NUMBERED, numbering, rings } from "./marks.js";

/** @import { TriedCandidate, Symmetry, Trace } from "../figure/solver/types.js" */
/** @import { Box } from "../figure/state/geometry.js" */
/** @import { SolvedFigure } from "./marks.js" */

export const PSEUDOCODE = [
  "deal the points to their sides, in order",
  "merge each side with its opposite",
  "find the closest pairs, side to side",
  "try 5 shapes in 8 symmetries each:",
  "  keep the least hole so far",
  "return the packing that was kept",
];

/**
 * @typedef {import("../figure/model/display.js").Overlay & {id: number, line: number, result: string, tried?: number, kept?: number}} Step
 *   `id` identifies the same step for any points, so dragging a point does not change the current step. `line` is an
 *   index into `PSEUDOCODE`. `tried` is the index of the candidate being tried, and `kept` of the best one so far.
 */

/** The id of the first step of each phase. Ids 0 to 3 are the four sides. */
export const FIRST_ID = { merge: 4, pair: 6, candidate: 14, result: 54 };

/** @param {Symmetry} symmetry */
function symmetryName({ transpose, flipX, flipY }) {
  const names = transpose
    ? ["mirrored in the rising diagonal", "turned right", "turned left", "mirrored in the falling diagonal"]
    : ["as it is", "mirrored left to right", "mirrored top to bottom", "turned half round"];
  return names[Number(flipX) + 2 * Number(flipY)];
}

/** @param {TriedCandidate} candidate @param {Box} box */
export function describeCandidate({ rule, symmetry, packing }, box) {
  const name = `${RULE_NAMES[rule]}, ${symmetryName(symmetry)}`;
  if (!packing) return `${name}: no points for it`;
  if (!packing.hole) return `${name}: no hole`;
  return `${name}: a hole of ${formatSize(packing.hole)}, or ${formatAreaPercent(packing.holeArea, box)}`;
}

/** @param {SolvedFigure} solved @param {Trace} trace @returns {Step[]} */
export function algorithmSteps(solved, trace) {
  const preparation = [...orderingSteps(solved, trace), ...pairSteps(solved, trace)];
  return [
    ...preparation.map((step) => ({ ...step, packing: NO_PACKING })),
    ...candidateSteps(trace, solved.figure),
  ];
}

/** @param {SolvedFigure} solved @param {Trace} trace @returns {Step[]} */
function orderingSteps(solved, { sides, merged }) {
  /** @param {number[]} points */
  const listPoints = (points) =>
    points.length > MAX_NUMBERED ? pluralize(points.length, "point") : points.map(pointName).join(", ");
  const sideSteps = sides.map(({ side, points }) => {
    const note = side === 0 ? " Points given in order round the boundary need no sorting." : "";
    const result = points.length
      ? `On the ${SIDE_NAMES[side]}, in order: ${listPoints(points)}.${note}`
      : `The ${SIDE_NAMES[side]} side has no points.`;
    return {
      id: side,
      line: 0,
      result,
      marks: [...rings(solved, points), ...numbering(solved, points)],
    };
  });
  const mergeSteps = merged.map((points, axis) => {
    const lines = axis ? "Horizontal lines, from bottom to top" : "Vertical lines, from left to right";
    const result = `${lines}: ${listPoints(points) || "none"}. Merging two sorted lists takes one pass.`;
    return {
      id: FIRST_ID.merge + axis,
      line: 1,
      result,
      marks: [...boldLines(solved, points), ...numbering(solved, points)],
    };
  });
  return [...sideSteps, ...mergeSteps];
}

/** @param {SolvedFigure} solved @param {Trace} trace @returns {Step[]} */
const pairSteps = (solved, { pairs }) =>
  pairs.map(({ sides, points, gap }) => {
    const [from, to] = sides.map((side) => SIDE_NAMES[side]);
    const relation = axisOf(sides[0]) ? "below" : "left of";
    const subject =
      from === to
        ? `The closest two on the ${from}`
        : `The closest pair with a ${from} point ${relation} a ${to} point`;
    const result = `${subject}: ${formatList(points.map(pointName))}, ${formatNumber(gap)} apart.`;
    return {
      id: FIRST_ID.pair + 2 * sides[0] + (sides[1] % 2),
      line: 2,
      result,
      marks: band(solved, points),
    };
  });

/** @param {Trace} trace @param {Box} box */
function candidateSteps({ trials }, box) {
  /** @type {Step[]} */
  const steps = [];
  let kept;
  for (const [tried, candidate] of trials.entries()) {
    const { packing, leads } = candidate;
    if (!packing) continue;
    const isTie = kept !== undefined && sameArea(packing.holeArea, trials[kept].packing?.holeArea ?? 0);
    const verdict = isTie
      ? "That ties with the least so far."
      : leads
        ? "That is the least so far, so keep it."
        : "That is no better.";
    if (leads) kept = tried;
    const result = `${describeCandidate(candidate, box)}. ${verdict}`;
    steps.push({ id: FIRST_ID.candidate + tried, line: leads ? 4 : 3, result, packing, tried, kept });
  }
  const result =
    kept === undefined
      ? "With no points there is nothing to try."
      : `These points allow ${steps.length} of the ${trials.length} candidates. The best is ${describeCandidate(trials[kept], box)}.`;
  return [...steps, { id: FIRST_ID.result, line: 5, result, kept }];
}
