// Asks whether the course system's server is up, and the student still logged in. Moodle and Open edX answer "true" to
// a commit that never reached their server. That server also serves this page, so the check asks for this page.

import { withTimeLimit } from "./time-limit.js";

/**
 * @typedef {"ok" | "redirected" | "forbidden" | "unavailable" | "timeout" | "failed"} CheckResult
 *   `failed` is any other answer, or a request that the network or a policy stopped.
 */

const TIME_LIMIT_MS = 8000;
const UNAVAILABLE_STATUSES = [429, 500, 502, 503, 504];

/** @param {string} url @param {AbortSignal} [signal] */
const head = (url, signal) => fetch(url, { method: "HEAD", cache: "no-store", redirect: "manual", signal });

/** @param {Response} response @returns {CheckResult} */
function classify({ ok, type, status }) {
  if (ok) return "ok";
  if (type === "opaqueredirect") return "redirected";
  if (status === 401 || status === 403) return "forbidden";
  return UNAVAILABLE_STATUSES.includes(status) ? "unavailable" : "failed";
}

/** @returns {Promise<CheckResult>} */
export async function checkServer() {
  const request = new AbortController();
  /** @type {Promise<CheckResult>} */
  const answer = head(location.href, request.signal).then(classify, () => "failed");
  const result = await withTimeLimit(answer, TIME_LIMIT_MS, "timeout");
  request.abort();
  return result;
}

/**
 * After a login, Moodle opens the last address that was asked for while the student was logged out. That would be this
 * page alone, or an address that gives an error. So ask for the page from which the activity was opened.
 */
export function setPageAfterLogin() {
  try {
    const { referrer = "" } = window.top?.document ?? {};
    if (new URL(referrer).origin === location.origin) head(referrer).catch(() => {});
  } catch {
    // The top frame is of another origin, or has no referrer.
  }
}
