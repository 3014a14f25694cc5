// The Tour's terms: what each one means, and what the figure highlights for it.

import { clashMarks, rectMark } from "../../figure/model/marks.js";
import { arrows } from "../../figure/scene/lesson-marks.js";
import { findClashes } from "../../figure/solver/queries.js";
import { distinctPoints, lineOf } from "../marks.js";

/** @type {Record<string, string>} */
export const DEFINITIONS = {
  packing: "Rectangles that do not overlap, each held at a corner by its own point.",
  hole: "A part that no rectangle covers.",
  arrow: "A line from a point straight across to the opposite side.",
  grid: "All the points’ arrows.",
  box: "A region with four sides, each on the grid or on the boundary.",
  clash: "Where two arrows cross, the angle ahead of both.",
  good: "With no clash inside any of its corners.",
  inner: "Not on the boundary.",
  cell: "A box that no arrow cuts through.",
  stray: "Carrying a rectangle’s side, but neither on the grid nor on the boundary.",
  score: "A region’s cells minus its clashes.",
  block: "Has the point partway along a side, and not at a corner.",
  use: "Is held by the point, or blocks it.",
  column: "The strip between two neighbouring vertical arrows, or an arrow and the boundary.",
  kind: "A column’s left and right sides, or a row’s lower and upper sides.",
  wall: "Rectangle sides that continue each other in a straight line, off the boundary.",
};

/**
 * Splits a step's text into plain pieces and bracketed terms. `term` is empty for a plain piece.
 * @param {string} text
 */
export const splitTerms = (text) =>
  text.split(/\[(.+?)\]/).map((words, i) => ({ words, term: i % 2 ? words.replace(/s$/, "") : "" }));

/**
 * @param {string} term
 * @param {import("../marks.js").SolvedFigure} solved
 * @param {import("./stop.js").TourStep} step
 * @returns {import("../../figure/model/marks.js").Mark[]}
 */
export function highlightMarks(term, solved, { packing = solved.answer, regions, marks = [] }) {
  if (term === "grid" || term === "arrow")
    return [
      arrows(
        distinctPoints(solved).map((point) => lineOf(solved, point)),
        "highlight",
        2.5,
      ),
    ];
  if (term === "clash") return [clashMarks(findClashes(solved.figure), "highlight", true)];
  if (term === "use" || term === "block") {
    // The first ring is round the point that holds the rectangle.
    const rings = marks.filter(({ kind }) => kind === "ring").slice(term === "use" ? 0 : 1);
    return rings.map((ring) => ({ ...ring, colorRole: "highlight" }));
  }
  const { hole, rectangles } = packing;
  const rects = term === "packing" ? rectangles : (regions ?? (hole ? [hole] : []));
  return rects.map((rect) => rectMark(rect, "highlight", { fillOpacity: 0.3, width: 4 }));
}
