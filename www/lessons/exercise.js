// A graded exercise: a few puzzles, and the best mark that each has earned. docs/grading.md has the rules.

import { Model } from "../figure/model/model.js";
import { BoundarySolver } from "../figure/solver/boundary-solver.js";
import { proveOptimum } from "../figure/solver/search-solver.js";
import { isFree, NEW_ATTEMPT } from "../figure/state/figure.js";
import { History } from "../figure/state/history.js";
import { HANDED_IN, readRecord, writeEntry } from "../formats/scorm-record.js";

/** @import { Puzzle } from "../formats/scorm-record.js" */
/** @typedef {{record: string, puzzleCount?: number, current: number, grade: number, isComplete: boolean}} StoredWork */

/** An unsolved puzzle earns up to this many marks for its covered area, and as many again for its hole's area. */
const MAX_MARKS_PER_RATIO = 40;
const MAX_UNSOLVED_MARK = 79;
const HINT_PENALTY = 0.1;

/**
 * The mark for the current attempt, out of 100. Even a poor packing covers nearly as much as the best one, so the
 * uncovered area has the same weight as the covered area.
 * @param {Model} model
 */
function computeMark({ figure, answer, score }) {
  const { drawn, hints, hasSeenAnswer } = figure.attempt ?? NEW_ATTEMPT;
  if (!score || !drawn.length || hasSeenAnswer) return 0;
  const coverageRatio = score.coveredArea / answer.coveredArea;
  const holeRatio = answer.holeArea / score.uncoveredArea;
  const partialMark = Math.min(MAX_UNSOLVED_MARK, MAX_MARKS_PER_RATIO * (coverageRatio + holeRatio));
  const earned = score.solved ? 100 : partialMark;
  return Math.round(earned * (1 - HINT_PENALTY * hints));
}

/**
 * Finds a puzzle's proved optimum, however long that takes, so that no mark depends on the speed of a search.
 * @param {Puzzle["figure"]} figure
 * @returns {Promise<Puzzle>}
 */
export const withOptimum = async (figure) => ({
  figure,
  answer: isFree(figure) ? await proveOptimum(figure) : new BoundarySolver().solve(figure),
});

/** @type {StoredWork} */
const NO_WORK = { record: "", current: 0, grade: 0, isComplete: false };

export class Exercise {
  /** @type {(Puzzle & {history: History, mark: number, isDone: boolean})[]} */
  #puzzles;
  /** The stored score and status are minimums, since a course system may keep them and lose the record. */
  #minimumGrade = 0;
  #isHandedIn = false;
  /** The index of the puzzle that is showing. Change it with `show`. */
  current = 0;

  /**
   * @param {Puzzle[]} puzzles As `withOptimum` gives them. A puzzle with free points must be the only one.
   * @param {StoredWork} [stored] What the course system holds from an earlier visit.
   */
  constructor(puzzles, stored = NO_WORK) {
    this.#puzzles = puzzles.map((puzzle) => ({
      ...puzzle,
      history: new History(puzzle.figure),
      mark: 0,
      isDone: false,
    }));
    this.model = new Model(this.#puzzles[0].history, puzzles[0].answer);
    this.model.subscribe((event) => event === "attempt" && this.#gradeCurrent());
    /** Whether the teacher has changed the puzzles since the work was stored. */
    this.hasNewPuzzles = !this.merge(stored, true);
    for (const index of [...puzzles.keys(), 0, stored.current]) this.show(index);
  }

  /**
   * Adds work from another visit or another tab. Each puzzle keeps the higher mark, and the drawing that goes with
   * that mark. Help that either has taken counts. Call `model.refresh` afterwards.
   * @param {StoredWork} work
   * @param {boolean} isNewer Whether its drawing is kept where the marks are equal.
   * @returns {boolean} False if the work was done on other puzzles. Puzzles that are in both still count.
   */
  merge(work, isNewer) {
    const { progress, isForOtherPuzzles } = readRecord(work, this.#puzzles);
    this.#puzzles.forEach((puzzle, i) => {
      const other = progress[i];
      if (!other) return;
      const { history, mark } = puzzle;
      const own = history.present.attempt ?? NEW_ATTEMPT;
      const attempt = {
        ...own,
        drawn: other.mark > mark || (isNewer && other.mark === mark) ? other.attempt.drawn : own.drawn,
        hints: Math.max(own.hints, other.attempt.hints),
        hasSeenAnswer: own.hasSeenAnswer || other.attempt.hasSeenAnswer,
      };
      history.present = { ...history.present, attempt };
      puzzle.mark = Math.max(mark, other.mark);
      puzzle.isDone ||= other.isDone;
    });
    if (isForOtherPuzzles) return false;
    this.#minimumGrade = Math.max(this.#minimumGrade, work.grade);
    this.#isHandedIn ||= work.isComplete || work.record.includes(HANDED_IN);
    return true;
  }

  get puzzleCount() {
    return this.#puzzles.length;
  }

  get marks() {
    return this.#puzzles.map(({ mark }) => mark);
  }

  /** The mean of the marks, out of 100. */
  get grade() {
    const total = this.marks.reduce((sum, mark) => sum + mark, 0);
    return Math.max(this.#minimumGrade, Math.floor(total / this.#puzzles.length));
  }

  /** Whether the work has been handed in, or each puzzle has been solved or its answer seen. */
  get isComplete() {
    return this.#isHandedIn || this.#puzzles.every(({ isDone }) => isDone);
  }

  /** Whether the puzzle that is showing has been solved or its answer seen, so that it can earn no more. */
  get isCurrentDone() {
    return this.#puzzles[this.current].isDone;
  }

  /** The progress on all puzzles, as text for the course system to store. */
  get record() {
    const entries = this.#puzzles.map((puzzle) =>
      writeEntry({ ...puzzle, attempt: puzzle.history.present.attempt ?? NEW_ATTEMPT }, puzzle),
    );
    if (this.#isHandedIn && this.#puzzles.some(({ isDone }) => !isDone)) entries.push(HANDED_IN);
    return entries.join(";");
  }

  handIn() {
    this.#isHandedIn = true;
    this.model.refresh();
  }

  /**
   * Switches to a puzzle. An index that is out of range is ignored.
   * @param {number} index
   */
  show(index) {
    if (!this.#puzzles[index]) return;
    this.current = index;
    this.model.load(this.#puzzles[index].history);
    this.#gradeCurrent();
  }

  #gradeCurrent() {
    const { figure, score } = this.model;
    const puzzle = this.#puzzles[this.current];
    const attempt = figure.attempt ?? NEW_ATTEMPT;
    puzzle.mark = Math.max(puzzle.mark, computeMark(this.model));
    // An older record, with no hashes, does not say which puzzles were solved, but a high enough mark shows it.
    puzzle.isDone ||= attempt.hasSeenAnswer || Boolean(score?.solved) || puzzle.mark > MAX_UNSOLVED_MARK;
  }
}
