// Runs long work in a worker, or on the main thread where the host forbids workers. The worker is a second
// copy of the running bundle, so the worker needs no file of its own.

import { InputError } from "../state/input-error.js";
import { runInSlices } from "./slices.js";
import { init } from "./wasm.js";

/** @typedef {{id: number, name?: string, input?: unknown}} Request A request with no name cancels the job. */
/** @typedef {{id: number, progress?: unknown, done?: boolean, result?: unknown, error?: InputError}} Report */

const WORKER_NAME = "anchored-packing-jobs";
const WORKER_START_TIMEOUT_MS = 3000;

export const inWorker = typeof document === "undefined" && globalThis.self?.name === WORKER_NAME;
const script = globalThis.document?.currentScript;
/** Where the running bundle was loaded from. Empty if the bundle is inline, a module, or in a worker. */
export const scriptUrl = script && "src" in script ? script.src : "";

/** @type {Map<string, (input: any) => Generator<unknown, unknown>>} */
const definitions = new Map();
/** @type {Map<number, AbortController>} */
const running = new Map();
/** @type {Map<number, (report: Report) => void>} */
const listeners = new Map();
/** @type {Promise<(request: Request) => void> | undefined} */
let connection;
let lastId = 0;

/**
 * Registers a job under a name, which is how the worker finds the job.
 * @template Input, Progress, Result
 * @param {string} name
 * @param {(input: Input) => Generator<Progress, Result>} work Must yield at least every few milliseconds.
 * @returns {(input: Input, onProgress?: (progress: Progress) => void) => {result: Promise<Result>, cancel(): void}}
 *   A function that starts the job. A cancelled job reports nothing more, and its result never settles.
 */
export function defineJob(name, work) {
  definitions.set(name, work);
  return (input, onProgress) => {
    const id = ++lastId;
    connection ??= connect();
    const result = new Promise((resolve, reject) => {
      listeners.set(id, ({ progress, done, result, error }) => {
        if (done) listeners.delete(id);
        if (error) reject(new InputError(error.code, error.message, error));
        else if (done) resolve(result);
        else onProgress?.(/** @type {Progress} */ (progress));
      });
    });
    connection.then((send) => listeners.has(id) && send({ id, name, input }));
    const cancel = () => {
      if (listeners.delete(id)) connection?.then((send) => send({ id }));
    };
    return { result, cancel };
  };
}

/** The entry point of the worker. Its first message says that the worker is ready. */
export async function serveJobs() {
  await init();
  self.onmessage = ({ data }) => handleRequest(data, (report) => self.postMessage(report));
  self.postMessage({ id: 0 });
}

/** @param {Request} request @param {(report: Report) => void} report */
async function handleRequest({ id, name, input }, report) {
  const work = definitions.get(name ?? "");
  if (!work) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const onProgress = (/** @type {unknown} */ progress) => report({ id, progress });
    const result = await runInSlices(work(input), { signal: controller.signal, onProgress });
    report({ id, done: true, result });
  } catch (thrown) {
    // Posting the Error itself would drop its `code`.
    const error = /** @type {InputError} */ (thrown);
    report({ id, done: true, error: { ...error, message: error.message } });
  }
  running.delete(id);
}

/** @param {Report} report */
const deliver = (report) => listeners.get(report.id)?.(report);

/** @returns {Promise<(request: Request) => void>} */
async function connect() {
  const worker = await startWorker().catch(() => null);
  if (!worker) return (request) => handleRequest(request, deliver);
  worker.onmessage = ({ data }) => deliver(data);
  // The jobs of a crashed worker would never report again, so they fail. The next job starts a new worker.
  worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
    event.preventDefault();
    worker.terminate();
    connection = undefined;
    const error = new InputError("failed", "The background work stopped unexpectedly. Try again.");
    for (const id of [...listeners.keys()]) deliver({ id, done: true, error });
  };
  return (request) => worker.postMessage(request);
}

/** @returns {Promise<Worker>} */
function startWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker(workerUrl(), { name: WORKER_NAME });
    const giveUp = (/** @type {Event | undefined} */ event) => {
      event?.preventDefault();
      clearTimeout(timer);
      worker.terminate();
      reject(new Error("The worker did not start."));
    };
    const timer = setTimeout(giveUp, WORKER_START_TIMEOUT_MS, undefined);
    worker.onerror = giveUp;
    worker.onmessage = () => {
      clearTimeout(timer);
      resolve(worker);
    };
  });
}

/** `script-src 'self'` allows the bundle's own URL but not a blob. A `file://` page allows only a blob. */
function workerUrl() {
  const isThisBundle = scriptUrl.split("?")[0].endsWith(`/${BUNDLE_FILE}`);
  const isOnThisSite = scriptUrl.startsWith("http") && scriptUrl.startsWith(`${self.origin}/`);
  if (isThisBundle && isOnThisSite) return scriptUrl;
  return URL.createObjectURL(new Blob([`(${wholeBundle})()`], { type: "text/javascript" }));
}
