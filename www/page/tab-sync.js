// Keeps the browser tab in step with the app. The URL holds what is showing, `history.state` holds the id of a
// workspace, and `sessionStorage` holds that workspace.

import { msg, sentences } from "../figure/i18n/words.js";
import { errorWords } from "../figure/state/input-error.js";
import { linkFromUrl, readLink, writeLink } from "../formats/link.js";
import { checkedRoute } from "./snapshots.js";
import { loadWorkspace, storeWorkspace } from "./stored-workspace.js";

// Safari throws past 100 history calls in 30 s. A burst of 15 and then one every 400 ms makes at most 90.
const MAX_BURST = 15;
const WRITE_INTERVAL_MS = 400;

/**
 * @param {import("./app.js").App} app
 * @param {string} defaultLink The link to open if the URL has none.
 * @param {Window} tab
 */
export function syncWithTab(app, defaultLink, tab) {
  const { history, location } = tab;
  /**
   * The workspaces that this page has shown, whole. Storage may be blocked, and leaves out large figures.
   * @type {Map<string, import("./stored-workspace.js").KeptWorkspace>}
   */
  const shown = new Map();
  /**
   * The current history entry, and the workspace that it was last written for. Null while a link is being opened.
   * @type {{id: string, hash: string, workspace: typeof app.workspace} | null}
   */
  let entry = null;
  /** The time at which a full burst of writes is allowed again. Each write adds one interval. */
  let quotaRefilledAt = 0;
  let timer = 0;

  /** @param {"pushState" | "replaceState"} method @param {string} id @param {string} [hash] */
  function writeEntry(method, id, hash) {
    entry = { id, hash: hash ?? location.hash, workspace: app.workspace };
    quotaRefilledAt = Math.max(quotaRefilledAt, tab.performance.now()) + WRITE_INTERVAL_MS;
    try {
      history[method](id, "", hash);
    } catch {
      // The History API throws in a sandboxed frame. The Share dialog still provides the link.
    }
  }

  function keep(at = entry) {
    if (!at) return false;
    const kept = { workspace: app.workspace, hash: at.hash };
    shown.set(at.id, kept);
    return storeWorkspace(tab, at.id, kept);
  }

  /** Another view or stop, or the handout, gets a history entry of its own. */
  function write() {
    tab.clearTimeout(timer);
    timer = 0;
    if (!entry) return;
    const [before, now] = [entry.workspace, app.workspace].map(
      ({ route }) => `${route.view} ${route.stop} ${route.handout}`,
    );
    const method = before === now ? "replaceState" : "pushState";
    writeEntry(method, entry.id, `#${writeLink(app.snapshot()).fragment}`);
    keep();
  }

  function scheduleWrite() {
    const delay = quotaRefilledAt - tab.performance.now() - (MAX_BURST - 1) * WRITE_INTERVAL_MS;
    if (delay <= 0) write();
    else timer ||= tab.setTimeout(write, delay);
  }

  /**
   * An entry that names a workspace shows that workspace, at the entry's route. Any other entry is a link that is being
   * opened, and starts a new workspace.
   * @param {boolean} isPageLoad
   */
  function read(isPageLoad) {
    const kept = shown.get(history.state) ?? loadWorkspace(tab, history.state);
    try {
      if (kept) app.show(() => kept.workspace);
      const link = readLink(linkFromUrl(location) || defaultLink);
      if (!kept) app.restore(link, !isPageLoad);
      else if (kept.hash !== location.hash)
        app.navigate({ ...checkedRoute(link.route, app.views[link.route.view]), lang: app.route.lang });
      if (link.omitted && writeLink(app.snapshot()).whole) app.toasts.info(msg("link-omitted"));
    } catch (error) {
      app.toasts.warn(sentences(msg("link-refused"), errorWords(error)));
    }
    writeEntry("replaceState", kept ? history.state : Math.random().toString(36).slice(2));
  }

  read(true);
  tab.addEventListener("popstate", () => {
    // The browser has left the entry already, so a drag that ends now is kept with the workspace and not written.
    const left = entry;
    entry = null;
    app.model.commitGesture();
    keep(left);
    read(false);
    scheduleWrite();
  });
  tab.addEventListener("pagehide", () => {
    app.model.commitGesture();
    if (!keep() && timer) write();
  });
  app.subscribe(() => entry && entry.workspace !== app.workspace && scheduleWrite());
}
