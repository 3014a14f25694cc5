// Shows the rectangles of an imported CSV: as an attempt in Your turn, or as a message.

import { scorePacking } from "../../figure/solver/queries.js";
import { searchNow } from "../../figure/solver/search-solver.js";
import { check } from "../../figure/solver/solve.js";
import { EMPTY_FIGURE, isFree, MAX_EXPLAINED_POINTS, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { formatCoverage } from "../../figure/state/format.js";
import { rectToNumbers } from "../../figure/state/geometry.js";
import { FIRST_PLACE, isPlayable } from "../workspace.js";

/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { AnchoredRect } from "../../figure/state/geometry.js" */

/** The longest that the page waits for the search's answer, to compare it with the file's rectangles. */
const SEARCH_LIMIT_MS = 200;

/**
 * Call this when the file's points are showing as the user's figure.
 * @param {import("../app.js").App} app
 * @param {import("../../formats/import/index.js").Imported} imported
 * @returns {{message: string, isWarning?: boolean} | null} What to tell the user. Null for a file with no rectangles.
 */
export function showImportedPacking(app, { rectangles, rectangleError, lines }) {
  if (!rectangles || !lines) return null;
  if (rectangleError) return { message: rectangleError, isWarning: true };
  if (rectangles.length > MAX_EXPLAINED_POINTS) {
    const message = `The rectangles were left out, because the page checks at most ${MAX_EXPLAINED_POINTS}.`;
    return { message, isWarning: true };
  }
  const { figure, answer } = app.model;
  const { violation } = check(figure.points.flat(), rectangles, optionsOf(figure));
  if (violation) return { message: describeViolation(violation, rectangles, lines, figure), isWarning: true };

  const coverage = formatCoverage(scorePacking(figure, rectangles, answer));
  const best = isFree(figure) ? searchNow(figure, SEARCH_LIMIT_MS) : answer;
  if (packingKey(best.rectangles) === packingKey(rectangles))
    return { message: `The file’s rectangles are the solver’s own answer, and cover ${coverage}.` };
  if (!isPlayable(figure)) {
    const message = `The file’s rectangles cover ${coverage}, and the most possible is ${formatCoverage(answer)}. The figure shows a best packing, because a puzzle has at most ${MAX_EXPLAINED_POINTS} points.`;
    return { message };
  }
  const attempt = { ...NEW_ATTEMPT, drawn: rectangles };
  app.restore(
    {
      route: { ...app.route, ...FIRST_PLACE, view: "turn", mine: true },
      figure: null,
      viewFigure: { ...figure, layers: EMPTY_FIGURE.layers, attempt },
    },
    true,
  );
  return { message: `The file’s rectangles are a legal packing, and cover ${coverage}.` };
}

/** @param {Figure} figure */
const optionsOf = ({ width, height, problem }) => ({
  width,
  height,
  anchor: problem === "boundary" ? "any" : problem,
});

/**
 * Equal for the same rectangles on the same anchors, in any order.
 * @param {readonly AnchoredRect[]} rectangles
 */
const packingKey = (rectangles) =>
  rectangles
    .map((rectangle) => rectToNumbers(rectangle).join())
    .sort()
    .join(";");

/**
 * @param {import("../../figure/solver/types.js").RuleViolation} violation
 * @param {AnchoredRect[]} rectangles
 * @param {Uint32Array} lines The file's line for each point.
 * @param {Figure} figure
 */
function describeViolation(violation, rectangles, lines, { width, height, problem }) {
  const lineOf = (/** @type {number} */ index) => lines[rectangles[index].anchor];
  const line = lineOf(violation.rectangle);
  switch (violation.code) {
    case "flat":
      return `The rectangle on line ${line} has no area. A rectangle needs both a width and a height.`;
    case "leaves-box":
      return `The rectangle on line ${line} leaves the ${width} × ${height} box. Rectangles must stay inside it.`;
    case "overlap":
      return `The rectangles on lines ${lineOf(violation.other)} and ${line} overlap. Rectangles may share a side, but no more.`;
    case "anchor-reused":
      return `Lines ${lineOf(violation.other)} and ${line} give rectangles to the same point. A point holds only one rectangle.`;
    case "not-empty":
      return `The rectangle on line ${line} has the point of line ${lines[violation.point]} inside it. Rectangles must be empty.`;
    default:
      return problem === "lower-left"
        ? `The rectangle on line ${line} is not anchored. The point on that line must be its lower left corner.`
        : `The rectangle on line ${line} is not anchored. The point on that line must be one of its corners.`;
  }
}
