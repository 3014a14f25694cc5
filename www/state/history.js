/** @import { FigureState } from "./figure.js" */

/** The oldest steps are forgotten when the lists behind them hold more points than this. */
const POINT_BUDGET = 30_000_000;
const MOST_STEPS = 1000;

/** A figure's state, with its past and its undone future. */
export class History {
  /** @type {FigureState[]} */
  past = [];
  /** @type {FigureState[]} */
  future = [];

  /** @param {FigureState} present */
  constructor(present) {
    this.present = present;
  }

  /** Makes the way from `before` to the present one step. @param {FigureState} before */
  record(before) {
    this.future = [];
    this.past.push(before);
    const origins = new Set();
    let held = 0;
    const firstToForget = this.past.findLastIndex(({ points: { origin } }) => {
      if (!origins.has(origin)) held += origin.size;
      origins.add(origin);
      return held > POINT_BUDGET;
    });
    this.past.splice(0, Math.max(firstToForget + 1, this.past.length - MOST_STEPS));
  }

  /** @param {"undo" | "redo"} direction @returns {boolean} Whether there was a step to take. */
  travel(direction) {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const state = from.pop();
    if (!state) return false;
    to.push(this.present);
    // Showing a layer is no edit, and help once seen cannot be unseen.
    const { layers, attempt } = this.present;
    const drawn = state.attempt?.drawn ?? [];
    this.present = { ...state, layers, attempt: attempt && { ...attempt, drawn } };
    return true;
  }
}
