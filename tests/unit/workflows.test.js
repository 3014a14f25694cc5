// The GitHub workflows, as far as they can be checked without GitHub.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { createLinter } from "actionlint";
import { run } from "../support/tools.js";

const workflow = (name) => readFileSync(`.github/workflows/${name}`, "utf8");
const problems = async (text) =>
  (await createLinter())(text, "workflow.yml").map(({ line, message }) => `${line}: ${message}`);

/**
 * Maps the name of each job that has a write permission to whether the job waits for the checks to pass.
 * A job with an `if` does not count as waiting, because a condition can run it after a failure.
 */
function publishingJobs(text) {
  const [header, body] = text.replace(/^ *#.*\n/gm, "").split(/^jobs:\n/m);
  const jobs = [...body.matchAll(/^ {2}([\w-]+):\n((?: {4}.*\n|\n)*)/gm)].map(([, name, source]) => ({
    name,
    needs: /^ {4}needs: (.*)/m.exec(source)?.[1].match(/[\w-]+/g) ?? [],
    canWrite: /: write(-all)?\b/.test(header + source),
    isConditional: /^ {4}if:/m.test(source),
    runsChecks: source.includes("uses: ./.github/workflows/checks.yml"),
  }));
  const waitsForChecks = ({ needs, isConditional }) =>
    !isConditional && jobs.some((job) => needs.includes(job.name) && (job.runsChecks || waitsForChecks(job)));
  return Object.fromEntries(jobs.filter((job) => job.canWrite).map((job) => [job.name, waitsForChecks(job)]));
}

test("every publishing job depends on the checks", () => {
  for (const name of new Set(["pages.yml", "release.yml", ...readdirSync(".github/workflows")])) {
    const expected = ["pages.yml", "release.yml"].includes(name) ? { publish: true } : {};
    assert.deepEqual(publishingJobs(workflow(name)), expected, name);
  }
});

test("a publishing job that could run without the checks is detected", () => {
  for (const [name, right, wrong] of [
    ["pages.yml", "needs: checks", "# needs: checks"],
    ["pages.yml", "needs: checks", "needs: checks\n    if: always()"],
    ["pages.yml", "workflows/checks.yml", "workflows/other.yml"],
    ["release.yml", "needs: [checks, build]", "needs: build"],
  ])
    assert.deepEqual(publishingJobs(workflow(name).replace(right, wrong)), { publish: false }, wrong);
});

test("the checks run .ci/run for pull requests and pushes, and only once for a push to main", () => {
  const checks = workflow("checks.yml");
  assert.match(checks, /^ +- run: (\w+=\S+ )*\.ci\/run$/m);
  assert.doesNotMatch(checks, /continue-on-error|\bif:/);
  assert.match(checks, /^ {2}pull_request:$/m);
  assert.match(checks, /^ {2}workflow_call:$/m);
  assert.match(checks, /^ {2}push:\n {4}branches-ignore: \[main\]$/m);
  assert.match(workflow("pages.yml"), /^ {2}push:\n {4}branches: \[main\]$/m);
});

test("actionlint finds nothing in any workflow", async () => {
  const names = readdirSync(".github/workflows");
  assert.ok(names.includes("pages.yml") && names.includes("release.yml"));
  for (const name of names) assert.deepEqual(await problems(workflow(name)), [], name);
});

test("actionlint finds a wrong job, permission, expression or key", async () => {
  for (const [right, wrong, expectedError] of [
    ["needs: [checks, build]", "needs: [checks, built]", /"built"/],
    ["contents: write", "content: write", /"content"/],
    ["github.token", "github.tokn", /"tokn"/],
    ["runs-on:", "run-on:", /"run-on"/],
  ])
    assert.match((await problems(workflow("release.yml").replace(right, wrong))).join("\n"), expectedError);
});

test("a release is refused unless its tag is the package's version", async () => {
  const [, script] = /name: Check the tag\n +run: \|\n((?: {10}.*\n)+)/.exec(workflow("release.yml"));
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const check = (tag) => run("bash", ["-ec", script], { env: { ...process.env, GITHUB_REF_NAME: tag } });
  await check(`v${version}`);
  for (const tag of [`v${version}1`, `v${version}-rc.1`, "v"])
    await assert.rejects(check(tag), RegExp(`The tag is ${tag}, but`));
});
