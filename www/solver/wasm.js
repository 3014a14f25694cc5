// Loads the WebAssembly module. The smaller bundles swap `build/full` for `build/core`.

import start, { Frame } from "../../build/full/bindings.js";
import packed from "../../build/full/packed.js";

export { Frame, Live, Run } from "../../build/full/bindings.js";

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

async function load() {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  // A Blob's stream would do, but WebKit reads blobs through the network layer, which hosts restrict.
  const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  await start({ module_or_path: await new Response(inflated).arrayBuffer() });
  loaded = true;
}

/**
 * Lends the solver's side of a box, and frees it afterwards.
 * @template T
 * @param {import("./types.js").Box} box
 * @param {(frame: Frame) => T} use
 * @returns {T}
 */
export function withFrame({ width, height }, use) {
  if (!loaded) throw new Error("The solver is not ready. Call `await init()` first.");
  const frame = new Frame(width, height);
  try {
    return use(frame);
  } finally {
    frame.free();
  }
}
