// Gathers all that a scene needs, so that drawing has nothing left to ask the solver.

import { gapsOf, inspect, possibleHoles, wallsOf } from "../solver/queries.js";
import { isCrowded, isExplainable } from "../state/figure.js";
import { middleOf } from "../state/geometry.js";
import { assignColours } from "./colors.js";
import { attemptMarks } from "./draft.js";
import { cycleMarks, obstructionMarks, wallMarks } from "./explanation-marks.js";

/** @import { Figure, Layer } from "../state/figure.js" */
/** @import { AnchoredRect, Pair, Rect } from "../state/geometry.js" */
/** @import { Answer, Pin } from "../solver/types.js" */
/** @import { Score } from "../solver/queries.js" */
/** @import { Mark } from "./marks.js" */

/**
 * @typedef {object} Hand What the user is in the middle of.
 * @property {number} selected −1 for no point.
 * @property {Pair | null} ghost Where a press would add a point.
 * @property {Pair | null} probe Where the possible holes are being pointed at.
 * @property {import("./draft.js").Draft | null} draft The rectangle that is being drawn.
 * @property {string} remark Something to say about the last action.
 *
 * @typedef {{rectangles: readonly AnchoredRect[], hole?: Rect | null, gaps?: Rect[]}} Packing
 *   The hole is outlined, and it and the gaps are hatched.
 *
 * @typedef {object} Overlay What a lesson shows in place of the optimum, or over it.
 * @property {Packing} [packing]
 * @property {readonly Layer[]} [layers]
 * @property {Mark[]} [marks]
 * @property {number[]} [anchors] The points to colour, if not those of the packing.
 * @property {{rect: Rect, choose(): void}[]} [targets] Places that answer a question when pressed.
 * @property {"locked" | "freehand"} [drawing] For a figure with an attempt: no drawing, or drawing off the grid.
 *
 * @typedef {{centre: Pair, lines: number[][], reach: number}} Neighbourhood
 *   The grid lines next to the hole, by axis. None within `reach` is missing.
 *
 * @typedef {object} Display Plain data.
 * @property {Figure} figure
 * @property {readonly Layer[]} layers
 * @property {Packing} packing
 * @property {Pin[]} pins The points that are drawn, in order.
 * @property {number[]} anchors Those of them that are coloured.
 * @property {number[][]} grid
 * @property {number} selected
 * @property {Pair | null} ghost
 * @property {import("./colors.js").Colours} colours
 * @property {Mark[]} marks
 * @property {boolean} inspectable Whether the cells can be pointed at.
 * @property {import("../solver/queries.js").Inspection | null} inspection
 * @property {Rect[] | null} shaded The cells that can be the hole, if they are showing.
 * @property {Int32Array[] | null} density
 * @property {Neighbourhood | null} neighbourhood
 */

/** @type {Packing} */
export const NO_PACKING = { rectangles: [] };

/** With up to this many points, no line is lost among the others. */
const MOST_SPARSE = 29;

/**
 * @param {{figure: Figure, answer: Answer, hand: Hand, overlay: Overlay, inGesture: boolean, score: Score | null}} parts
 * @param {import("../solver/boundary-solver.js").BoundarySolver | null} boundary The solver, if it is this one.
 * @param {Display | null} before Its colours stay with their points.
 * @returns {Display}
 */
export function displayOf({ figure, answer, hand, overlay, inGesture, score }, boundary, before) {
  const { layers = figure.layers } = overlay;
  const explains = (/** @type {Layer} */ layer) =>
    layers.includes(layer) && isExplainable(figure) && !figure.attempt;
  const inspectable = explains("holes");
  const inspection = inspectable && hand.probe && !answer.full ? inspect(figure, hand.probe) : null;
  const wanted = overlay.packing ?? inspection?.packing ?? ownPacking(figure, answer, score);
  const packing = layers.includes("packing") || inspection?.packing || figure.attempt ? wanted : NO_PACKING;

  const marks = [...attemptMarks(figure, answer, hand.draft), ...(overlay.marks ?? [])];
  if (explains("structure")) marks.push(...structureMarks(figure, wanted));
  if (inspection?.obstruction) marks.push(...obstructionMarks(inspection.cell, inspection.obstruction));

  const anchors = overlay.anchors ?? packing.rectangles.map(({ anchor }) => anchor);
  const coloured = before?.figure.points.origin === figure.points.origin ? before.colours : new Map();
  const dense = figure.points.count > MOST_SPARSE ? boundary : null;
  let { pins } = answer;
  if (dense && isCrowded(figure)) {
    const indices = [...new Set([...anchors, hand.selected])]
      .filter((index) => index >= 0)
      .sort((a, b) => a - b);
    pins = indices.map((index) => dense.index(figure).pin(index));
  }
  return {
    figure,
    layers,
    packing,
    pins,
    anchors,
    grid: answer.grid,
    selected: hand.selected,
    ghost: hand.ghost,
    colours: assignColours(anchors, coloured, inGesture),
    marks,
    inspectable,
    inspection,
    shaded: inspectable && !inspection?.packing ? possibleHoles(figure) : null,
    density: dense?.density(figure, hand.selected) ?? null,
    neighbourhood:
      packing.hole && dense ? dense.index(figure).neighbourhood(...middleOf(packing.hole)) : null,
  };
}

/** What a student leaves is hatched once it is the least. @type {(figure: Figure, answer: Answer, score: Score | null) => Packing} */
function ownPacking(figure, answer, score) {
  if (!figure.attempt || figure.attempt.revealed) return answer;
  const rectangles = figure.attempt.drawn;
  return { rectangles, gaps: score?.solved ? gapsOf(figure, rectangles) : [] };
}

/** @param {Figure} figure @param {Packing} packing */
function structureMarks(figure, { rectangles, hole }) {
  const walls = wallsOf(figure, rectangles);
  return [...wallMarks(walls), ...(hole && rectangles.length === 4 ? cycleMarks(walls, hole) : [])];
}
