// The rules, the result, and a packing to try the proof on.

import { command } from "../../figure/model/commands.js";
import { NEW_ATTEMPT } from "../../figure/state/figure.js";
import { formatAreaPercent, formatCoverage, pluralize } from "../../figure/state/format.js";
import { rectArea } from "../../figure/state/geometry.js";
import { randomSeed } from "../random.js";
import { CANVAS, messyPacking } from "./run.js";
import { holders, NO_POINTS, showing } from "./stop.js";

/** @import { Stop } from "./stop.js" */

export const PAPER =
  "Biedl, Biniaz, Maheshwari and Mehrabi, “Packing Boundary-Anchored Rectangles”, CCCG 2017";

/** @type {Stop} */
export const problemStop = {
  id: "problem",
  title: "The problem",
  source: "Section 1 and Theorems 2 and 3",
  figure: showing("0.4,0 0.58,1 0,0.3"),
  steps({ answer }) {
    const says = answer.rule
      ? `The best packing has ${pluralize(answer.rectangles.length, "rectangle")}, held by ${holders(answer.rectangles)}. It covers ${formatCoverage(answer)}.`
      : NO_POINTS;
    return [
      {
        title: "The rules",
        text: "Each point on the square’s edge may hold one upright [rectangle] by a corner, and is then its [anchor]. Rectangles may touch, but not overlap. Together they are a packing, and what they leave is a [hole]. How much can a packing cover?",
        task: "Drag a point. The picture always shows the best packing.",
        says,
      },
      {
        title: "The result",
        text: "Only a point on a corner, or two that face each other straight across, can cover everything. Otherwise some best packing leaves just one [hole], and four [rectangles] suffice. A test with arrows tells where the hole can be, and the best place is found in linear time, given the points in order round the edge.",
        task: "Add as many points as you like. Can you force a fifth rectangle, or a second hole?",
        says,
      },
      {
        title: "The source",
        text: `The result is from ${PAPER}: “the paper” from here on. The proof that follows is not the paper’s. It is shorter, and it runs: it improves any packing, move by move, until only a few rivals are left to compare.`,
      },
    ];
  },
};

/** @type {Stop} */
export const drawStop = {
  id: "draw",
  title: "Draw any packing",
  source: "no counterpart, since it starts from a best packing",
  figure: CANVAS,
  steps(visit) {
    const { figure, edit } = visit;
    const { drawn } = figure.attempt ?? NEW_ATTEMPT;
    /** @param {typeof drawn} packing */
    const use = (packing) => edit({ attempt: { ...NEW_ATTEMPT, drawn: packing } });
    const area = drawn.reduce((sum, rect) => sum + rectArea(rect), 0);
    return [
      {
        title: "Draw any packing",
        text: "It need not cover much. The next stops improve it by moves that work on every packing, never lose area, and always end in one of a few simple packings. So the best of those few beats every packing.",
        task: "Drag from a point to draw its rectangle. Three or four will do.",
        says: drawn.length
          ? `${pluralize(drawn.length, "rectangle")}, covering ${formatAreaPercent(area, figure)}. Double-click a point to erase its rectangle.`
          : "Nothing is drawn yet. If you go on, you get a messy packing.",
        commands: [
          command("Take a messy one", () => use(messyPacking(visit, randomSeed()))),
          command("Erase all", () => use([]), drawn.length > 0),
        ],
        packing: { rectangles: drawn },
        drawing: "freehand",
      },
    ];
  },
};
