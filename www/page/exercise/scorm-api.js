// Finds and calls the SCORM 1.2 run-time API of a course system (LMS). No call throws.

/**
 * @typedef {object} ScormApi Every argument and result is a string.
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 * @property {() => string} [LMSGetLastError]
 *
 * @typedef {object} Player The course system's window.
 * @property {ScormApi} API
 * @property {boolean} [mod_scorm_useBeaconAPI] Only in Moodle.
 * @property {{active: number}} [jQuery] `active` counts its requests that have not ended.
 *
 * @typedef {object} StoredDetails
 * @property {string} attemptId Empty in a new attempt.
 * @property {string} status `unknown` if the course system has stored something, but does not tell the status.
 * @property {boolean} isInterim Whether the last commit that arrived was the first of a pair. See commits.js.
 *
 * @typedef {import("../../lessons/exercise.js").StoredWork & StoredDetails} Stored
 */

const READ_TRIES = 3;
const [NO_ERROR, NOT_IMPLEMENTED] = ["0", "401"];
/** The course system may refuse these elements, and the work is still saved. */
const OPTIONAL_ELEMENTS = /^(interactions|core\.(score\.m|session_time))/;

/**
 * `start`, or its nearest ancestor frame that has the SCORM API.
 * @param {Window | null} start
 * @returns {Player | null}
 */
function findPlayerFrom(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (Reflect.get(frame, "API")?.LMSInitialize) return /** @type {Window & Player} */ (frame);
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
export function succeeds(call) {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

export const findPlayer = () =>
  findPlayerFrom(window) ?? findPlayerFrom(window.opener) ?? findPlayerFrom(window.top?.opener);

/**
 * The value of an element: "" if the course system lacks the element, and null if reading it keeps failing.
 * @param {ScormApi} api
 * @param {string} name Without `cmi.`.
 */
export function getValue(api, name) {
  for (let tries = 0; tries < READ_TRIES; tries++) {
    try {
      const value = String(api.LMSGetValue(`cmi.${name}`) ?? "");
      if (value || [NO_ERROR, NOT_IMPLEMENTED].includes(String(api.LMSGetLastError?.() || 0))) return value;
    } catch {
      // Try again.
    }
  }
  return null;
}

/**
 * @param {ScormApi} api
 * @returns {Stored | null} Null if a read fails. That is not an empty record, and must not be overwritten.
 */
export function readStored(api) {
  const [record, location, score, status] = [
    "suspend_data",
    "core.lesson_location",
    "core.score.raw",
    "core.lesson_status",
  ].map((name) => getValue(api, name));
  if (record === null || location === null || score === null || status === null) return null;
  const [current, attemptId = "", puzzleCount] = location.split(",");
  return {
    record,
    puzzleCount: Number(puzzleCount),
    current: Number(current),
    grade: Math.round(Number(score)) || 0,
    isComplete: ["completed", "passed"].includes(status),
    attemptId,
    status: status || (record || location ? "unknown" : "not attempted"),
    isInterim: record.endsWith(" "),
  };
}

/**
 * Sets every value, even after one is refused, and commits.
 * @param {ScormApi} api
 * @param {import("./commits.js").Values} values
 * @returns {boolean} Whether the course system accepted the work.
 */
export function commit(api, values) {
  const results = Object.entries(values).map(
    ([name, value]) =>
      succeeds(() => api.LMSSetValue(`cmi.${name}`, String(value))) || OPTIONAL_ELEMENTS.test(name),
  );
  return succeeds(() => api.LMSCommit("")) && results.every(Boolean);
}
