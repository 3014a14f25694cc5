// Where the figure cannot start, an explanation is shown instead.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { transform } from "esbuild";
import {
  assertText,
  elementTag,
  OFFLINE_PAGE,
  PAGE,
  SCRIPT,
  serveHostPage,
  visit,
} from "../support/browser.js";

function withoutStyleSheets() {
  window.CSSStyleSheet = () => {};
}

/** Removes the features that Safari 15 lacks. */
function asSafari15() {
  window.CSSStyleSheet = () => {};
  for (const name of ["DecompressionStream", "structuredClone", "OffscreenCanvas"]) delete window[name];
  for (const name of ["at", "findLast", "findLastIndex", "toSorted", "toReversed", "toSpliced", "with"])
    delete Array.prototype[name];
  delete Object.hasOwn;
  window.RegExp = new Proxy(RegExp, {
    construct(Real, [source, flags]) {
      if (/\(\?<[=!]/.test(source) || flags?.includes("v"))
        throw new SyntaxError("Invalid regular expression");
      return new Real(source, flags);
    },
  });
}

function withoutSimd() {
  WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError("invalid opcode 253"));
}

function asFirefox120() {
  const { supports } = CSS;
  CSS.supports = (...args) => !args[0].includes(":has(") && supports(...args);
}

function asChrome109() {
  delete Array.prototype.toSorted;
}

for (const simulateOldBrowser of [withoutStyleSheets, withoutSimd, asSafari15, asFirefox120, asChrome109])
  test(`every entry point says that the browser is too old: ${simulateOldBrowser.name}`, async (t) => {
    for (const url of [
      PAGE,
      OFFLINE_PAGE,
      `${PAGE}embed.html#points=0.4,0`,
      serveHostPage(SCRIPT + elementTag()),
    ]) {
      const page = await visit(t, url, { before: (page) => page.addInitScript(simulateOldBrowser) });
      await assertText(page.getByRole("alert"), /Safari 16\.4/);
      assert.ok(await page.getByRole("alert").isVisible());
    }
  });

test("the scripts have no syntax that Safari 15 cannot parse", async () => {
  for (const file of ["page.js", "embed.js", "anchored-packing.js"]) {
    const script = readFileSync(`dist/${file}`, "utf8");
    const [lowered, asBuilt] = await Promise.all(
      ["safari15", "esnext"].map((target) => transform(script, { target })),
    );
    assert.ok(lowered.code === asBuilt.code, file);
  }
});

test("the unbuilt index.html shows the build command, and the built pages do not", async (t) => {
  const page = await visit(t, pathToFileURL("index.html").href, { allowConsoleErrors: true });
  await assertText(page.locator("body"), /\.\/build\.sh serve/);
  for (const file of ["index.html", "anchored-packing.html"])
    assert.equal(readFileSync(`dist/${file}`).includes("build.sh"), false);
});
