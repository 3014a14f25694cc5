// Keeps the optimum of boundary points current, sending Rust only the points that changed.

import { SIDES } from "../state/boundary.js";
import { sameBoxAndProblem, sameInstance } from "../state/figure.js";
import { instanceDataOf, Live, withInstance } from "./wasm.js";

/** @import { Figure } from "../state/figure.js" */

/** Past this many changed points, starting afresh is quicker than editing. */
const MAX_CHANGES = 64;
/** The coordinates, the sites, and the entries of the tree with their sorting space. */
const BYTES_PER_POINT = 80;

export class BoundarySolver {
  searching = false;
  /** What Rust holds. @type {{figure: Figure, live: Live, answer: import("./types.js").Answer} | null} */
  #held = null;
  /** @type {{except: number, sides: Int32Array[]} | null} */
  #density = null;

  /** @param {Figure} figure @throws If Rust refuses it. */
  solve(figure) {
    const held = this.#held;
    if (held && sameInstance(held.figure, figure)) return held.answer;
    const changes =
      held &&
      sameBoxAndProblem(held.figure, figure) &&
      figure.points.changesSince(held.figure.points, MAX_CHANGES);
    const live = held && changes ? this.#edit(held.live, figure, changes) : this.#rebuild(figure);
    this.#held = { figure, live, answer: live.news() ?? held?.answer };
    return this.#held.answer;
  }

  /** Gives Rust its memory back. The next question starts afresh. */
  release() {
    this.#held?.live.free();
    this.#held = this.#density = null;
  }

  /** The points, indexed for questions about their neighbours. @param {Figure} figure */
  liveSolver(figure) {
    this.solve(figure);
    return /** @type {Live} */ (this.#held?.live);
  }

  /**
   * How thickly the points lie along each side. The one in hand is left out, so a drag never recounts.
   * @param {Figure} figure
   * @param {number} except
   */
  density(figure, except) {
    const live = this.liveSolver(figure);
    if (this.#density?.except !== except)
      this.#density = { except, sides: SIDES.map((side) => live.density(side, except)) };
    return this.#density.sides;
  }

  /** @param {Figure} figure */
  #rebuild(figure) {
    const live = withInstance(instanceDataOf(figure), (instance) => new Live(instance), BYTES_PER_POINT);
    this.release();
    return live;
  }

  /** @param {Live} live @param {Figure} figure @param {number[]} changes */
  #edit(live, { points }, changes) {
    try {
      for (const index of changes) {
        if (index >= points.count) live.pop();
        else live.set(index, ...points.at(index));
        if (index !== this.#density?.except) this.#density = null;
      }
      return live;
    } catch (error) {
      // Some of the changes may have been made.
      this.release();
      throw error;
    }
  }
}
