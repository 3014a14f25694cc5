// Loads the WebAssembly module. `#wasm` is `build/core` in the element's bundles, and otherwise `build/full`.

import instantiate, { canAllocate, Instance } from "#wasm/bindings.js";
import packed from "#wasm/packed.js";
import { InputError } from "../state/input-error.js";

/** @import { Figure } from "../state/figure.js" */

/**
 * An instance as plain data, which can be sent to a worker.
 * @typedef {import("../state/geometry.js").Box & {problem: string, coordinates: Float64Array}} InstanceData
 */

/** @type {Promise<void> | undefined} */
let loading;
let loaded = false;

/**
 * Loads the solver. The module is inside this script, so nothing is fetched. Later calls share the first one's work.
 * @returns {Promise<void>}
 */
export function init() {
  loading ??= load();
  return loading;
}

/**
 * @param {string} base64
 * @returns {Uint8Array<ArrayBuffer>}
 */
function decodeBase64(base64) {
  // `Uint8Array.fromBase64` is faster, but browsers have had it only since 2025.
  const { fromBase64 } = /** @type {{fromBase64?: typeof decodeBase64}} */ (Uint8Array);
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function load() {
  // A Blob's stream would do, but WebKit reads blobs through the network layer, which hosts restrict.
  const inflated = new Response(decodeBase64(packed)).body?.pipeThrough(new DecompressionStream("gzip"));
  await instantiate({ module_or_path: await new Response(inflated).arrayBuffer() });
  loaded = true;
}

export function requireReady() {
  if (!loaded) throw new Error("The solver is not ready. Call `await init()` first.");
}

/** @type {(figure: Figure) => InstanceData} */
export const instanceDataOf = ({ width, height, problem, points }) => ({
  width,
  height,
  problem,
  coordinates: points.flat(),
});

/**
 * Copies an instance into wasm memory, calls `query` with the copy, and frees the copy.
 * @template T
 * @param {Figure | InstanceData} source
 * @param {(instance: Instance) => T} query
 * @param {number} [bytesPerPoint] The most memory that `query` needs. This is checked first, because Rust cannot
 *   recover from running out of memory.
 */
export function withInstance(source, query, bytesPerPoint = 32) {
  requireReady();
  const { width, height, problem, coordinates } = "coordinates" in source ? source : instanceDataOf(source);
  const count = coordinates.length / 2;
  if (count > 1000 && !canAllocate(count * bytesPerPoint))
    throw new InputError(
      "too-many-points",
      `This browser has too little memory for ${count} points. Use fewer.`,
    );
  const instance = new Instance(width, height, problem, coordinates);
  try {
    return query(instance);
  } finally {
    instance.free();
  }
}
