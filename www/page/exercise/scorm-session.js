// One visit to a graded exercise: restores the work from the course system and from the browser's copy, and saves it
// to both. This file has only the order of the calls. commits.js decides what to send, and save-status.js what to say.

import { Exercise } from "../../lessons/exercise.js";
import { usesBeacon, waitForCommitRequest } from "./commit-request.js";
import { hasWorkToSend, nextCommits } from "./commits.js";
import { LocalCopy } from "./local-copy.js";
import { allowsCommit, needsRetry, statusOf } from "./save-status.js";
import { commit, getValue, readStored, succeeds } from "./scorm-api.js";
import { checkServer, setPageAfterLogin } from "./server-check.js";
import { delay } from "./time-limit.js";

/** @import { ScormApi } from "./scorm-api.js" */
/** @import { Work } from "./commits.js" */
/** @import { CheckResult } from "./server-check.js" */
/** @import { SaveStatus } from "./save-status.js" */

/**
 * @typedef {object} Progress It is kept on the API object, which outlives a reload of the activity's frame.
 * @property {import("./commits.js").Delivery} delivery
 * @property {SaveStatus} status
 * @property {CheckResult[]} checks The results of all checks so far, each once.
 * @property {boolean} isFinished Whether `LMSFinish` has been called.
 *
 * @typedef {(import("../../formats/scorm-record.js").Puzzle & {name: string})[]} Puzzles
 * @typedef {import("./browser-storage.js").BrowserStorage} BrowserStorage
 */

const PROGRESS_KEY = Symbol.for("anchored-packing.progress");
/** Time for the browser to paint “Saving…”, since a commit can block the page. */
const PAINT_MS = 50;
const DAY_MS = 86_400_000;

/**
 * Formats a duration as HH:MM:SS. A longer visit is reported as just under a day.
 * @param {number} milliseconds
 */
const formatTimespan = (milliseconds) =>
  new Date(Math.min(milliseconds, DAY_MS - 1)).toISOString().slice(11, 19);

/** @param {Exercise} exercise @returns {Work} */
const workOf = ({ record, puzzleCount, current, grade, isComplete, marks }) => ({
  record,
  puzzleCount,
  current,
  grade,
  isComplete,
  marks,
});

/**
 * Starts a session, or says why there is none.
 * @param {ScormApi} api
 * @param {Puzzles} puzzles
 * @param {BrowserStorage} storage
 * @returns {ScormSession | "not-started" | "unreadable" | `ended-${SaveStatus["state"]}`}
 */
export function openSession(api, puzzles, storage) {
  /** @type {Progress | undefined} */
  const earlier = Reflect.get(api, PROGRESS_KEY);
  const initialize = () => succeeds(() => api.LMSInitialize(""));
  // `LMSInitialize` also fails if the session is open already. The status can then be read.
  if (!initialize()) {
    if (earlier?.isFinished) return `ended-${earlier.status.state}`;
    if (!getValue(api, "core.lesson_status") && !initialize()) return "not-started";
  }
  const stored = readStored(api);
  return stored ? new ScormSession(api, puzzles, storage, stored, earlier) : "unreadable";
}

export class ScormSession {
  #api;
  #startTime = performance.now();
  #copy;
  /** @type {Progress} */
  #progress;
  /** The latest work that was done for credit. */
  #work;
  /**
   * The saving that is in progress. Only one commit and its checks run at a time, so answers cannot be reordered.
   * @type {Promise<void> | null}
   */
  #saving = null;
  /** Whether a save has been asked for since the last commit began. */
  #isDue = false;
  /** Whether the browser has the latest work, and will find it at the next visit. */
  isKept = false;
  /** Called when `status` or `isKept` may have changed. */
  onChange = () => {};

