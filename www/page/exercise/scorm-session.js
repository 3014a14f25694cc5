// One visit to a graded exercise: restores the work from the course system and from the browser's copy, and saves it
// to both. docs/grading.md has the rules, and the habits of course systems that they allow for.

import { Exercise } from "../../lessons/exercise.js";
import { LocalCopy } from "./local-copy.js";
import { getValue, setValues, succeeds } from "./scorm-api.js";

/** @import { ScormApi } from "./scorm-api.js" */

/**
 * @typedef {object} SessionState It is kept on the API object, which outlives a reload of the activity's frame.
 * @property {number} failures How many saves in a row may not have arrived.
 * @property {boolean} isCompleteStored Whether a final status is known to have arrived.
 * @property {boolean} isFinished Whether `LMSFinish` has been called.
 */

const STATE_KEY = Symbol.for("anchored-packing.session");
/** Too small to show in a gradebook. */
const SCORE_NUDGE = 1e-6;
const DAY_MS = 86_400_000;

/**
 * Formats a duration as HH:MM:SS. A longer visit is reported as just under a day.
 * @param {number} milliseconds
 */
const formatTimespan = (milliseconds) =>
  new Date(Math.min(milliseconds, DAY_MS - 1)).toISOString().slice(11, 19);

/** @param {Exercise} exercise */
const workOf = ({ record, puzzleCount, current, grade, isComplete, marks }) => ({
  record,
  puzzleCount,
  current,
  grade,
  isComplete,
  marks,
});

export class ScormSession {
  #api;
  #isServerUp;
  #reportNames;
  #startTime = performance.now();
  #copy;
  /** @type {SessionState} */
  #state;
  /** What the course system held when the visit began. */
  #opening;
  /** The latest work that was done for credit. */
  #work;
  /** The score in the last commit. */
  #sentGrade = -1;
  #commitCount = 0;
  /** Whether there is work that has not been committed yet. */
  #isCommitDue = false;
  /** Whether there is work that the course system did not have when the visit began. */
  hasNewWork = false;
  /** Whether the browser has the latest work, and will find it at the next visit. */
  isKept = false;

