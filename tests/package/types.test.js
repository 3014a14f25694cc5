// The element's types, as TypeScript programs meet them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { checkElementTypes } from "../../tools/scripts/declarations.js";

/** The errors in a fixture and in our declarations. With `text`, the file need not exist. */
function errorsIn(name, { text } = {}) {
  const path = resolve("tests/fixtures/typescript", name);
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, module: "nodenext", target: "es2022", jsx: "react-jsx", types: [] },
    ".",
  );
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (text && file === path ? text : readFile(file));
  const program = ts.createProgram([path], options, host);
  assert.ok(program.getSourceFile(path));
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes("node_modules"))
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map((error) => ts.formatDiagnostic(error, host));
}

for (const name of ["plain.ts", "react.tsx", "own-tag.tsx", "vue.tsx"])
  test(`${name} compiles`, () => assert.deepEqual(errorsIn(name), []));

test("the manual's TypeScript compiles", () => {
  const examples = [...readFileSync("docs/api.md", "utf8").matchAll(/```tsx?\n(.*?)```/gs)];
  assert.equal(examples.length, 2);
  for (const [, text] of examples) assert.deepEqual(errorsIn("manual.tsx", { text }), []);
});

test("the manual's exercise compiles", () => {
  const [check] = /const right = .*/.exec(readFileSync("docs/embedding.md", "utf8"));
  const text = `import "anchored-packing/element";
    const exercise = document.createElement("anchored-packing");
    ${check}`;
  assert.deepEqual(errorsIn("manual.ts", { text }), []);
});

test("a verdict's violation narrows by its code", () => {
  const text = `import { check, parsePoints, type Verdict } from "anchored-packing";
    const file = parsePoints("");
    const { violation }: Verdict = check(file.points, file.rectangles ?? [], file);
    const other: number | undefined = violation?.code === "overlap" ? violation.other : undefined;
    // @ts-expect-error
    violation?.point;`;
  assert.deepEqual(errorsIn("check.ts", { text }), []);
});

test("the build refuses an element that calls a function of the page's wasm", () => {
  const entry = (name) => [`tests/fixtures/typescript/${name}`];
  checkElementTypes(entry("core-call.js"));
  assert.throws(() => checkElementTypes(entry("full-call.js")), /Property 'trace' does not exist/);
});

test("results are type aliases, which a record of unknown values accepts", () => {
  const text = `import { improve, solve, solveGeneral, type Step } from "anchored-packing";
    const records: Record<string, unknown>[] = [solve([]), solveGeneral([]), solve([]).rectangles[0], improve([], [])[0]];
    const axis = (step: Extract<Step, { kind: "slide" }>): 0 | 1 => step.slide.axis;
    // @ts-expect-error
    solve([]).hole.x0;`;
  assert.deepEqual(errorsIn("aliases.ts", { text }), []);
});
