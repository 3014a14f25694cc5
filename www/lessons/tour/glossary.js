// The Tour's terms: what each one means, and what the figure highlights for it.

import { line, rectMark, ring } from "../../figure/model/marks.js";
import { boldLines } from "../marks.js";

/** @type {Record<string, string>} */
export const DEFINITIONS = {
  packing: "Rectangles that do not overlap, each held at a corner by its own point.",
  hole: "A part of the square that no rectangle covers.",
  grid: "One line from each point, straight across the square.",
  arrow: "The direction of a line: away from its point.",
  box: "A rectangular region whose sides lie on the grid or on the edge.",
  inner: "Not on the edge of the square.",
  good: "At each inner corner, an arrow arrives along one of the box’s two sides.",
  cell: "A box that no grid line crosses.",
  column: "The strip between two neighbouring vertical lines, or a line and the edge.",
  kind: "What bounds a column, left then right, or a row, below then above: the edge (|), or which arrow.",
  anchor: "A point that holds a rectangle.",
  wall: "Rectangle sides inside the square, joined where they continue in a straight line. Its extension at an L counts too.",
  loose: "Not starting at an anchor.",
  room: "One of the rectangular regions into which the walls cut the square.",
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
export function highlightMarks(term, solved, { packing = solved.answer, walls = [], regions }) {
  const { placedPoints } = solved.answer;
  if (term === "grid" || term === "arrow") return boldLines(solved, [...placedPoints.keys()], "highlight");
  if (term === "anchor")
    return packing.rectangles.map(({ anchor }) => ring(placedPoints[anchor].position, "highlight"));
  if (term === "wall" || term === "loose")
    return walls
      .filter(({ loose }) => loose || term === "wall")
      .map(({ from, to }) => line(from, to, "highlight", 8));
  const { corners = [] } = /** @type {Partial<import("../../figure/solver/types.js").FilledHole>} */ (
    packing
  );
  // Of a box that is not good, only the corners that pass the test are highlighted.
  if (term === "good" && corners.some(({ arrivals }) => !arrivals))
    return corners.filter(({ arrivals }) => arrivals).map(({ at }) => ring(at, "highlight"));
  const rects = term === "packing" ? packing.rectangles : (regions ?? (packing.hole ? [packing.hole] : []));
  return rects.map((rect) => rectMark(rect, "highlight", { fillOpacity: 0.35, width: 3 }));
}
