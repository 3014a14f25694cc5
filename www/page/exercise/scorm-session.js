// Loads and saves an exercise's progress in the course system (LMS), through the SCORM 1.2 run-time API.

/**
 * @typedef {object} ScormApi Every argument and result is a string.
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 *
 * @typedef {{grade: number, isComplete: boolean, record: string, current: number}} ExerciseProgress
 */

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
 * Formats a duration as SCORM's HHHH:MM:SS.
 * @param {number} milliseconds
 */
function formatTimespan(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** Starts a session. Returns null if there is no course system, or if `LMSInitialize` fails. */
export function openScormSession() {
  const api = findApi(window) ?? findApi(window.opener) ?? findApi(window.top?.opener);
  if (!api || !succeeds(() => api.LMSInitialize(""))) return null;
  const startTime = performance.now();
  const getValue = (/** @type {string} */ name) => String(api.LMSGetValue(`cmi.${name}`) ?? "");
  const previous = {
    record: getValue("suspend_data"),
    current: Number(getValue("core.lesson_location")),
    grade: Number(getValue("core.score.raw")) || 0,
    isComplete: ["completed", "passed"].includes(getValue("core.lesson_status")),
  };
  const isForCredit =
    getValue("core.credit") !== "no-credit" && !["review", "browse"].includes(getValue("core.lesson_mode"));
  let isOpen = true;

  /**
   * @param {ExerciseProgress} progress
   * @returns {boolean} False if the course system failed to save the progress.
   */
  const report = ({ grade, isComplete, record, current }) => {
    if (!isOpen || !isForCredit) return true;
    const values = {
      suspend_data: record,
      "core.lesson_location": current,
      "core.score.min": 0,
      "core.score.max": 100,
      "core.score.raw": Math.max(grade, previous.grade),
      // Do not overwrite a status of "completed" or "passed" from a previous visit.
      ...(previous.isComplete ? {} : { "core.lesson_status": isComplete ? "completed" : "incomplete" }),
      "core.session_time": formatTimespan(performance.now() - startTime),
      "core.exit": "suspend",
    };
    const results = Object.entries(values).map(([name, value]) =>
      succeeds(() => api.LMSSetValue(`cmi.${name}`, String(value))),
    );
    return succeeds(() => api.LMSCommit("")) && !results.includes(false);
  };

  /** @param {ExerciseProgress} progress */
  const close = (progress) => {
    report(progress);
    if (isOpen) succeeds(() => api.LMSFinish(""));
    isOpen = false;
  };
  return { previous, isForCredit, report, close };
}
