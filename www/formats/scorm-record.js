// Encodes a student's work compactly, because SCORM 1.2 stores only 4,096 characters between visits.
// docs/grading.md describes the format.

import { findViolation } from "../figure/solver/queries.js";
import { MAX_HINTS, NEW_ATTEMPT } from "../figure/state/figure.js";
import { oppositeCorner, rectFromCorners } from "../figure/state/geometry.js";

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
const ENTRY_PATTERN = /^(\d+:)?\d+(,\d+)*$/;

/**
 * The start of a puzzle's entry: the 32-bit FNV-1a hash of the puzzle, and a colon. Stored records depend on
 * exactly this text being hashed.
 * @param {Figure} figure
 */
function entryPrefix({ problem, width, height, points }) {
  let hash = 0x811c9dc5;
  for (const character of [problem, width, height, ...points.flat()].join())
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return `${hash >>> 0}:`;
}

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
  const [mark, hints = 0, state = OPEN, ...indices] = numbers.split(",").map(Number);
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
 * Finds each puzzle's progress in a record. An entry from release 66fe639 has no prefix, so it is matched by its
 * position.
 * @param {string} record
 * @param {Puzzle[]} puzzles
 * @returns {{progress: (Progress | null)[], isForOtherPuzzles: boolean}} A damaged record is not for other puzzles.
 */
export function readRecord(record, puzzles) {
  const entries = record.trim().split(";");
  const isSameCount = entries.length === puzzles.length;
  const progress = puzzles.map((puzzle, index) => {
    const prefix = entryPrefix(puzzle.figure);
    const entry = entries.find((other, i) =>
      other.includes(":") ? other.startsWith(prefix) : isSameCount && i === index,
    );
    return entry && ENTRY_PATTERN.test(entry) ? readEntry(entry.replace(prefix, ""), puzzle) : null;
  });
  const isIntact = entries.every((entry) => ENTRY_PATTERN.test(entry));
  return { progress, isForOtherPuzzles: isIntact && (!isSameCount || progress.includes(null)) };
}
