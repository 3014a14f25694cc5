// One word, one meaning.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";

const modules = readdirSync("www", { recursive: true }).filter((path) => path.endsWith(".js"));
const repeated = (names) => names.filter((name, i) => names.indexOf(name) !== i);

test("no two modules, and no two exports, have the same name", () => {
  const exports = modules
    .filter((path) => basename(path) !== "index.js")
    .flatMap((path) => [...readFileSync(`www/${path}`, "utf8").matchAll(/^export (?:async )?\w+\*? (\w+)/gm)])
    .map(([, name]) => name);
  assert.ok(exports.length > 200);
  assert.deepEqual(repeated(exports), []);
  assert.deepEqual(repeated(modules.map((path) => basename(path)).filter((name) => name !== "index.js")), []);
});
