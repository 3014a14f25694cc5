// Keeps the URL and the app's state in sync, in both directions.

import { errorMessage } from "../figure/state/input-error.js";
import { linkFromUrl, readLink, writeLink } from "../formats/link.js";
import { closeDialogs } from "./widgets/dialogs.js";

// Safari throws past 100 history calls in 30 s. A burst of 15 and then one every 400 ms makes at most 90.
const MAX_BURST = 15;
const WRITE_INTERVAL_MS = 400;

/** The `history.state` of entries that this page has written or shown, as opposed to a link that is being opened. */
const HISTORY_MARKER = "anchored-packing";

/** @param {"pushState" | "replaceState"} method @param {string} [fragment] Without it, the URL stays as it is. */
function markEntry(method, fragment) {
  try {
    history[method](HISTORY_MARKER, "", fragment);
  } catch {
    // The History API throws in a sandboxed frame. The Share dialog still provides the link.
  }
}

/**
 * @param {import("./app.js").App} app
 * @param {string} defaultLink The link to open if the URL has none.
 */
export function syncWithUrl(app, defaultLink) {
  let lastFragment = "";
  /** The view and stop of the current history entry. A change of either pushes a new entry. */
  let entryKey = "";
  let isReading = false;
  /** The time at which a full burst of writes is allowed again. Each write adds one interval. */
  let quotaRefilledAt = 0;
  let timer = 0;

  const routeKey = () => `${app.route.view} ${app.route.stop}`;
  const writeUrl = () => {
    clearTimeout(timer);
    timer = 0;
    const fragment = `#${writeLink(app.snapshot()).fragment}`;
    if (fragment === lastFragment) return;
    lastFragment = fragment;
    quotaRefilledAt = Math.max(quotaRefilledAt, performance.now()) + WRITE_INTERVAL_MS;
    markEntry(entryKey === routeKey() ? "replaceState" : "pushState", fragment);
    entryKey = routeKey();
  };

  /** @param {boolean} isNavigation False on page load, true when the URL changes afterwards. */
  const readUrl = (isNavigation) => {
    isReading = true;
    try {
      const link = readLink(linkFromUrl(location) || defaultLink);
      // Back and Forward change only the route. Reverting edits is left to Undo.
      const isBackOrForward = isNavigation && (history.state === HISTORY_MARKER || !location.hash);
      if (isBackOrForward) app.navigate(link.route);
      else {
        app.restore(link, isNavigation);
        markEntry("replaceState");
      }
      if (link.omitted && !isNavigation)
        app.toasts.info("That figure had too many points for a link. Open its saved file to see it.");
    } catch (error) {
      app.toasts.warn(`This link cannot be opened. ${errorMessage(error)}`);
    } finally {
      isReading = false;
      lastFragment = "";
      entryKey = routeKey();
    }
  };

  const scheduleWrite = () => {
    const delay = quotaRefilledAt - performance.now() - (MAX_BURST - 1) * WRITE_INTERVAL_MS;
    if (delay <= 0) writeUrl();
    else timer ||= window.setTimeout(writeUrl, delay);
  };

  readUrl(false);
  addEventListener("hashchange", () => {
    // An open dialog would describe the old figure.
    closeDialogs();
    readUrl(true);
    scheduleWrite();
  });
  addEventListener("pagehide", () => timer && writeUrl());
  app.subscribe((isStateChange) => isStateChange && !isReading && scheduleWrite());
}
