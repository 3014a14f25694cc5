// Assertions and pixel measurements that need no browser. Each fails when a value is missing.

import assert from "node:assert/strict";
import { inspect } from "node:util";

/** Asserts that `values` is an array with at least one item, and returns it. */
export function nonEmpty(values) {
  assert.ok(Array.isArray(values) && values.length > 0, `${inspect(values)} is not a non-empty array`);
  return values;
}

/** Asserts that `values` is not empty and that every item satisfies `predicate`. */
export function assertEvery(values, predicate) {
  for (const [i, value] of nonEmpty(values).entries()) {
    if (value === undefined || Number.isNaN(value) || !predicate(value, i))
      assert.fail(`Item ${i}, ${inspect(value)}, does not satisfy ${predicate}`);
  }
}

/** Asserts that two finite numbers, or two equally long arrays of them, differ by at most `tolerance`. */
export function assertNear(actual, expected, tolerance = 0.003) {
  const isNear = (a, b) => Number.isFinite(a) && Number.isFinite(b) && Math.abs(a - b) <= tolerance;
  const message = `${inspect(actual)} is not within ${tolerance} of ${inspect(expected)}`;
  if (!Array.isArray(expected)) return assert.ok(isNear(actual, expected), message);
  assert.ok(Array.isArray(actual) && actual.length === nonEmpty(expected).length, message);
  for (const [i, value] of expected.entries()) assert.ok(isNear(actual[i], value), message);
}

/** The fraction of [r, g, b] pixels that have the hole's red. */
export function redFraction(pixels) {
  assertEvery(pixels, ([r, g, b]) => [r, g, b].every(Number.isFinite));
  return pixels.filter(([r, g, b]) => r - g > 60 && r - b > 50 && b >= g).length / pixels.length;
}
