// Tells whether the request of a commit has ended. Until it has, a check of the server proves nothing about that commit.

import { findPlayer } from "./scorm-api.js";
import { delay } from "./time-limit.js";

const POLL_MS = 100;
const TIME_LIMIT_MS = 4000;

/**
 * Moodle commits with a beacon, and answers "true" at once, in a hidden tab and after a navigation has been stopped.
 */
export const usesBeacon = () => document.hidden || Boolean(findPlayer()?.mod_scorm_useBeaconAPI);

/** Open edX answers "true" at once, and then sends the values with jQuery, one request after another. */
const hasOpenRequests = () => Boolean(findPlayer()?.jQuery?.active);

/**
 * Call this straight after a commit.
 * @returns {Promise<boolean>} False if the request may still be on its way.
 */
export async function waitForCommitRequest() {
  if (usesBeacon()) return false;
  for (let waited = 0; waited < TIME_LIMIT_MS && hasOpenRequests(); waited += POLL_MS) await delay(POLL_MS);
  return !hasOpenRequests();
}
