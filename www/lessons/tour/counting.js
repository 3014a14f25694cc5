// The end of the Tour's third question: count the rooms, and find an empty good one.

import { badge, label, line, rectMark, ring } from "../../figure/model/marks.js";
import { lerp } from "../../figure/scene/shapes.js";
import { formatCoverage, pluralize } from "../../figure/state/format.js";
import { rectCenter, samePoint } from "../../figure/state/geometry.js";
import { fillHole } from "../queries.js";
import { arrowTestReason, cornerBadges, verdictBadge } from "./hole.js";
import { coverageOf, proofOf, proofSteps, roomNumbers, wallLines } from "./proof.js";
import { DRAWING_FIGURE, WITHOUT_GRID } from "./stop.js";

/** @import { Stop, StepContext } from "./stop.js" */

/**
 * The packing once no wall is loose, with its walls.
 * @param {StepContext} context
 */
function floorPlan(context) {
  const [plan] = proofSteps(context.figure, "rooms");
  const { rectangles, walls, rooms } = plan;
  const lines = wallLines(context, walls, rectangles);
  const picture = { packing: { rectangles }, walls, regions: rooms, marks: lines, layers: WITHOUT_GRID };
  const anchors = rectangles.map(({ anchor }) => anchor);
  return { ...plan, lines, picture, withoutRectangles: { ...picture, packing: { rectangles: [] }, anchors } };
}

/** @type {Stop} */
export const roomsStop = {
  id: "rooms",
  title: "Make rooms",
  source: "this count replaces Lemmas 5, 6 and 7",
  figure: DRAWING_FIGURE,
  needs: "hole",
  steps: [
    (context) => {
      const { rectangles, walls, extensions, picture } = floorPlan(context);
      return {
        text: "Two [walls] may end together in an L. That is the corner of one rectangle, with empty space round it. At each L, extend one wall through that space, to the next wall or the edge. Walls surround every rectangle, so the extension enters none.",
        result: extensions.length ? "" : "This packing has no L.",
        offersExample: !extensions.length,
        ...picture,
        seconds: 2.5,
        animate(progress) {
          const growth = Math.max(0, 2 * progress - 1);
          const growing = walls.map((wall) => {
            const extension = extensions.find(({ to }) => samePoint(to, wall.to));
            return extension ? { ...wall, to: lerp(extension.from, extension.to, growth) } : wall;
          });
          const added = extensions.flatMap(({ from, to }) => [
            line(from, lerp(from, to, growth), "paper", 2),
            ring(from),
          ]);
          return { marks: [...wallLines(context, growing, rectangles), ...added] };
        },
      };
    },
    (context) => {
      const { rooms, lines, picture } = floorPlan(context);
      return {
        title: "Rooms",
        text: "No anchors face each other, so no walls meet end to end. Each now ends on the edge or on the side of another. No region has an inward corner, so the walls cut the square into rectangular [rooms]. Each rectangle of the packing fills exactly one room.",
        ...picture,
        marks: [...lines, ...roomNumbers(rooms)],
      };
    },
    (context) => {
      const { walls, rooms, crossings, lines, withoutRectangles } = floorPlan(context);
      const { width, height } = context.figure;
      const corners = [0, width].flatMap((x) => [0, height].map((y) => badge([x, y], "1")));
      const ends = walls.flatMap(({ from, to }) => [badge(to, "2"), badge(from, "2", "ink", to)]);
      return {
        title: "Count their corners",
        text: "The square gives the rooms 4 corners. Each of the k walls gives 2 at each end, and each of c crossings gives 4. That is 4 + 4k + 4c corners, so there are k + 1 + c rooms.",
        result: `Here: ${walls.length} + 1 + ${crossings.length} = ${pluralize(rooms.length, "room")}.`,
        ...withoutRectangles,
        marks: [...lines, ...corners, ...ends, ...crossings.map((at) => badge(at, "4"))],
      };
    },
  ],
};

/** @type {Stop} */
export const goodStop = {
  id: "good",
  title: "Good rooms",
  source: "“good” is the hole-condition of Lemma 7",
  figure: DRAWING_FIGURE,
  needs: "hole",
  steps: [
    (context) => {
      const { rooms, crossings, lines, withoutRectangles } = floorPlan(context);
      const text =
        "Every wall lies on a grid line, so every [room] is a box. Where a wall ends on another, its arrow arrives at both rooms’ corners. So only a crossing can stop a room from being [good].";
      if (!crossings.length)
        return { text, result: "No walls cross here.", offersExample: true, ...withoutRectangles };
      const [x, y] = crossings[0];
      const numbered = [...lines, ...roomNumbers(rooms)];
      const atCrossing = rooms.filter(({ x0, y0, x1, y1 }) => [x0, x1].includes(x) && [y0, y1].includes(y));
      return {
        text,
        task: "Press a room that is not good.",
        ...withoutRectangles,
        marks: [...numbered, ring([x, y])],
        guesses: atCrossing.map((room) => ({
          label: String(rooms.indexOf(room) + 1),
          target: room,
          isRight: !room.good,
          result: arrowTestReason(room),
          marks: [
            rectMark(room, "grid", { fillOpacity: 0.2 }),
            ...numbered,
            ...cornerBadges(fillHole({ ...context.figure, hole: room }, "any")),
          ],
        })),
      };
    },
    (context) => {
      const { rectangles, rooms, lines, picture } = floorPlan(context);
      return {
        title: "Some good room is empty",
        text: "Each crossing spoils just one room: the one between the two arrows that leave it. So at least k + 1 of the k + 1 + c rooms are good. There are only k rectangles, so some good room is empty.",
        ...picture,
        packing: { rectangles, gaps: rooms.filter(({ good, anchor }) => good && anchor === null) },
        marks: [...lines, ...rooms.map((room) => verdictBadge(rectCenter(room), room.good))],
      };
    },
  ],
};

/** @type {Stop} */
export const bestStop = {
  id: "best",
  title: "None is better",
  source: "Insight 1",
  figure: DRAWING_FIGURE,
  needs: "hole",
  steps: [
    (context) => {
      const { figure, answer } = context;
      const proof = proofOf(figure);
      const [[filled], lastCut] = [proofSteps(figure, "fill"), proof[proof.length - 2]];
      const plan = floorPlan(context);
      const [room, cell] = [filled, lastCut].flatMap(({ hole }) => hole ?? []);
      return {
        text: "That empty room contains a good [cell], and sliding lost no area. So every packing leaves at least as much uncovered as the smallest good cell.",
        result: `Sliding took this packing from ${coverageOf(proof[0])} to ${coverageOf(plan)}. Filling round the smallest good cell covers ${formatCoverage(answer)}.`,
        packing: { rectangles: plan.rectangles, hole: cell },
        marks: [rectMark(room, "hole", { width: 2, dashed: true }), label(cell, "good cell")],
      };
    },
    ({ answer }) => ({
      title: "The end of the proof",
      text: "So filling round the smallest good cell gives a best packing. It has one hole and at most four rectangles, and the table finds it from sorted points in linear time.",
      task: "Stop here, or pick an extra.",
      menu: "extras",
      packing: answer,
    }),
  ],
};
