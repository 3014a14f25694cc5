// The Tour's first question: which holes are possible?

import { label, line, rectMark } from "../../figure/model/marks.js";
import { pluralize, RULE_NAMES } from "../../figure/state/format.js";
import { interpolateRect } from "../../figure/state/geometry.js";
import { lineOf } from "../marks.js";
import { fillHole, trace } from "../queries.js";
import { arrowTestMarks, draggableHole, holePicture } from "./hole.js";
import { POINTS_FIGURE, WITHOUT_GRID } from "./stop.js";

/** @import { HoleNeed, Rule } from "../../figure/solver/types.js" */
/** @import { Stop, StepContext } from "./stop.js" */

const RULES = /** @type {Rule[]} */ (["1", "2a", "2b", "3", "4"]);

/** @type {Stop} */
export const holeStop = {
  id: "hole",
  title: "Drag the hole",
  source: "Lemma 1",
  figure: POINTS_FIGURE,
  needs: "hole",
  steps: [
    (context) => ({
      text: "Each point sends an [arrow] straight across the square. These lines are the [grid]. The hatched [box] has its sides on the grid or on the edge. Can the points cover all the rest?",
      task: "Drag the box’s sides, and watch the arrows. When is a corner marked\u00a0×?",
      ...draggableHole(context, "good"),
    }),
    ({ figure }) => {
      const filled = fillHole(figure, "notGood");
      return {
        title: "The arrow test",
        text: "A side or corner of a box is [inner] if it is not on the edge. Along each inner side, an arrow leaves one corner and arrives at the next. A box is [good] if each inner corner has an arrow arriving.",
        result: filled.good
          ? "With these points, every box is good."
          : "Both arrows leave the ×, and these rectangles overlap. Later, “No other hole” proves that no other rectangles work.",
        offersExample: filled.good,
        ...holePicture(filled),
      };
    },
  ],
};

/**
 * A good box with its sides extended across the square. The student's drawing, if there is one, is dashed.
 * @param {StepContext} context
 * @param {HoleNeed} need
 */
function piecesPicture(context, need) {
  const filled = fillHole(context.figure, need);
  const anchors = filled.sides.map(({ anchor }) => anchor);
  const drawn = context.figure.attempt?.drawn ?? [];
  const marks = [
    ...drawn.map((rect) => rectMark(rect, "grid", { width: 2, dashed: true })),
    ...anchors.map((anchor) => lineOf(context, anchor)).map(({ from, to }) => line(from, to, "grid", 1)),
    ...arrowTestMarks(filled),
  ];
  return { filled, anchors, marks, layers: WITHOUT_GRID };
}

/** @type {Stop} */
export const fillStop = {
  id: "fill",
  title: "Fill round it",
  source: "Lemma 8",
  figure: POINTS_FIGURE,
  needs: "hole",
  steps: [
    (context) => {
      const { filled, marks, ...picture } = piecesPicture(context, "good");
      const { hole, sides, corners } = filled;
      return {
        text: "Take any [good] box, and extend its sides across the square. They cut the rest into a side piece behind each [inner] side, and a corner piece behind each inner corner.",
        result: `Here: ${pluralize(sides.length, "side piece")} and ${pluralize(corners.length, "corner piece")}.`,
        ...picture,
        packing: { rectangles: [], hole },
        marks: [
          ...marks,
          ...sides.map(({ piece }) => label(piece, "side")),
          ...corners.map(({ piece }) => label(piece, "corner")),
        ],
      };
    },
    (context) => {
      const { filled, ...picture } = piecesPicture(context, "good");
      const { hole, claims } = filled;
      return {
        title: "Share out the pieces",
        text: "Each inner side lies on one point’s [arrow]. That point takes the side piece. If the arrow leaves an inner corner, the point takes that corner piece too. Its pieces form one rectangle, with the point at a corner. In a good box, two arrows never leave the same corner, so nothing overlaps.",
        ...picture,
        seconds: claims.length,
        animate: (progress) => ({
          packing: { rectangles: claims.slice(0, Math.floor(progress * claims.length)), hole },
        }),
      };
    },
    (context) => {
      const { filled, marks, ...picture } = piecesPicture(context, "leftover");
      const leftovers = filled.corners.filter(({ arrivals }) => arrivals === 2);
      return {
        title: "A piece can be left over",
        text: "Where both arrows arrive at a corner, neither point has taken the corner piece.",
        result: leftovers.length ? "" : "With these points, that never happens.",
        offersExample: !leftovers.length,
        ...picture,
        packing: { rectangles: filled.claims, hole: filled.hole },
        marks: [
          ...leftovers.flatMap(({ piece }) => [
            rectMark(piece, "hole", { width: 3, dashed: true }),
            label(piece, "left over"),
          ]),
          ...marks,
        ],
      };
    },
    (context) => {
      const { filled, ...picture } = piecesPicture(context, "leftover");
      const { hole, claims, rectangles } = filled;
      return {
        title: "Four rectangles at most",
        text: "That piece lies straight ahead of both points’ rectangles, so either one can stretch over it. So any good box can be the only [hole]. We used one rectangle for each inner side: four at most.",
        ...picture,
        marks: arrowTestMarks(filled),
        animate: (progress) => ({
          packing: {
            rectangles: claims.map((claim, i) => interpolateRect(claim, rectangles[i], progress)),
            hole,
          },
        }),
      };
    },
  ],
};

/** @type {Stop} */
export const shapesStop = {
  id: "shapes",
  title: "Five shapes",
  source: "Theorem 2",
  figure: POINTS_FIGURE,
  needs: "hole",
  steps: [
    (context) => {
      const { found, ...picture } = draggableHole(context, "good");
      const { figure } = context;
      const possible = trace(figure).bestOfShape.filter(Boolean).length;
      return {
        text: "Good boxes differ in which of their sides are [inner].",
        task: `Drag the sides to find ${possible < 5 ? `the shapes. These points allow ${possible}` : "all five shapes"}.`,
        offersExample: possible < 5,
        gallery: RULES.map((rule) => {
          const packing = found.find((box) => box.rule === rule);
          return { label: packing ? RULE_NAMES[rule] : "?", figure, packing: packing ?? { rectangles: [] } };
        }),
        ...picture,
      };
    },
    (context) => {
      const { figure, edit } = context;
      return {
        title: "Their names",
        text: "One inner side makes an Edge. Two make a Corner if they meet, and a Slab if they are parallel. Three make a Notch. Four make a Pinwheel: each corner needs its own arrow, so the arrows go round.",
        gallery: trace(figure).bestOfShape.flatMap((packing, i) =>
          packing
            ? { label: RULE_NAMES[RULES[i]], figure, packing, run: () => edit({ hole: packing.hole }) }
            : [],
        ),
        ...draggableHole(context, "good"),
        result: "",
      };
    },
  ],
};
