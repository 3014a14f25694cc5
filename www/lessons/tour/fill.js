// The stop that fills round a good box with at most four rectangles.

import { msg } from "../../figure/i18n/words.js";
import { namesCrossingAt } from "../../figure/model/description.js";
import { line } from "../../figure/model/marks.js";
import { arrows, insetOutline, label } from "../../figure/scene/lesson-marks.js";
import { pointName } from "../../figure/state/format.js";
import { interpolateRect, rectFromCorners } from "../../figure/state/geometry.js";
import { lineOf } from "../marks.js";
import { fillHole } from "../queries.js";
import { cornerMarks, overlapMarks } from "./hole.js";

/** @import { FilledHole, HoleNeed } from "../../figure/solver/types.js" */
/** @import { Stop, StepContext } from "./stop.js" */

/**
 * The student's box if it meets the need and is not all of Q, or else an example.
 * @type {(context: StepContext, need: HoleNeed) => FilledHole}
 */
function boxFor({ figure }, need) {
  const filled = fillHole(figure, need);
  return filled.sides.length ? filled : fillHole({ ...figure, hole: undefined }, need);
}

/**
 * A box with only the arrows along its inner sides.
 * @param {StepContext} context
 * @param {FilledHole} filled
 */
function sidesPicture(context, filled) {
  const anchors = filled.sides.map(({ anchor }) => anchor);
  const marks = [
    ...anchors.map((anchor) => arrows([lineOf(context, anchor)], anchor, 2.5)),
    ...overlapMarks(filled),
    ...cornerMarks(filled),
  ];
  return { packing: filled, anchors, marks, arrows: [] };
}

/** @type {Stop} */
export const fillStop = {
  id: "fill",
  title: msg("fill-title"),
  needs: "hole",
  steps: [
    (context) => {
      const { hole, sides, claims } = boxFor(context, "good");
      const index = sides.length - 1;
      const { anchor, start, from, to } = sides[index];
      const side =
        from[0] === to[0] ? (from[0] === hole.x0 ? "left" : "right") : from[1] === hole.y0 ? "bottom" : "top";

      return {
        title: msg("one-rectangle-title"),
        text: msg("one-rectangle-text", { side, name: pointName(anchor) }),
        packing: { rectangles: [claims[index]], hole },
        marks: [line(start, to, anchor, 5, "end")],
      };
    },
    (context) => {
      const filled = boxFor(context, "good");
      const { hole, sides, corners, claims } = filled;
      const picture = sidesPicture(context, filled);
      return {
        title: msg("all-round-title"),
        text: msg("all-round-text"),
        ...picture,
        marks: [
          ...picture.marks,
          ...corners.flatMap(({ piece }) => [insetOutline(piece), label(piece, msg("label-corner-piece"))]),
        ],
        regions: sides.map(({ from, to }) => rectFromCorners(from, to)),
        seconds: claims.length,
        animate: (progress) => ({
          packing: { rectangles: claims.slice(0, Math.floor(progress * claims.length)), hole },
        }),
      };
    },
    (context) => {
      const filled = boxFor(context, "notGood");
      const corner = filled.corners.find(({ clash }) => clash.inside);
      const [first, second] = corner ? namesCrossingAt(context.answer.placedPoints, corner.clash.at) : [];

      return {
        title: msg("two-take-title"),
        text: corner ? msg("two-take-text", { first, second }) : msg("two-take-text-no-example"),
        offersExample: !corner,
        ...sidesPicture(context, filled),
      };
    },
    (context) => {
      const filled = boxFor(context, "leftover");
      const { claims, rectangles, corners } = filled;
      const leftovers = corners.filter(({ arrivals }) => arrivals === 2);
      const [first, second] = leftovers.length
        ? namesCrossingAt(context.answer.placedPoints, leftovers[0].clash.at)
        : [];

      const picture = sidesPicture(context, filled);
      const marks = [...picture.marks, ...leftovers.map(({ piece }) => insetOutline(piece))];
      return {
        title: msg("neither-takes-title"),
        text: first ? msg("neither-takes-text", { first, second }) : msg("neither-takes-text-no-example"),
        result: first ? msg("neither-takes-result", { first }) : "",
        offersExample: !first,
        ...picture,
        marks,
        seconds: 3,
        animate(progress) {
          const stretch = Math.max(0, 2 * progress - 1);
          return {
            packing: {
              ...filled,
              rectangles: claims.map((claim, i) => interpolateRect(claim, rectangles[i], stretch)),
            },
            marks: [
              ...marks,
              ...(stretch ? [] : leftovers.map(({ piece }) => label(piece, msg("label-left-over")))),
            ],
          };
        },
      };
    },
    (context) => {
      const filled = fillHole(context.figure, "pinwheel");
      const count = filled.sides.length;
      return {
        title: msg("four-title"),
        text: msg("four-text"),
        result: msg("four-result", { count }),
        offersExample: count < 4,
        ...sidesPicture(context, filled),
      };
    },
  ],
};
