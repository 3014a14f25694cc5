// Loads the WebAssembly module. The smaller bundles swap `build/full` for `build/core`.

import start, { hasRoom, Instance } from "../../../build/full/bindings.js";
import packed from "../../../build/full/packed.js";
import { InputError } from "../state/input-error.js";

export { Instance, Live, Run } from "../../../build/full/bindings.js";

/**
 * @typedef {import("../state/geometry.js").Box & {problem: string, coordinates: Float64Array}} InstanceData
 *   An instance as plain data, which can be sent to a worker.
 */

/** @type {Promise<void> | undefined} */
let loading;
let loaded = false;

/**
 * Readies the solver. The module is inside this file, so nothing is fetched. Call it as often as you like.
 * @returns {Promise<void>}
 */
export function init() {
  loading ??= load();
  return loading;
}

/** @param {string} base64 @returns {Uint8Array<ArrayBuffer>} */
function decode(base64) {
  // Browsers have had their own, quicker way since 2025.
  const { fromBase64 } = /** @type {{fromBase64?: typeof decode}} */ (Uint8Array);
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function load() {
  // A Blob's stream would do, but WebKit reads blobs through the network layer, which hosts restrict.
  const inflated = new Response(decode(packed)).body?.pipeThrough(new DecompressionStream("gzip"));
  await start({ module_or_path: await new Response(inflated).arrayBuffer() });
  loaded = true;
}

export function requireReady() {
  if (!loaded) throw new Error("The solver is not ready. Call `await init()` first.");
}

/** @param {import("../state/figure.js").Figure} figure @returns {InstanceData} */
export const instanceDataOf = ({ width, height, problem, points }) => ({
  width,
  height,
  problem,
  coordinates: points.flat(),
});

/**
 * Lends Rust's copy of an instance for one question.
 * @template T
 * @param {InstanceData} instanceData
 * @param {(instance: Instance) => T} question
 * @param {number} [bytesPerPoint] The most memory that it takes. Running out inside Rust could not be undone.
 */
export function withInstance({ width, height, problem, coordinates }, question, bytesPerPoint = 32) {
  requireReady();
  const count = coordinates.length / 2;
  if (count > 1000 && !hasRoom(count * bytesPerPoint))
    throw new InputError(
      "too-many-points",
      `This browser has too little memory for ${count} points. Use fewer.`,
    );
  const instance = new Instance(width, height, problem, coordinates);
  try {
    return question(instance);
  } finally {
    instance.free();
  }
}
