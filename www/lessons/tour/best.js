// The end of the Tour's second question: every packing leaves a good cell, so none beats the smallest.

import { command } from "../../figure/model/commands.js";
import { describeRect } from "../../figure/model/description.js";
import { clashMarks, goodCellMark, rectMark } from "../../figure/model/marks.js";
import { LOCKED_TOOL } from "../../figure/model/tool.js";
import { callouts, label } from "../../figure/scene/lesson-marks.js";
import { findClashes } from "../../figure/solver/queries.js";
import { formatAreaPercent, formatCoverage, pluralize, pointName } from "../../figure/state/format.js";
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
    const text = `scores ${formatScore(score)}\nuses\n${used.length > 4 ? used.length : used.map(pointName).join(", ")}`;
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
      rectMark(smallestCell, "hole", { width: 4, text: "smallest good cell" }),
      clashMarks(findClashes(figure), "grid"),
      ...labels,
      callouts(labels),
    ],
    result: sameArea(rectArea(goodCell), answer.holeArea)
      ? `A good cell that this packing leaves is ${left}, as small as any good cell.`
      : `This packing leaves the dashed good cell, which is ${left}. The smallest, outlined, is ${smallest}.`,
  };
}

/** @type {Stop} */
export const bestStop = {
  id: "best",
  title: "A good cell is left",
  tool: LOCKED_TOOL,
  needs: "hole",
  steps: [
    (context) => {
      const { count, ...picture } = countedPacking(context);
      return {
        title: "No point is used twice",
        text: "Return to the packing on the grid. A point holds only one rectangle. A blocked point is on the boundary, so its blocker fills all the room round it. No other rectangle can touch that point. So the rectangles together score at most n.",
        ledger: 2,
        result: `They use ${pluralize(count.used, "point")}, and score ${formatScore(count.score)}.`,
        ...picture,
      };
    },
    (context) => {
      const { figure, edit, square } = context;
      const { count, packing, marks } = countedPacking(context);
      const { uncovered, score } = count;
      const total = distinctPoints(context).length + 1;
      const chosen = uncovered.findIndex(({ rect }) => `${sidesOf(rect)}` === `${figure.cell}`);
      const cell = uncovered[chosen];
      const choose = (/** @type {number} */ index) => edit({ cell: sidesOf(uncovered[index].rect) });
      return {
        text: `The ${square} scores n + 1, so the uncovered cells together score at least 1. Only good cells score more than 0, so some uncovered cell is good.`,
        task: "Press one that is good.",
        commands: [command("Try a cell", () => choose((chosen + 1) % uncovered.length))],
        ledger: 3,
        edits: ["cell"],
        result: cell
          ? `${cell.score > 0 ? "Yes" : "No"}: the cell at ${describeRect(cell.rect)} has ${cell.score > 0 ? "no" : "a"} clash.`
          : `The uncovered cells score ${total} − ${score < 0 ? `(${formatScore(score)})` : score} = ${total - score}.`,
        packing,
        targets: uncovered.map(({ rect }, i) => ({ rect, choose: () => choose(i) })),
        marks: [
          ...(cell
            ? [
                rectMark(cell.rect, cell.score > 0 ? "hole" : "ink", {
                  fillOpacity: 0.16,
                  width: 3,
                  text: "chosen",
                }),
              ]
            : []),
          ...marks,
          ...scoreLabels(uncovered),
        ],
      };
    },
    (context) => ({
      title: "Nothing does better",
      text: "Any packing moves onto the grid without losing area, and then leaves a whole good cell uncovered. So every packing leaves at least the area of the smallest good cell. Filling round that cell is best.",
      ...comparisonPicture(context),
    }),
    ({ figure, answer }) => ({
      title: "What we have proved",
      text: "So some best packing has at most four rectangles and one hole, which is a cell. That hole has area. So a full cover needs a point on a corner, or two facing points.",
      result: `The first packing covered ${coverageOf(figure, studentPacking(figure).drawn)}. This one covers ${formatCoverage(answer)}.`,
      packing: answer,
    }),
  ],
};
