// Encodes a student's work compactly, because SCORM 1.2 stores only 4,096 characters between visits.
// docs/grading.md describes the format.

import { findViolation } from "../figure/solver/queries.js";
import { MAX_HINTS, NEW_ATTEMPT } from "../figure/state/figure.js";
import { oppositeCorner, rectFromCorners } from "../figure/state/geometry.js";
import { hashFigure } from "./hash.js";

/** @import { Attempt, Figure } from "../figure/state/figure.js" */
/** @import { Answer } from "../figure/solver/types.js" */

/**
 * @typedef {object} Progress The work on one puzzle.
 * @property {number} mark The best mark so far.
 * @property {boolean} isDone Whether the puzzle has been solved, or its answer seen.
 * @property {Attempt} attempt
 *
 * @typedef {{figure: Figure, answer: Answer}} Puzzle
 */

const [OPEN, REVEALED, SOLVED] = [0, 1, 2];
/** The last entry of work that was handed in unfinished. Open edX does not tell the stored status. */
export const HANDED_IN = "handed-in";
const ENTRY_PATTERN = /^(\d+:)?\d+,\d+,\d+(,\d+)*$/;

/**
 * The start of a puzzle's entry.
 * @param {Figure} figure
 */
const entryPrefix = (figure) => `${hashFigure(figure)}:`;

/**
 * One puzzle's entry. A record is its puzzles' entries, joined by semicolons.
 * @param {Progress} progress
 * @param {Puzzle} puzzle
 */
export function writeEntry({ mark, isDone, attempt }, { figure, answer: { placedPoints, grid } }) {
  const rectangles = attempt.drawn.flatMap((rect) => {
    const [x, y] = oppositeCorner(rect, placedPoints[rect.anchor].position);
    return [rect.anchor, grid[0].indexOf(x), grid[1].indexOf(y)];
  });
  const state = isDone ? SOLVED : OPEN;
  return (
    entryPrefix(figure) +
    [mark, attempt.hints, attempt.hasSeenAnswer ? REVEALED : state, ...rectangles].join()
  );
}

/**
 * @param {string} numbers An entry without its prefix.
 * @param {Puzzle} puzzle
 * @returns {Progress | null} Null if the rectangles do not fit the puzzle.
 */
function readEntry(numbers, { figure, answer: { placedPoints, grid } }) {
  const [mark, hints, state, ...indices] = numbers.split(",").map(Number);
  const drawn = [];
  for (let i = 0; i < indices.length; i += 3) {
    const point = placedPoints[indices[i]];
    const x = grid[0][indices[i + 1]];
    const y = grid[1][indices[i + 2]];
    if (!point || x === undefined || y === undefined) return null;
    drawn.push({ ...rectFromCorners(point.position, [x, y]), anchor: point.index });
  }
  if (findViolation(figure, drawn)) return null;
  const attempt = {
    ...NEW_ATTEMPT,
    hints: Math.min(hints, MAX_HINTS),
    hasSeenAnswer: state === REVEALED,
    drawn,
  };
  return { mark: Math.min(mark, 100), isDone: state !== OPEN, attempt };
}

/**
 * Finds each puzzle's progress in a record. In an older record, which has no hashes, entries are matched by position.
 * @param {{record: string, puzzleCount?: number}} stored Older work does not say how many puzzles it was for.
 * @param {Puzzle[]} puzzles
 * @returns {{progress: (Progress | null)[], isForOtherPuzzles: boolean}} A record that is damaged or cut off is not
 *   for other puzzles.
 */
export function readRecord({ record, puzzleCount = 0 }, puzzles) {
  const entries = record
    .trim()
    .split(";")
    .filter((entry) => ENTRY_PATTERN.test(entry));
  const hasHashes = record.includes(":");
  const prefixes = puzzles.map(({ figure }) => entryPrefix(figure));
  const progress = puzzles.map((puzzle, i) => {
    const entry = hasHashes
      ? entries.find((each) => each.startsWith(prefixes[i]))
      : entries.length === puzzles.length && entries[i];
    return entry ? readEntry(entry.replace(prefixes[i], ""), puzzle) : null;
  });
  const isOutOfPlace = (/** @type {string} */ entry, /** @type {number} */ i) =>
    hasHashes ? !entry.startsWith(prefixes[i]) : entries.length >= puzzles.length && !progress[i];
  const isOtherCount = entries.length > 0 && puzzleCount > 0 && puzzleCount !== puzzles.length;
  return { progress, isForOtherPuzzles: isOtherCount || entries.some(isOutOfPlace) };
}
