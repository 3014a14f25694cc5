// Loads and saves an exercise's progress in the course system (LMS), through the SCORM 1.2 run-time API.

/**
 * @typedef {object} ScormApi Every argument and result is a string.
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 *
 * @typedef {object} SessionState
 * @property {number} grade The score in the last commit that is known to have arrived, or −1 if there is none.
 * @property {string} status The status in that commit.
 * @property {boolean} isSaved Whether the latest work is known to have arrived.
 * @property {boolean} isFinished Whether `LMSFinish` has been called.
 */

/** @import { StoredWork } from "../../lessons/exercise.js" */

/** The `SessionState` is also kept on the API object, which outlives a reload of the activity's frame. */
const STATE_KEY = Symbol.for("anchored-packing.session");
const SCORE_NUDGE = 0.01;
const DAY_MS = 86_400_000;

/**
 * Finds the SCORM API in `start` or in its nearest ancestor frame that has one.
 * @param {Window | null} start
 * @returns {ScormApi | null}
 */
function findApi(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api = Reflect.get(frame, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // Reading a cross-origin frame throws. Keep looking: a higher frame may be same-origin.
    }
  }
  return null;
}

/**
 * Whether an API call succeeded. SCORM specifies "true" or "false", but some systems return a boolean and some throw.
 * @param {() => unknown} call
 */
function succeeds(call) {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

/**
 * Formats a duration as HH:MM:SS. A longer visit is reported as just under a day.
 * @param {number} milliseconds
 */
const formatTimespan = (milliseconds) =>
  new Date(Math.min(milliseconds, DAY_MS - 1)).toISOString().slice(11, 19);

/** Starts a session, or carries on with one that is open. Returns null if there is no course system. */
export function openScormSession() {
  const api = findApi(window) ?? findApi(window.opener) ?? findApi(window.top?.opener);
  return api && new ScormSession(api);
}

export class ScormSession {
  #api;
  #startTime = performance.now();
  /** @type {SessionState} */
  #state;

  /** @param {ScormApi} api */
  constructor(api) {
    this.#api = api;
    /** @type {SessionState | undefined} */
    const earlier = Reflect.get(api, STATE_KEY);
    const isNew = succeeds(() => api.LMSInitialize(""));
    const getValue = (/** @type {string} */ name) => String(api.LMSGetValue(`cmi.${name}`) ?? "");
    const [score, status] = [getValue("core.score.raw"), getValue("core.lesson_status")];
    // `LMSInitialize` also fails if the session is open already. The status can then be read.
    const isFinished = !isNew && (earlier?.isFinished || !status);
    // After an unsaved change, the values that were just read are ones that the server may not have.
    const confirmed =
      earlier?.isSaved === false ? earlier : { grade: Number(score || -1), status, isSaved: true };
    this.#state = { ...confirmed, isFinished };
    /** @type {StoredWork} */
    this.stored = {
      record: getValue("suspend_data"),
      current: Number(getValue("core.lesson_location")),
      // Open edX returns a score of 57 as 56.99999999999999.
      grade: Math.round(Number(score)) || 0,
      isComplete: ["completed", "passed"].includes(status),
    };
    this.isForCredit =
      getValue("core.credit") !== "no-credit" && !["review", "browse"].includes(getValue("core.lesson_mode"));
    // Moodle completes an attempt that ends with no status, even in Preview.
    if (!isFinished && !this.isForCredit && status === "not attempted")
      this.#commit({ "core.lesson_status": "browsed" });
  }

  get isSaved() {
    return this.#state.isSaved;
  }

  /** Whether the session has ended, or could not start. */
  get isFinished() {
    return this.#state.isFinished;
  }

  /** @param {StoredWork} work */
  save({ grade, isComplete, record, current }) {
    const confirmed = this.#state;
    if (confirmed.isFinished || !this.isForCredit) return;
    const finalStatus = confirmed.status === "passed" ? "passed" : "completed";
    const status = isComplete ? finalStatus : "incomplete";
    // Moodle sends only changed values, and marks them as sent even if the request fails. So after a failure, each
    // value that may be missing is first committed in a slightly different form, no less than the confirmed one.
    if (!confirmed.isSaved) {
      const earlierStatus = isComplete ? "incomplete" : "browsed";
      this.#commitWork(
        `${record} `,
        `${current} `,
        grade === confirmed.grade ? grade : Number(Math.abs(grade - SCORE_NUDGE).toFixed(2)),
        status === confirmed.status ? status : earlierStatus,
      );
    }
    this.#update({ isSaved: this.#commitWork(record, `${current}`, grade, status) });
  }

  /**
   * Saved work is not sent again, because another tab may have stored newer work since.
   * @param {StoredWork} work
   */
  finish(work) {
    if (this.isFinished) return;
    if (!this.isSaved) this.save(work);
    else if (this.isForCredit) this.#commit({});
    succeeds(() => this.#api.LMSFinish(""));
    this.#update({ isFinished: true });
  }

  /** @type {(record: string, location: string, grade: number, status: string) => boolean} */
  #commitWork(record, location, grade, status) {
    const hasArrived = this.#commit({
      suspend_data: record,
      "core.lesson_location": location,
      "core.score.min": 0,
      "core.score.max": 100,
      // Open edX publishes the score when a final status is set, so the status is always set, after the score.
      "core.score.raw": grade,
      "core.lesson_status": status,
      "core.exit": "suspend",
    });
    if (hasArrived) this.#update({ grade, status });
    return hasArrived;
  }

  /**
   * @param {Record<string, string | number>} values
   * @returns {boolean} Whether the values arrived. Moodle and Open edX answer "true" even when offline.
   */
  #commit(values) {
    const time = formatTimespan(performance.now() - this.#startTime);
    const results = Object.entries({ ...values, "core.session_time": time }).map(([name, value]) =>
      succeeds(() => this.#api.LMSSetValue(`cmi.${name}`, String(value))),
    );
    return succeeds(() => this.#api.LMSCommit("")) && !results.includes(false) && navigator.onLine;
  }

  /** @param {Partial<SessionState>} changes */
  #update(changes) {
    this.#state = { ...this.#state, ...changes };
    Reflect.set(this.#api, STATE_KEY, this.#state);
  }
}
