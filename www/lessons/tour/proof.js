// The proof, run on the student's drawing, and the marks for its walls and rooms.

import { badge, line } from "../../figure/model/marks.js";
import { improve } from "../../figure/solver/solve.js";
import { formatCoverage } from "../../figure/state/format.js";
import { rectCenter, samePoint } from "../../figure/state/geometry.js";
import { memoize } from "../memoize.js";
import { messyPacking } from "../queries.js";

/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { Rect, Step, Wall } from "../../figure/solver/types.js" */

/** On the example's points, this seed's packing has every case of the proof. A test checks that. */
export const EXAMPLE_SEED = 38266;

/** The proof's steps. A student who has drawn nothing gets a messy packing. */
export const proofOf = memoize((/** @type {Figure} */ figure) => {
  const drawn = figure.attempt?.drawn.length ? figure.attempt.drawn : messyPacking(figure, EXAMPLE_SEED);
  return improve(figure.points.flat(), drawn, figure);
});

/**
 * @template {Step["kind"]} Kind
 * @param {Figure} figure
 * @param {Kind} kind
 */
export const proofSteps = (figure, kind) =>
  /** @type {Extract<Step, {kind: Kind}>[]} */ (proofOf(figure).filter((step) => step.kind === kind));

/** @param {{coverage: number}} step */
export const coverageOf = ({ coverage }) => formatCoverage({ coverage, fullyCovered: false });

/**
 * Loose walls in the text colour, and the others as arrows in their anchors' colours.
 * @param {import("../marks.js").SolvedFigure} solved
 * @param {Wall[]} walls
 * @param {readonly {anchor: number}[]} rectangles
 */
export const wallLines = ({ answer }, walls, rectangles) =>
  walls.map(({ from, to }) => {
    const owner = rectangles.find(({ anchor }) => samePoint(answer.placedPoints[anchor].position, from));
    return owner ? line(from, to, owner.anchor, 5, "middle") : line(from, to, "ink", 5);
  });

/** @param {Rect[]} rooms */
export const roomNumbers = (rooms) => rooms.map((room, i) => badge(rectCenter(room), String(i + 1), "paper"));
