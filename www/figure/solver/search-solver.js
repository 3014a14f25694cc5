// Keeps the best packing of free points current: a short search at once, then a long one in the background.

import { Search } from "#wasm/bindings.js";
import { sameInstance } from "../state/figure.js";
import { defineJob } from "./jobs.js";
import { runToEnd } from "./slices.js";
import { instanceDataOf, withInstance } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { Answer } from "./types.js" */

/** Enough to prove the optimum of a few free points at once, so that their packing does not flicker. */
const IMMEDIATE_SEARCH_MS = 2;
const MAX_POINTS_SEARCHED_IMMEDIATELY = 20;
/** With more points, the background search waits this long, because the next move of a drag would cancel it. */
const DEBOUNCE_MS = 60;
const BACKGROUND_SEARCH_MS = 10_000;
const STEP_MS = 8;

/**
 * Searches until the optimum is proved or the time limit is used up.
 * @param {{instanceData: import("./wasm.js").InstanceData, timeLimitMs: number}} request
 * @returns {Generator<Answer, Answer>} The best answer so far, after each step and at the end.
 */
function* search({ instanceData, timeLimitMs }) {
  const run = withInstance(instanceData, (instance) => new Search(instance, true));
  try {
    /** @type {Answer | undefined} */
    let best;
    for (let remainingMs = timeLimitMs; ; remainingMs -= STEP_MS) {
      const isProved = run.advance(Math.min(STEP_MS, remainingMs));
      best = /** @type {Answer} */ (
        withInstance(instanceData, (instance) => run.changedAnswer(instance)) ?? best
      );
      if (isProved || remainingMs <= STEP_MS) return best;
      yield best;
    }
  } finally {
    run.free();
  }
}

/** @param {Figure} figure @param {number} timeLimitMs */
export const searchNow = (figure, timeLimitMs) =>
  runToEnd(search({ instanceData: instanceDataOf(figure), timeLimitMs }));

const startSearch = defineJob("search", search);

/**
 * Searches in the background, with no time limit.
 * @param {Figure} figure
 */
export const proveOptimum = (figure) =>
  startSearch({ instanceData: instanceDataOf(figure), timeLimitMs: Number.POSITIVE_INFINITY }).result;

export class SearchSolver {
  /** Whether a better answer may yet come. */
  searching = false;
  /** @type {{figure: Figure, answer: Answer} | null} */
  #best = null;
  /**
   * Cancels the background search. Null while there is none.
   * @type {(() => void) | null}
   */
  #cancel = null;
  #onUpdate;

  /** @param {() => void} onUpdate Called when the search improves its answer or ends. */
  constructor(onUpdate) {
    this.#onUpdate = onUpdate;
  }

  /**
   * @param {Figure} figure
   * @throws If the points or the box are invalid.
   */
  solve(figure) {
    const isSmall = figure.points.count <= MAX_POINTS_SEARCHED_IMMEDIATELY;
    if (!this.#best || !sameInstance(this.#best.figure, figure)) {
      const answer = searchNow(figure, isSmall ? IMMEDIATE_SEARCH_MS : 0);
      this.release();
      this.#best = { figure, answer };
      this.searching = !answer.optimal;
      // Listeners are told of a proof even when no background search was needed.
      if (!this.searching) queueMicrotask(this.#onUpdate);
    }
    const best = this.#best;
    if (this.searching && !this.#cancel) {
      const timer = setTimeout(() => this.#searchInBackground(best), isSmall ? 0 : DEBOUNCE_MS);
      this.#cancel = () => clearTimeout(timer);
    }
    return best.answer;
  }

  /**
   * Takes a figure's proved optimum, so that `solve` does not search for it.
   * @param {{figure: Figure, answer: Answer}} proved
   */
  adopt(proved) {
    this.#best = proved;
  }

  /** Stops the search and keeps its best answer. The next `solve` of the same figure searches again. */
  release() {
    this.#cancel?.();
    this.#cancel = null;
  }

  /** @param {{figure: Figure, answer: Answer}} best */
  async #searchInBackground(best) {
    const request = { instanceData: instanceDataOf(best.figure), timeLimitMs: BACKGROUND_SEARCH_MS };
    const job = startSearch(request, (found) => {
      // The background search starts from nothing, so its first answers may be worse than `best`.
      if (!isImprovement(best.answer, found)) return;
      best.answer = found;
      this.#onUpdate();
    });
    this.#cancel = job.cancel;
    // If the search fails, the best answer so far stays.
    const last = await job.result.catch(() => best.answer);
    if (this.#cancel !== job.cancel) return;
    if (isImprovement(best.answer, last)) best.answer = last;
    this.#cancel = null;
    this.searching = false;
    this.#onUpdate();
  }
}

/** @param {Answer} before @param {Answer} found */
const isImprovement = (before, found) =>
  found.optimal ||
  found.coveredArea > before.coveredArea ||
  (found.coveredArea === before.coveredArea && found.upperBound < before.upperBound);
