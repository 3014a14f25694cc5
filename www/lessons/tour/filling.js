// All but one good room is covered from that room's own walls.

import { badge, line, rectMark, ring } from "../../figure/model/marks.js";
import { inspectCell, possibleHoles } from "../../figure/solver/queries.js";
import { formatAreaPercent, pluralize } from "../../figure/state/format.js";
import {
  extent,
  interpolateRect,
  rectArea,
  rectCenter,
  rectFromCorners,
  samePoint,
  withCoordinate,
} from "../../figure/state/geometry.js";
import { boldLines } from "../marks.js";
import { CANVAS, covering, heldBy, proving, sidesOf, stageOf, wallLines } from "./run.js";
import { holders } from "./stop.js";

/** @import { AnchoredRect, Rect } from "../../figure/state/geometry.js" */
/** @import { Stop, TourStep, Visit } from "./stop.js" */

/** The pieces into which a room's sides, drawn right across, cut the rest of Q. @param {Visit} visit @param {Rect} room */
function piecesRound({ figure }, { x0, y0, x1, y1 }) {
  const [xs, ys] = [
    [0, x0, x1, figure.width],
    [0, y0, y1, figure.height],
  ];
  const pieces = [0, 1, 2].flatMap((i) =>
    [0, 1, 2].map((j) => ({
      x0: xs[i],
      y0: ys[j],
      x1: xs[i + 1],
      y1: ys[j + 1],
      offCenter: Math.abs(i - 1) + Math.abs(j - 1),
    })),
  );
  return pieces.filter((piece) => piece.offCenter > 0 && rectArea(piece) > 0);
}

/** What each wall's point must take: its side piece, and all that lies on the way. @param {Visit} visit @param {Rect} room */
const claimsRound = (visit, room) =>
  sidesOf(visit, room).map(({ pin, axis, isLow, to }) => {
    const farCorner = withCoordinate(to, axis, isLow ? 0 : extent(visit.figure, axis));
    return { ...rectFromCorners(pin.position, farCorner), anchor: pin.index };
  });

/** A room's walls, and the pieces round it: as marks, and for words to light up. @param {Visit} visit @param {Rect} room */
function surroundings(visit, room) {
  const [sides, pieces] = [sidesOf(visit, room), piecesRound(visit, room)];
  const anchors = sides.map(({ pin }) => pin.index);
  return {
    rooms: [room],
    anchors,
    walls: sides.map(({ pin, to }) => ({ from: pin.position, to, loose: false, across: false })),
    marks: [
      ...boldLines(visit, anchors, "grid"),
      ...sides.map(({ pin, to }) => line(pin.position, to, pin.index, 4, "end")),
      ...pieces.map((piece) => badge(rectCenter(piece), piece.offCenter === 1 ? "s" : "c", "grid")),
    ],
  };
}

/** A corner of a room at which two arrows arrive, if it has one. @param {Visit} visit @param {Rect} room */
function meeting(visit, room) {
  const ends = sidesOf(visit, room).map(({ to }) => to);
  return ends.find((end, i) => ends.slice(0, i).some((other) => samePoint(end, other)));
}

/**
 * Pictures a piece that is left over: round this hole if it has one, or else round the largest good cell that has.
 * @param {Visit} visit
 * @param {Rect} own
 * @param {{rectangles: AnchoredRect[]}} filled
 * @returns {Omit<TourStep, "title" | "text">}
 */
function leftOverPiece(visit, own, filled) {
  const cells = possibleHoles(visit.figure).sort((a, b) => rectArea(b) - rectArea(a));
  const hole = [own, ...cells].find((room) => meeting(visit, room));
  const corner = hole && meeting(visit, hole);
  if (!corner) return { ...surroundings(visit, own), packing: filled, says: "With these points, none is." };
  const { width, height } = visit.figure;
  const piece = rectFromCorners(corner, [
    corner[0] === hole.x0 ? 0 : width,
    corner[1] === hole.y0 ? 0 : height,
  ]);
  const goal = hole === own ? filled : (inspectCell(visit.figure, rectCenter(hole)).packing ?? filled);
  const { marks, ...about } = surroundings(visit, hole);
  const stretched = (/** @type {number} */ progress) =>
    claimsRound(visit, hole).map((claim) =>
      interpolateRect(claim, heldBy(claim.anchor, goal) ?? claim, progress),
    );
  return {
    ...about,
    says: `${hole === own ? "" : "Your room has no such corner, so here is another. "}Both arrows arrive at the ring, whose piece is outlined.`,
    marks: [...marks, rectMark(piece, "highlight", { width: 4, dashed: true }), ring(corner)],
    // The piece stays bare for a moment, to be seen.
    play: (progress) => ({ packing: { rectangles: stretched(Math.max(0, 2 * progress - 1)), hole } }),
  };
}

/** @type {Stop} */
export const fillStop = {
  id: "fill",
  title: "Cover all the rest",
  source: "Lemma 8",
  figure: CANVAS,
  steps: proving((proof, visit) => {
    const [before, after] = [stageOf(proof, "rooms"), stageOf(proof, "fill")];
    const hole = /** @type {Rect} */ (after.hole);
    const claims = claimsRound(visit, hole);
    const about = surroundings(visit, hole);
    return [
      {
        title: "Keep one good room",
        text: "Back to your packing. It too has an empty good [room]. We will forget the rectangles and cover everything but that room. That cannot lose area, since the room was empty already.",
        says: `The room is ${formatAreaPercent(after.holeArea, visit.figure)} of the square, and the packing covers ${covering(before)}.`,
        ...about,
        packing: { rectangles: before.rectangles, hole },
        marks: wallLines(visit, before.walls),
      },
      {
        title: "Side pieces and corner pieces",
        text: "The [room] has at most four [walls], each from its own point. Draw them right across. They cut the rest into a side piece (s) behind each wall, and a corner piece (c) at each inner corner.",
        says: `Here: ${pluralize(claims.length, "side piece")} and ${pluralize(piecesRound(visit, hole).length - claims.length, "corner piece")}.`,
        ...about,
        packing: { rectangles: [], hole },
      },
      {
        title: "Each point takes its side piece",
        text: "To reach it, the point also takes any corner piece that its [arrow] passes on the way, making one rectangle. Two points need the same corner piece only if both arrows leave that corner, and then the [room] is not good. So there is no clash.",
        ...about,
        play: (progress) => ({
          packing: { rectangles: claims.slice(0, Math.ceil(progress * claims.length)), hole },
        }),
      },
      {
        title: "If a piece is left over",
        text: "Where both [arrows] arrive at a corner, neither passes its piece. That piece lies straight ahead of both [rectangles] and is just as wide, so one of them stretches over it.",
        ...leftOverPiece(visit, hole, after),
      },
      {
        title: "Four rectangles suffice",
        text: "Every piece is covered, so only the room is a [hole]. That took one [rectangle] for each of its walls: four at most.",
        says: `From ${covering(before)} to ${covering(after)}, with ${holders(after.rectangles)} alone.`,
        ...about,
        packing: after,
        marks: [],
      },
    ];
  }),
};
