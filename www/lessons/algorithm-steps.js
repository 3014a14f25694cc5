// One run of the linear algorithm, as a list of steps computed from the current points.

import { msg } from "../figure/i18n/words.js";
import { NO_PACKING } from "../figure/model/display.js";
import { SIDE_NAMES } from "../figure/state/boundary.js";
import { formatAreaPercent, formatNumber, formatSize, pointNames } from "../figure/state/format.js";
import { sameArea } from "../figure/state/geometry.js";
import { RULE_NAMES } from "./examples.js";
import { band, boldLines, MAX_NUMBERED, numbering, rings } from "./marks.js";

/** @import { Words } from "../figure/i18n/words.js" */
/** @import { TriedCandidate, Symmetry, Trace } from "../figure/solver/types.js" */
/** @import { Box } from "../figure/state/geometry.js" */
/** @import { SolvedFigure } from "./marks.js" */

export const PSEUDOCODE = [
  { depth: 0, words: msg("code-deal") },
  { depth: 0, words: msg("code-merge") },
  { depth: 0, words: msg("code-pairs") },
  { depth: 0, words: msg("code-try") },
  { depth: 1, words: msg("code-keep") },
  { depth: 0, words: msg("code-return") },
];

/**
 * @typedef {import("../figure/model/display.js").Overlay & {id: number, line: number, result: Words, tried?: number, kept?: number}} Step
 *   `id` identifies the same step for any points, so dragging a point does not change the current step. `line` is an
 *   index into `PSEUDOCODE`. `tried` is the index of the candidate being tried, and `kept` of the best one so far.
 */

/** The id of the first step of each phase. Ids 0 to 3 are the four sides. */
export const FIRST_ID = { merge: 4, pair: 6, candidate: 14, result: 54 };

/** @param {Symmetry} symmetry */
function symmetryName({ transpose, flipX, flipY }) {
  const turns = transpose ? ["rising", "right", "left", "falling"] : ["none", "mirror-x", "mirror-y", "half"];
  return msg("symmetry", { turn: turns[Number(flipX) + 2 * Number(flipY)] });
}

/** @param {TriedCandidate} candidate @param {Box} box */
export function describeCandidate({ rule, symmetry, packing }, box) {
  const args = { shape: RULE_NAMES[rule], symmetry: symmetryName(symmetry) };
  if (!packing) return msg("candidate-impossible", args);
  if (!packing.hole) return msg("candidate-full", args);
  return msg("candidate-hole", {
    ...args,
    size: formatSize(packing.hole),
    percent: formatAreaPercent(packing.holeArea, box),
  });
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
    points.length > MAX_NUMBERED ? msg("point-count", { count: points.length }) : pointNames(points, "comma");
  const sideSteps = sides.map(({ side, points }) => {
    const args = { side: SIDE_NAMES[side], points: listPoints(points) };
    const result = points.length ? msg("step-side", args) : msg("step-side-empty", args);
    return {
      id: side,
      line: 0,
      result,
      marks: [...rings(solved, points), ...numbering(solved, points)],
    };
  });
  const mergeSteps = merged.map((points, axis) => {
    const result = msg("step-merge", {
      axis: "xy"[axis],
      points: points.length ? listPoints(points) : msg("step-no-lines"),
    });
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
    const args = { side: SIDE_NAMES[sides[0]], points: pointNames(points), gap: formatNumber(gap) };
    const result = sides[0] === sides[1] ? msg("step-same-side", args) : msg("step-opposite-sides", args);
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
    const args = { candidate: describeCandidate(candidate, box) };
    const result = isTie
      ? msg("step-tie", args)
      : leads
        ? msg("step-least", args)
        : msg("step-no-better", args);
    if (leads) kept = tried;

    steps.push({ id: FIRST_ID.candidate + tried, line: leads ? 4 : 3, result, packing, tried, kept });
  }
  const result =
    kept === undefined
      ? msg("step-nothing")
      : msg("step-result", {
          count: steps.length,
          total: trials.length,
          candidate: describeCandidate(trials[kept], box),
        });
  return [...steps, { id: FIRST_ID.result, line: 5, result, kept }];
}
