// Keeps a copy of one student's attempt in the browser. docs/grading.md says what is kept, and for how long.
//
// SCORM 1.2 does not say which attempt is running. So each attempt gets a random id, which the course system stores.

import { hashText } from "../../formats/hash.js";

/** @import { StoredWork } from "../../lessons/exercise.js" */

const LIFETIME_MS = 180 * 86_400_000;

export class LocalCopy {
  #storage;
  /** The key of an id that the course system has not stored yet. The next visit has no other way to find that id. */
  #pendingKey;
  #key;
  #isPending;
  #hasStudent;

  /**
   * @param {import("./browser-storage.js").BrowserStorage} storage
   * @param {string} student The course system's id for the student. It may be empty.
   * @param {string} storedId The attempt's id. Empty if the course system has none, as in a new attempt.
   */
  constructor(storage, student, storedId) {
    for (const [key, { expires }] of storage.entries) if (expires < Date.now()) storage.write(key);
    this.#storage = storage;
    this.#hasStudent = student !== "";
    this.#isPending = !storedId;
    this.#pendingKey = String(hashText(`${student} ${location.pathname}`));
    const pendingId = student && storage.entries.get(this.#pendingKey)?.value;
    /** @type {string} */
    this.attemptId = storedId || pendingId || Math.random().toString(36).slice(2);
    this.#key = `${hashText(student)} ${this.attemptId}`;
    if (storedId) this.confirmId();
  }

  /** @returns {StoredWork | undefined} */
  read() {
    return this.#storage.entries.get(this.#key)?.value;
  }

  /**
   * @param {StoredWork} work
   * @returns {Promise<boolean>} Whether the student's next visit will find the work.
   */
  async write(work) {
    const expires = Date.now() + LIFETIME_MS;
    const writes = await Promise.all([
      this.#storage.write(this.#key, { expires, value: work }),
      !this.#isPending ||
        (this.#hasStudent && this.#storage.write(this.#pendingKey, { expires, value: this.attemptId })),
    ]);
    return writes.every(Boolean);
  }

  /** Call this once the course system has the attempt's id. From then on, a visit with no id is a new attempt. */
  confirmId() {
    this.#isPending = false;
    if (this.#storage.entries.has(this.#pendingKey)) this.#storage.write(this.#pendingKey);
  }
}
