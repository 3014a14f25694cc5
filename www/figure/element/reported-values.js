// A controlled component assigns back the value of each event, sometimes several events late. The rule is in
// docs/api.md: a value that the element has reported never ends a drag or clears the undo history. It is shown,
// unless it arrives late during a drag, or continues a run of such late values.

/** Two seconds of a drag on a 240 Hz screen. */
const MAX_REPORTS = 512;

/** @template T */
export class ReportedValues {
  /**
   * What the events have reported since the value was last replaced, oldest first.
   * @type {{value: T, event: Event}[]}
   */
  #reports = [];
  /** The index of the first report that a late host has yet to assign. Infinite if the host is not late. */
  #awaited = Infinity;
  #equals;

  /** @param {(a: T, b: T) => boolean} equals */
  constructor(equals) {
    this.#equals = equals;
  }

  /** @param {T} value @param {Event} event The event that is about to report the value. */
  add(value, event) {
    if (this.#reports.at(-1)?.value === value) this.#reports.pop();
    if (this.#reports.push({ value, event }) <= MAX_REPORTS) return;
    this.#reports.shift();
    this.#awaited--;
  }

  /**
   * What to do with an assigned value.
   * @param {T} value
   * @param {T} current
   * @param {boolean} isDragging
   * @returns {"ignore" | "show" | "replace"}
   */
  classify(value, current, isDragging) {
    const [reports, awaited] = [this.#reports, this.#awaited];
    this.#awaited = Infinity;
    if (this.#equals(value, current)) return "ignore";
    const matches = (/** @type {{value: T}} */ report) => this.#equals(value, report.value);
    const next = reports.findIndex((report, i) => i >= awaited && matches(report));
    const index = next < 0 ? reports.findLastIndex(matches) : next;
    if (index < 0) return "replace";
    // A listener that assigns during the event is not late: it is rejecting the move.
    const isLate = next >= 0 || (isDragging && !reports[reports.length - 1].event.eventPhase);
    if (!isLate || index === reports.length - 1) return "show";
    this.#awaited = index + 1;
    return "ignore";
  }

  clear() {
    this.#reports = [];
    this.#awaited = Infinity;
  }
}
