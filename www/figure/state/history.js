// The undo and redo stacks.

import { NEW_ATTEMPT } from "./figure.js";

/** @import { Figure } from "./figure.js" */

/**
 * @typedef {Omit<History, "past" | "future">} FigureStore Where a model keeps its figure. The element uses a
 *   `History`, and the page uses its `App`.
 */

/** The oldest edits are dropped when an undo stack stores more points, or more edits, than these limits. */
const POINT_BUDGET = 30_000_000;
const MAX_EDITS = 1000;

/**
 * The newest edits that fit the limits.
 * @template {{figure: Figure}} Edit
 * @param {Edit[]} edits Oldest first.
 */
export function newestEdits(edits) {
  const origins = new Set();
  let stored = 0;
  const lastDropped = edits.findLastIndex(({ figure: { points } }) => {
    if (!origins.has(points.origin)) stored += points.origin.size;
    origins.add(points.origin);
    return stored > POINT_BUDGET;
  });
  return edits.slice(lastDropped + 1).slice(-MAX_EDITS);
}

/**
 * What Undo or Redo shows. The layers, `fixed`, `highlight`, the hints taken and the revealed answer are not taken back.
 * @param {Figure} stored
 * @param {Figure} present
 * @returns {Figure}
 */
export function restoredFigure(stored, { layers, fixed, highlight, attempt }) {
  const { drawn, hints, hasSeenAnswer } = stored.attempt ?? NEW_ATTEMPT;
  return {
    ...stored,
    layers,
    fixed,
    highlight,
    attempt: attempt && {
      ...attempt,
      drawn,
      hints: Math.max(attempt.hints, hints),
      hasSeenAnswer: attempt.hasSeenAnswer || hasSeenAnswer,
    },
  };
}

/** The current figure, the figures that undo returns to (`past`), and those that redo returns to (`future`). */
export class History {
  /** @type {{figure: Figure}[]} */
  past = [];
  /** @type {{figure: Figure}[]} */
  future = [];

  /** @param {Figure} present Assigning to `present` makes a change that cannot be undone. */
  constructor(present) {
    this.present = present;
  }

  /**
   * Makes one undoable edit.
   * @param {Figure} figure
   * @param {boolean} [mergeWithLast] Whether one Undo takes back both this edit and the edit before it.
   */
  push(figure, mergeWithLast) {
    if (!mergeWithLast || !this.past.length)
      this.past = newestEdits([...this.past, { figure: this.present }]);
    this.future = [];
    this.present = figure;
  }

  /**
   * Shows a figure that a script has set.
   * @param {Figure} figure
   */
  reset(figure) {
    Object.assign(this, new History(figure));
  }

  /** @param {"undo" | "redo"} direction */
  canStep(direction) {
    return (direction === "undo" ? this.past : this.future).length > 0;
  }

  /** @param {"undo" | "redo"} direction Call this only if `canStep(direction)`. */
  step(direction) {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const [{ figure }] = from.splice(-1);
    to.push({ figure: this.present });
    this.present = restoredFigure(figure, this.present);
  }
}