  /**
   * @param {ScormApi} api
   * @param {Puzzles} puzzles
   * @param {BrowserStorage} storage
   * @param {import("./scorm-api.js").Stored} stored
   * @param {Progress} [earlier]
   */
  constructor(api, puzzles, storage, stored, earlier) {
    const get = (/** @type {string} */ name) => getValue(api, name) ?? "";
    this.#api = api;
    this.#copy = new LocalCopy(storage, get("core.student_id"), stored.attemptId);
    const exercise = new Exercise(puzzles, stored);
    this.exercise = exercise;
    /** @type {import("./commits.js").Visit} */
    this.visit = {
      isForCredit:
        get("core.credit") !== "no-credit" && !["review", "browse"].includes(get("core.lesson_mode")),
      hasNewPuzzles: exercise.hasNewPuzzles,
      attemptId: this.#copy.attemptId,
      reportNames: get("interactions._children") ? puzzles.map(({ name }) => name) : [],
    };
    // Where the stored status cannot be read, or nothing may be sent, the record stands for the score and the status.
    const isRecordEnough =
      stored.status === "unknown" || (!this.visit.isForCredit && !this.#copy.read().length);
    const { grade, isComplete } = isRecordEnough ? exercise : stored;
    const opening = { ...stored, record: exercise.record, grade, isComplete };
    // After a save that was not confirmed, the values that were just read are ones that the server may not have.
    const isInDoubt = earlier && earlier.delivery.sent !== earlier.delivery.confirmed;
    this.#progress = {
      delivery: isInDoubt
        ? earlier.delivery
        : { opening, sent: null, confirmed: null, commitCount: earlier?.delivery.commitCount ?? 0 },
      status: { state: "saving" },
      checks: earlier?.checks ?? [],
      isFinished: false,
    };
    Reflect.set(api, PROGRESS_KEY, this.#progress);
    // A visit that is not for credit still sends what an earlier visit earned.
    this.#mergeCopy(true);
    exercise.model.refresh();
    this.#work = workOf(exercise);
  }

  get status() {
    return this.#progress.status;
  }

  /** Whether there is work that the course system did not have when the visit began. */
  get hasNewWork() {
    return hasWorkToSend(this.#work, this.#progress.delivery, this.visit);
  }

  /** The score that the course system held when the visit began. */
  get openingGrade() {
    return this.#progress.delivery.opening.grade;
  }

  /**
   * Call this after every change of the exercise. It saves the work if that has changed.
   * @param {boolean} [isCopyNewer] Whether another tab has just changed the browser's copy.
   */
  update(isCopyNewer = false) {
    if (!this.visit.isForCredit || this.#progress.isFinished) return;
    this.#mergeCopy(isCopyNewer);
    const work = workOf(this.exercise);
    if (JSON.stringify(work) === JSON.stringify(this.#work)) return;
    this.#work = work;
    this.save();
  }

  /**
   * Call this when another tab has changed the browser's copy, or the storage has opened late.
   * @param {boolean} isNewer
   */
  adoptCopy(isNewer) {
    this.update(isNewer);
    if (!isNewer) this.#keep();
    this.exercise.model.refresh();
  }

  /** Call this from time to time, and when the network or the tab comes back. */
  retry() {
    if (needsRetry(this.status, { isHidden: document.hidden, usesBeacon: usesBeacon() })) this.save();
  }

  /** @returns {Promise<void>} It resolves when `status` is about the latest work. */
  async save() {
    if (this.#progress.isFinished) return;
    // A warning stays until a save has succeeded.
    if (this.status.state !== "failed") this.#progress.status = { state: "saving" };
    const keeping = this.#keep();
    this.#isDue = true;
    this.onChange();
    this.#saving ??= this.#saveWhileDue(keeping);
    await this.#saving;
  }

  /** Saved work is not sent again, because a browser elsewhere may have stored newer work since. */
  finish() {
    const { state, cause } = this.status;
    if (this.#progress.isFinished) return;
    this.#progress.isFinished = true;
    if (state === "failed" && cause === "redirected") return;
    if (state === "saving" || state === "failed") this.#commitWork();
    else if (this.visit.isForCredit) this.#commit({});
    succeeds(() => this.#api.LMSFinish(""));
  }

  /** @param {boolean} isNewer */
  #mergeCopy(isNewer) {
    for (const work of this.#copy.read()) this.exercise.merge(work, isNewer);
  }

  async #keep() {
    if (!this.hasNewWork) return;
    this.isKept = await this.#copy.write(this.#work);
    this.onChange();
  }

  /** @param {Promise<void>} keeping */
  async #saveWhileDue(keeping) {
    const progress = this.#progress;
    /** @type {CheckResult | undefined} */
    let check;
    while (this.#isDue) {
      const needsCheck = progress.checks.includes("ok") && check !== "ok";
      /** @type {[CheckResult, ...unknown[]]} */
      const [before] = await Promise.all([needsCheck ? checkServer() : "ok", keeping, delay(PAINT_MS)]);
      if (progress.isFinished) return;
      this.#isDue = false;
      const mayCommit = allowsCommit(before);
      const isAccepted = mayCommit && this.#commitWork();
      const hasRequestEnded = isAccepted && (await waitForCommitRequest());
      check = mayCommit ? await checkServer() : before;
      if (progress.isFinished) return;
      const checks = [...new Set([...progress.checks, check])];
      progress.checks = checks;
      // The server came back at about the time of the commit, so that commit may have been lost.
      this.#isDue ||= before !== "ok" && check === "ok";
      const status = statusOf({ isAccepted, check, checks, isOnline: navigator.onLine, hasRequestEnded });
      if (status.state === "failed" || !this.#isDue) this.#settle(status);
    }
    this.#saving = null;
  }

  /** @param {SaveStatus} status */
  #settle(status) {
    const progress = this.#progress;
    progress.status = status;
    if (status.state === "saved")
      progress.delivery = { ...progress.delivery, confirmed: progress.delivery.sent };
    if (status.state !== "failed") this.#copy.confirmId();
    else if (status.cause === "redirected") setPageAfterLogin();
    this.onChange();
  }

  /** @returns {boolean} Whether the course system accepted every commit. */
  #commitWork() {
    const { delivery } = this.#progress;
    const commits = nextCommits(this.#work, delivery, this.visit);
    // Each commit's work is a new object, so that `sent === confirmed` only after that commit is confirmed.
    const sent = this.hasNewWork ? { ...this.#work } : null;
    this.#progress.delivery = { ...delivery, sent, commitCount: delivery.commitCount + commits.length };
    return commits.map((values) => this.#commit(values)).every(Boolean);
  }

  /** @param {import("./commits.js").Values} values */
  #commit(values) {
    return commit(this.#api, {
      "core.session_time": formatTimespan(performance.now() - this.#startTime),
      ...values,
    });
  }
}
