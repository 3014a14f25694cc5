// A key-value store in the student's browser that all tabs share. It uses IndexedDB, because Moodle clears
// `localStorage` at each login. Each tab holds the entries in memory, so that reading is synchronous.

import { openDB } from "idb";
import { withTimeLimit } from "./time-limit.js";

/**
 * @typedef {{expires: number, value: any}} Entry
 * @typedef {object} BrowserStorage
 * @property {ReadonlyMap<string, Entry>} entries
 * @property {(key: string, entry?: Entry) => Promise<boolean>} write With no entry, removes the key. Gives false if
 *   the storage is blocked, full, closed or slow.
 */

const NAME = "anchored-packing";
const STORE = "work";
const OPEN_TIME_LIMIT_MS = 1500;
const WRITE_TIME_LIMIT_MS = 1000;

/**
 * @param {(isNewer: boolean) => void} onChange Called when another tab has changed an entry, which is then newer than
 *   this tab's, and whenever the database has been opened and read.
 * @returns {Promise<BrowserStorage>} If the database is slow to open, the storage has no entries yet.
 */
export async function openStorage(onChange) {
  /** @type {Map<string, Entry>} */
  const entries = new Map();
  /** @type {(key: string, entry?: Entry) => unknown} */
  const remember = (key, entry) => (entry ? entries.set(key, entry) : entries.delete(key));
  /** @type {import("idb").IDBPDatabase | null} */
  let database = null;
  let isConnecting = false;

  function disconnect() {
    database?.close();
    database = null;
  }

  async function open() {
    const opened = await openDB(NAME, 1, {
      upgrade: (db) => db.createObjectStore(STORE, { keyPath: "key" }),
      blocking: disconnect,
    });
    const rows = await opened.getAll(STORE);
    if (database) return opened.close();
    database = opened;
    for (const { key, entry } of rows) remember(key, entry);
    onChange(false);
  }

  /** Nothing is written until the database has been read, because that could replace unsent work. */
  async function connect() {
    if (isConnecting) return;
    isConnecting = true;
    await withTimeLimit(
      open().catch(() => {}),
      OPEN_TIME_LIMIT_MS,
      undefined,
    );
    isConnecting = false;
  }

  /** @type {BrowserStorage["write"]} */
  async function put(key, entry) {
    let transaction;
    try {
      transaction = database?.transaction(STORE, "readwrite");
    } catch {
      // The browser has closed the database.
      disconnect();
    }
    if (!transaction) {
      connect();
      return false;
    }
    const request = entry ? transaction.store.put({ key, entry }) : transaction.store.delete(key);
    // Without this, the transaction waits for the page's next task, and is aborted if the student leaves first.
    transaction.commit();
    await Promise.all([request, transaction.done]);
    return true;
  }

  const otherTabs = new BroadcastChannel(NAME);
  otherTabs.onmessage = ({ data }) => {
    remember(data.key, data.entry);
    onChange(true);
  };
  await connect();
  return {
    entries,
    write(key, entry) {
      // Two tabs would otherwise answer each other for ever.
      if (JSON.stringify(entry?.value) !== JSON.stringify(entries.get(key)?.value))
        otherTabs.postMessage({ key, entry });
      remember(key, entry);
      return withTimeLimit(
        put(key, entry).catch(() => false),
        WRITE_TIME_LIMIT_MS,
        false,
      );
    },
  };
}
