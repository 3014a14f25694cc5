// The Tour's introduction: the goal, the rules and the result.

import { rulesText } from "../../figure/model/summary.js";
import { arrows } from "../../figure/scene/lesson-marks.js";
import { solve } from "../../figure/solver/solve.js";
import { EXAMPLES } from "../examples.js";
import { distinctPoints, lineOf } from "../marks.js";

/** @type {import("./stop.js").Stop} */
export const problemStop = {
  id: "problem",
  title: "The problem",
  steps: [
    ({ figure, square }) => ({
      text: `Cover as much of the ${square} as you can. ${rulesText(figure)} The rectangles form a [packing]. An uncovered part is a [hole].`,
      task: "Drag a point. You always see a best packing.",
      result: "A triangle marks the point that holds the rectangle.",
      menus: ["questions"],
      arrows: [],
    }),
    ({ square }) => ({
      title: "What we will prove",
      text: `A point at a corner of the ${square} can cover everything. So can two points that face each other straight across. From now on, assume neither. Then some best packing has one hole and at most four rectangles. If each side’s points are sorted, we find it in linear time.`,
      result: "Biedl, Biniaz, Maheshwari and Mehrabi proved this in 2017, in another way.",
      gallery: /** @type {const} */ (["On a corner", "Facing"]).map((label) => ({
        label,
        figure: EXAMPLES[label],
        packing: solve(EXAMPLES[label].points.flat()),
      })),
      arrows: [],
    }),
    (context) => ({
      title: "Arrows and the grid",
      text: `Each point sends an [arrow] straight across the ${context.square}. Together the arrows form the [grid]. As no points face each other, no two arrows meet head-on.`,
      packing: { rectangles: [] },
      anchors: distinctPoints(context),
      marks: distinctPoints(context).map((point) => arrows([lineOf(context, point)], point, 2)),
    }),
  ],
};
