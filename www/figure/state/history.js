/** @import { Figure } from "./figure.js" */

/** The oldest edits are forgotten when the lists behind them hold more points than this. */
const POINT_BUDGET = 30_000_000;
const MAX_EDITS = 1000;

/** A figure, with its past and its undone future. */
export class History {
  /** @type {Figure[]} */
  past = [];
  /** @type {Figure[]} */
  future = [];

  /** @param {Figure} present */
  constructor(present) {
    this.present = present;
  }

  /** Makes the way from `before` to the present one edit. @param {Figure} before */
  record(before) {
    this.future = [];
    this.past.push(before);
    while (this.past.length > MAX_EDITS || countStoredPoints(this.past) > POINT_BUDGET) this.past.shift();
  }

  /** @param {"undo" | "redo"} direction @returns {boolean} Whether there was an edit to take. */
  step(direction) {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const figure = from.pop();
    if (!figure) return false;
    to.push(this.present);
    // Showing a layer is no edit, and help once seen cannot be unseen.
    const { layers, attempt } = this.present;
    const drawn = figure.attempt?.drawn ?? [];
    this.present = { ...figure, layers, attempt: attempt && { ...attempt, drawn } };
    return true;
  }
}

/** @param {Figure[]} figures */
function countStoredPoints(figures) {
  const origins = new Set(figures.map(({ points }) => points.origin));
  return [...origins].reduce((sum, { size }) => sum + size, 0);
}
