// The stop that fills round a good box with at most four rectangles.

import { line, rectMark } from "../../figure/model/marks.js";
import { arrows, label } from "../../figure/scene/lesson-marks.js";
import { pluralize, pointName } from "../../figure/state/format.js";
import { interpolateRect, rectFromCorners } from "../../figure/state/geometry.js";
import { lineOf, namesCrossingAt } from "../marks.js";
import { fillHole } from "../queries.js";
import { holePicture } from "./hole.js";

/** @import { FilledHole, HoleNeed } from "../../figure/solver/types.js" */
/** @import { Stop, StepContext } from "./stop.js" */

const SIDE_WORDS = {
  top: ["top", "above"],
  bottom: ["bottom", "below"],
  left: ["left side", "left of"],
  right: ["right side", "right of"],
};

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
      const { hole, sides, claims } = boxFor(context, "good");
      const index = sides.length - 1;
      const { anchor, start, from, to } = sides[index];
      const side =
        from[0] === to[0] ? (from[0] === hole.x0 ? "left" : "right") : from[1] === hole.y0 ? "bottom" : "top";
      const [name, [sideName, beyond]] = [pointName(anchor), SIDE_WORDS[side]];
      return {
        title: "One point’s rectangle",
        text: `This box is good. Its ${sideName} lies on ${name}’s arrow. Follow that arrow from ${name} to the box’s far corner. ${name} takes everything ${beyond} that stretch. That is a rectangle, with ${name} at a corner.`,
        packing: { rectangles: [claims[index]], hole },
        marks: [line(start, to, anchor, 5, "end")],
      };
    },
    (context) => {
      const filled = boxFor(context, "good");
      const { hole, sides, corners, claims } = filled;
      const picture = sidesPicture(context, filled);
      return {
        title: "Do the same all round",
        text: "A side of the box is [inner] if it is not on the boundary. Each inner side lies on one point’s arrow, and that point takes a rectangle in the same way. Only the corner pieces, diagonally outside the box, can cause trouble.",
        ...picture,
        marks: [
          ...picture.marks,
          ...corners.flatMap(({ piece }) => [
            rectMark(piece, "ink", { width: 1.5, dashed: true }),
            label(piece, "corner\npiece"),
          ]),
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
      const [first, second] = corner ? namesCrossingAt(context, corner.clash.at) : [];
      const opening = corner
        ? `In this other box, ${first} and ${second} both take the dark corner piece.`
        : "Suppose that two points take the same corner piece.";
      return {
        title: "A piece that two take",
        text: `${opening} Both arrows pass that piece, cross, and go on along the box. That puts a clash in the box’s corner. A good box has no such clash, so its rectangles do not overlap.`,
        offersExample: !corner,
        ...sidesPicture(context, filled),
      };
    },
    (context) => {
      const filled = boxFor(context, "leftover");
      const { claims, rectangles, corners } = filled;
      const leftovers = corners.filter(({ arrivals }) => arrivals === 2);
      const [first, second] = leftovers.length ? namesCrossingAt(context, leftovers[0].clash.at) : [];
      const opening = first
        ? `Neither ${first} nor ${second} took the dashed corner piece.`
        : "Suppose that neither point took a corner piece.";
      const picture = sidesPicture(context, filled);
      const marks = [
        ...picture.marks,
        ...leftovers.map(({ piece }) => rectMark(piece, "ink", { width: 3, dashed: true })),
      ];
      return {
        title: "A piece that neither takes",
        text: `${opening} Both rectangles ended there, at the ends far from their points. So either can stretch over the piece.`,
        result: first ? `Here ${first}’s rectangle has stretched.` : "",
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
            marks: [...marks, ...(stretch ? [] : leftovers.map(({ piece }) => label(piece, "left\nover")))],
          };
        },
      };
    },
    (context) => {
      const filled = fillHole(context.figure, "pinwheel");
      const count = filled.sides.length;
      return {
        title: "Four rectangles at most",
        text: "So every good box can be the only hole. We used one rectangle for each inner side, which makes four at most.",
        result: `This box takes ${count < 4 ? pluralize(count, "rectangle") : "all four"}.`,
        offersExample: count < 4,
        ...sidesPicture(context, filled),
      };
    },
  ],
};
