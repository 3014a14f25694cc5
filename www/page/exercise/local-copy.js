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
  #studentKey;
  #isNewAttempt;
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
    this.#isNewAttempt = !storedId;
    this.#isPending = !storedId;
    this.#studentKey = hashText(student);
    this.#pendingKey = String(hashText(`${student} ${location.pathname}`));
    /** @type {string} */
    this.attemptId = storedId || this.#pendingId || Math.random().toString(36).slice(2);
    if (storedId) this.confirmId();
  }

  get #pendingId() {
    return this.#isNewAttempt && this.#hasStudent && this.#storage.entries.get(this.#pendingKey)?.value;
  }

  /**
   * The attempt's work. If the storage opened late, an earlier visit may have kept that work under another id.
   * @returns {StoredWork[]}
   */
  read() {
    const ids = [...new Set([this.#pendingId, this.attemptId])];
    return ids.flatMap((id) => this.#storage.entries.get(`${this.#studentKey} ${id}`)?.value ?? []);
  }

  /**
   * @param {StoredWork} work
   * @returns {Promise<boolean>} Whether the student's next visit will find the work.
   */
  async write({ current, ...work }) {
    const expires = Date.now() + LIFETIME_MS;
    const writes = await Promise.all([
      this.#storage.write(`${this.#studentKey} ${this.attemptId}`, { expires, value: work }),
      !this.#isPending ||
        (this.#hasStudent && this.#storage.write(this.#pendingKey, { expires, value: this.attemptId })),
    ]);
    if (!this.#isPending) this.confirmId();
    return writes.every(Boolean);
  }

  /** Call this once the course system has the attempt's id. From then on, a visit with no id is a new attempt. */
  confirmId() {
    this.#isPending = false;
    if (this.#storage.entries.has(this.#pendingKey)) this.#storage.write(this.#pendingKey);
  }
}
