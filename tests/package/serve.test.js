// The development server, run on a copy of the sources. The bundler is real and the Rust compiler is mocked.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { run, scratchFolder } from "../support/tools.js";

const COMPILER = `
  import { existsSync, readFileSync } from "node:fs";
  import { setTimeout as sleep } from "node:timers/promises";
  const source = readFileSync("crate/lib.rs", "utf8");
  console.log("compiling " + source);
  while (existsSync("hold")) await sleep(10);
  if (source === "broken") throw new Error("the crate does not compile");
`;
const BUILT = /Built\./;
const FAILED = /The build failed/;

const copy = scratchFolder();
const inCopy = (path) => join(copy, path);
let server;
let origin;
let unread = "";

/** Waits for the server to print something, and returns its unread output up to the match. */
async function waitForOutput(pattern) {
  // The limit only turns a hang into a failure.
  for (let tries = 0; !pattern.test(unread); tries++) {
    assert.ok(tries < 6000 && server.exitCode === null, `No ${pattern} in: ${unread}`);
    await sleep(20);
  }
  const match = pattern.exec(unread);
  const text = unread.slice(0, match.index + match[0].length);
  unread = unread.slice(text.length);
  return text;
}

/** Saves as many editors do, by renaming a new file over the old one. */
function save(path, text) {
  writeFileSync(inCopy("draft"), text);
  renameSync(inCopy("draft"), inCopy(path));
}

const append = (path, text) => save(path, readFileSync(inCopy(path), "utf8") + text);
const served = async (path) => (await fetch(`${origin}/${path}`)).text();

before(async () => {
  const needed = [
    "www",
    "index.html",
    "tools/scripts",
    "package.json",
    "tsconfig.json",
    "LICENSE",
    "build/core",
    "build/full",
  ];
  for (const path of needed) cpSync(path, inCopy(path), { recursive: true });
  symlinkSync(resolve("node_modules"), inCopy("node_modules"));
  mkdirSync(inCopy("crate"));
  save("crate/lib.rs", "first");
  save("tools/scripts/wasm.js", COMPILER);

  server = spawn(process.execPath, ["tools/scripts/serve.js"], {
    cwd: copy,
    env: { ...process.env, PORT: "0" },
  });
  for (const stream of [server.stdout, server.stderr]) {
    stream.on("data", (text) => {
      unread += text;
    });
  }
  const [, port] = /localhost:(\d+)/.exec(await waitForOutput(/localhost:\d+\//));
  origin = `http://127.0.0.1:${port}`;
});

after(async () => {
  rmSync(inCopy("hold"), { force: true });
  if (server.kill()) await once(server, "exit");
});

test("the first build declares the package's types", async () => {
  assert.match(await served("lib/index.d.ts"), /solveGeneral/);
  assert.match(await served("lib/element/public.d.ts"), /export \*/);
});

test("each save of a web file is bundled, without compiling the crate", async () => {
  for (const [source, path, marker] of [
    ["index.html", "", "<!-- once -->"],
    ["index.html", "", "<!-- twice -->"],
    ["www/index.js", "lib/index.js", 'console.log("edited");'],
  ]) {
    append(source, marker);
    assert.doesNotMatch(await waitForOutput(BUILT), /compiling/);
    assert.ok((await served(path)).includes(marker), marker);
  }
});

test("a new file appears, and a deleted file disappears", async () => {
  mkdirSync(inCopy("www/examples/new"));
  save("www/examples/new/page.html", "fresh");
  await waitForOutput(BUILT);
  assert.equal(await served("examples/new/page.html"), "fresh");
  rmSync(inCopy("www/examples/new"), { recursive: true });
  await waitForOutput(BUILT);
  assert.match(await served("examples/new/page.html"), /404/);
});

test("a failed bundle prints its error and leaves the last good one", async () => {
  const source = readFileSync(inCopy("www/index.js"), "utf8");
  const good = await served("lib/index.js");
  assert.match(good, /solveGeneral/);
  save("www/index.js", 'import "./no-such-file.js";');
  assert.match(await waitForOutput(FAILED), /no-such-file/);
  assert.equal(await served("lib/index.js"), good);
  save("www/index.js", source);
  await waitForOutput(BUILT);
});

test("a change during a build starts another", async () => {
  save("hold", "");
  save("crate/lib.rs", "second");
  await waitForOutput(/compiling second/);
  save("crate/lib.rs", "third");
  rmSync(inCopy("hold"));
  await waitForOutput(BUILT);
  assert.match(await waitForOutput(BUILT), /compiling third/);
});

test("nothing is published until a broken crate compiles again", async () => {
  save("crate/lib.rs", "broken");
  assert.match(await waitForOutput(FAILED), /the crate does not compile/);
  append("index.html", "<!-- waiting -->");
  await waitForOutput(FAILED);
  assert.match(await served(""), /<script/);
  assert.doesNotMatch(await served(""), /<!-- waiting -->/);
  save("crate/lib.rs", "mended");
  await waitForOutput(BUILT);
  assert.match(await served(""), /<!-- waiting -->/);
});

test("build.sh refuses an unknown word after test", async () => {
  // The copy cannot be built, so a mistake here cannot start the whole suite.
  cpSync("build.sh", inCopy("alone/build.sh"));
  for (const args of [["fast"], ["quick", "please"]]) {
    await assert.rejects(run("bash", [inCopy("alone/build.sh"), "test", ...args]), /unknown option/);
  }
});
