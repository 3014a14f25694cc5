// The course system round an exercise, through the SCORM 1.2 run-time API.

/**
 * @typedef {object} ScormApi Every argument and result is text.
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 *
 * @typedef {{grade: number, isComplete: boolean, record: string, current: number}} ExerciseProgress
 */

/** The API is in the nearest frame above that has one. @param {Window | null} start @returns {ScormApi | null} */
function findApi(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api = Reflect.get(frame, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // A frame of another origin keeps its own counsel, but one above it may not.
    }
  }
  return null;
}

/** Some systems answer with a boolean, and some throw. @param {() => unknown} call */
function succeeds(call) {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

/** As HHHH:MM:SS. @param {number} milliseconds */
function formatTimespan(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** Null where there is no course system, or it will not begin. */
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

  /** @param {ExerciseProgress} progress @returns {boolean} Whether the course system took it. */
  const report = ({ grade, isComplete, record, current }) => {
    if (!isOpen || !isForCredit) return true;
    const values = {
      suspend_data: record,
      "core.lesson_location": current,
      "core.score.min": 0,
      "core.score.max": 100,
      "core.score.raw": Math.max(grade, previous.grade),
      // A status that is already final stays as the course system has it.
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
