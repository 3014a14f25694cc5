// Visits to a graded exercise with no browser: a clock that a test moves, a network, and the browser's storage.

import { beforeEach } from "node:test";
import { openSession } from "../../www/page/exercise/scorm-session.js";
import { levelPuzzles } from "./exercises.js";

export const PUZZLES = await levelPuzzles([1, 3], 42);

/** `answer` gives a check's status or one of "down", "hang" and "redirect", and how long the answer takes. */
export const browser = {};

const ORIGIN = "https://course.test";

export function useNewBrowser() {
  globalThis.window = { top: { document: { referrer: `${ORIGIN}/activity` } } };
  Object.assign(browser, {
    now: 0,
    timers: [],
    onLine: true,
    hidden: false,
    storage: "ok",
    entries: new Map(),
    sessions: new Set(),
    requests: [],
    answer: () => [200, 10],
    onTick() {},
  });
}
beforeEach(useNewBrowser);

const schedule = (run, milliseconds) => browser.timers.push({ run, at: browser.now + milliseconds });
const flush = () => new Promise(setImmediate);

/** Runs the timers that are due, in order. */
export async function wait(milliseconds) {
  const end = browser.now + milliseconds;
  for (;;) {
    await flush();
    browser.onTick();
    browser.timers.sort((a, b) => a.at - b.at);
    if (!(browser.timers[0]?.at <= end)) break;
    const { run, at } = browser.timers.shift();
    browser.now = at;
    run();
  }
  browser.now = end;
}

const globals = {
  navigator: browser,
  document: browser,
  location: { pathname: "/package/index.html", href: `${ORIGIN}/package/index.html`, origin: ORIGIN },
  setTimeout: schedule,
  fetch(url) {
    browser.requests.push(url);
    const [status, latency] = browser.answer();
    return new Promise((resolve, reject) => {
      const response = {
        status,
        ok: status === 200,
        type: status === "redirect" ? "opaqueredirect" : "basic",
      };
      if (status !== "hang")
        schedule(() => (status === "down" ? reject(new TypeError()) : resolve(response)), latency);
    });
  },
};
for (const [name, value] of Object.entries(globals))
  Object.defineProperty(globalThis, name, { value, configurable: true });

/** Keeps the contract of browser-storage.js, which tests/browser/scorm.test.js checks with a real IndexedDB. */
const storageFor = (getSession) => ({
  entries: browser.entries,
  write(key, entry) {
    if (browser.storage === "blocked") return Promise.resolve(false);
    if (entry) browser.entries.set(key, structuredClone(entry));
    else browser.entries.delete(key);
    for (const other of browser.sessions)
      if (other !== getSession()) schedule(() => other.adoptCopy(true), 0);
    return new Promise((resolve) =>
      browser.storage === "ok" ? resolve(true) : schedule(() => resolve(false), 1000),
    );
  },
});

/** Loads the activity. `act` changes the exercise as a student does, and waits. */
export async function load(api, { puzzles = PUZZLES, settleMs = 3000, hearsOtherTabs = true } = {}) {
  let session;
  window.API = api;
  session = openSession(
    api,
    puzzles,
    storageFor(() => session),
  );
  if (typeof session === "string") return session;
  if (hearsOtherTabs) browser.sessions.add(session);
  const act = (action, milliseconds = settleMs) => {
    action(session.exercise);
    session.update();
    return wait(milliseconds);
  };
  const leave = () => {
    browser.sessions.delete(session);
    session.finish();
    return wait(0);
  };
  session.save();
  await wait(settleMs);
  return { session, exercise: session.exercise, act, leave };
}
