// Encodes a student's work on one puzzle compactly, because SCORM 1.2 stores only 4,096 characters between visits.

import { findViolation } from "../figure/solver/queries.js";
import { MAX_HINTS, NEW_ATTEMPT } from "../figure/state/figure.js";
import { rectFromCorners } from "../figure/state/geometry.js";

/** @import { Attempt, Figure } from "../figure/state/figure.js" */
/** @import { Answer } from "../figure/solver/types.js" */
/** @typedef {{mark: number, attempt: Attempt}} Progress `mark` is the best so far. */

/**
 * Writes comma-separated integers: the mark, the number of hints used, and 1 if the answer was revealed (else 0).
 * Each rectangle then adds its anchor and the indices of the two grid lines through its far corner.
 * Two hundred rectangles take under 2,500 characters.
 * @param {Progress} progress
 * @param {Answer} answer
 */
export function writeProgress({ mark, attempt }, { placedPoints, grid }) {
  const rectangles = attempt.drawn.flatMap(({ x0, y0, x1, y1, anchor }) => {
    const [x, y] = placedPoints[anchor].position;
    return [anchor, grid[0].indexOf(x === x0 ? x1 : x0), grid[1].indexOf(y === y0 ? y1 : y0)];
  });
  return [mark, attempt.hints, Number(attempt.peeked), ...rectangles].join();
}

/**
 * Reads what `writeProgress` wrote. Drops rectangles that do not fit the puzzle, as when a teacher has replaced it.
 * @param {string} text
 * @param {Figure} figure
 * @param {Answer} answer
 * @returns {Progress}
 */
export function readProgress(text, figure, { placedPoints, grid }) {
  const fields = /^\d+(,\d+)*$/.test(text) ? text.split(",").map(Number) : [];
  const [mark = 0, hints = 0, peeked, ...numbers] = fields;
  const drawn = [];
  for (let i = 0; i + 2 < numbers.length; i += 3) {
    const point = placedPoints[numbers[i]];
    const x = grid[0][numbers[i + 1]];
    const y = grid[1][numbers[i + 2]];
    if (point && x !== undefined && y !== undefined)
      drawn.push({ ...rectFromCorners(point.position, [x, y]), anchor: point.index });
  }
  const attempt = {
    ...NEW_ATTEMPT,
    hints: Math.min(hints, MAX_HINTS),
    peeked: peeked === 1,
    drawn: findViolation(figure, drawn) ? [] : drawn,
  };
  return { mark: Math.min(mark, 100), attempt };
}
