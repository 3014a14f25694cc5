import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

for (const build of ["core", "full"])
  test(`a panic in the ${build} wasm prints its message`, async (t) => {
    const { initSync, Instance, LiveSolver } = await import(`../../build/${build}/bindings.js`);
    initSync({ module: readFileSync(`build/${build}/bindings_bg.wasm`) });
    const solver = new LiveSolver(new Instance(1, 1, "boundary", new Float64Array([0.5, 0])));
    const printed = t.mock.method(console, "error", () => {});
    assert.throws(() => solver.placedPoint(7), WebAssembly.RuntimeError);
    assert.match(printed.mock.calls[0].arguments[0], /index out of bounds: the len is 1 but the index is 7/);
  });