  /**
   * @param {ScormApi} api
   * @param {(import("../../formats/scorm-record.js").Puzzle & {name: string})[]} puzzles
   * @param {import("./browser-storage.js").BrowserStorage} storage
   * @param {() => Promise<boolean>} isServerUp
   */
  constructor(api, puzzles, storage, isServerUp) {
    this.#api = api;
    this.#isServerUp = isServerUp;
    /** @type {SessionState | undefined} */
    const earlier = Reflect.get(api, STATE_KEY);
    const initialize = () => succeeds(() => api.LMSInitialize(""));
    const get = (/** @type {string} */ name) => getValue(api, name);
    // `LMSInitialize` also fails if the session is open already. The status can then be read.
    this.isOpen =
      initialize() || (!earlier?.isFinished && (get("core.lesson_status") !== "" || initialize()));
    /** Whether this frame's session has ended, and the course system will not start another. */
    this.hasEnded = !this.isOpen && Boolean(earlier?.isFinished);
    this.isForCredit =
      this.isOpen &&
      get("core.credit") !== "no-credit" &&
      !["review", "browse"].includes(get("core.lesson_mode"));
    this.#reportNames = get("interactions._children") ? puzzles.map(({ name }) => name) : [];

    const [current, attemptId = "", puzzleCount] = get("core.lesson_location").split(",");
    const [score, status] = [get("core.score.raw"), get("core.lesson_status")];
    const stored = {
      record: get("suspend_data"),
      puzzleCount: Number(puzzleCount),
      current: Number(current),
      // Open edX returns a score of 57 as 56.99999999999999.
      grade: Math.round(Number(score)) || 0,
      isComplete: ["completed", "passed"].includes(status),
    };
    // After a failed save, the values that were just read are ones that the server may not have.
    this.#state = earlier?.failures
      ? { ...earlier, isFinished: false }
      : { failures: 0, isCompleteStored: stored.isComplete, isFinished: false };
    this.exercise = new Exercise(puzzles, stored);
    this.#opening = { ...stored, record: this.exercise.record, status, hasScore: stored.grade > 0 };
    this.#copy = new LocalCopy(storage, get("core.student_id"), attemptId);
    this.mergeCopy();
    this.#work = workOf(this.exercise);
    // A visit that is not for credit still sends what an earlier visit earned.
    this.hasNewWork = this.isForCredit
      ? this.exercise.hasNewPuzzles || !this.isSaved
      : Boolean(this.#copy.read()) && (this.#isAhead() || !this.isSaved);
  }

  get failures() {
    return this.#state.failures;
  }

  get isSaved() {
    return !this.#state.failures;
  }

  /** The score that the course system held when the visit began. */
  get openingGrade() {
    return this.#opening.grade;
  }

  /** Adds the work in the browser's copy, which an earlier visit or another tab wrote. */
  mergeCopy(isNewer = true) {
    const work = this.#copy.read();
    if (work) this.exercise.merge(work, isNewer);
    this.exercise.model.refresh();
  }

  /** Saves the work. The promise resolves when `isSaved` says whether the work arrived. */
  async save() {
    if (!this.isOpen) return;
    if (this.isForCredit) this.#collectWork();
    if (this.hasNewWork) {
      // The copy comes first, because a commit can block the page for as long as the server does not answer.
      this.#isCommitDue = true;
      this.isKept = await this.#copy.write(this.#work);
      if (!this.isOpen) return;
    }
    const isAccepted = this.#send();
    const commitCount = this.#commitCount;
    if (!isAccepted || !(await this.#isServerUp())) this.#update({ failures: this.failures + 1 });
    else if (commitCount === this.#commitCount) {
      this.#copy.confirmId();
      this.#update({
        failures: 0,
        isCompleteStored: this.#state.isCompleteStored || (this.hasNewWork && this.#work.isComplete),
      });
    }
  }

  /** Saved work is not sent again, because a browser elsewhere may have stored newer work since. */
  finish() {
    if (!this.isOpen) return;
    if (this.#isCommitDue || !this.isSaved) this.#send();
    else if (this.isForCredit) this.#commit({});
    succeeds(() => this.#api.LMSFinish(""));
    this.isOpen = false;
    this.#update({ isFinished: true });
  }

  /** Whether the work has anything that the course system lacked when the visit began. */
  #isAhead() {
    const [work, opening] = [this.#work, this.#opening];
    const isNewlyComplete = work.isComplete && !opening.isComplete && opening.status !== "failed";
    return work.record !== opening.record || work.grade > opening.grade || isNewlyComplete;
  }

  #collectWork() {
    this.mergeCopy(false);
    const wasComplete = this.#work.isComplete;
    this.#work = workOf(this.exercise);
    this.hasNewWork ||= this.#isAhead() || this.#work.isComplete !== wasComplete;
  }

  /** @returns {boolean} Whether the course system accepted the values. */
  #send() {
    this.#isCommitDue = false;
    if (!this.hasNewWork) return this.#sendVisit();
    const { record, grade, isComplete, marks } = this.#work;
    const finalStatus = this.#opening.status === "passed" ? "passed" : "completed";
    const status = isComplete ? finalStatus : "incomplete";
    // Moodle sends only changed values, and marks them as sent even if the request fails. So values that an earlier
    // request may have lost are first committed in a slightly different form.
    if (!this.isSaved || (grade === this.#sentGrade && grade !== this.#opening.grade)) {
      const nudge = (/** @type {number} */ score) =>
        score < 100 ? score + SCORE_NUDGE : score - SCORE_NUDGE;
      const isStatusInDoubt = !this.isSaved && !this.#state.isCompleteStored;
      this.#sendWork(`${record} `, [grade, ...marks].map(nudge), isStatusInDoubt ? "incomplete" : status);
    }
    this.#sentGrade = grade;
    return this.#sendWork(record, [grade, ...marks], status);
  }

  /** With no new work, the stored record and score stay as they are, and so does any status but the first. */
  #sendVisit() {
    const isUnstarted = ["", "not attempted", "browsed"].includes(this.#opening.status);
    // Moodle completes an attempt that ends with no status, even in Preview.
    if (!this.isForCredit) return !isUnstarted || this.#commit({ "core.lesson_status": "browsed" });
    return this.#commit({ ...this.#location(), ...(isUnstarted && { "core.lesson_status": "incomplete" }) });
  }

  /** @type {(record: string, scores: number[], status: string) => boolean} */
  #sendWork(record, [grade, ...marks], status) {
    // The course system may refuse these, and the work is still saved.
    this.#reportNames.forEach((name, i) => {
      const prefix = `interactions.${i}`;
      setValues(this.#api, {
        [`${prefix}.id`]: name.replace(/\W+/g, "-"),
        [`${prefix}.type`]: "fill-in",
        // By default, Moodle's report shows only the response.
        [`${prefix}.student_response`]: `${name}: ${marks[i]}`,
        [`${prefix}.result`]: marks[i],
      });
    });
    setValues(this.#api, { "core.score.min": 0, "core.score.max": 100 });
    const hasScore = this.#work.grade > 0 || this.#work.isComplete || this.#opening.hasScore;
    return this.#commit({
      ...this.#location(),
      suspend_data: record,
      // Open edX publishes the score when a final status is set, so the status is always set, after the score.
      ...(hasScore && { "core.score.raw": grade }),
      "core.lesson_status": status,
    });
  }

  /** The last number changes with each commit, so that Moodle sends the attempt's id every time. */
  #location() {
    const { current, puzzleCount } = this.#work;
    return {
      "core.lesson_location": [current, this.#copy.attemptId, puzzleCount, this.#commitCount].join(),
      "core.exit": "suspend",
    };
  }

  /** @param {Record<string, string | number>} values */
  #commit(values) {
    this.#commitCount++;
    setValues(this.#api, { "core.session_time": formatTimespan(performance.now() - this.#startTime) });
    const isAccepted = setValues(this.#api, values);
    return succeeds(() => this.#api.LMSCommit("")) && isAccepted && navigator.onLine;
  }

  /** @param {Partial<SessionState>} changes */
  #update(changes) {
    this.#state = { ...this.#state, ...changes };
    Reflect.set(this.#api, STATE_KEY, this.#state);
  }
}
