// Builds dist/, serves it on this machine only, and builds it again when a source changes.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { context } from "esbuild";

const RUST_SOURCES = ["crate", "Cargo.toml", "Cargo.lock"];
const WEB_SOURCES = ["www", "index.html"];
// Polled, because on Linux Node 20's recursive `watch` loses a file that is saved by renaming.
const POLL_MS = 150;

/**
 * Text that changes whenever a file at or under the path does.
 * @param {string} path
 * @returns {string}
 */
function fingerprint(path) {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.ino} ${stats.size} ${stats.ctimeMs}\n`;
    const names = readdirSync(path).filter((name) => !isEditorFile(name));
    return names.map((name) => fingerprint(join(path, name))).join("");
  } catch {
    // A file can vanish between being listed and being read.
    return "";
  }
}

/** @param {string} name */
const isEditorFile = (name) => /^[.#]|~$/.test(name);

const fingerprintSources = () => ({
  rust: RUST_SOURCES.map(fingerprint).join(""),
  web: WEB_SOURCES.map(fingerprint).join(""),
});

/** @typedef {ReturnType<typeof fingerprintSources>} Sources */

/**
 * @param {Sources} a
 * @param {Sources} b
 */
const same = (a, b) => a.rust === b.rust && a.web === b.web;

/**
 * Waits until the sources differ from `built` and have stopped changing.
 * @param {Sources} built
 */
async function nextChange(built) {
  let previous = built;
  for (;;) {
    await sleep(POLL_MS);
    const current = fingerprintSources();
    if (same(current, previous) && !same(current, built)) return current;
    previous = current;
  }
}

/** @param {string[]} args A script and its arguments. */
async function succeeds(...args) {
  const [status] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
  return status === 0;
}

/** @type {string | undefined} The Rust sources as they last compiled. */
let compiled;

/** @param {Sources} sources */
async function build({ rust }) {
  if (rust !== compiled) {
    if (!(await succeeds("tools/scripts/wasm.js"))) return false;
    compiled = rust;
  }
  // Declaring the types takes most of a build's time, so it is done only while dist/ has none.
  const flags = existsSync("dist/lib/index.d.ts") ? ["--keep-types"] : [];
  return succeeds("tools/scripts/bundle.js", ...flags);
}

/** @param {Sources} sources */
async function buildAndReport(sources) {
  console.log("Building…");
  if (await build(sources)) console.log("Built.");
  else console.error("The build failed, so dist/ is unchanged. Save a file to try again.");
}

// Sources are fingerprinted before each build, so a change made during a build starts another.
let sources = fingerprintSources();
await buildAndReport(sources);

mkdirSync("dist", { recursive: true });
const server = await context({});
const { port } = await server.serve({
  servedir: "dist",
  host: "127.0.0.1",
  port: process.env.PORT ? Number(process.env.PORT) : undefined,
});
console.log(`Anchored Packing is at http://localhost:${port}/ (Ctrl+C stops it)`);

for (;;) {
  sources = await nextChange(sources);
  await buildAndReport(sources);
}
