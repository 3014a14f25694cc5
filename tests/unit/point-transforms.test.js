import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { shifted } from "../../www/page/point-transforms.js";

test("shifting decimals gives the decimals of a subtraction on paper, for few points and for many", () => {
  const digits = fc.integer({ min: -1e9, max: 1e9 });
  const property = fc.property(
    digits,
    fc.nat(1000),
    fc.nat(9),
    fc.constantFrom(1, 201),
    (origin, step, places, count) => {
      const decimal = (whole) => Number(`${whole}e-${places}`);
      const coordinates = new Float64Array(2 * count).fill(decimal(origin + step));
      assert.equal(shifted(coordinates, [decimal(origin), 0])[0], decimal(step));
    },
  );
  fc.assert(property);
});
