import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { onPath } from "../../tools/scripts/chromium.js";

/** Options that skip a test, with a message, when a program is missing. In CI the test runs and fails. */
export function needs(...programs) {
  const missing = programs.filter((program) => !onPath(program));
  return { skip: missing.length > 0 && !process.env.CI && `SKIPPED: not installed: ${missing.join(", ")}` };
}

export async function run(command, args, options = {}) {
  try {
    return (await promisify(execFile)(command, args, { maxBuffer: 1e8, ...options })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout?.slice(-2000)}`);
  }
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "anchored-packing-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
