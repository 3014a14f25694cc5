// Keeps an answer in step with a figure's state, doing as little as the change allows.

import { axisOf, SIDES } from "../state/boundary.js";
import { FEW } from "../state/figure.js";
import { InputError } from "./input-error.js";
import { defineJob } from "./jobs.js";
import { solveGeneral } from "./solve.js";
import { Live, Run, withFrame } from "./wasm.js";

/** @import { FigureState } from "../state/figure.js" */
/** @import { Anchoring, Box, GeneralSolution, Solution } from "./types.js" */

/** Past this many changed points, starting afresh is quicker than editing. */
const MOST_EDITS = 64;
/** Enough to prove a handful of free points at once, so that their packing does not flicker. */
const GLANCE_MS = 2;
const MOST_AT_A_GLANCE = 20;
/** With more points, a search that the next move cancels only takes processor time from the drag. */
const REST_MS = 60;
const SLICE_MS = 6;
const SEARCH_SLICES = 10_000 / SLICE_MS;
/** Density is smoothed over this many pixels either way. */
const BLUR = 3;

const startSearch = defineJob(
  "search",
  /**
   * @param {Box & {coordinates: Float64Array, free: Anchoring}} problem
   * @returns {Generator<GeneralSolution, GeneralSolution>}
   */
  function* (problem) {
    const run = withFrame(
      problem,
      (f) => new Run(f, problem.coordinates, problem.free === "lower-left", true),
    );
    try {
      for (let slice = 0; slice < SEARCH_SLICES && !run.advance(SLICE_MS); slice++) yield run.best();
      return run.best();
    } finally {
      run.free();
    }
  },
);

export class Tracker {
  /** @type {Solution | GeneralSolution | null} */
  answer = null;
  /** @type {FigureState | null} */
  #state = null;
  /** @type {Live | null} */
  #live = null;
  /** @type {{cancel(): void} | null} */
  #search = null;
  /** @type {{key: string, except: number, sides: Float32Array[]} | null} */
  #density = null;
  #onSearchNews;

  /** @param {() => void} onSearchNews */
  constructor(onSearchNews) {
    this.#onSearchNews = onSearchNews;
  }

  get searching() {
    return this.#search !== null;
  }

  /**
   * @param {FigureState} state
   * @throws If the solver refuses it. The answer then stays as it was.
   */
  follow(state) {
    const old = this.#state;
    const sameProblem = old?.width === state.width && old.height === state.height && old.free === state.free;
    if (sameProblem && old.points === state.points) return;
    if (state.free) {
      this.#searchFor(state, state.free);
    } else {
      const changes = sameProblem ? state.points.changesSince(old.points, MOST_EDITS) : null;
      const live = changes && old ? this.#edit(old, state, changes) : this.#rebuild(state);
      this.answer = live.news() ?? this.answer;
    }
    this.#state = state;
  }

  /** Frees everything but the answer. The next `follow` starts afresh. */
  release() {
    this.#live?.free();
    this.#search?.cancel();
    this.#live = this.#search = this.#state = this.#density = null;
  }

  /**
   * @param {number} side
   * @param {number} at
   * @param {boolean} above
   * @returns {number | undefined} The nearest point on that side strictly above or below `at`.
   */
  beyond(side, at, above) {
    return this.#live?.beyond(side, at, above);
  }

  /**
   * Points per pixel along each side. The point being dragged is left out, so a drag never recomputes this.
   * @param {number[]} pixels The length of Q along each axis.
   * @param {number} except
   * @returns {Float32Array[]}
   */
  density(pixels, except) {
    const live = this.#live;
    const key = `${pixels} ${except}`;
    if (live && this.#density?.key !== key) {
      const sides = SIDES.map((side) => live.density(side, pixels[axisOf(side)], BLUR, except));
      this.#density = { key, except, sides };
    }
    return this.#density?.sides ?? [];
  }

  /** @param {FigureState} state */
  #rebuild(state) {
    const live = withFrame(state, (frame) => new Live(frame, state.points.flat()));
    this.release();
    this.#live = live;
    return live;
  }

  /** @param {FigureState} old @param {FigureState} state @param {number[]} changes */
  #edit(old, state, changes) {
    const live = /** @type {Live} */ (this.#live);
    try {
      for (const index of changes) {
        if (index >= state.points.count) live.pop();
        else live.set(index, ...state.points.at(index));
        if (index !== this.#density?.except) this.#density = null;
      }
    } catch (error) {
      this.#rebuild(old);
      this.#state = old;
      throw error;
    }
    return live;
  }

  /** @param {FigureState} state @param {Anchoring} free */
  #searchFor({ width, height, points }, free) {
    if (points.count > FEW)
      throw new InputError(
        "too-many-points",
        `There are ${points.count} points. At most ${FEW} can be free.`,
      );
    const coordinates = points.flat();
    let best = solveGeneral(coordinates, {
      width,
      height,
      anchor: free,
      timeLimitMs: points.count <= MOST_AT_A_GLANCE ? GLANCE_MS : 0,
    });
    this.release();
    this.answer = best;
    // A listener should hear of a proof whether or not it took a worker.
    if (best.optimal) return queueMicrotask(this.#onSearchNews);
    /** @param {GeneralSolution} found @param {boolean} finished */
    const hear = (found, finished) => {
      // The search starts over, so its first reports are no news.
      const isNews = found.coveredArea > best.coveredArea || found.upperBound < best.upperBound;
      if (isNews || found.optimal) this.answer = best = found;
      if (finished) this.#search = null;
      if (isNews || finished) this.#onSearchNews();
    };
    const begin = () => {
      const search = startSearch({ width, height, coordinates, free }, (found) => hear(found, false));
      search.result.then((found) => this.#search === search && hear(found, true));
      this.#search = search;
    };
    const timer = setTimeout(begin, points.count <= MOST_AT_A_GLANCE ? 0 : REST_MS);
    this.#search = { cancel: () => clearTimeout(timer) };
  }
}
