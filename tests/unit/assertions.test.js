// The test helpers must fail on missing values, or the tests that use them would check nothing.

import assert, { AssertionError } from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { assertEvery, assertNear, nonEmpty, redFraction } from "../support/assertions.js";
import { legalArea } from "../support/cases.js";

const MISSING = [undefined, null, Number.NaN, "", []];

const assertFails = (helper, ...args) => assert.throws(() => helper(...args), AssertionError, inspect(args));

test("assertNear accepts values within the tolerance, and no others", () => {
  assertNear(0.5, 0.502);
  assertNear([0, 0.9], [0.05, 0.9], 0.1);
  assertNear([0, 0.9], [0, 0.9], 0);
  assertFails(assertNear, 0.5, 0.504);
  assertFails(assertNear, [0, 0.9], [0, 0.8]);
});

test("assertNear fails on empty, short, long, undefined and NaN values", () => {
  for (const missing of MISSING) {
    assertFails(assertNear, missing, 0);
    assertFails(assertNear, 0, missing);
    assertFails(assertNear, missing, missing);
    assertFails(assertNear, missing, [0, 0.9]);
    assertFails(assertNear, [missing, 0.9], [0, 0.9]);
  }
  for (const actual of [0, [0], [0, 0.9, 1], new Array(2)]) assertFails(assertNear, actual, [0, 0.9]);
  assertFails(assertNear, 0, 0, Number.NaN);
});

test("nonEmpty and assertEvery fail on missing arrays and missing items", () => {
  assert.deepEqual(nonEmpty([0]), [0]);
  assertEvery([0, 1], (value, i) => value === i);
  assertFails(assertEvery, [0, 2], (value, i) => value === i);
  for (const missing of MISSING) assertFails(nonEmpty, missing);
  for (const values of [...MISSING, [undefined], [Number.NaN], new Array(2)])
    assertFails(assertEvery, values, () => true);
});

test("redFraction fails on missing pixels and missing channels", () => {
  const red = [200, 40, 60];
  assert.equal(redFraction([red, [255, 255, 255]]), 0.5);
  for (const pixels of [...MISSING, [undefined], [[]], [[200, 40]], [red, [200, 40, Number.NaN]]])
    assertFails(redFraction, pixels);
});

test("legalArea fails on missing rectangles, coordinates and anchors", () => {
  const point = [0.5, 0];
  const rect = { x0: 0.5, y0: 0, x1: 1, y1: 1, anchor: 0 };
  assert.equal(legalArea([point], {}, [rect]), 0.5);
  assert.throws(() => legalArea([point], {}, undefined));
  assert.throws(() => legalArea([point], {}, new Array(1)));
  assert.throws(() => legalArea([], {}, [rect]));
  assert.throws(() => legalArea([point, [0.75]], {}, [rect]));
  for (const key of Object.keys(rect))
    for (const missing of MISSING)
      assert.throws(() => legalArea([point], {}, [{ ...rect, [key]: missing }]), Error, key);
});
