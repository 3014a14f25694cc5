// The files of a fresh git checkout.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { run, scratchFolder } from "../support/tools.js";

const scratch = scratchFolder();

test("with core.autocrlf=true, scripts and sources keep the line ends that bash and the linters need", async () => {
  await run("git", ["-c", "core.autocrlf=true", "checkout-index", "--all", `--prefix=${scratch}/`]);
  for (const file of ["build.sh", ".ci/run", "www/index.js", "www/figure/ui/view.css", "crate/src/lib.rs"])
    assert.equal(readFileSync(join(scratch, file)).includes("\r"), false, file);
});
