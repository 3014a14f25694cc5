// The packages as others get them, installed outside the checkout.

import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build, createServer } from "vite";
import { startServer } from "../../tools/scripts/test-server.js";
import { assertText, assertWorks, elementTag, findFigure, visit } from "../support/browser.js";
import { run, scratchFolder } from "../support/tools.js";

const scratch = scratchFolder();
const source = join(scratch, "source");
const tool = (name) => resolve("node_modules/.bin", name);
// The checkout's compiled dependencies save minutes. Nothing else is shared with it.
const env = { ...process.env, CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? "target") };

function project(name, files) {
  const cwd = join(scratch, name);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  return { cwd, env };
}

/** The README's blocks in a language, so that its examples are what is tested. */
const readmeBlocks = (language) =>
  [...readFileSync("README.md", "utf8").matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(
    ([, code]) => code,
  );

before(async () => {
  const files = (await run("git", ["ls-files", "--cached", "--others", "--exclude-standard"]))
    .split("\n")
    .filter(existsSync);
  for (const file of files) cpSync(file, join(source, file), { verbatimSymlinks: true });
  const git = (...args) =>
    run(
      "git",
      ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false", ...args],
      { cwd: source },
    );
  await git("init");
  await git("add", ".");
  await git("commit", "-m", "Copy the working tree");
});

test("the script is at most 90 kB gzipped, without the page's parts or this machine's folders", () => {
  const script = readFileSync("dist/anchored-packing.js");
  assert.ok(gzipSync(script).length <= 90_000, `${gzipSync(script).length} bytes`);
  for (const word of ["tikzpicture", "walkCells", "delimiter", "ns-resize", "countPacking"]) {
    assert.deepEqual(
      [script.includes(word), readFileSync("dist/page.js").includes(word)],
      [false, true],
      word,
    );
  }
  assert.equal(readFileSync("build/full/bindings_bg.wasm").includes("/.cargo/"), false);
});

async function useFromNpm(t, name, specifier) {
  const [example] = readmeBlocks("js");
  const app = project(name, {
    "package.json": '{ "type": "module" }',
    "solve.js": `import "anchored-packing/element";\nimport "anchored-packing/locales/es.js";\n${example}`,
    "index.html": `<!doctype html>${elementTag()}<output></output><script type="module" src="/main.js"></script>`,
    "main.js": `import "anchored-packing/element";
      import "anchored-packing/locales/es.js";
      import spanish from "anchored-packing/locales/es.ftl?raw";
      document.querySelector("anchored-packing").lang = /^language-tag = (.*)/m.exec(spanish)[1];
      import { init, parsePoints, solve } from "anchored-packing";
      init().then(() => (document.querySelector("output").value = solve(parsePoints("x,y\\n1/4,0").points).coverage));`,
    "types.ts": `import "anchored-packing/element";
      import { parsePoints, type Solution, solve, solveGeneral } from "anchored-packing";
      const solution: Solution = solve(parsePoints("").points, { width: 2 });
      const proved: boolean = solveGeneral([{ x: 0, y: 0 }], { anchor: "lower-left" }).optimal;
      document.createElement("anchored-packing").points = new Float64Array(2);
      // @ts-expect-error
      solve("points");`,
  });
  await run("npm", ["install", "--prefer-offline", "--allow-git=all", specifier], app);
  const promised = [...example.matchAll(/^\/\/ (.*)$/gm)].map(([, line]) => `${line}\n`).join("");
  assert.equal(await run("node", ["solve.js"], app), promised);
  await run(
    tool("tsc"),
    ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "types.ts"],
    app,
  );

  const config = { root: app.cwd, logLevel: "error", server: { host: "127.0.0.1", port: 0 } };
  await build(config);
  const [dev, built] = [
    await (await createServer(config)).listen(),
    await startServer({ root: join(app.cwd, "dist") }),
  ];
  t.after(() => Promise.all([dev.close(), built.close()]));
  for (const url of [dev.resolvedUrls.local[0], built.origin]) {
    const page = await visit(t, url, { allowConsoleErrors: true });
    await assertWorks(await findFigure(page));
    await assertText(page.locator("output"), /0\.75/);
    await assertText(page.locator(".result strong"), /^\d+,\d/);
    await page.locator("anchored-packing").evaluate((node) => {
      node.setAttribute("free", "");
      node.points = Array.from({ length: 14 }, (_, i) => [(i + 1) / 15, ((i * i * 7 + i) % 29) / 29]);
    });
    await page.waitForFunction('document.querySelector("anchored-packing").solution.optimal');
    assert.equal(page.workers().length, 1, "the bundle must still run as its own worker");
  }
}

test("from npm pack, it passes publint, solves in Node, has types, and draws in Vite", async (t) => {
  await run("npm", ["pack", "--pack-destination", scratch], { cwd: source, env });
  const tarball = join(scratch, `anchored-packing-${JSON.parse(readFileSync("package.json")).version}.tgz`);
  await run(tool("publint"), ["--strict", tarball]);
  await useFromNpm(t, "packed", tarball);
});

test("from a git URL, likewise", (t) => useFromNpm(t, "cloned", `git+${pathToFileURL(source)}`));

async function useFromCargo(name, dependency) {
  const app = project(name, {
    "Cargo.toml": `[package]\nname = "consumer"\nedition = "2024"\n[dependencies]\nanchored-packing = { ${dependency} }`,
    "src/main.rs":
      'use anchored_packing::*; fn main() { print!("{}", solve(&[(0.25, 0.0)], Bounds::UNIT).unwrap().coverage) }',
  });
  assert.equal(await run("cargo", ["run", "--quiet"], app), "0.75");
}

test("the crate works from cargo package", async () => {
  await run("cargo", ["package", "--package=anchored-packing", "--no-verify", `--target-dir=${scratch}`], {
    cwd: source,
  });
  const name = `anchored-packing-${/^version = "(.*)"/m.exec(readFileSync("crate/Cargo.toml", "utf8"))[1]}`;
  await run("tar", ["xzf", `package/${name}.crate`], { cwd: scratch });
  await useFromCargo("from-package", `path = "../${name}"`);
});

test("the crate works as a git dependency", () =>
  useFromCargo("from-git", `git = "${pathToFileURL(source)}"`));
