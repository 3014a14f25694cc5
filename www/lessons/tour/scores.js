// The count: the square scores n + 1, and a rectangle scores no more than the points that it uses.

import { msg, numeric, sentences } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { clashMarks, ring } from "../../figure/model/marks.js";
import { LOCKED_TOOL } from "../../figure/model/tool.js";
import { arrows, callouts, label, tag } from "../../figure/scene/lesson-marks.js";
import { axisOf } from "../../figure/state/boundary.js";
import { pointName, pointNames } from "../../figure/state/format.js";
import { rectCenter, samePoint, withCoordinate } from "../../figure/state/geometry.js";
import { distinctPoints, lineOf, rings } from "../marks.js";
import { countBox, tally, trialRectangle } from "../queries.js";
import { studentPacking } from "./student-packing.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { Rect, ScoredCell } from "../../figure/solver/types.js" */
/** @import { SolvedFigure } from "../marks.js" */
/** @import { Stop, StepContext } from "./stop.js" */

/** @param {number} score */
export const formatScore = (score) => numeric(String(score).replace("-", "−"));

/** With more cells than this, the labels of thin cells would hide the figure. */
const MAX_CALLOUT_CELLS = 60;

/** @param {ScoredCell[]} cells */
export function scoreLabels(cells) {
  const labels = cells.map(({ rect, score }) =>
    label(rect, formatScore(score), { colorRole: score > 0 ? "ink" : "grid" }),
  );
  return cells.length > MAX_CALLOUT_CELLS ? labels : [...labels, callouts(labels)];
}

/**
 * The cells of a box with their scores. The clashes outside the box are grey.
 * @param {SolvedFigure} solved
 * @param {number[]} points The points whose arrows are there.
 * @param {Rect} [rect] Left out for all of Q.
 */
export function tallyPicture({ figure }, points, rect) {
  const { score, cells, clashes } = tally(figure, points, rect);
  const inside = clashes.filter((clash) => clash.inside);
  const marks = [
    clashMarks(
      clashes.filter((clash) => !clash.inside),
      "grid",
    ),
    clashMarks(inside),
    ...scoreLabels(cells),
  ];
  const picture = {
    packing: { rectangles: [] },
    arrows: points,
    regions: cells.map((cell) => cell.rect),
    marks,
  };
  return { score, cells, inside, picture };
}

/**
 * Like `tallyPicture`, but shows what the last of the arrows adds, in its point's colour.
 * @type {(solved: SolvedFigure, points: number[], rect?: Rect) => ReturnType<typeof tallyPicture> & {gain: Words}}
 */
function lastArrowPicture(solved, points, rect) {
  const [before, after] = [points.slice(0, -1), points].map((each) => tallyPicture(solved, each, rect));
  const { index, position, side } = solved.answer.placedPoints[points[points.length - 1]];
  const axis = axisOf(side ?? 0);
  const newCells = after.cells.filter(({ rect: cell }) => (axis ? cell.y0 : cell.x0) === position[axis]);
  const newClashes = after.inside.filter(({ at }) => at[axis] === position[axis]);
  const marks = [
    ...after.picture.marks.filter(({ kind }) => kind === "clashes"),
    arrows([lineOf(solved, index)], index, 3.5),
    clashMarks(newClashes, index),
    ...newCells.map(({ rect: cell }) =>
      tag({ at: withCoordinate(rectCenter(cell), axis, position[axis]) }, numeric("+1"), index),
    ),
    ...newClashes.map((clash) => tag(clash, numeric("−1"), index)),
  ];
  const args = {
    name: pointName(index),
    cells: msg("cell-count", { count: newCells.length }),
    clashes: msg("clash-count", { count: newClashes.length }),
    before: formatScore(before.score),
    after: formatScore(after.score),
  };
  const gain =
    after.score === before.score ? msg("arrow-keeps-score", args) : msg("arrow-raises-score", args);
  return { ...after, gain, picture: { ...after.picture, marks } };
}

/** @type {Stop} */
export const scoreStop = {
  id: "score",
  title: msg("score-title"),
  tool: LOCKED_TOOL,
  needs: "hole",
  steps: [
    (context) => {
      const { onGrid } = studentPacking(context.figure);
      return {
        title: msg("plan-title"),
        text: msg("plan-text", { shape: context.shape }),
        ledger: 0,
        packing: { rectangles: onGrid },
        regions: [...onGrid],
        marks: [
          arrows(
            distinctPoints(context).map((point) => lineOf(context, point)),
            "ink",
            1.5,
          ),
        ],
      };
    },
    (context) => {
      const points = distinctPoints(context);
      const { score, cells, inside, picture } = tallyPicture(context, points);
      return {
        text: msg("score-text"),
        ledger: 0,
        result: msg("score-result", {
          shape: context.shape,
          sum: numeric(`${cells.length} − ${inside.length} = ${score}`),
        }),
        ...picture,
      };
    },
    (context) => {
      const { figure, shape, edit } = context;
      const points = distinctPoints(context);
      // At first, the last arrow is the earliest that makes a clash.
      const firstCount = () =>
        1 +
        Math.max(
          0,
          points.findIndex((_, i) => tally(figure, points.slice(0, i + 1)).clashes.length),
        );
      const count = Math.min(figure.arrows ?? firstCount(), points.length);
      const shown = count
        ? lastArrowPicture(context, points.slice(0, count))
        : { ...tallyPicture(context, []), gain: msg("add-arrows-result-none") };
      return {
        title: msg("add-arrows-title", { shape }),
        text: msg("add-arrows-text", { shape }),
        commands: [
          command(msg("add-arrow"), () => edit({ arrows: count + 1 }), count < points.length),
          command(msg("clear"), () => edit({ arrows: 0 }), count > 0),
        ],
        ledger: 1,
        edits: ["arrows"],
        result: shown.gain,
        ...shown.picture,
      };
    },
  ],
};

