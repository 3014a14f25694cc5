import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { asciiScript, enforceAscii } from "../../tools/scripts/ascii.js";
import { scratchFolder } from "../support/tools.js";

test("an escaped script is ASCII, and computes the same values", () => {
  for (const code of [
    "((strings) => strings[0])`Λ ’ 😀 \x1b`",
    '"\\× \\\\× \\\\\\×"',
    '"a½😀\\\\×".replace(/[¼-¾😀]|\\\\×/gu, "-")',
  ]) {
    assert.match(asciiScript(code), /^[ -~]+$/);
    assert.equal(runInNewContext(asciiScript(code)), runInNewContext(code));
  }
});

test("the build makes punctuation plain in declarations, and refuses any other file that is not ASCII", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "lib"));
  writeFileSync(join(folder, "lib/index.d.ts"), "/** 6 × 6, … */");
  enforceAscii(folder);
  assert.equal(readFileSync(join(folder, "lib/index.d.ts"), "utf8"), "/** 6 x 6, ... */");
  writeFileSync(join(folder, "lib/page.html"), "<p>\n6 × 6");
  assert.throws(() => enforceAscii(folder), /Line 2 of lib.page\.html has "×"/);
});
