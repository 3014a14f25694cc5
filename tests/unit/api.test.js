// The built package, as a program uses it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { init, solve, solveGeneral } from "../../www/index.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { nonEmpty } from "../support/assertions.js";
import { legalArea, readCases } from "../support/cases.js";

const PINWHEEL = [
  [0.4, 0],
  [0.52, 1],
  [0, 0.58],
  [1, 0.46],
];

test("solve before init says what to do", async () => {
  assert.throws(() => solve([]), /await init\(\)/);
  await Promise.all([init(), init()]);
});

test("all 300 boundary instances", () => {
  const cases = readCases("boundary");
  assert.equal(cases.length, 300);
  for (const { points, covered, ...box } of cases) {
    const { rectangles, coveredArea } = solve(points, box);
    assert.deepEqual([coveredArea, legalArea(points, box, rectangles)], [covered, covered]);
  }
});

test("the result has exactly the documented shape", () => {
  assert.deepEqual(solve([[4, 0]], { width: 16, height: 9 }), {
    rectangles: [{ x0: 4, y0: 0, x1: 16, y1: 9, anchor: 0 }],
    hole: { x0: 0, y0: 0, x1: 4, y1: 9 },
    coveredArea: 108,
    holeArea: 36,
    coverage: 0.75,
    rule: "1",
  });
  assert.deepEqual(solve([]), {
    rectangles: [],
    hole: { x0: 0, y0: 0, x1: 1, y1: 1 },
    coveredArea: 0,
    holeArea: 1,
    coverage: 0,
    rule: null,
  });
  assert.equal(solve([[0, 0]]).hole, null);
});

test("every form of input gives the same result and is left unchanged", () => {
  const expected = solve(Object.freeze(PINWHEEL.map(Object.freeze)));
  const flat = new Float64Array([9, 9, ...PINWHEEL.flat()]).subarray(2);
  const foreign = runInNewContext(`new Float64Array([${PINWHEEL}])`);
  for (const points of [PINWHEEL.map(([x, y]) => ({ x, y })), flat, foreign])
    assert.deepEqual(solve(points), expected);
  assert.deepEqual([...flat], PINWHEEL.flat());
});

test("sides from 1e-9 to 1e12 work", () => {
  for (const [width, height] of [
    [1e-9, 1e-9],
    [1e12, 1e12],
    [1e-9, 1e12],
  ]) {
    const { rule, coverage } = solve(
      PINWHEEL.map(([x, y]) => [x * width, y * height]),
      { width, height },
    );
    assert.deepEqual([rule, coverage.toFixed(6)], ["4", "0.985600"]);
  }
});

test("bad input of any shape gets its code and index, and the next call works", () => {
  const validPoint = [0.5, 0];
  const badInputs = [
    ...[undefined, null, 3, "0,0", {}, new Float32Array(2), new Set()].map((points) => [
      points,
      {},
      "bad-input",
    ]),
    ...[null, undefined, 1, "ab", [1], [0, 0, 0], ["0", "0"], { x: 0 }, [0n, 0n]].map((point) => [
      [validPoint, point],
      {},
      "bad-input",
      1,
    ]),
    [new Float64Array(3), {}, "bad-input", 1],
    [[], null, "bad-input"],
    [[validPoint, [Number.NaN, 0]], {}, "not-finite", 1],
    [[validPoint, [2, 0]], {}, "outside", 1],
    ...[0, -1, Number.NaN, Number.POSITIVE_INFINITY, "1", null, 1e200].map((width) => [
      [],
      { width },
      "bad-box",
    ]),
    [new Array(10_000_001), {}, "too-many-points"],
    [new Float64Array(20_000_002), {}, "too-many-points"],
  ];
  for (const solver of [solve, solveGeneral]) {
    for (const [points, options, code, index] of badInputs) {
      const isExpectedError = (error) =>
        error instanceof Error && error.code === code && error.index === index && error.message.length > 20;
      assert.throws(() => solver(points, options), isExpectedError, `${code} ${index}`);
      assert.equal(solver([validPoint]).coverage, 0.5);
    }
  }
  const message =
    "The point at index 1, (0.5, 0.25), is not on the boundary. Make its x 0 or 1, or its y 0 or 1.";
  assert.throws(() => solve([validPoint, [0.5, 0.25]]), { code: "off-boundary", index: 1, message });
  for (const options of [{ anchor: "left" }, { timeLimitMs: -1 }, { timeLimitMs: "5" }])
    assert.throws(() => solveGeneral([], options), { code: "bad-input" });
});

test("all 120 interior instances are proved", () => {
  const cases = readCases("interior");
  assert.equal(cases.length, 120);
  for (const { points, covered, ...options } of cases) {
    const { rectangles, ...rest } = solveGeneral(points, {
      ...options,
      timeLimitMs: Number.POSITIVE_INFINITY,
    });
    const coverage = covered / (options.width * options.height);
    assert.deepEqual(rest, { coveredArea: covered, coverage, upperBound: covered, optimal: true });
    assert.equal(legalArea(points, options, rectangles), covered);
  }
});

test("with no time, the search still has a legal packing and a true bound, and claims no proof", () => {
  const cases = readCases("interior").filter(({ points }) => points.length > 8);
  for (const { points, covered, ...options } of nonEmpty(cases)) {
    const { rectangles, upperBound, optimal } = solveGeneral(points, { ...options, timeLimitMs: 0 });
    assert.ok(legalArea(points, options, rectangles) > 0 && upperBound >= covered && !optimal);
  }
});

test("boundary points go to the linear algorithm, however many; others are refused past 200", () => {
  const many = randomPoints(5000, { width: 1, height: 1, problem: "boundary" }, seededRandom(1));
  const { rectangles, optimal } = solveGeneral(many, { timeLimitMs: 0 });
  assert.deepEqual([nonEmpty(rectangles), optimal], [solve(many).rectangles, true]);
  const inside = randomPoints(201, { width: 1, height: 1, problem: "any" }, seededRandom(1));
  assert.throws(() => solveGeneral(inside), { code: "too-many-points", message: /at most 200/ });
  assert.ok(solveGeneral(inside.subarray(2), { timeLimitMs: 0 }).coverage > 0.5);
});
