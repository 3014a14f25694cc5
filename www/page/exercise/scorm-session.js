// The course system round an exercise, through the SCORM 1.2 run-time API.

/**
 * @typedef {object} Api Every argument and result is text.
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 *
 * @typedef {{grade: number, isComplete: boolean, record: string, current: number}} Standing
 */

/** The API is in the nearest frame above that has one. @param {Window | null} start @returns {Api | null} */
function apiAbove(start) {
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
function timespan(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** Null where there is no course system, or it will not begin. */
export function openGradebook() {
  const api = apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(window.top?.opener);
  if (!api || !succeeds(() => api.LMSInitialize(""))) return null;
  const began = performance.now();
  const get = (/** @type {string} */ name) => String(api.LMSGetValue(`cmi.${name}`) ?? "");
  const earlier = {
    record: get("suspend_data"),
    current: Number(get("core.lesson_location")),
    grade: Number(get("core.score.raw")) || 0,
    isComplete: ["completed", "passed"].includes(get("core.lesson_status")),
  };
  const isForCredit =
    get("core.credit") !== "no-credit" && !["review", "browse"].includes(get("core.lesson_mode"));
  let isOpen = true;

  /** @param {Standing} standing @returns {boolean} Whether the course system took it. */
  const report = ({ grade, isComplete, record, current }) => {
    if (!isOpen || !isForCredit) return true;
    const values = {
      suspend_data: record,
      "core.lesson_location": current,
      "core.score.min": 0,
      "core.score.max": 100,
      "core.score.raw": Math.max(grade, earlier.grade),
      // A status that is already final stays as the course system has it.
      ...(earlier.isComplete ? {} : { "core.lesson_status": isComplete ? "completed" : "incomplete" }),
      "core.session_time": timespan(performance.now() - began),
      "core.exit": "suspend",
    };
    const taken = Object.entries(values).map(([name, value]) =>
      succeeds(() => api.LMSSetValue(`cmi.${name}`, String(value))),
    );
    return succeeds(() => api.LMSCommit("")) && !taken.includes(false);
  };

  /** @param {Standing} standing */
  const close = (standing) => {
    report(standing);
    if (isOpen) succeeds(() => api.LMSFinish(""));
    isOpen = false;
  };
  return { earlier, isForCredit, report, close };
}
