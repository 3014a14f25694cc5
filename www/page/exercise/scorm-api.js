// Finds and calls the SCORM 1.2 run-time API of a course system (LMS). No call throws.

/**
 * @typedef {object} ScormApi Every argument and result is a string.
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 */

/**
 * Finds the SCORM API in `start` or in its nearest ancestor frame that has one.
 * @param {Window | null} start
 * @returns {ScormApi | null}
 */
function findApiFrom(start) {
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
export function succeeds(call) {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

export const findApi = () =>
  findApiFrom(window) ?? findApiFrom(window.opener) ?? findApiFrom(window.top?.opener);

/**
 * The value of an element, or "" if the course system lacks the element.
 * @param {ScormApi} api
 * @param {string} name Without `cmi.`.
 */
export function getValue(api, name) {
  try {
    return String(api.LMSGetValue(`cmi.${name}`) ?? "");
  } catch {
    return "";
  }
}

/**
 * Sets every value, even after one is refused.
 * @param {ScormApi} api
 * @param {Record<string, string | number>} values
 * @returns {boolean} Whether all were accepted.
 */
export const setValues = (api, values) =>
  Object.entries(values)
    .map(([name, value]) => succeeds(() => api.LMSSetValue(`cmi.${name}`, String(value))))
    .every(Boolean);

/**
 * Moodle and Open edX answer "true" to a commit that never reached their server. The server also serves this page, so
 * a request for the page shows whether the server is up and the student is still logged in.
 * @returns {() => Promise<boolean>} Always gives true if the first request fails, as it does where a policy forbids it.
 */
export function watchServer() {
  const isAnswering = () =>
    fetch(location.href, { method: "HEAD", cache: "no-store", redirect: "error" }).then(
      ({ status }) => status < 500,
      () => false,
    );
  const canTell = isAnswering();
  return async () => !(await canTell) || isAnswering();
}
