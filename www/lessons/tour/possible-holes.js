// The Tour's first question: which holes are possible?

import { command } from "../../figure/model/commands.js";
import { clashMarks, goodCellMark, rectMark } from "../../figure/model/marks.js";
import { arrows, label } from "../../figure/scene/lesson-marks.js";
import { findClashes, possibleHoles } from "../../figure/solver/queries.js";
import { formatSize, pluralize, RULE_NAMES } from "../../figure/state/format.js";
import { interpolateRect, rectFromCorners } from "../../figure/state/geometry.js";
import { lineOf } from "../marks.js";
import { fillHole, shapeCount } from "../queries.js";
import { clashReason, draggableHole, holePicture } from "./hole.js";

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
  title: "Drag the hole",
  needs: "hole",
  steps: [
    (context) => {
      const filled = studentBox(context, "good");
      return {
        text: `Each point sends an [arrow] straight across the ${context.square}. As no points face each other, no two arrows meet head-on. They form the [grid]. A [box] has its four sides on the grid or the boundary. Can rectangles cover all but the hatched box?`,
        task: "Drag its sides. When do rectangles overlap?",
        ...draggableHole(context, filled, filled.good ? formatSize(filled.hole) : "two rectangles overlap"),
      };
    },
    (context) => {
      const filled = studentBox(context, "notGood");
      const picture = draggableHole(context, filled, filled.good ? "it is good" : clashReason(filled));
      const clashes = findClashes(context.figure);
      return {
        title: "Clashes",
        text: "Where two arrows cross, shade the angle between their outgoing directions. Call that mark a [clash]. A box is [good] if it has no clash inside any of its corners. Clashes elsewhere do not matter.",
        task: "Drag the sides, and watch the corners.",
        offersExample: !clashes.length,
        ...picture,
        marks: [clashMarks(clashes, "grid"), ...(picture.marks ?? [])],
      };
    },
  ],
};

/**
 * A box with only the arrows along its inner sides.
 * @param {StepContext} context
 * @param {FilledHole} filled
 */
function sidesPicture(context, filled) {
  const anchors = filled.sides.map(({ anchor }) => anchor);
  const marks = [
    ...anchors.map((anchor) => arrows([lineOf(context, anchor)], anchor, 2.5)),
    ...holePicture(filled).marks,
  ];
  return { packing: filled, anchors, marks, arrows: [] };
}

/** @type {Stop} */
export const fillStop = {
  id: "fill",
  title: "Fill round it",
  needs: "hole",
  steps: [
    (context) => {
      const filled = fillHole(context.figure, "good");
      const { hole, sides, corners, claims } = filled;
      const picture = sidesPicture(context, filled);
      return {
        text: "Take a good box. A side off the boundary is [inner], and lies on one point’s arrow. These arrows cut the rest into side and corner pieces. Follow each arrow from its point to the far end of the inner side. The point takes the pieces beside that path, on the side without the box.",
        result: "Those pieces form a rectangle, with the point at a corner.",
        ...picture,
        marks: [
          ...picture.marks,
          ...sides.map(({ piece }) => label(piece, "side")),
          ...corners.map(({ piece }) => label(piece, "corner")),
        ],
        regions: sides.map(({ from, to }) => rectFromCorners(from, to)),
        seconds: claims.length,
        animate: (progress) => ({
          packing: { rectangles: claims.slice(0, Math.floor(progress * claims.length)), hole },
        }),
      };
    },
    (context) => {
      const { figure, edit } = context;
      const showsClash = figure.clash;
      const filled = fillHole(figure, showsClash ? "notGood" : "leftover");
      const { claims, rectangles, corners } = filled;
      const leftovers = corners.filter(({ arrivals }) => arrivals === 2);
      const picture = sidesPicture(context, filled);
      return {
        title: "The corner pieces",
        text: "If two points take the same corner piece, both arrows pass it and then run along the box. That makes a clash, so a good box has no overlap. If neither point takes the piece, both rectangles end at it, so either can stretch over it.",
        commands: [
          command(showsClash ? "Show a good box" : "Show a clash", () => edit({ clash: !showsClash })),
        ],
        edits: ["clash"],
        offersExample: showsClash ? filled.good : !leftovers.length,
        ...picture,
        marks: [
          ...leftovers.flatMap(({ piece }) => [
            rectMark(piece, "ink", { width: 2, dashed: true }),
            label(piece, "left\nover"),
          ]),
          ...picture.marks,
        ],
        seconds: 3,
        animate: (progress) => ({
          packing: {
            ...filled,
            rectangles: claims.map((claim, i) =>
              interpolateRect(claim, rectangles[i], Math.max(0, 2 * progress - 1)),
            ),
          },
        }),
      };
    },
    (context) => {
      const filled = fillHole(context.figure, "pinwheel");
      const count = filled.sides.length;
      return {
        title: "Four rectangles at most",
        text: "So every good box can be the only hole. We used one rectangle for each inner side, which makes four at most.",
        result: `This box takes ${count < 4 ? pluralize(count, "rectangle") : "all four"}. An extra slide proves that only good boxes work.`,
        offersExample: count < 4,
        ...sidesPicture(context, filled),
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
      };
    },
    ({ figure, answer, square }) => {
      const regions = possibleHoles(figure);
      return {
        title: "The smallest good cell",
        text: `The grid cuts the ${square} into small boxes, its [cells]. The good ones are tinted. We can fill round any of them, so we choose the smallest, which is hatched. Next we prove that every packing leaves at least that much uncovered.`,
        result: "The plan: move the packing onto the grid, then find a good cell that it misses.",
        packing: { rectangles: [], hole: answer.hole },
        regions,
        marks: [...regions.map(goodCellMark), clashMarks(findClashes(figure))],
      };
    },
  ],
};
