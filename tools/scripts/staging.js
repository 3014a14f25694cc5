// Lets a folder be rebuilt while it is being served.

import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

/** An empty folder that lasts as long as this process. It is in the checkout, so that renaming works. */
export function stagingFolder() {
  mkdirSync("build", { recursive: true });
  const folder = mkdtempSync("build/staging-");
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Moves the staged files into `target` and removes all others. No file is ever missing or half written.
 * @param {string} staged
 * @param {string} target
 */
export function publish(staged, target) {
  mkdirSync(target, { recursive: true });
  // Pages go last, so that a new page never gets an old script.
  const isPage = (/** @type {string} */ name) => Number(name.endsWith(".html"));
  const names = readdirSync(staged).sort((a, b) => isPage(a) - isPage(b));
  for (const name of names) {
    const [from, to] = [join(staged, name), join(target, name)];
    if (statSync(from).isDirectory()) publish(from, to);
    else renameSync(from, to);
  }
  for (const name of readdirSync(target)) {
    if (!names.includes(name)) rmSync(join(target, name), { recursive: true });
  }
}
