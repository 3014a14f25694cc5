// Keeps the address bar and the page in step.

import { readLink, writeLink } from "../files/link.js";

/** @import { App } from "./app.js" */

// Safari throws past 100 history calls in 30 s. A burst of 15 and then one every 400 ms makes at most 90.
const BURST = 15;
const PACE_MS = 400;

/** @param {App} app */
export function followAddress(app) {
  let written = "";
  let debt = 0;
  let timer = 0;

  const write = () => {
    clearTimeout(timer);
    timer = 0;
    const fragment = `#${writeLink(app.snapshot()).fragment}`;
    if (fragment === written) return;
    written = fragment;
    debt = Math.max(debt, performance.now()) + PACE_MS;
    try {
      history.replaceState(null, "", fragment);
    } catch {
      // A sandboxed frame has no history of its own. Share still gives the link.
    }
  };

  /** @param {boolean} undoable */
  const read = (undoable) => {
    if (location.hash.length < 2) return;
    try {
      const link = readLink(location.hash);
      app.restore(link, undoable);
      if (link.omitted)
        app.notices.tell("That figure had too many points for a link. Open its saved file to see it.");
    } catch (error) {
      app.notices.warn(`This link cannot be opened. ${/** @type {Error} */ (error).message}`);
    }
  };

  read(false);
  addEventListener("hashchange", () => {
    written = "";
    read(true);
  });
  addEventListener("pagehide", () => timer && write());
  app.listeners.add(() => {
    const wait = debt - performance.now() - (BURST - 1) * PACE_MS;
    if (wait <= 0) write();
    else timer ||= window.setTimeout(write, wait);
  });
}
