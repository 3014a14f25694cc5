// The figures that the Tour and the puzzles edit in place of the user's figure.

import { sameBoxAndProblem } from "../figure/state/figure.js";
import { History } from "../figure/state/history.js";

/** @import { Figure } from "../figure/state/figure.js" */

/** An editable copy of a figure, with its own undo history. */
export class WorkingCopy {
  /** @param {Figure} original */
  constructor(original) {
    this.original = original;
    this.history = new History(original);
  }

  /** The figure as the user has edited it, or null if it is still the original. */
  get edited() {
    return this.history.present === this.original ? null : this.history.present;
  }

  /**
   * Discards the edits and their history.
   * @param {Figure | null} figure What to show instead, if not the original.
   */
  restart(figure) {
    this.history = new History(figure ?? this.original);
  }
}

export class WorkingCopies {
  /** @type {Map<string, WorkingCopy>} */
  #byName = new Map();

  /**
   * The copy with this name. Its edits last until the original's points, box or problem change.
   * @param {string} name
   * @param {Figure} original
   */
  get(name, original) {
    const copy = this.#byName.get(name);
    if (copy && sameBoxAndProblem(copy.original, original) && copy.original.points.equals(original.points))
      return copy;
    const fresh = new WorkingCopy(original);
    this.#byName.set(name, fresh);
    return fresh;
  }
}
