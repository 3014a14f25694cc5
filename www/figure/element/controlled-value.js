// A framework that holds the points hands back each list that an event told it of, sometimes a few steps late.

/** @import { PointList } from "../state/point-list.js" */

/** After this long, an earlier list is taken as a wish to go back to it. */
const LATEST_ECHO_MS = 2000;

export class ControlledValue {
  /** Told of and not yet handed back, oldest first. @type {{points: PointList, until: number}[]} */
  #awaited = [];
  #isTelling = false;
  #hasEchoed = false;

  /** Sends an event, whose points may come back. @param {PointList} points @param {() => void} dispatch */
  tell(points, dispatch) {
    this.#expire();
    if (points !== this.#awaited.at(-1)?.points)
      this.#awaited.push({ points, until: performance.now() + LATEST_ECHO_MS });
    this.#isTelling = true;
    dispatch();
    this.#isTelling = false;
  }

  /**
   * Whether points from a script are only the figure's own coming back.
   * @param {PointList} given
   * @param {import("../model/model.js").Model} model
   */
  recognise(given, { figure, inGesture }) {
    this.#expire();
    const isGiven = (/** @type {PointList} */ points) => given.changesSince(points, 0) !== null;
    const index = this.#awaited.findIndex(({ points }) => isGiven(points));
    // A listener that sets earlier points on the spot is refusing the move.
    const isLate = index >= 0 && !this.#isTelling && (inGesture || this.#hasEchoed);
    this.#hasEchoed = isLate || isGiven(figure.points);
    this.#awaited = this.#hasEchoed ? this.#awaited.slice(index + 1) : [];
    return this.#hasEchoed;
  }

  #expire() {
    const now = performance.now();
    while (this.#awaited[0]?.until <= now) this.#awaited.shift();
  }
}
