// Keeps the best packing of free points current: a glance at once, and then a search in the background.

import { sameInstance } from "../state/figure.js";
import { defineJob } from "./jobs.js";
import { instanceDataOf, Run, withInstance } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { Answer } from "./types.js" */

/** Enough to prove a handful of free points at once, so that their packing does not flicker. */
const GLANCE_MS = 2;
const MAX_AT_A_GLANCE = 20;
/** With more points, a search that the next move cancels only takes processor time from the drag. */
const REST_MS = 60;
const SLICE_MS = 6;
const SLICES = 10_000 / SLICE_MS;

/**
 * @param {{instanceData: import("./wasm.js").InstanceData, sliceMs: number}} order
 * @returns {Generator<Answer | undefined, void>} After each slice, the answer if it has changed.
 */
function* search({ instanceData, sliceMs }) {
  const run = withInstance(instanceData, (instance) => new Run(instance, true));
  try {
    for (let slice = 0, proved = false; slice < SLICES && !proved; slice++) {
      proved = run.advance(sliceMs);
      yield withInstance(instanceData, (instance) => run.news(instance));
    }
  } finally {
    run.free();
  }
}

/** The answer for a handful of points, however long it takes. @param {Figure} figure */
export function searchToOptimum(figure) {
  const [answer] = search({ instanceData: instanceDataOf(figure), sliceMs: Number.POSITIVE_INFINITY });
  return /** @type {Answer} */ (answer);
}

const startSearch = defineJob("search", search);

export class SearchSolver {
  /** Whether a better answer may yet come. */
  searching = false;
  /** @type {{figure: Figure, answer: Answer} | null} */
  #best = null;
  /** Null while no search is under way. @type {(() => void) | null} */
  #cancel = null;
  #onNews;

  /** @param {() => void} onNews Called when the search improves its answer or ends. */
  constructor(onNews) {
    this.#onNews = onNews;
  }

  /** @param {Figure} figure @throws If Rust refuses it. */
  solve(figure) {
    const isSmall = figure.points.count <= MAX_AT_A_GLANCE;
    if (!this.#best || !sameInstance(this.#best.figure, figure)) {
      const [glance] = search({ instanceData: instanceDataOf(figure), sliceMs: isSmall ? GLANCE_MS : 0 });
      this.release();
      this.#best = { figure, answer: /** @type {Answer} */ (glance) };
      this.searching = !this.#best.answer.optimal;
      // A listener should hear of a proof whether or not it took a worker.
      if (!this.searching) queueMicrotask(this.#onNews);
    }
    const best = this.#best;
    if (this.searching && !this.#cancel) {
      const timer = setTimeout(() => this.#improve(best), isSmall ? 0 : REST_MS);
      this.#cancel = () => clearTimeout(timer);
    }
    return best.answer;
  }

  /** Stops the search. The next question about the same figure takes it up again, and keeps what it had found. */
  release() {
    this.#cancel?.();
    this.#cancel = null;
  }

  /** @param {{figure: Figure, answer: Answer}} best */
  #improve(best) {
    const job = startSearch({ instanceData: instanceDataOf(best.figure), sliceMs: SLICE_MS }, (found) => {
      // A search begins from nothing, so its first reports are no news.
      if (!found || !isProgress(best.answer, found)) return;
      best.answer = found;
      this.#onNews();
    });
    this.#cancel = job.cancel;
    // A search that fails has ended too, and its answer so far stands.
    const end = () => {
      if (this.#cancel !== job.cancel) return;
      this.#cancel = null;
      this.searching = false;
      this.#onNews();
    };
    job.result.then(end, end);
  }
}

/** @param {Answer} before @param {Answer} found */
const isProgress = (before, found) =>
  found.optimal ||
  found.coveredArea > before.coveredArea ||
  (found.coveredArea === before.coveredArea && found.upperBound < before.upperBound);
