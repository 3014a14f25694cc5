// Long work, written as generators. A job runs in a worker, or in short slices on the main thread where the
// host forbids workers. The worker is a second copy of the running bundle, so it needs no file of its own.

import { InputError } from "../state/input-error.js";
import { init } from "./wasm.js";

/** @typedef {{id: number, progress?: unknown, done?: boolean, result?: unknown, error?: InputError}} Report */
/** @typedef {{id: number, name?: string, input?: unknown}} Request An order with no name cancels. */

const WORKER_NAME = "anchored-packing-jobs";
const WORKER_PATIENCE_MS = 3000;

export const inWorker = typeof document === "undefined" && globalThis.self?.name === WORKER_NAME;
const script = globalThis.document?.currentScript;
/** Where the running bundle was loaded from. Empty if it is inline, a module, or in a worker. */
export const scriptUrl = script && "src" in script ? script.src : "";

/** @type {Map<string, (input: any) => Generator<unknown, unknown>>} */
const definitions = new Map();
/** @type {Map<number, Generator<unknown, unknown>>} */
const running = new Map();
/** @type {Map<number, (report: Report) => void>} */
const listeners = new Map();
/** @type {Promise<(order: Request) => void> | undefined} */
let connection;
let lastId = 0;

/**
 * @template Input, Progress, Result
 * @param {string} name
 * @param {(input: Input) => Generator<Progress, Result>} work It should yield every few milliseconds.
 * @returns {(input: Input, onProgress?: (progress: Progress) => void) => {result: Promise<Result>, cancel(): void}}
 *   Starts the job. Once cancelled, a job reports nothing more and its result never settles.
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

/** The worker's whole life. */
export async function serveJobs() {
  await init();
  self.onmessage = ({ data }) => handleRequest(data, (report) => self.postMessage(report));
  self.postMessage({ id: 0 });
}

/** @param {Request} order @param {(report: Report) => void} report */
function handleRequest({ id, name, input }, report) {
  running.get(id)?.return(undefined);
  running.delete(id);
  const job = definitions.get(name ?? "")?.(input);
  if (!job) return;
  running.set(id, job);
  // Messages, unlike timers, are not slowed down when they nest, and still let input through.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    if (running.has(id)) report(step(id, job));
    if (running.has(id)) port2.postMessage(0);
    else port1.close();
  };
  port2.postMessage(0);
}

/** @param {number} id @param {Generator<unknown, unknown>} job @returns {Report} */
function step(id, job) {
  try {
    const { value, done } = job.next();
    if (!done) return { id, progress: value };
    running.delete(id);
    return { id, done, result: value };
  } catch (thrown) {
    running.delete(id);
    // Cloning an error would drop its code.
    const error = /** @type {InputError} */ (thrown);
    return { id, done: true, error: { ...error, message: error.message } };
  }
}

/** @param {Report} report */
const deliver = (report) => listeners.get(report.id)?.(report);

/** @returns {Promise<(order: Request) => void>} */
async function connect() {
  const worker = await startWorker().catch(() => null);
  if (!worker) return (order) => handleRequest(order, deliver);
  worker.onmessage = ({ data }) => deliver(data);
  // Its jobs would never report again, so they fail, and the next job gets a new worker.
  worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
    event.preventDefault();
    worker.terminate();
    connection = undefined;
    const error = new InputError("failed", "The background work stopped unexpectedly. Try again.");
    for (const id of [...listeners.keys()]) deliver({ id, done: true, error });
  };
  return (order) => worker.postMessage(order);
}

/** @returns {Promise<Worker>} */
function startWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker(workerAddress(), { name: WORKER_NAME });
    const giveUp = (/** @type {Event | undefined} */ event) => {
      event?.preventDefault();
      clearTimeout(timer);
      worker.terminate();
      reject(new Error("The worker did not start."));
    };
    const timer = setTimeout(giveUp, WORKER_PATIENCE_MS, undefined);
    worker.onerror = giveUp;
    worker.onmessage = () => {
      clearTimeout(timer);
      resolve(worker);
    };
  });
}

/** A policy of `script-src 'self'` allows the bundle's own address and no blob; `file://` is the reverse. */
function workerAddress() {
  const isThisBundle = scriptUrl.split("?")[0].endsWith(`/${BUNDLE_FILE}`);
  const isOnThisSite = scriptUrl.startsWith("http") && scriptUrl.startsWith(`${self.origin}/`);
  if (isThisBundle && isOnThisSite) return scriptUrl;
  return URL.createObjectURL(new Blob([`(${wholeBundle})()`], { type: "text/javascript" }));
}
