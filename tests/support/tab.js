// A browser tab with no DOM: a session history, `sessionStorage` and a clock that a test moves.

import { App } from "../../www/page/app.js";
import { syncWithTab } from "../../www/page/tab-sync.js";
import { createViews } from "../../www/page/views/index.js";

export class Tab {
  stored = new Map();
  /** "ok", "full" or "blocked". */
  storage = "ok";
  writeCount = 0;
  now = 0;

  /** `newApp` can make a faulty app, to show that a test notices the fault. */
  constructor(hash = "", newApp = () => new App(createViews)) {
    this.newApp = newApp;
    this.entries = [{ hash, state: null }];
    this.index = 0;
    this.#load();
  }

  get entry() {
    return this.entries[this.index];
  }

  #load() {
    this.listeners = {};
    this.timer = null;
    this.app = this.newApp();
    syncWithTab(this.app, "", this.#window());
  }

  #push(entry) {
    this.entries.splice(++this.index, Infinity, entry);
  }

  #window() {
    const tab = this;
    const storage = {
      getItem: (key) => tab.stored.get(key) ?? null,
      removeItem: (key) => tab.stored.delete(key),
      setItem(key, value) {
        if (tab.storage === "full") throw new DOMException("", "QuotaExceededError");
        tab.writeCount++;
        tab.stored.set(key, value);
      },
    };
    return {
      get sessionStorage() {
        if (tab.storage === "blocked") throw new DOMException("", "SecurityError");
        return storage;
      },
      location: {
        search: "",
        get hash() {
          return tab.entry.hash;
        },
      },
      history: {
        get state() {
          return tab.entry.state;
        },
        pushState: (state, _, hash) => tab.#push({ state, hash }),
        replaceState: (state, _, hash = tab.entry.hash) => Object.assign(tab.entry, { state, hash }),
      },
      performance: { now: () => tab.now },
      setTimeout(run) {
        tab.timer = run;
        return 1;
      },
      clearTimeout() {
        tab.timer = null;
      },
      addEventListener(type, listener) {
        tab.listeners[type] = listener;
      },
    };
  }

  /** Lets the throttled writes happen. */
  wait() {
    this.now += 60_000;
    this.timer?.();
  }

  /** As in a browser, the reload asks for the URL from before `pagehide`. */
  reload() {
    const { hash } = this.entry;
    this.close();
    this.entry.hash = hash;
    this.#load();
  }

  close() {
    this.listeners.pagehide();
    this.app.model.release();
    this.app.toasts.clear();
  }

  openLink(hash) {
    this.#push({ hash, state: null });
    this.listeners.popstate();
  }

  /** Back is −1, and Forward is 1. */
  go(offset) {
    if (!this.entries[this.index + offset]) return;
    this.index += offset;
    this.listeners.popstate();
  }
}
