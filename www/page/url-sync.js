// Keeps the address bar and the page in step.

import { errorMessage } from "../figure/state/input-error.js";
import { linkFromUrl, readLink, writeLink } from "../formats/link.js";

// Safari throws past 100 history calls in 30 s. A burst of 15 and then one every 400 ms makes at most 90.
const BURST = 15;
const PACE_MS = 400;

/** Marks the history entries that the page wrote itself. */
const OURS = "anchored-packing";

/** @param {import("./app.js").App} app @param {string} opening The link to open if the address has none. */
export function syncWithUrl(app, opening) {
  let written = "";
  /** The view and stop that the current history entry stands for. */
  let entry = "";
  let reading = false;
  let debt = 0;
  let timer = 0;

  const placeName = () => `${app.route.view} ${app.route.stop}`;
  const write = () => {
    clearTimeout(timer);
    timer = 0;
    const fragment = `#${writeLink(app.snapshot()).fragment}`;
    if (fragment === written) return;
    written = fragment;
    debt = Math.max(debt, performance.now()) + PACE_MS;
    try {
      const isNewPlace = entry !== placeName();
      entry = placeName();
      history[isNewPlace ? "pushState" : "replaceState"](OURS, "", fragment);
    } catch {
      // A sandboxed frame has no history of its own. Share still gives the link.
    }
  };

  /** @param {boolean} isLater Whether the page was already open. */
  const read = (isLater) => {
    reading = true;
    try {
      const link = readLink(linkFromUrl(location) || opening);
      // Back and Forward go to a place. They do not take back edits: Undo does that.
      if (isLater && (history.state === OURS || !location.hash)) app.navigate(link.route);
      else app.restore(link, isLater);
      if (link.omitted && !isLater)
        app.toasts.info("That figure had too many points for a link. Open its saved file to see it.");
    } catch (error) {
      app.toasts.warn(`This link cannot be opened. ${errorMessage(error)}`);
    } finally {
      [reading, written, entry] = [false, "", placeName()];
    }
  };

  const keep = () => {
    const wait = debt - performance.now() - (BURST - 1) * PACE_MS;
    if (wait <= 0) write();
    else timer ||= window.setTimeout(write, wait);
  };

  read(false);
  addEventListener("hashchange", () => {
    read(true);
    keep();
  });
  addEventListener("pagehide", () => timer && write());
  app.subscribe((isKept) => isKept && !reading && keep());
}
