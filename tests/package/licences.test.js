// Each shipped file includes the licences of the code that it bundles.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  noticesComment,
  noticesText,
  packageNotices,
  standardLibraryNotices,
} from "../../tools/scripts/licences.js";
import { run, scratchFolder } from "../support/tools.js";

const scratch = scratchFolder();
const read = (path) => readFileSync(path, "utf8");
const collapseSpaces = (text) => text.replace(/\s+/g, " ").trim();
const commentOf = (file) =>
  /(?:^|function wholeBundle\(\)\{)\/\*!(.*?)\*\//s.exec(
    read(`dist/${file}`).replace(/id="element-script">[^<]*/, ""),
  )[1];

/** Asserts that the text has every paragraph of a licence file except its title. */
function assertIncludesLicence(text, licenceFile) {
  const [, ...paragraphs] = read(licenceFile).split(/\n\s*\n/);
  assert.ok(paragraphs.length > 2);
  for (const paragraph of paragraphs)
    assert.ok(collapseSpaces(text).includes(collapseSpaces(paragraph)), paragraph);
}

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "package-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("each script opens with our licence and those of the linked crates, and of no macro or tool", () => {
  for (const file of ["anchored-packing.js", "embed.js", "page.js", "lib/index.js"]) {
    const comment = commentOf(file);
    assertIncludesLicence(comment, "LICENSE");
    for (const word of [
      "Rust Project Developers",
      "dlmalloc",
      "serde-wasm-bindgen",
      "wasm-bindgen",
      "Lokathor",
      "UNICODE LICENSE",
    ])
      assert.ok(comment.includes(word), `${file}: ${word}`);
    assert.doesNotMatch(comment, /serde_derive|proc-macro2|walrus|fastrand|esbuild/);
    assert.equal(/@fluent\/bundle.*Apache/s.test(comment), file !== "lib/index.js", file);
  }
});

test("a script's notices are inside the function that it copies", () => {
  for (const file of ["anchored-packing.js", "embed.js", "page.js"])
    assert.ok(/^(\/\/#.*\n)?\(function wholeBundle\(\)\{\/\*!/.test(read(`dist/${file}`)), file);
});

test("the page and the folder carry the npm packages' licences, and the element does not", () => {
  for (const name of ["lit-html", "papaparse", "uqr"]) {
    for (const text of [commentOf("page.js"), commentOf("anchored-packing.html"), read("dist/LICENSES.txt")])
      assertIncludesLicence(text, `node_modules/${name}/LICENSE`);
    assert.equal(commentOf("anchored-packing.js").includes(name), false);
  }
});

test("the tarball's list of files has the notices", () =>
  assert.ok(JSON.parse(read("package.json")).files.includes("dist/LICENSES.txt")));

test("the one-file page holds the element's script exactly, before its own", () => {
  const [, json] = /<script type="application\/json" id="element-script">([^<]*)<\/script><script>/.exec(
    read("dist/anchored-packing.html"),
  );
  assert.ok(JSON.parse(json) === read("dist/anchored-packing.js"));
});

test("MIT is chosen, and a text that is only wrapped differently comes once, with every copyright line", () => {
  const a = folderWith({
    "LICENSE-APACHE": "Other terms.",
    "LICENSE-MIT": "Copyright (c) Ann\n\nDo as\nyou like.",
  });
  const b = folderWith({ "license.md": "MIT License\r\n\r\nCopyright 2020 Bo\r\n\r\nDo as you like.\r\n" });
  const text = noticesText([
    ...packageNotices("a", "Apache-2.0 OR MIT", a),
    ...packageNotices("b", "MIT", b),
  ]);
  assert.equal(text.split("\n\n").at(-1), "a, b:\nCopyright (c) Ann\nCopyright 2020 Bo\nDo as you like.");
});

test("a licence's text cannot end the comment or the script", () => {
  const comment = noticesComment(packageNotices("a", "MIT", folderWith({ LICENSE: "*/ </script> <!--" })));
  assert.doesNotMatch(comment.slice(0, -2), /\*\/|<\/script|<!--/);
});

test("a licence text that cannot be found is an error", async () => {
  assert.throws(() => packageNotices("a", "MIT", folderWith({})), /no text of its MIT/);
  assert.throws(() => packageNotices("a", "MIT", folderWith({ LICENSE: "\n" })), /empty/);
  const one = folderWith({ LICENSE: "Terms." });
  assert.throws(() => packageNotices("a", "MIT AND Zlib", one), /no text of its Zlib/);
  assert.throws(() => packageNotices("a", undefined, one), /declares no licence/);
  assert.throws(() => standardLibraryNotices(one, Buffer.alloc(0)), /Rust's licences are not at/);
  const sysroot = (await run("rustc", ["--print=sysroot"])).trim();
  const module = Buffer.from("/rust/deps/unheard-of-1.0.0/src/lib.rs");
  assert.throws(() => standardLibraryNotices(sysroot, module), /unheard-of-1.0.0 is linked/);
});
