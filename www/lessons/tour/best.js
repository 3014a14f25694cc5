// The end of the Tour's second question: every packing leaves a good cell, so none beats the smallest.

import { msg, numeric } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { describeRect } from "../../figure/model/description.js";
import { clashMarks, goodCellMark, rectMark } from "../../figure/model/marks.js";
import { LOCKED_TOOL } from "../../figure/model/tool.js";
import { callouts, label } from "../../figure/scene/lesson-marks.js";
import { findClashes } from "../../figure/solver/queries.js";
import { formatAreaPercent, formatCoverage, pointNames } from "../../figure/state/format.js";
import { rectArea, sameArea } from "../../figure/state/geometry.js";
import { distinctPoints, rings } from "../marks.js";
import { countPacking, sidesOf } from "../queries.js";
import { formatScore, scoreLabels } from "./scores.js";
import { coverageOf, studentPacking } from "./student-packing.js";

/** @import { SolvedFigure } from "../marks.js" */
/** @import { Stop } from "./stop.js" */

/**
 * The student's packing on the grid. Each rectangle is labelled with its score and the points that it uses.
 * @param {SolvedFigure} solved
 */
function countedPacking(solved) {
  const { onGrid } = studentPacking(solved.figure);
  const count = countPacking(solved.figure, onGrid);
  const marks = onGrid.flatMap((rect, i) => {
    const { score, blocked } = count.rectangles[i];
    const used = [rect.anchor, ...blocked];
    const text = msg("label-rectangle", {
      score: formatScore(score),
      points: used.length > 4 ? used.length : pointNames(used, "comma"),
    });
    return [...rings(solved, used, rect.anchor), label(rect, text, { hasBackground: true })];
  });
  return {
    count,
    packing: { rectangles: onGrid },
    marks: [clashMarks(findClashes(solved.figure)), ...marks],
  };
}

/**
 * A good cell that the student's packing leaves once it is on the grid, beside the smallest good cell.
 * @param {SolvedFigure} solved The points must leave a hole.
 */
export function comparisonPicture({ figure, answer }) {
  const { onGrid } = studentPacking(figure);
  const { goodCell } = countPacking(figure, onGrid);
  const smallestCell = answer.hole ?? goodCell;
  const [left, smallest] = [goodCell, smallestCell].map((cell) => formatAreaPercent(rectArea(cell), figure));
  const isSame = `${sidesOf(goodCell)}` === `${sidesOf(smallestCell)}`;
  const labels = [
    label(goodCell, left, { hasBackground: true }),
    ...(isSame ? [] : [label(smallestCell, smallest, { hasBackground: true })]),
  ];
  return {
    // The smallest good cell is not drawn as a hole, because one of these rectangles may cover it.
    packing: { rectangles: onGrid },
    regions: [goodCell],
    marks: [
      goodCellMark(goodCell),
      rectMark(goodCell, "hole", { width: 3, dashed: true }),
      rectMark(smallestCell, "hole", { width: 4, text: msg("mark-smallest") }),
      clashMarks(findClashes(figure), "grid"),
      ...labels,
      callouts(labels),
    ],
    result: sameArea(rectArea(goodCell), answer.holeArea)
      ? msg("better-result-tie", { left })
      : msg("better-result", { left, smallest }),
  };
}

/** @param {import("../../figure/solver/types.js").ScoredCell} cell */
const cellVerdict = ({ rect, score }) =>
  score > 0 ? msg("left-yes", { rect: describeRect(rect) }) : msg("left-no", { rect: describeRect(rect) });

/** @type {Stop} */
export const bestStop = {
  id: "best",
  title: msg("left-title"),
  tool: LOCKED_TOOL,
  needs: "hole",
  steps: [
    (context) => {
      const { count, ...picture } = countedPacking(context);
      return {
        title: msg("once-title"),
        text: msg("once-text"),
        ledger: 2,
        result: msg("once-result", { count: count.used, score: formatScore(count.score) }),
        ...picture,
      };
    },
    (context) => {
      const { figure, edit, shape } = context;
      const { count, packing, marks } = countedPacking(context);
      const { uncovered, score } = count;
      const total = distinctPoints(context).length + 1;
      const chosen = uncovered.findIndex(({ rect }) => `${sidesOf(rect)}` === `${figure.cell}`);
      const cell = uncovered[chosen];
      const choose = (/** @type {number} */ index) => edit({ cell: sidesOf(uncovered[index].rect) });
      return {
        text: msg("left-text", { shape }),
        task: msg("left-task"),
        commands: [command(msg("left-try"), () => choose((chosen + 1) % uncovered.length))],
        ledger: 3,
        edits: ["cell"],
        result: cell
          ? cellVerdict(cell)
          : msg("left-result", {
              sum: numeric(`${total} − ${score < 0 ? `(−${-score})` : score} = ${total - score}`),
            }),
        packing,
        targets: uncovered.map(({ rect }, i) => ({ rect, choose: () => choose(i) })),
        marks: [
          ...(cell
            ? [
                rectMark(cell.rect, cell.score > 0 ? "hole" : "ink", {
                  fillOpacity: 0.16,
                  width: 3,
                  text: msg("mark-chosen"),
                }),
              ]
            : []),
          ...marks,
          ...scoreLabels(uncovered),
        ],
      };
    },
    (context) => ({
      title: msg("better-title"),
      text: msg("better-text"),
      ...comparisonPicture(context),
    }),
    ({ figure, answer }) => ({
      title: msg("proved-title"),
      text: msg("proved-text"),
      result: msg("proved-result", {
        first: coverageOf(figure, studentPacking(figure).drawn),
        best: formatCoverage(answer),
      }),
      packing: answer,
    }),
  ],
};
