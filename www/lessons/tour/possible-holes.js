// The Tour's first question: which holes are possible?

import { clashMarks, goodCellMark, line } from "../../figure/model/marks.js";
import { findClashes, possibleHoles } from "../../figure/solver/queries.js";
import { solve } from "../../figure/solver/solve.js";
import { formatSize, pluralize, RULE_NAMES } from "../../figure/state/format.js";
import { extent, withCoordinate } from "../../figure/state/geometry.js";
import { clamp } from "../../figure/state/rounding.js";
import { EXAMPLES } from "../examples.js";
import { namesCrossingAt } from "../marks.js";
import { fillHole, shapeCount } from "../queries.js";
import { clashReason, draggableHole } from "./hole.js";

/** @import { FilledHole, HoleNeed, Rule } from "../../figure/solver/types.js" */
/** @import { Stop, StepContext } from "./stop.js" */

const RULES = /** @type {Rule[]} */ (["1", "2a", "2b", "3", "4"]);

/**
 * The student's box or, until the student first moves a side, an example that meets the need.
 * @param {StepContext} context
 * @param {HoleNeed} need
 */
const studentBox = ({ figure }, need) => fillHole(figure, figure.hole ? "any" : need);

/**
 * One crossing, with both of its arrows drawn on beyond it.
 * @param {StepContext["figure"]} figure
 * @param {import("../../figure/model/marks.js").Clash} clash
 */
const crossingMarks = (figure, { at, to }) => [
  ...[0, 1].map((axis) => {
    const length = extent(figure, axis);
    const end = clamp(at[axis] + 0.16 * length * Math.sign(to[axis] - at[axis]), 0, length);
    return line(at, withCoordinate(at, axis, end), "highlight", 3.5, "end");
  }),
];

/** @type {Stop} */
export const holeStop = {
  id: "hole",
  title: "Drag the hole",
  needs: "hole",
  steps: [
    (context) => {
      const filled = studentBox(context, "good");
      return {
        text: "A [box] has its four sides on the grid or the boundary. Can rectangles cover all but the hatched box? If the rectangles shown overlap, no others work either: we prove that in the extras.",
        printed: { title: "Boxes" },
        task: "Drag its sides. When do rectangles overlap?",
        ...draggableHole(context, filled, filled.good ? formatSize(filled.hole) : "two rectangles overlap"),
      };
    },
    (context) => {
      const filled = studentBox(context, "notGood");
      const picture = draggableHole(context, filled, filled.good ? "it is good" : clashReason(filled));
      const clashes = findClashes(context.figure);
      // The crossing that is named does not depend on the student's box, so the words stay while a side is dragged.
      const { corners } = fillHole({ ...context.figure, hole: undefined }, "notGood");
      const named = corners.find(({ clash }) => clash.inside)?.clash ?? clashes.at(0);
      const [first, second] = named ? namesCrossingAt(context, named.at) : [];
      const crossing = named
        ? `${first}’s arrow crosses ${second}’s, and both go on (thick).`
        : "Where two arrows cross, both go on.";
      return {
        title: "Clashes",
        text: `${crossing} At every crossing, the shaded angle ahead of both is a [clash]. A box is [good] if it has no clash inside any of its corners. Clashes elsewhere do not matter.`,
        task: "Drag the sides, and watch the corners.",
        offersExample: !clashes.length,
        ...picture,
        marks: [
          clashMarks(clashes, "grid"),
          ...(picture.marks ?? []),
          ...(named ? crossingMarks(context.figure, named) : []),
        ],
      };
    },
  ],
};

/** @type {Stop} */
export const shapesStop = {
  id: "shapes",
  title: "Five shapes",
  needs: "hole",
  steps: [
    (context) => {
      const { figure, drag } = context;
      const filled = studentBox(context, "good");
      const { rule, sides, good } = filled;
      /** @type {Partial<Record<Rule, FilledHole>>} */
      const found = {};
      for (const box of [
        ...(figure.shapes ?? []).map((hole) => fillHole({ ...figure, hole }, "any")),
        filled,
      ])
        if (box.rule) found[box.rule] = box;
      const shapes = Object.values(found).map(({ hole }) => hole);
      /** @type {typeof drag} */
      const collectAndDrag = (changes) => drag({ ...changes, shapes });
      const shape = `${rule ? `shape “${RULE_NAMES[rule]}”, with ` : "it has "}${pluralize(sides.length, "inner side")}`;
      const possible = shapeCount(figure);
      return {
        text: `Apart from the whole ${context.square}, good boxes come in five shapes, by which of their sides are inner.`,
        task: `Drag the sides to find ${possible < 5 ? `the ${pluralize(possible, "shape")} that these points allow` : "all five"}.`,
        offersExample: possible < 5,
        gallery: RULES.map((each) => ({
          label: found[each] ? RULE_NAMES[each] : "?",
          figure,
          packing: found[each] ?? { rectangles: [] },
        })),
        ...draggableHole({ ...context, drag: collectAndDrag }, filled, good ? shape : clashReason(filled)),
        edits: ["hole", "shapes"],
        printed: {
          gallery: RULES.map((each, i) => {
            const example = Object.values(EXAMPLES)[i];
            return { label: RULE_NAMES[each], figure: example, packing: solve(example.points.flat()) };
          }),
        },
      };
    },
    ({ figure, answer, square }) => {
      const regions = possibleHoles(figure);
      return {
        title: "The smallest good cell",
        text: `The grid cuts the ${square} into small boxes, its [cells]. The good ones are tinted. We can fill round any of them, so we choose the smallest, which is hatched. Next we prove that every packing leaves at least that much uncovered.`,
        packing: { rectangles: [], hole: answer.hole },
        regions,
        marks: [...regions.map(goodCellMark), clashMarks(findClashes(figure))],
      };
    },
  ],
};
