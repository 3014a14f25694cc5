// Runs long work without freezing its thread. The work is a generator that yields its progress often.

const SLICE_MS = 8;

/**
 * Resolves in a new task, so that the browser can paint and handle input first. A message is used because
 * browsers slow down nested timers, and stop animation frames in a hidden tab.
 * @returns {Promise<void>}
 */
function yieldToBrowser() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/**
 * Runs a generator for a few milliseconds at a time.
 * @template Progress, Result
 * @param {Generator<Progress, Result>} work
 * @param {{signal?: AbortSignal, onProgress?: (progress: Progress) => void}} [options]
 *   `onProgress` gets the last value that each slice yielded. Aborting `signal` rejects the promise.
 * @returns {Promise<Result>}
 */
export async function runInSlices(work, { signal, onProgress } = {}) {
  try {
    for (;;) {
      await yieldToBrowser();
      signal?.throwIfAborted();
      const deadline = performance.now() + SLICE_MS;
      let step = work.next();
      while (!step.done && performance.now() < deadline) step = work.next();
      if (step.done) return step.value;
      onProgress?.(step.value);
    }
  } finally {
    // This runs the `finally` blocks of an aborted generator.
    work.return(/** @type {Result} */ (undefined));
  }
}

/**
 * Runs a generator to its end without pausing.
 * @template Result
 * @param {Generator<unknown, Result>} work
 */
export function runToEnd(work) {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}
