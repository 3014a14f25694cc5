// The GitHub workflows, as far as they can be checked without GitHub.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { createLinter } from "actionlint";
import { run } from "../support/tools.js";

const workflow = (name) => readFileSync(`.github/workflows/${name}`, "utf8");
const problems = async (text) =>
  (await createLinter())(text, "workflow.yml").map(({ line, message }) => `${line}: ${message}`);

test("actionlint finds nothing in any workflow", async () => {
  const names = readdirSync(".github/workflows");
  assert.ok(names.includes("pages.yml") && names.includes("release.yml"));
  for (const name of names) assert.deepEqual(await problems(workflow(name)), [], name);
});

test("actionlint finds a wrong job, permission, expression or key", async () => {
  for (const [right, wrong, complaint] of [
    ["needs: build", "needs: built", /"built"/],
    ["contents: write", "content: write", /"content"/],
    ["github.token", "github.tokn", /"tokn"/],
    ["runs-on:", "run-on:", /"run-on"/],
  ])
    assert.match((await problems(workflow("release.yml").replace(right, wrong))).join("\n"), complaint);
});

test("a release is refused unless its tag is the package's version", async () => {
  const [, script] = /name: Check the tag\n +run: \|\n((?: {10}.*\n)+)/.exec(workflow("release.yml"));
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const check = (tag) => run("bash", ["-ec", script], { env: { ...process.env, GITHUB_REF_NAME: tag } });
  await check(`v${version}`);
  for (const tag of [`v${version}1`, `v${version}-rc.1`, "v"])
    await assert.rejects(check(tag), RegExp(`The tag is ${tag}, but`));
});