/**
 * The student's rectangle with some of the arrows that cut through it.
 * @param {StepContext} context
 * @param {("blocked" | "entering")[]} kinds The kinds of cutting arrow that are there. The last kind is the topic.
 * @returns {Omit<import("./stop.js").TourStep, "text">}
 */
function partialCount(context, kinds) {
  const { figure, edit } = context;
  const trial = trialRectangle(figure);
  const count = countBox(figure, trial);
  const others = distinctPoints(context).filter(
    (point) => ![...count.blocked, ...count.entering].includes(point),
  );
  const points = [...others, ...kinds.flatMap((kind) => count[kind])];
  const topic = kinds.at(-1);
  const lacksCase = topic && !count[topic].length;
  const shown =
    topic && !lacksCase ? lastArrowPicture(context, points, trial) : tallyPicture(context, points, trial);
  const counted = [trial.anchor, ...(topic ? count.blocked : [])];
  const [last] = points.slice(-1).map((point) => lineOf(context, point).from);
  // Where the last arrow leaves the rectangle, its clash lies outside.
  const exits =
    topic === "blocked" && !lacksCase
      ? tally(figure, points, trial).clashes.filter(
          ({ at: [x, y], inside }) =>
            !inside &&
            (x === last[0] || y === last[1]) &&
            trial.x0 <= x &&
            x <= trial.x1 &&
            trial.y0 <= y &&
            y <= trial.y1,
        )
      : [];
  const ones = counted.map((point) =>
    tag({ at: lineOf(context, point).from, to: rectCenter(trial) }, 1, trial.anchor, "disc"),
  );
  const status =
    "gain" in shown
      ? /** @type {Words} */ (shown.gain)
      : msg("inside-result", { score: formatScore(shown.score) });
  return {
    ...shown.picture,
    packing: { rectangles: [trial] },
    marks: [
      ...shown.picture.marks,
      ...rings(context, counted, trial.anchor),
      ...ones,
      ...exits.map(({ at }) => ring(at, "highlight")),
    ],
    result: sentences(
      lacksCase && msg("inside-no-arrow"),
      topic && count[topic].length > 1 && msg("inside-arrows-back", { names: pointNames(count[topic]) }),
      status,
    ),
    ledger: 1,
    commands:
      lacksCase && figure.trial ? [command(msg("use-example"), () => edit({ trial: undefined }))] : [],
    offersExample: lacksCase && !figure.trial,
    edits: ["trial"],
  };
}

/** @type {Stop} */
export const usesStop = {
  id: "uses",
  title: msg("uses-title"),
  tool: LOCKED_TOOL,
  needs: "hole",
  steps: [
    (context) => {
      const { figure } = context;
      const trial = trialRectangle(figure);
      const { score, blocked, onCorners } = countBox(figure, trial);
      const used = [trial.anchor, ...blocked];
      const unused = onCorners.filter(
        (point) => !samePoint(figure.points.at(point), figure.points.at(trial.anchor)),
      );
      const { picture } = tallyPicture(context, distinctPoints(context), trial);
      return {
        text: msg("uses-text"),
        task: msg("uses-task"),
        result: sentences(
          msg("uses-result", { score: formatScore(score), count: used.length, names: pointNames(used) }),
          unused.length > 0 && msg("uses-result-corner", { names: pointNames(unused) }),
        ),
        ...picture,
        packing: { rectangles: [trial] },
        marks: [...picture.marks, ...rings(context, used, trial.anchor)],
        edits: ["trial"],
        ledger: 1,
        // The trial rectangle may overlap the student's packing.
        tool: { kind: "draw", drawn: [], changesFor: ([drawn]) => ({ trial: drawn }) },
      };
    },
    (context) => ({
      title: msg("inside-title"),
      text: msg("inside-text"),
      ...partialCount(context, []),
    }),
    (context) => ({
      title: msg("blocked-title"),
      text: msg("blocked-text"),
      ...partialCount(context, ["blocked"]),
    }),
    (context) => ({
      title: msg("outside-title"),
      text: msg("outside-text"),
      ...partialCount(context, ["blocked", "entering"]),
    }),
  ],
};
