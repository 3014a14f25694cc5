// Builds the `Display`: all the data that a scene needs, so that drawing never calls the solver.

import { msg } from "../i18n/words.js";
import { findClashes, findGaps, findWalls, inspectCell, possibleHoles } from "../solver/queries.js";
import { hasManyPoints, isExplainable } from "../state/figure.js";
import { pointIndex } from "../state/format.js";
import { rectCenter } from "../state/geometry.js";
import { assignColors } from "./colors.js";
import { draftMarks, snapMarks } from "./draft.js";
import { cycleMarks, obstructionMarks, wallMarks } from "./explanation-marks.js";
import { hintMarks } from "./hints.js";
import { clashMarks, rectMark, ring } from "./marks.js";

/** @import { Words } from "../i18n/words.js" */
/** @import { Figure, Layer } from "../state/figure.js" */
/** @import { AnchoredRect, Point, Rect } from "../state/geometry.js" */
/** @import { Answer, PlacedPoint } from "../solver/types.js" */
/** @import { Score } from "../solver/types.js" */
/** @import { Mark } from "./marks.js" */
/** @import { Tool } from "./tool.js" */

/**
 * @typedef {object} Interaction The state of the user's interaction, which is neither saved nor undone.
 * @property {number} selected The index of the selected point, or −1.
 * @property {Point | null} ghost Where a press would add a point.
 * @property {Point | null} inspectAt A position in the cell being inspected, to see whether that cell can be
 *   the hole.
 * @property {import("./draft.js").Draft | null} draft The rectangle that is being drawn.
 * @property {Words} message Feedback on the last action.
 *
 * @typedef {{rectangles: readonly AnchoredRect[], hole?: Rect | null, gaps?: Rect[]}} Packing
 *   The hole is drawn outlined and hatched. The gaps are only hatched.
 *
 * @typedef {object} Overlay What a lesson shows in place of the optimum, or over it.
 * @property {Packing} [packing]
 * @property {readonly Layer[]} [layers]
 * @property {Mark[]} [marks]
 * @property {Mark[]} [gridMarks] Marks that are drawn in place of the grid, under the hole and the other marks.
 * @property {import("./colors.js").Colors} [colors] Without these, the anchors get the most distinct colours.
 * @property {number[]} [anchors] The points to colour, if not those of the packing.
 * @property {{rect: Rect, choose(): void}[]} [targets] Areas that the user presses to answer a question.
 * @property {Tool} [tool]
 * @property {Words} [heading] A slide's words, which a screen reader says when they change.
 * @property {Words} [result] A sentence about the picture, which a screen reader says in place of the coverage.
 *
 * @typedef {object} Display Plain data.
 * @property {Figure} figure
 * @property {Tool} tool
 * @property {readonly Layer[]} layers
 * @property {Packing} packing
 * @property {PlacedPoint[]} placedPoints The points that are drawn, in order.
 * @property {number[]} anchors The indices of the points that are coloured.
 * @property {number[][]} grid
 * @property {number} selected
 * @property {Point | null} ghost
 * @property {import("./colors.js").Colors} colors
 * @property {Mark[]} marks
 * @property {Mark[]} gridMarks
 * @property {boolean} inspectable Whether the user can inspect cells.
 * @property {import("../solver/types.js").Inspection | null} inspection
 * @property {Rect[] | null} shadedCells The cells that can be the hole, if they are showing.
 * @property {Int32Array[] | null} density
 * @property {import("../solver/types.js").Neighborhood | null} neighborhood
 */

/** @type {Packing} */
export const NO_PACKING = { rectangles: [] };

/** With up to this many points every grid line is distinct, so no density or neighbourhood is computed. */
const MAX_SPARSE_POINTS = 29;

/**
 * @param {{figure: Figure, answer: Answer, interaction: Interaction, overlay: Overlay, tool: Tool, inGesture: boolean, score: Score | null}} parts
 * @param {import("../solver/boundary-solver.js").BoundarySolver | null} boundarySolver Null if the figure
 *   uses the search solver.
 * @param {Display | null} previous The previous display, whose points keep their colours.
 * @returns {Display}
 */
