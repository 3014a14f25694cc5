// The Tour's introduction: the goal, the rules and the result.

import { msg } from "../../figure/i18n/words.js";
import { arrows } from "../../figure/scene/lesson-marks.js";
import { solve } from "../../figure/solver/solve.js";
import { EXAMPLE_NAMES, EXAMPLES } from "../examples.js";
import { distinctPoints, lineOf } from "../marks.js";

/** @type {import("./stop.js").Stop} */
export const problemStop = {
  id: "problem",
  title: msg("problem-title"),
  steps: [
    ({ figure, shape }) => ({
      text: msg("problem-text", { shape, rules: msg("rules", { problem: figure.problem }) }),
      task: msg("problem-task"),
      result: msg("problem-result"),
      menus: ["questions"],
      arrows: [],
    }),
    ({ shape }) => ({
      title: msg("theorem-title"),
      text: msg("theorem-text", { shape }),
      result: msg("theorem-result"),
      gallery: /** @type {const} */ (["onCorner", "facing"]).map((key) => ({
        label: EXAMPLE_NAMES[key],
        figure: EXAMPLES[key],
        packing: solve(EXAMPLES[key].points.flat()),
      })),
      arrows: [],
    }),
    (context) => ({
      title: msg("arrows-title"),
      text: msg("arrows-text", { shape: context.shape }),
      packing: { rectangles: [] },
      anchors: distinctPoints(context),
      marks: distinctPoints(context).map((point) => arrows([lineOf(context, point)], point, 2)),
    }),
  ],
};
