// The count of rooms, and what follows from it at once.

import { badge, line, rectMark, ring } from "../../figure/model/marks.js";
import { NEW_ATTEMPT } from "../../figure/state/figure.js";
import { formatAreaPercent, pluralize } from "../../figure/state/format.js";
import { samePoint } from "../../figure/state/geometry.js";
import { CANVAS, proving, roomNumbers, sideArrows, sidesOf, stageOf, wallLines } from "./run.js";
import { holders, named, showing } from "./stop.js";

/** @import { Point } from "../../figure/state/geometry.js" */
/** @import { Stop } from "./stop.js" */

/** With more rooms than this, choosing among them is no game. */
const MAX_GUESSED = 9;

/** The walls and rooms, with the rectangles hidden. @param {import("./run.js").Proof} proof */
function floorPlan(proof) {
  const { rectangles, walls, rooms } = stageOf(proof, "rooms");
  return { walls, rooms, anchors: rectangles.map(({ anchor }) => anchor), packing: { rectangles: [] } };
}

/** @type {Stop} */
export const roomsStop = {
  id: "rooms",
  title: "Count the rooms",
  source: "this count replaces Lemmas 5, 6 and 7",
  figure: CANVAS,
  steps: proving((proof, visit) => {
    const { rectangles, walls, rooms, crossings, extensions } = stageOf(proof, "rooms");
    const [k, c] = [rectangles.length, crossings.length];
    const empty = rooms.filter(({ anchor }) => anchor === null);
    const lines = wallLines(visit, walls);
    const plan = floorPlan(proof);
    const filled = {
      walls,
      rooms,
      packing: { rectangles, gaps: empty },
      marks: [...lines, ...roomNumbers(rooms)],
    };
    const { width, height } = visit.figure;
    const corners = [0, width].flatMap((x) => [0, height].map((y) => badge([x, y], "1")));
    const ends = walls.flatMap(({ from, to }) => [badge(to, "2"), badge(from, "2", "ink", to)]);
    const guesses = rooms.map((room, i) => ({
      label: `room ${i + 1}`,
      target: room,
      isRight: room.anchor === null,
      says:
        room.anchor === null
          ? "No anchor is left over for it."
          : `${named(room.anchor)}’s rectangle fills that room.`,
      packing:
        room.anchor === null
          ? filled.packing
          : { rectangles: rectangles.filter(({ anchor }) => anchor === room.anchor) },
    }));
    return [
      {
        title: "Rooms",
        text: "Look at the [walls] alone. Each ends on the edge or on another wall. If two end in an L, extend one to the next wall or the edge. That cuts no rectangle: one right behind the L would carry the other wall on past it. Now the walls cut the square into rectangles. Call them [rooms].",
        says: extensions.length
          ? `Here ${pluralize(extensions.length, "wall")} was extended from the ringed L. The new part is drawn hollow.`
          : "This packing has no L.",
        ...plan,
        marks: [
          ...lines,
          ...extensions.flatMap(({ from, to }) => [line(from, to, "paper", 2.5), ring(from)]),
        ],
      },
      {
        title: "Count their corners",
        text: "The square gives 4 corners of [rooms]. Each of the k [walls] gives 2 at each end, and each of c crossings of walls gives 4. That is 4 + 4k + 4c corners. A room has four, so there are k + 1 + c rooms.",
        says: `Here 4 + 4·${k} + 4·${c} = ${4 * rooms.length} corners.`,
        ...plan,
        marks: [...lines, ...corners, ...ends, ...crossings.map((at) => badge(at, "4"))],
      },
      {
        title: "One room too many",
        text: "A rectangle has walls or edge all round and none inside, so it fills exactly one [room]. But there are more rooms than rectangles.",
        task:
          guesses.length <= MAX_GUESSED
            ? "The rectangles are hidden. Press a room that stays empty."
            : undefined,
        guesses: guesses.length <= MAX_GUESSED ? guesses : undefined,
        ...filled,
        ...plan,
      },
      {
        title: "So a room is empty",
        text: "k [rectangles] cannot fill k + 1 [rooms]. Sliding lost nothing, so the packing that we began with left at least as much uncovered. So with no corner or facing points, no packing covers everything.",
        ...filled,
        play(progress) {
          const seen = rooms.slice(0, Math.ceil(progress * rooms.length));
          const aloud = seen.length > MAX_GUESSED ? seen.length : seen.map((_, i) => i + 1).join(", ");
          const total =
            progress < 1
              ? "…"
              : `. That is ${rooms.length} rooms for ${pluralize(k, "rectangle")}, so ${empty.length} empty.`;
          return { marks: [...lines, ...roomNumbers(seen)], says: aloud + total };
        },
      },
    ];
  }),
};

