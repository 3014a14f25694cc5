// The Tour's first question: which holes are possible?

import { msg } from "../../figure/i18n/words.js";
import { namesCrossingAt } from "../../figure/model/description.js";
import { clashMarks, goodCellMark } from "../../figure/model/marks.js";
import { largeClash } from "../../figure/scene/lesson-marks.js";
import { findClashes, possibleHoles } from "../../figure/solver/queries.js";
import { solve } from "../../figure/solver/solve.js";
import { formatSize } from "../../figure/state/format.js";
import { EXAMPLES, RULE_NAMES } from "../examples.js";
import { memoize } from "../memoize.js";
import { fillHole, shapeCount } from "../queries.js";
import { clashVerdict, cornerMarks, draggableHole } from "./hole.js";

/** @import { FilledHole, HoleNeed, Rule } from "../../figure/solver/types.js" */
/** @import { Stop, StepContext } from "./stop.js" */

const RULES = /** @type {Rule[]} */ (["1", "2a", "2b", "3", "4"]);

/**
 * The student's box or, until the student first moves a side, an example that meets the need.
 * @param {StepContext} context
 * @param {HoleNeed} need
 */
const studentBox = ({ figure }, need) => fillHole(figure, figure.hole ? "any" : need);

/** @type {Stop} */
export const holeStop = {
  id: "hole",
  title: msg("hole-title"),
  needs: "hole",
  steps: [
    (context) => {
      const filled = studentBox(context, "good");
      return {
        text: msg("hole-text"),
        printed: { title: msg("hole-printed-title") },
        task: msg("hole-task"),
        ...draggableHole(
          context,
          filled,
          filled.good ? msg("hole-can-size", { size: formatSize(filled.hole) }) : msg("hole-cannot-overlap"),
          [],
        ),
      };
    },
    (context) => {
      const filled = studentBox(context, "notGood");
      const clashes = findClashes(context.figure);
      // The crossing that is named does not depend on the student's box, so the words stay while a side is dragged.
      const { corners } = fillHole({ ...context.figure, hole: undefined }, "notGood");
      const named = corners.find(({ clash }) => clash.inside)?.clash ?? clashes.at(0);
      const [first, second] = named ? namesCrossingAt(context.answer.placedPoints, named.at) : [];

      return {
        title: msg("clash-title"),
        text: named ? msg("clash-text", { first, second }) : msg("clash-text-no-crossing"),
        task: msg("clash-task"),
        offersExample: !clashes.length,
        ...draggableHole(context, filled, filled.good ? msg("hole-can-good") : clashVerdict(filled), [
          clashMarks(clashes, "grid"),
          ...cornerMarks(filled, false),
          ...(named ? [largeClash(named)] : []),
        ]),
      };
    },
  ],
};

/** One example of each shape. */
const exampleGallery = memoize(() =>
  RULES.map((rule, i) => {
    const figure = Object.values(EXAMPLES)[i];
    return { label: RULE_NAMES[rule], figure, packing: solve(figure.points.flat()) };
  }),
);

/** @type {Stop} */
export const shapesStop = {
  id: "shapes",
  title: msg("shapes-title"),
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
      const verdict = rule
        ? msg("hole-can-shape", { name: RULE_NAMES[rule], count: sides.length })
        : msg("hole-can-whole");
      const possible = shapeCount(figure);
      return {
        text: msg("shapes-text", { shape: context.shape }),
        task: msg("shapes-task", { count: possible }),
        offersExample: possible < 5,
        gallery: RULES.map((each) => ({
          label: found[each] ? RULE_NAMES[each] : "?",
          figure,
          packing: found[each] ?? { rectangles: [] },
        })),
        ...draggableHole(
          { ...context, drag: collectAndDrag },
          filled,
          good ? verdict : clashVerdict(filled),
          cornerMarks(filled),
        ),
        edits: ["hole", "shapes"],
        printed: { gallery: exampleGallery() },
      };
    },
    ({ figure, answer, shape }) => {
      const regions = possibleHoles(figure);
      return {
        title: msg("cells-title"),
        text: msg("cells-text", { shape }),
        packing: { rectangles: [], hole: answer.hole },
        regions,
        marks: [...regions.map(goodCellMark), clashMarks(findClashes(figure))],
      };
    },
  ],
};
