// Keeps a copy of one student's attempt in the browser. docs/grading.md says what is kept, and for how long.
//
// SCORM 1.2 does not say which attempt is running. So each attempt gets a random id, which the course system stores.

import { hashText } from "../../formats/scorm-record.js";

const PREFIX = "anchored-packing-work ";
const LIFETIME_MS = 180 * 86_400_000;

/** @param {string} key */
function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null")?.value;
  } catch {
    return undefined;
  }
}

/**
 * Also removes the expired entries.
 * @param {string} key
 * @param {unknown} value Undefined removes the entry.
 * @returns {boolean} False if the storage is blocked or full.
 */
function write(key, value) {
  try {
    for (const other of Object.keys(localStorage)) {
      const expires = other.startsWith(PREFIX) && Number(/"expires":(\d+)/.exec(localStorage[other])?.[1]);
      if (expires && expires < Date.now()) localStorage.removeItem(other);
    }
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ expires: Date.now() + LIFETIME_MS, value }));
    return true;
  } catch {
    return false;
  }
}

export class LocalCopy {
  /** The key of an id that the course system has not stored yet. The next visit has no other way to find that id. */
  #pendingKey;
  #key;
  #isPending;
  #hasStudent;

  /**
   * @param {string} student The course system's id for the student. It may be empty.
   * @param {string} storedId The attempt's id. Empty if the course system has none, as in a new attempt.
   */
  constructor(student, storedId) {
    this.#hasStudent = student !== "";
    this.#isPending = !storedId;
    this.#pendingKey = PREFIX + hashText(`${student} ${location.pathname}`);
    /** @type {string} */
    this.attemptId = storedId || (student && read(this.#pendingKey)) || Math.random().toString(36).slice(2);
    this.#key = `${PREFIX}${hashText(student)} ${this.attemptId}`;
    if (storedId) this.confirmId();
  }

  /** @returns {import("../../lessons/exercise.js").StoredWork | undefined} */
  read() {
    const work = read(this.#key);
    return typeof work?.record === "string" && work.grade <= 100 ? work : undefined;
  }

  /**
   * @param {import("../../lessons/exercise.js").StoredWork} work
   * @returns {boolean} Whether the student's next visit will find the work.
   */
  write(work) {
    return (
      write(this.#key, work) &&
      (!this.#isPending || (this.#hasStudent && write(this.#pendingKey, this.attemptId)))
    );
  }

  /** Call this once the course system has the attempt's id. From then on, a visit with no id is a new attempt. */
  confirmId() {
    this.#isPending = false;
    write(this.#pendingKey, undefined);
  }
}
