// The stops after the end of the proof.

import { command } from "../../figure/model/commands.js";
import { wallMarks } from "../../figure/model/explanation-marks.js";
import { goodCellMark, rectMark } from "../../figure/model/marks.js";
import { answerSummary } from "../../figure/model/summary.js";
import { label } from "../../figure/scene/lesson-marks.js";
import { findWalls, possibleHoles } from "../../figure/solver/queries.js";
import { axisOf } from "../../figure/state/boundary.js";
import { formatAreaPercent } from "../../figure/state/format.js";
import { oppositeCorner, rectFromCorners, withCoordinate } from "../../figure/state/geometry.js";
import { PointList } from "../../figure/state/point-list.js";
import { nextLine } from "../../figure/ui/keyboard.js";
import { EXAMPLES, evenlySpaced, exampleChanges, FREE_EXAMPLES, figureFromPoints } from "../examples.js";
import { distinctPoints, rings } from "../marks.js";
import { countBox, fillHole } from "../queries.js";
import { randomPoints } from "../random.js";
import { dashedLine, lineAcross } from "./onto-grid.js";
import { tallyPicture } from "./scores.js";

/** @import { Stop, StepContext } from "./stop.js" */

/**
 * A box that is the only hole, with rings round the points that it blocks.
 * @param {StepContext} context
 */
function onlyHole(context) {
  const filled = fillHole(context.figure, "blocking");
  const { blocked, score } = countBox(context.figure, filled.hole);
  return { filled, blocked, score, marks: rings(context, blocked, "hole") };
}

/**
 * An animation in which the far end of one rectangle starts on a stray line, and moves onto the grid.
 * @param {StepContext} context
 * @param {import("../../figure/solver/types.js").FilledHole} filled
 * @param {import("../../figure/model/marks.js").Mark[]} marks
 * @returns {import("./stop.js").Picture}
 */
function strayStart({ figure, answer }, filled, marks) {
  const [rect, ...others] = filled.rectangles;
  const { side, position } = answer.placedPoints[rect.anchor];
  const axis = 1 - axisOf(side ?? 0);
  const corner = oppositeCorner(rect, position);
  const end = corner[axis];
  const from = (end + (nextLine(answer.grid[axis], end, position[axis] - end) ?? end)) / 2;
  return {
    marks: [...marks, dashedLine(lineAcross(figure, axis, from))],
    seconds: 3,
    animate(progress) {
      const at = from + (end - from) * Math.max(0, 2 * progress - 1);
      const moving = { ...rect, ...rectFromCorners(position, withCoordinate(corner, axis, at)) };
      return progress < 1 ? { packing: { ...filled, rectangles: [moving, ...others] } } : {};
    },
  };
}

/** @type {Stop} */
export const whichStop = {
  id: "which",
  title: "No other hole",
  needs: "hole",
  steps: [
    (context) => {
      const { filled, blocked, marks } = onlyHole(context);
      return {
        text: "Suppose that a packing covers all but one box. Move it onto the grid: here, a side moves from the dashed line. No side enters the box, and no area is lost, so the box stays the only hole. Say that m points lie partway along the box’s sides. No rectangle touches those, so the rectangles score at most n − m.",
        result: `Here n = ${distinctPoints(context).length} and m = ${blocked.length}.`,
        packing: filled,
        marks,
        ...(filled.rectangles.length > 0 && strayStart(context, filled, marks)),
      };
    },
    (context) => {
      const { filled, score, marks } = onlyHole(context);
      const { picture } = tallyPicture(context, distinctPoints(context), filled.hole);
      return {
        title: "That box is good",
        text: `The ${context.square} scores n + 1, so the box scores at least m + 1. Count inside it, as for a rectangle: 1, plus 1 for each of the m points, minus its corner clashes. So it has no corner clash. A box can be the only hole exactly when it is good.`,
        result: `This box scores m + 1 = ${score}.`,
        packing: { rectangles: filled.rectangles },
        marks: [rectMark(filled.hole, "hole", { width: 3 }), ...picture.marks, ...marks],
      };
    },
  ],
};

/** @type {Stop} */
export const sizeStop = {
  id: "size",
  title: "The hole’s size",
  hasOwnPoints: true,
  needs: "hole",
  steps: [
    (context) => {
      const { figure, answer, edit, square } = context;
      const n = distinctPoints(context).length;
      const cells = possibleHoles(figure);
      const limit = (figure.width * figure.height) / (n + 1);
      return {
        text: `The ${square} scores n + 1, and no cell scores more than 1. So at least n + 1 cells are good. They do not overlap, so the smallest is at most 1/(n + 1) of the ${square}.`,
        result: `Here n + 1 = ${n + 1}, and the good cells are numbered up to ${cells.length}. The bound is ${formatAreaPercent(limit, figure)}. This hole is ${formatAreaPercent(answer.holeArea, figure)}.`,
        packing: { rectangles: [], hole: answer.hole },
        marks: [
          ...cells.map(goodCellMark),
          ...cells.map((cell, i) => label(cell, String(i + 1), { hasBackground: true })),
        ],
        commands: [
          command("Worst case", () => edit({ width: 1, height: 1, points: evenlySpaced(n).points })),
          command("Random points", () => edit({ points: PointList.of(randomPoints(n, figure)) })),
        ],
      };
    },
  ],
};

/** @type {Stop} */
export const wallsStop = {
  id: "walls",
  title: "In the paper",
  hasOwnPoints: true,
  needs: "hole",
  steps: [
    ({ figure, answer, edit }) => {
      const walls = findWalls(figure, answer.rectangles);
      const cutsAcross = walls.some(({ across }) => across);
      return {
        text: "The 2017 paper finds the hole by following [walls]: straight runs of rectangle sides. It has two cases.",
        result: cutsAcross
          ? "Here the double wall cuts right across. One rectangle fills one part, and the other part is a smaller problem."
          : "Here no wall cuts right across, so each ends on another. Following them leads round a loop, which encloses the hole.",
        commands: [
          command("Show the other case", () =>
            edit(exampleChanges(EXAMPLES[cutsAcross ? "Pinwheel" : "Notch"])),
          ),
        ],
        packing: answer,
        arrows: [],
        regions: walls.map(({ from, to }) => rectFromCorners(from, to)),
        marks: wallMarks(walls),
      };
    },
  ],
};

/** @type {Stop} */
export const openStop = {
  id: "open",
  title: "Points inside",
  example: FREE_EXAMPLES["Many holes"],
  steps: [
    (context) => {
      const { amount, claim } = answerSummary(context);
      return {
        text: "Let the points leave the boundary. No rectangle may have a point strictly inside it, so a new point can cost area. The paper leaves open whether a fast algorithm exists. This packing comes from a search.",
        task: "Press “One point”, then add a point in its rectangle.",
        commands: [
          command("One point", () => context.edit(exampleChanges(figureFromPoints("0.1,0.1", "any")))),
        ],
        result: `${amount} ${claim}.`,
        menus: ["views"],
        arrows: [],
      };
    },
  ],
};
