// The proof, run on the packing in a figure, and the marks that its stops share.

import { badge, line } from "../../figure/model/marks.js";
import { findViolation } from "../../figure/solver/queries.js";
import { improve } from "../../figure/solver/solve.js";
import { axisOf } from "../../figure/state/boundary.js";
import { NEW_ATTEMPT } from "../../figure/state/figure.js";
import { formatCoverage } from "../../figure/state/format.js";
import { rectCenter, rectFromCorners, samePoint } from "../../figure/state/geometry.js";
import { niceStep, roundTo } from "../../figure/state/rounding.js";
import { memoize } from "../memoize.js";
import { seededRandom } from "../random.js";
import { showing } from "./stop.js";

/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { AnchoredRect, Point, Rect } from "../../figure/state/geometry.js" */
/** @import { SolvedFigure } from "../marks.js" */
/** @import { TourStep, Visit } from "./stop.js" */

/** The figure that the student draws on, and that then goes through the proof. @type {Figure} */
export const CANVAS = { ...showing("0.76,1 0,0.54 0.62,1 1,0.16 0.46,0"), attempt: NEW_ATTEMPT };
/** On that figure, this shows the rarer cases of the proof too: a wall that is pulled both ways, an L and a crossing. */
const FIRST_MESS = [
  { x0: 0, y0: 0.54, x1: 0.5, y1: 0.76, anchor: 1 },
  { x0: 0.5, y0: 0.16, x1: 1, y1: 0.38, anchor: 3 },
  { x0: 0.62, y0: 0.72, x1: 0.8, y1: 1, anchor: 2 },
];
const MESS = { rectangles: 3, tries: 200, leastSide: 0.15 };

/** A legal packing that makes no effort. @param {SolvedFigure} solved @param {number} seed */
export function messyPacking({ figure, answer: { placedPoints } }, seed) {
  const random = seededRandom(seed * 7919);
  const somewhere = (/** @type {number} */ length) =>
    roundTo((0.06 + 0.88 * random()) * length, niceStep(length / 50));
  /** @type {AnchoredRect[]} */
  const packing = [];
  for (
    let tries = 0;
    placedPoints.length && tries < MESS.tries && packing.length < MESS.rectangles;
    tries++
  ) {
    const { index, position } = placedPoints[Math.floor(random() * placedPoints.length)];
    const rect = {
      ...rectFromCorners(position, [somewhere(figure.width), somewhere(figure.height)]),
      anchor: index,
    };
    const shorter = Math.min((rect.x1 - rect.x0) / figure.width, (rect.y1 - rect.y0) / figure.height);
    if (shorter >= MESS.leastSide && !findViolation(figure, [...packing, rect])) packing.push(rect);
  }
  return packing;
}

/** A student who has drawn nothing gets a messy packing. */
const proofOf = memoize((/** @type {Figure} */ figure, /** @type {SolvedFigure["answer"]} */ answer) => {
  const mess = () => (findViolation(figure, FIRST_MESS) ? messyPacking({ figure, answer }, 1) : FIRST_MESS);
  const drawn = figure.attempt?.drawn.length ? figure.attempt.drawn : mess();
  return improve(figure.points.flat(), drawn, figure);
});

/** @typedef {ReturnType<typeof proofOf>} Proof */

/**
 * A stop's steps, from the proof of the figure's packing.
 * @param {(proof: Proof, visit: Visit) => TourStep[]} steps
 * @returns {(visit: Visit) => TourStep[]}
 */
export const proving = (steps) => (visit) => {
  const { answer, figure } = visit;
  const title = answer.fullyCovered ? "Nothing to prove" : "No points";
  const text = answer.fullyCovered
    ? "One of these points is on a corner, or two face each other, so they cover everything. The proof is about all other cases."
    : "The proof needs some points.";
  const found =
    answer.rule && !answer.fullyCovered
      ? steps(proofOf(figure, answer), visit)
      : [{ title, text, packing: answer }];
  return found.map((step) => ({ ...step, drawing: "locked" }));
};

/**
 * @template {Proof[number]["kind"]} Kind
 * @param {Proof} proof
 * @param {Kind} kind One that it has exactly once.
 */
export const stageOf = (proof, kind) =>
  /** @type {Extract<Proof[number], {kind: Kind}>} */ (proof.find((step) => step.kind === kind));

/** @param {number} point @param {{rectangles: AnchoredRect[]}} packing */
export const heldBy = (point, { rectangles }) => rectangles.find(({ anchor }) => anchor === point);

/** @param {{coverage: number}} stage */
export const covering = ({ coverage }) => formatCoverage({ coverage, fullyCovered: false });

/**
 * Loose walls in black, and the others as arrows in their anchors' colours.
 * @param {SolvedFigure} solved
 * @param {import("../../figure/solver/types.js").Wall[]} walls
 */
export const wallLines = ({ answer }, walls) =>
  walls.map(({ from, to, loose }) => {
    const anchor = answer.placedPoints.findIndex(({ position }) => samePoint(position, from));
    return loose ? line(from, to, "ink", 5) : line(from, to, anchor, 5, "middle");
  });

/** @param {Rect[]} rooms */
export const roomNumbers = (rooms) => rooms.map((room, i) => badge(rectCenter(room), String(i + 1)));

/**
 * A room's sides inside Q, each with the point whose line it is on, and directed away from that point.
 * @param {SolvedFigure} solved
 * @param {Rect} room
 */
export function sidesOf({ answer }, { x0, y0, x1, y1 }) {
  const spans = [
    [x0, x1],
    [y0, y1],
  ];
  return answer.placedPoints.flatMap((pin) => {
    const side = pin.side ?? 0;
    const axis = axisOf(side);
    const at = pin.position[axis];
    if (!spans[axis].includes(at)) return [];
    const ends = spans[1 - axis].map((level) => /** @type {Point} */ (axis ? [level, at] : [at, level]));
    const [from, to] = side % 2 ? ends.toReversed() : ends;
    return [{ pin, axis, isLow: at === spans[axis][0], from, to }];
  });
}

/** @param {SolvedFigure} solved @param {Rect} room */
export const sideArrows = (solved, room) =>
  sidesOf(solved, room).map(({ from, to }) => line(from, to, "ink", 3.5, "end"));
