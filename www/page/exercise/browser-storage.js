// A key-value store in the student's browser that all tabs share. It uses IndexedDB, because Moodle clears
// `localStorage` at each login. Each tab holds the entries in memory, so that reading is synchronous.

import { openDB } from "idb";

/**
 * @typedef {{expires: number, value: any}} Entry
 * @typedef {object} BrowserStorage
 * @property {ReadonlyMap<string, Entry>} entries
 * @property {(key: string, entry?: Entry) => Promise<boolean>} write With no entry, removes the key. Gives false if
 *   the storage is blocked or full.
 */

const NAME = "anchored-packing";
const STORE = "work";
/** The exercise starts without storage if the database takes longer than this to open. */
const OPEN_TIMEOUT_MS = 5000;

/**
 * @param {() => void} onChange Called when another tab has changed an entry.
 * @returns {Promise<BrowserStorage>}
 */
export async function openStorage(onChange) {
  try {
    const timeout = () => new Promise((_, reject) => setTimeout(reject, OPEN_TIMEOUT_MS));
    const opening = openDB(NAME, 1, { upgrade: (db) => db.createObjectStore(STORE, { keyPath: "key" }) });
    /** @type {import("idb").IDBPDatabase} */
    const database = await Promise.race([opening, timeout()]);
    /** @type {Map<string, Entry>} */
    const memory = new Map((await database.getAll(STORE)).map(({ key, entry }) => [key, entry]));
    /** @type {(key: string, entry?: Entry) => unknown} */
    const remember = (key, entry) => (entry ? memory.set(key, entry) : memory.delete(key));
    const otherTabs = new BroadcastChannel(NAME);
    otherTabs.onmessage = ({ data }) => {
      remember(data.key, data.entry);
      onChange();
    };
    return {
      entries: memory,
      write(key, entry) {
        remember(key, entry);
        otherTabs.postMessage({ key, entry });
        return (entry ? database.put(STORE, { key, entry }) : database.delete(STORE, key)).then(
          () => true,
          () => false,
        );
      },
    };
  } catch {
    return { entries: new Map(), write: async () => false };
  }
}
