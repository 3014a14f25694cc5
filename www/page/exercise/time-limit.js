// Waiting, with a limit.

/**
 * @template T
 * @param {number} milliseconds
 * @param {T} [value]
 * @returns {Promise<T>}
 */
export const delay = (milliseconds, value) =>
  new Promise((resolve) => setTimeout(() => resolve(/** @type {T} */ (value)), milliseconds));

/**
 * The promise's value, or `fallback` if that takes too long. The work itself goes on.
 * @type {<T>(promise: Promise<T>, milliseconds: number, fallback: T) => Promise<T>}
 */
export const withTimeLimit = (promise, milliseconds, fallback) =>
  Promise.race([promise, delay(milliseconds, fallback)]);