export function buildDisplay(
  { figure, answer, interaction, overlay, tool, inGesture, score },
  boundarySolver,
  previous,
) {
  const snappedDraft = !("snap" in tool) && interaction.draft;
  let { layers = figure.layers } = overlay;
  if ((snappedDraft || figure.attempt?.hints) && !overlay.gridMarks) layers = [...layers, "grid"];
  const showsExplanation = (/** @type {Layer} */ layer) =>
    layers.includes(layer) && isExplainable(figure) && !figure.attempt;
  const inspectable = showsExplanation("holes");
  const inspection =
    inspectable && interaction.inspectAt && !answer.fullyCovered
      ? inspectCell(figure, interaction.inspectAt)
      : null;
  const chosenPacking = overlay.packing ?? inspection?.packing ?? defaultPacking(figure, answer, score);
  const packing =
    layers.includes("packing") || inspection?.packing || figure.attempt ? chosenPacking : NO_PACKING;

  const marks = [
    ...(overlay.marks ?? hintMarks(figure, answer)),
    ...draftMarks({ figure, answer, tool }, interaction.draft),
  ];
  if (figure.highlight) marks.push(...highlightMarks(figure, packing));
  if (snappedDraft) marks.unshift(...snapMarks(figure, snappedDraft));
  if (showsExplanation("structure")) marks.push(...structureMarks(figure, chosenPacking));
  if (inspectable) marks.push(clashMarks(findClashes(figure), inspection ? "grid" : "ink"));
  if (inspection?.obstruction) marks.push(...obstructionMarks(inspection.cell, inspection.obstruction));

  const anchors = overlay.anchors ?? packing.rectangles.map(({ anchor }) => anchor);
  const previousColors =
    previous?.figure.points.origin === figure.points.origin ? previous.colors : new Map();
  const denseSolver = figure.points.count > MAX_SPARSE_POINTS ? boundarySolver : null;
  let { placedPoints } = answer;
  if (denseSolver && hasManyPoints(figure)) {
    const indices = [...new Set([...anchors, interaction.selected])]
      .filter((index) => index >= 0)
      .sort((a, b) => a - b);
    placedPoints = indices.map((index) => denseSolver.liveSolver(figure).placedPoint(index));
  }
  return {
    figure,
    tool,
    layers,
    packing,
    placedPoints,
    anchors,
    grid: answer.grid,
    selected: interaction.selected,
    ghost: interaction.ghost,
    colors: overlay.colors ?? assignColors(anchors, previousColors, inGesture),
    marks,
    gridMarks: overlay.gridMarks ?? [],
    inspectable,
    inspection,
    shadedCells: inspectable && !inspection?.packing ? possibleHoles(figure) : null,
    density: denseSolver?.density(figure, interaction.selected) ?? null,
    neighborhood:
      packing.hole && denseSolver
        ? denseSolver.liveSolver(figure).neighborhood(...rectCenter(packing.hole))
        : null,
  };
}

/**
 * The packing to show when no lesson or inspection supplies one: the optimum, or the student's rectangles in
 * a puzzle. The student's gaps are hatched only once the puzzle is solved.
 * @type {(figure: Figure, answer: Answer, score: Score | null) => Packing}
 */
function defaultPacking(figure, answer, score) {
  if (!figure.attempt || figure.attempt.showsAnswer) return answer;
  const rectangles = figure.attempt.drawn;
  return { rectangles, gaps: score?.solved ? findGaps(figure, rectangles) : [] };
}

/**
 * Lights up the hole, or a point and its rectangle, as far as those are showing.
 * @param {Figure} figure
 * @param {Packing} packing
 */
function highlightMarks({ highlight = "", points }, { rectangles, hole, gaps = [] }) {
  const index = pointIndex(highlight);
  const areas = index >= 0 ? rectangles.filter(({ anchor }) => anchor === index) : hole ? [hole] : gaps;
  return [
    ...areas.map((rect) =>
      rectMark(rect, "highlight", { fillOpacity: 0.3, width: 4, text: msg("mark-highlighted") }),
    ),
    ...(index >= 0 && index < points.count ? [ring(points.at(index), "highlight")] : []),
  ];
}

/** @param {Figure} figure @param {Packing} packing */
function structureMarks(figure, { rectangles, hole }) {
  const walls = findWalls(figure, rectangles);
  return [...wallMarks(walls), ...(hole && rectangles.length === 4 ? cycleMarks(walls, hole) : [])];
}
