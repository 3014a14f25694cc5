// The Tour's terms: what each one means, and what the figure highlights for it.

import { msg } from "../../figure/i18n/words.js";
import { clashMarks, rectMark } from "../../figure/model/marks.js";
import { arrows } from "../../figure/scene/lesson-marks.js";
import { findClashes } from "../../figure/solver/queries.js";
import { distinctPoints, lineOf } from "../marks.js";

/** @import { Words } from "../../figure/i18n/words.js" */

/** @type {Record<string, Words>} */
export const DEFINITIONS = {
  packing: msg("define-packing"),
  hole: msg("define-hole"),
  arrow: msg("define-arrow"),
  grid: msg("define-grid"),
  box: msg("define-box"),
  clash: msg("define-clash"),
  good: msg("define-good"),
  inner: msg("define-inner"),
  cell: msg("define-cell"),
  stray: msg("define-stray"),
  score: msg("define-score"),
  block: msg("define-block"),
  use: msg("define-use"),
  column: msg("define-column"),
  kind: msg("define-kind"),
  wall: msg("define-wall"),
};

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
