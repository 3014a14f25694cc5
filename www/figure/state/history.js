// The undo and redo stacks.

/** @import { Figure } from "./figure.js" */

/** The oldest edits are dropped when the undo stack stores more points, or more edits, than these limits. */
const POINT_BUDGET = 30_000_000;
const MAX_EDITS = 1000;

/**
 * The current figure, the figures that undo returns to (`past`), and those that redo returns to (`future`).
 */
export class History {
  /** @type {Figure[]} */
  past = [];
  /** @type {Figure[]} */
  future = [];

  /** @param {Figure} present */
  constructor(present) {
    this.present = present;
  }

  /**
   * Records the change from `before` to the current figure as one undo step.
   * @param {Figure} before
   */
  record(before) {
    this.future = [];
    this.past.push(before);
    while (this.past.length > MAX_EDITS || countStoredPoints(this.past) > POINT_BUDGET) this.past.shift();
  }

  /**
   * @param {"undo" | "redo"} direction
   * @returns {boolean} Whether there was an edit to undo or redo.
   */
  step(direction) {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const figure = from.pop();
    if (!figure) return false;
    to.push(this.present);
    // Undo and redo leave the visible layers, the hints taken and the revealed answer as they are.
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
