// Finds Chromium for the tests, the benchmarks and the figures. Run by itself, it installs one if there is none.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/**
 * The path of the first of these programs that is on the PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const find = () =>
  process.env.CHROMIUM ??
  onPath("chromium", "google-chrome", "google-chrome-stable") ??
  ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", chromium.executablePath()].find(
    existsSync,
  );

/** @param {string[]} [args] */
export const launchChromium = (args = []) =>
  chromium.launch({ executablePath: find(), args: ["--disable-quic", ...args] });

if (process.argv[1] === fileURLToPath(import.meta.url) && !find()) {
  const run = (/** @type {string} */ command) => spawnSync(command, { shell: true, stdio: "inherit" });
  // Prefer apt, which also installs the system libraries. Playwright's download works without root.
  if (process.getuid?.() === 0 && onPath("apt-get"))
    run("apt-get update && apt-get install --yes --no-install-recommends chromium");
  if (!find()) run("npx playwright-core install --no-shell chromium");
  if (!find())
    throw new Error(
      "No Chromium could be installed. Install Chrome or Chromium, or set CHROMIUM to its path.",
    );
}
