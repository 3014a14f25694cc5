// The stops after the end of the proof.

import { command } from "../../figure/model/commands.js";
import { arrowsFromCorner } from "../../figure/model/explanation-marks.js";
import { label } from "../../figure/model/marks.js";
import { answerSummary } from "../../figure/model/summary.js";
import { findWalls, possibleHoles } from "../../figure/solver/queries.js";
import { formatAreaPercent, pluralize } from "../../figure/state/format.js";
import { PointList } from "../../figure/state/point-list.js";
import { evenlySpaced, exampleChanges, FREE_EXAMPLES, figureFromPoints } from "../examples.js";
import { fillHole } from "../queries.js";
import { randomPoints } from "../random.js";
import { cornerBadges, draggableHole } from "./hole.js";
import { roomNumbers, wallLines } from "./proof.js";
import { POINTS_FIGURE, WITHOUT_GRID } from "./stop.js";

/** @import { Packing } from "../../figure/model/display.js" */
/** @import { Stop, StepContext } from "./stop.js" */

/**
 * A packing with its walls, and with its rectangles and its hole numbered as rooms.
 * @param {StepContext} context
 * @param {Packing} packing
 */
function roomsPicture(context, packing) {
  const { rectangles, hole } = packing;
  const walls = findWalls(context.figure, rectangles);
  const regions = hole ? [...rectangles, hole] : [...rectangles];
  const lines = wallLines(context, walls, rectangles);
  return {
    packing,
    walls,
    regions,
    lines,
    marks: [...lines, ...roomNumbers(regions)],
    layers: WITHOUT_GRID,
    result: `${pluralize(rectangles.length, "rectangle")}, ${pluralize(walls.length, "wall")}, ${pluralize(regions.length, "room")}.`,
  };
}

/** @type {Stop} */
export const fullStop = {
  id: "full",
  title: "Covering it all",
  source: "Observation 1 and Lemma 10",
  // B is moved opposite A.
  figure: { ...POINTS_FIGURE, points: POINTS_FIGURE.points.with(1, [0.4, 1]) },
  steps: [
    (context) => ({
      text: "When can everything be covered? Suppose that k rectangles do it. With no empty space there is no L, so the rectangles are the rooms. Loose or not, w [walls] with c crossings make w + 1 + c rooms. So w is less than k, and some anchor has no wall of its own. That anchor must be on a corner, or face another.",
      task: "Drag an anchor into a corner.",
      ...roomsPicture(context, context.answer),
    }),
  ],
};

/** @type {Stop} */
export const whichStop = {
  id: "which",
  title: "No other hole",
  source: "Lemmas 1 and 8",
  figure: POINTS_FIGURE,
  needs: "hole",
  steps: [
    (context) => ({
      text: "Again assume no corner or facing points. Suppose that k rectangles cover all but one box. An L would bend the hole, so there is none. The rectangles and the box are k + 1 [rooms]. By the corner count, w walls with c crossings make w + 1 + c rooms. So w + c = k.",
      ...roomsPicture(context, fillHole(context.figure, "good")),
    }),
    (context) => {
      const filled = fillHole(context.figure, "good");
      const { lines, ...picture } = roomsPicture(context, filled);
      return {
        title: "That box is good",
        text: "Each anchor starts its own wall, so w is at least k. Therefore w = k and c = 0: no wall is loose, and none cross. Two walls meet at each inner corner of the box, so one ends there, and its arrow arrives.",
        ...picture,
        result: "",
        marks: [...lines, ...cornerBadges(filled)],
      };
    },
    (context) => ({
      title: "The arrow test is exact",
      text: "So a box, and in particular a [cell], can be the only hole exactly when it is [good].",
      ...draggableHole(context, "notGood"),
    }),
  ],
};

/** @type {Stop} */
export const sizeStop = {
  id: "size",
  title: "The hole’s size",
  source: "Section 5 has the weaker bound 1/(n/2 + 1)",
  // A copy of the shared example, so that replacing its points does not change the other stops.
  figure: { ...POINTS_FIGURE },
  needs: "hole",
  steps: [
    (context) => {
      const { figure, answer, edit } = context;
      // The grid includes the four edges.
      const n = answer.grid.flat().length - 4;
      const limit = (figure.width * figure.height) / (n + 1);
      return {
        text: "Take all n grid lines as walls. The count then gives at least n + 1 good cells, so the smallest is at most 1/(n + 1) of the square.",
        result: `The bound is ${formatAreaPercent(limit, figure)}. This hole is ${formatAreaPercent(answer.holeArea, figure)}.`,
        packing: { rectangles: [], hole: answer.hole },
        marks: possibleHoles(figure).map((cell) => label(cell, "✓")),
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
  source: "Lemmas 5, 6 and 7",
  figure: { ...POINTS_FIGURE },
  needs: "hole",
  steps: [
    (context) => {
      const { lines, ...picture } = roomsPicture(context, context.answer);
      return {
        text: "The 2017 paper finds the empty room by following the [walls]. If each wall ends on another, the arrows lead round a hole. If a wall cuts right across, its anchor fills one side, and the other side is a smaller problem.",
        task: "Drag A right, past B.",
        ...picture,
        result: picture.walls.some(({ across }) => across) ? "A wall cuts across." : "The arrows lead round.",
        marks: lines,
      };
    },
  ],
};

/** @param {StepContext} context */
function searchResult(context) {
  const { amount, claim } = answerSummary(context);
  return `${amount} ${claim}.`;
}

/** @type {Stop} */
export const openStop = {
  id: "open",
  title: "Points inside",
  source: "Section 5",
  figure: FREE_EXAMPLES["Many holes"],
  steps: [
    (context) => ({
      text: "Let the points leave the edge. A rectangle may not have a point strictly inside it, so a new point can cost area.",
      task: "Keep one point, then add another in its rectangle.",
      commands: [
        command("One point", () => context.edit(exampleChanges(figureFromPoints("0.1,0.1", "any")))),
      ],
      result: searchResult(context),
      layers: WITHOUT_GRID,
    }),
    (context) => {
      const { figure, answer } = context;
      const insideAnchors = answer.rectangles.filter(
        ({ anchor }) => answer.placedPoints[anchor].side === null,
      );
      const marks = insideAnchors.flatMap((rect) =>
        arrowsFromCorner(rect, figure.points.at(rect.anchor), rect.anchor),
      );
      return {
        title: "Still open",
        text: "An [anchor] inside the square starts two walls, so the count gives many more rooms than rectangles. The paper leaves open whether a fast algorithm exists. This packing comes from a search.",
        marks,
        layers: WITHOUT_GRID,
      };
    },
  ],
};
