// Decides what the evidence says about a save.

/** @import { CheckResult } from "./server-check.js" */

/**
 * @typedef {object} SaveStatus
 * @property {"saving" | "saved" | "sent" | "failed"} state docs/grading.md says what each state means.
 * @property {CheckResult | "offline" | "pending"} [cause] Why the work is not known to be saved. It is `ok` if the server
 *   answers, and the commit was refused all the same.
 *
 * @typedef {object} Evidence
 * @property {boolean} isAccepted Whether the course system accepted the commit.
 * @property {CheckResult} check A check that began after the commit, or the check that prevented the commit.
 * @property {CheckResult[]} checks The results of all checks so far, each once.
 * @property {boolean} isOnline It can be wrongly false, so it only explains a check that has failed.
 * @property {boolean} hasRequestEnded Whether the commit's request ended before the check began.
 */

/**
 * @param {Evidence} evidence
 * @returns {SaveStatus}
 */
export function statusOf({ isAccepted, check, checks, isOnline, hasRequestEnded }) {
  if (check === "failed" && !isOnline) return { state: "failed", cause: "offline" };
  // Checks may be forbidden here, unless one has succeeded, or a server that once answered has stopped answering.
  const isCheckEvidence =
    checks.includes("ok") || (checks.includes("unavailable") && ["failed", "timeout"].includes(check));
  if (!isCheckEvidence) return isAccepted ? { state: "sent", cause: check } : { state: "failed" };
  if (!isAccepted || check !== "ok") return { state: "failed", cause: check };
  return hasRequestEnded ? { state: "saved" } : { state: "sent", cause: "pending" };
}

/**
 * Whether to commit after this check. Moodle's commit freezes the page for as long as the server does not answer, and
 * one that is made while the student is logged out makes the next login end on an error page.
 * @param {CheckResult} check
 */
export const allowsCommit = (check) => check !== "timeout" && check !== "redirected";

/**
 * Whether to save again without being asked.
 * @param {SaveStatus} status
 * @param {{isHidden: boolean, usesBeacon: boolean}} tab
 */
export function needsRetry({ state, cause }, { isHidden, usesBeacon }) {
  // While the student logs in in another tab, a request from this tab can replace the new login's cookie.
  if (cause === "redirected") return state === "failed" && !isHidden;
  // Another beacon would give no evidence either.
  if (cause === "pending") return !usesBeacon;
  return state === "failed" || cause === "unavailable" || cause === "timeout";
}
