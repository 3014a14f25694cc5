// Keeps the optimum of boundary points current, sending Rust only the points that changed.

import { LiveSolver } from "#wasm/bindings.js";
import { SIDES } from "../state/boundary.js";
import { sameBoxAndProblem, sameInstance } from "../state/figure.js";
import { withInstance } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */
/** @import { Answer } from "./types.js" */

/** Past this many changed points, building a new solver is faster than editing the old one. */
const MAX_CHANGES = 64;
/** The coordinates, the sites, and the entries of the tree with their sorting space. */
const BYTES_PER_POINT = 80;

export class BoundarySolver {
  searching = false;
  /**
   * The last figure solved, with Rust's solver for that figure.
   * @type {{figure: Figure, live: LiveSolver, answer: Answer} | null}
   */
  #current = null;
  /** @type {{except: number, sides: Int32Array[]} | null} */
  #density = null;

  /**
   * @param {Figure} figure
   * @throws If the points or the box are invalid.
   */
  solve(figure) {
    const previous = this.#current;
    if (previous && sameInstance(previous.figure, figure)) return previous.answer;
    const canEdit = previous && sameBoxAndProblem(previous.figure, figure);
    const changes = canEdit && figure.points.changesSince(previous.figure.points, MAX_CHANGES);
    const live = changes ? this.#edit(previous.live, figure, changes) : this.#rebuild(figure);
    const answer = /** @type {Answer} */ (live.changedAnswer() ?? previous?.answer);
    this.#current = { figure, live, answer };
    return answer;
  }

  /** Frees the wasm memory. The next `solve` builds a new solver. */
  release() {
    this.#current?.live.free();
    this.#current = this.#density = null;
  }

  /**
   * Rust's solver for the figure, which also finds the points near a position quickly.
   * @param {Figure} figure
   */
  liveSolver(figure) {
    this.solve(figure);
    return /** @type {LiveSolver} */ (this.#current?.live);
  }

  /**
   * A histogram of the points on each side.
   * @param {Figure} figure
   * @param {number} except The index of the dragged point. Leaving it out keeps the result the same during a drag.
   */
  density(figure, except) {
    const live = this.liveSolver(figure);
    if (this.#density?.except !== except)
      this.#density = { except, sides: SIDES.map((side) => live.density(side, except)) };
    return this.#density.sides;
  }

  /** @param {Figure} figure */
  #rebuild(figure) {
    const live = withInstance(figure, (instance) => new LiveSolver(instance), BYTES_PER_POINT);
    this.release();
    return live;
  }

  /** @param {LiveSolver} live @param {Figure} figure @param {number[]} changedIndices */
  #edit(live, { points }, changedIndices) {
    try {
      for (const index of changedIndices) {
        if (index >= points.count) live.pop();
        else live.set(index, ...points.at(index));
        if (index !== this.#density?.except) this.#density = null;
      }
      return live;
    } catch (error) {
      // Only some of the changes were made, so the solver matches no figure.
      this.release();
      throw error;
    }
  }
}
