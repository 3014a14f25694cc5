// In a controlled component, a framework assigns back the points of each event, sometimes a few events late.
// Such an assignment is an echo. An echo must not interrupt a drag or clear the undo history.

/** @import { PointList } from "../state/point-list.js" */

/** Points that an event reported longer ago than this count as new points. */
const MAX_ECHO_DELAY_MS = 2000;

export class ControlledValue {
  /**
   * The points of recent events that have not been assigned back, oldest first.
   * @type {{points: PointList, expires: number}[]}
   */
  #reported = [];
  #isDispatching = false;
  /** Whether the last assignment was a `dragEcho`. More late echoes can then follow after the drag has ended. */
  #isLagging = false;

  /**
   * Dispatches an event, and remembers the points that its listeners can read.
   * @param {PointList} points
   * @param {() => void} dispatch
   */
  report(points, dispatch) {
    this.#dropExpired();
    if (points !== this.#reported.at(-1)?.points)
      this.#reported.push({ points, expires: performance.now() + MAX_ECHO_DELAY_MS });
    this.#isDispatching = true;
    dispatch();
    this.#isDispatching = false;
  }

  /**
   * Says what an assignment to `points` is.
   * @param {PointList} assigned
   * @param {import("../model/model.js").Model} model
   * @returns {"current" | "dragEcho" | "editEcho" | "new"} `current` points are those showing. A `dragEcho` is from an
   *   earlier moment of a drag. An `editEcho` is from any other recent event.
   */
  classify(assigned, { figure, inGesture }) {
    this.#dropExpired();
    const index = this.#reported.findIndex(({ points }) => assigned.equals(points));
    this.#reported.splice(0, index + 1);
    const isDragEcho = inGesture || this.#isLagging;
    this.#isLagging = false;
    if (assigned.equals(figure.points)) return "current";
    // A listener that assigns earlier points during the event is rejecting the move.
    if (index < 0 || this.#isDispatching) return "new";
    this.#isLagging = isDragEcho;
    return isDragEcho ? "dragEcho" : "editEcho";
  }

  /** Forgets all events. Call this when the figure is replaced. */
  clear() {
    this.#reported = [];
    this.#isLagging = false;
  }

  #dropExpired() {
    const now = performance.now();
    while (this.#reported[0]?.expires <= now) this.#reported.shift();
  }
}
