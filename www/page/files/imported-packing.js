// Shows the rectangles of an imported CSV: as an attempt in Your turn, or as a message.

import { msg, untranslated } from "../../figure/i18n/words.js";
import { scorePacking } from "../../figure/solver/queries.js";
import { searchNow } from "../../figure/solver/search-solver.js";
import { check } from "../../figure/solver/solve.js";
import { EMPTY_FIGURE, isFree, MAX_EXPLAINED_POINTS, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { formatBox, formatCoverage } from "../../figure/state/format.js";
import { rectToNumbers } from "../../figure/state/geometry.js";
import { FIRST_PLACE, isPlayable } from "../workspace.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { AnchoredRect } from "../../figure/state/geometry.js" */

/** The longest that the page waits for the search's answer, to compare it with the file's rectangles. */
const SEARCH_LIMIT_MS = 200;

/**
 * Call this when the file's points are showing as the user's figure.
 * @param {import("../app.js").App} app
 * @param {import("../../formats/import/index.js").Imported} imported
 * @returns {{message: Words, isWarning?: boolean} | null} What to tell the user. Null for a file with no rectangles.
 */
export function showImportedPacking(app, { rectangles, rectangleError, lines }) {
  if (!rectangles || !lines) return null;
  if (rectangleError) return { message: untranslated(rectangleError), isWarning: true };
  if (rectangles.length > MAX_EXPLAINED_POINTS) {
    const message = msg("csv-limit", { limit: MAX_EXPLAINED_POINTS });
    return { message, isWarning: true };
  }
  const { figure, answer } = app.model;
  const { violation } = check(figure.points.flat(), rectangles, optionsOf(figure));
  if (violation) return { message: describeViolation(violation, rectangles, lines, figure), isWarning: true };

  const coverage = formatCoverage(scorePacking(figure, rectangles, answer));
  const best = isFree(figure) ? searchNow(figure, SEARCH_LIMIT_MS) : answer;
  if (packingKey(best.rectangles) === packingKey(rectangles))
    return { message: msg("csv-own", { coverage }) };
  if (!isPlayable(figure)) {
    const message = msg("csv-many", { coverage, best: formatCoverage(answer), limit: MAX_EXPLAINED_POINTS });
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
  return { message: msg("csv-legal", { coverage }) };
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
  const lineOf = (/** @type {number} */ index) => String(lines[rectangles[index].anchor]);
  const line = lineOf(violation.rectangle);
  switch (violation.code) {
    case "flat":
      return msg("csv-flat", { line });
    case "leaves-box":
      return msg("csv-outside", { line, box: formatBox({ width, height }, 15) });
    case "overlap":
      return msg("csv-overlap", { line, other: lineOf(violation.other) });
    case "anchor-reused":
      return msg("csv-reused", { line, other: lineOf(violation.other) });
    case "not-empty":
      return msg("csv-not-empty", { line, other: String(lines[violation.point]) });
    default:
      return msg("csv-not-anchored", { line, problem });
  }
}
