// A graded exercise: a few puzzles, and the best mark that each has earned. docs/grading.md has the rules.

import { Model } from "../figure/model/model.js";
import { NEW_ATTEMPT } from "../figure/state/figure.js";
import { History } from "../figure/state/history.js";
import { readProgress, writeProgress } from "../formats/scorm-record.js";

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
  const { drawn, hints, peeked } = figure.attempt ?? NEW_ATTEMPT;
  if (!score || !drawn.length || peeked) return 0;
  const coverageRatio = score.coveredArea / answer.coveredArea;
  const holeRatio = answer.holeArea / score.uncoveredArea;
  const partialMark = Math.min(MAX_UNSOLVED_MARK, MAX_MARKS_PER_RATIO * (coverageRatio + holeRatio));
  const earned = score.solved ? 100 : partialMark;
  return Math.round(earned * (1 - HINT_PENALTY * hints));
}

export class Exercise {
  /** @type {{history: History, mark: number, isDone: boolean, record: string}[]} */
  #puzzles = [];
  /** The index of the puzzle that is showing. Change it with `show`. */
  current = 0;

  /**
   * @param {import("../figure/state/figure.js").Figure[]} figures
   * @param {string} record The value of `this.record` saved on a previous visit, or "".
   */
  constructor(figures, record) {
    const records = record.split(";");
    this.model = new Model(new History(figures[0]));
    this.model.subscribe((event) => ["attempt", "solution"].includes(event) && this.#gradeCurrent());
    for (const [index, figure] of figures.entries()) {
      this.model.load(new History(figure));
      const { mark, attempt } = readProgress(records[index] ?? "", figure, this.model.answer);
      this.#puzzles.push({ history: new History({ ...figure, attempt }), mark, isDone: false, record: "" });
      this.show(index);
    }
    this.show(0);
  }

  get marks() {
    return this.#puzzles.map(({ mark }) => mark);
  }

  /** The mean of the marks, out of 100. */
  get grade() {
    return Math.floor(this.marks.reduce((sum, mark) => sum + mark, 0) / this.#puzzles.length);
  }

  /** Whether each puzzle has been solved or its answer seen. */
  get isComplete() {
    return this.#puzzles.every(({ isDone }) => isDone);
  }

  /** The progress on all puzzles, as text for the course system to store. */
  get record() {
    return this.#puzzles.map(({ record }) => record).join(";");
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
    const { figure, answer, score } = this.model;
    const puzzle = this.#puzzles[this.current];
    const attempt = figure.attempt ?? NEW_ATTEMPT;
    puzzle.mark = Math.max(puzzle.mark, computeMark(this.model));
    // A mark restored from a previous visit shows that the puzzle was solved, if no unsolved attempt could earn it.
    puzzle.isDone ||= attempt.peeked || Boolean(score?.solved) || puzzle.mark > MAX_UNSOLVED_MARK;
    puzzle.record = writeProgress({ mark: puzzle.mark, attempt }, answer);
  }
}
