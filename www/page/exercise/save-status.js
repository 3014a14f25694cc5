// Decides what the evidence says about a save.

/** @import { CheckResult } from "./server-check.js" */

/**
 * @typedef {object} SaveStatus
 * @property {"saving" | "saved" | "sent" | "failed"} state docs/grading.md says what each state means.
 * @property {CheckResult | "offline" | "hidden"} [cause] Why the work is not known to be saved. It is `ok` if the server
 *   answers, and the commit was refused all the same.
 *
 * @typedef {object} Evidence
 * @property {boolean} isAccepted Whether the course system accepted the commit.
 * @property {CheckResult} check A check that began after the commit, or the check that prevented the commit.
 * @property {boolean} hasCheckWorked Whether any check has succeeded. If none has, checks may be forbidden here.
 * @property {boolean} isOnline It can be wrongly false, so it only explains a check that has failed.
 * @property {boolean} wasHidden In a hidden tab Moodle commits with a beacon, and answers "true" whatever its server says.
 */

/**
 * @param {Evidence} evidence
 * @returns {SaveStatus}
 */
export function statusOf({ isAccepted, check, hasCheckWorked, isOnline, wasHidden }) {
  if (check === "failed" && !isOnline) return { state: "failed", cause: "offline" };
  if (!hasCheckWorked) return isAccepted ? { state: "sent", cause: check } : { state: "failed" };
  if (!isAccepted || check !== "ok") return { state: "failed", cause: check };
  return wasHidden ? { state: "sent", cause: "hidden" } : { state: "saved" };
}

/**
 * Whether to commit after this check. Moodle's commit freezes the page for as long as the server does not answer, and
 * one that is made while the student is logged out makes the next login end on an error page.
 * @param {CheckResult} check
 */
export const allowsCommit = (check) => check !== "timeout" && check !== "redirected";

/**
 * Whether to save again without being asked. While the student logs in in another tab, a request from this tab can
 * replace the new login's cookie.
 * @param {SaveStatus} status
 * @param {boolean} isHidden
 */
export function needsRetry({ state, cause }, isHidden) {
  if (cause === "redirected" || cause === "hidden")
    return !isHidden && (state === "failed" || cause === "hidden");
  return state === "failed" || cause === "unavailable" || cause === "timeout";
}