/** @type {Stop} */
export const fullStop = {
  id: "full",
  title: "When everything can be covered",
  source: "Observation 1 and Lemma 10",
  figure: showing("0.42,0 0.58,1", "grid", "structure"),
  steps({ figure, answer }) {
    const cause =
      answer.rule === "1"
        ? "is on a corner: 1 rectangle, 0 walls, 1 room"
        : "face each other: 2 rectangles, 1 wall, 2 rooms";
    return [
      {
        title: "The only two ways out",
        text: "To fill every [room], there must be fewer [walls] than rectangles. We assumed just two things to rule that out. A point on a corner needs no wall, and two facing points share one. Each of those does cover everything, and by the count nothing else can. Later stops leave those two cases aside.",
        task: "Close the hole both ways: line a point up with the other, then drag it into a corner.",
        says: answer.fullyCovered
          ? `${holders(answer.rectangles)} ${cause}.`
          : `No point is on a corner and no two face each other, so ${formatAreaPercent(answer.holeArea, figure)} is left over. A wall that runs right across is drawn double.`,
      },
    ];
  },
};

/** Two arrows into a crossing from below and from the left, and two out. @param {Point} crossing */
const crossingArrows = ([x, y]) => [
  line([x, y - 0.14], [x, y - 0.02], "ink", 4, "end"),
  line([x - 0.14, y], [x - 0.02, y], "ink", 4, "end"),
  line([x, y + 0.02], [x, y + 0.14], "ink", 4, "end"),
  line([x + 0.02, y], [x + 0.14, y], "ink", 4, "end"),
];

const CROSSED = [
  { x0: 0.35, y0: 0, x1: 1, y1: 0.4, anchor: 0 },
  { x0: 0, y0: 0.4, x1: 0.35, y1: 1, anchor: 1 },
  { x0: 0.7, y0: 0.4, x1: 1, y1: 1, anchor: 2 },
];

/** @type {Stop} */
export const goodStop = {
  id: "good",
  title: "A good room is empty",
  source: "“good” is the hole-condition of Lemma 7",
  figure: { ...showing("0.35,0 0,0.4 0.7,1"), attempt: { ...NEW_ATTEMPT, drawn: CROSSED } },
  fixed: true,
  steps: proving((proof, visit) => {
    const { rectangles, walls, rooms, crossings } = stageOf(proof, "rooms");
    const lines = wallLines(visit, walls);
    const plan = floorPlan(proof);
    const junctions = walls.filter(({ across }) => !across);
    const spoilt = rooms.filter(({ good }) => !good).flatMap((room) => sideArrows(visit, room));
    const verdicts = roomNumbers(rooms).map((mark, i) => ({ ...mark, text: rooms[i].good ? "✓" : "×" }));
    const guesses = rooms.map((room, i) => ({
      label: `room ${i + 1}`,
      target: room,
      isRight: !room.good,
      says: room.good
        ? "Follow its sides: an arrow arrives at each inner corner. It is good."
        : "Both of its arrows lead away from the crossing.",
      marks: [...lines, rectMark(room, "ink", { fillOpacity: 0.12 }), ...sideArrows(visit, room)],
    }));
    const meetsCrossing = (/** @type {(typeof rooms)[0]} */ room) =>
      sidesOf(visit, room).some(({ from, to }) => [from, to].some((end) => samePoint(end, crossings[0])));
    return [
      {
        title: "Good rooms",
        text: "Here are another packing’s walls. An inner corner is one that is not on the edge. Call a [room] good if, at each of its inner corners, an [arrow] arrives: one of its two sides there points towards that corner. Where a wall ends, its arrow arrives for the rooms on both sides.",
        says: "At the ring, the ending wall serves both rooms. So only a crossing can spoil a room.",
        ...plan,
        marks: [
          ...lines,
          ...junctions.flatMap(({ from, to }) => [line(from, to, "highlight", 5, "end"), ring(to)]),
        ],
      },
      {
        title: "At a crossing",
        text: "Four [rooms] meet where two [walls] cross. Two arrows come in, and two go out.",
        task: "Which of the four is not good? Press it.",
        guesses: guesses.filter(({ target }) => meetsCrossing(target)),
        ...plan,
        marks: [
          ...lines.map((wall) => ({ ...wall, head: undefined })),
          ...roomNumbers(rooms).filter((_, i) => meetsCrossing(rooms[i])),
          ...crossings.flatMap(crossingArrows),
        ],
      },
      {
        title: "A good room is empty",
        text: "A crossing spoils just one [room], the one between its two outgoing arrows. Of the k + 1 + c rooms, the c crossings spoil at most c. So at least k + 1 are good, and k [rectangles] cannot fill even those.",
        says: `${rooms.length} rooms, ${rooms.filter(({ good }) => good).length} of them good, and ${pluralize(rectangles.length, "rectangle")}. The good room that stays empty is hatched.`,
        walls,
        rooms,
        packing: { rectangles, gaps: rooms.filter(({ good, anchor }) => good && anchor === null) },
        marks: [...lines, ...spoilt, ...verdicts],
      },
    ];
  }),
};
