// The stops after the end of the proof.

import { msg, numeric, sentences } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { wallMarks } from "../../figure/model/explanation-marks.js";
import { goodCellMark, rectMark } from "../../figure/model/marks.js";
import { answerSummary } from "../../figure/model/summary.js";
import { label } from "../../figure/scene/lesson-marks.js";
import { findWalls, possibleHoles } from "../../figure/solver/queries.js";
import { axisOf } from "../../figure/state/boundary.js";
import { formatAreaPercent, pointName } from "../../figure/state/format.js";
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
 * An animation in which the far end of one rectangle starts on a stray line, and moves onto the grid. The start
 * leaves a second gap, because on the Tour's example no packing with one stray line covers all but a box.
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
  title: msg("only-hole-title"),
  needs: "hole",
  steps: [
    (context) => {
      const { filled, blocked, marks } = onlyHole(context);
      return {
        text: msg("only-hole-text"),
        result: sentences(
          msg("only-hole-result", {
            n: numeric(`n = ${distinctPoints(context).length}`),
            m: numeric(`m = ${blocked.length}`),
          }),
          filled.rectangles.length > 0 &&
            msg("only-hole-stray", { name: pointName(filled.rectangles[0].anchor) }),
        ),
        packing: filled,
        marks,
        ...(filled.rectangles.length > 0 && strayStart(context, filled, marks)),
      };
    },
    (context) => {
      const { filled, score, marks } = onlyHole(context);
      const { picture } = tallyPicture(context, distinctPoints(context), filled.hole);
      return {
        title: msg("good-box-title"),
        text: msg("good-box-text", { shape: context.shape }),
        result: msg("good-box-result", { score: numeric(`m + 1 = ${score}`) }),
        packing: { rectangles: filled.rectangles },
        marks: [rectMark(filled.hole, "hole", { width: 3 }), ...picture.marks, ...marks],
      };
    },
  ],
};

/** @type {Stop} */
export const sizeStop = {
  id: "size",
  title: msg("size-title"),
  hasOwnPoints: true,
  needs: "hole",
  steps: [
    (context) => {
      const { figure, answer, edit, shape } = context;
      const n = distinctPoints(context).length;
      const cells = possibleHoles(figure);
      const limit = (figure.width * figure.height) / (n + 1);
      return {
        text: msg("size-text", { shape }),
        result: msg("size-result", {
          total: numeric(`n + 1 = ${n + 1}`),
          count: cells.length,
          bound: formatAreaPercent(limit, figure),
          hole: formatAreaPercent(answer.holeArea, figure),
        }),
        packing: { rectangles: [], hole: answer.hole },
        marks: [
          ...cells.map(goodCellMark),
          ...cells.map((cell, i) => label(cell, i + 1, { hasBackground: true })),
        ],
        commands: [
          command(msg("size-worst"), () => edit({ width: 1, height: 1, points: evenlySpaced(n).points })),
          command(msg("size-random"), () => edit({ points: PointList.of(randomPoints(n, figure)) })),
        ],
      };
    },
  ],
};

/** @type {Stop} */
export const wallsStop = {
  id: "walls",
  title: msg("walls-title"),
  hasOwnPoints: true,
  needs: "hole",
  steps: [
    ({ figure, answer, edit }) => {
      const walls = findWalls(figure, answer.rectangles);
      const cutsAcross = walls.some(({ across }) => across);
      return {
        text: msg("walls-text"),
        result: cutsAcross ? msg("walls-result-across") : msg("walls-result-loop"),
        commands: [
          command(msg("walls-other"), () =>
            edit(exampleChanges(cutsAcross ? EXAMPLES.pinwheel : EXAMPLES.notch)),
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
  title: msg("open-title"),
  example: FREE_EXAMPLES.manyHoles,
  steps: [
    (context) => {
      const { amount, claim } = answerSummary(context);
      return {
        text: msg("open-text"),
        task: msg("open-task"),
        commands: [
          command(msg("open-one-point"), () =>
            context.edit(exampleChanges(figureFromPoints("0.1,0.1", "any"))),
          ),
        ],
        result: msg("spoken-result", { amount, claim }),
        menus: ["views"],
        arrows: [],
      };
    },
  ],
};
