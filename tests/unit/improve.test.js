// `improve` in the built package. The crate's tests check the proof; these check what reaches JavaScript.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { improve, init, solve } from "../../www/index.js";
import { seededRandom } from "../../www/lessons/random.js";
import { legalArea } from "../support/cases.js";

await init();

const BOX = { width: 8, height: 8 };
const rect = (x0, y0, x1, y1) => ({ x0, y0, x1, y1 });
const anchoredRect = (anchor, ...sides) => ({ ...rect(...sides), anchor });
const pairs = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
const kinds = (steps) => steps.map(({ kind }) => kind).join(" ");

test("each kind of step has its own fields, and the last is what solve returns", () => {
  const points = pairs("2,0 0,3");
  const steps = improve(points, [anchoredRect(0, 2, 0, 8, 4)], BOX);
  assert.equal(kinds(steps), "start slide rooms fill split best");
  const [start, slide, rooms, fill, split, best] = steps;

  assert.deepEqual([start.coveredArea, start.coverage, start.hole, start.gaps.length], [24, 0.375, null, 2]);
  assert.deepEqual(slide.slide, {
    wall: { from: [2, 4], to: [8, 4], loose: true, across: false },
    axis: 1,
    from: 4,
    to: 8,
    lengths: [6, 0],
    tie: false,
    other: { to: 0, rectangles: [], coveredArea: 0 },
  });
  assert.deepEqual(rooms.rooms, [
    { ...rect(0, 0, 2, 8), good: true, anchor: null },
    { ...rect(2, 0, 8, 8), good: true, anchor: 0 },
  ]);
  assert.deepEqual([fill.hole, fill.holeArea, fill.rule, fill.gaps], [rect(0, 0, 2, 8), 16, "1", []]);
  assert.deepEqual(split.split, {
    cutter: 1,
    parts: [rect(0, 0, 2, 3), rect(0, 3, 2, 8)].map((part) => ({ ...part, good: true, obstruction: null })),
  });
  assert.deepEqual(best, { ...solve(points, BOX), kind: "best", gaps: [], walls: split.walls });
});

test("a wall is extended at an L, and a crossing makes one room not good", () => {
  const packing = [
    anchoredRect(0, 0, 0, 4, 3),
    anchoredRect(1, 0, 3, 2, 8),
    anchoredRect(2, 2, 5, 6, 8),
    anchoredRect(3, 6, 0, 8, 5),
    anchoredRect(4, 6, 5, 8, 8),
  ];
  const [, { rooms, crossings, extensions }] = improve(pairs("4,0 0,3 2,8 6,0 8,5"), packing, BOX);
  assert.deepEqual([crossings, extensions], [[[6, 5]], [{ from: [4, 3], to: [4, 5] }]]);
  assert.deepEqual([rooms.length, rooms.filter(({ good }) => good).length], [7, 6]);
});

test("no points, no rectangles, coinciding points and full covers", () => {
  assert.equal(kinds(improve([], [])), "start rooms fill best");
  assert.equal(kinds(improve(pairs("2,0 2,0"), [], BOX)), "start rooms fill split best");
  assert.equal(kinds(improve(pairs("2,0 2,0"), [anchoredRect(1, 2, 0, 8, 8)], BOX)), "start rooms fill best");
  for (const points of [pairs("0,0"), pairs("2,0 2,8")]) {
    const steps = improve(points, [], BOX);
    assert.equal(kinds(steps), "start best");
    assert.deepEqual([steps[1].hole, steps[1].holeArea, steps[1].coverage], [null, 0, 1]);
  }
});

test("200 points, each with a rectangle", () => {
  const random = seededRandom(1);
  const box = { width: 400, height: 1024 };
  const points = Array.from({ length: 200 }, (_, i) => [2 * i + 1, i % 2 ? 0 : box.height]);
  const packing = points.map(([x, y], i) => {
    const depth = 1 + Math.floor(500 * random());
    return y ? anchoredRect(i, x, y - depth, x + 0.5, y) : anchoredRect(i, x, 0, x + 0.5, depth);
  });
  const steps = improve(points, packing, box);
  assert.ok(steps.length > 200);
  assert.equal(legalArea(points, box, steps.at(-2).rectangles), steps.at(-2).coveredArea);
  assert.throws(() => improve([...points, [0, 1]], [], box), { code: "too-many-points" });
});

test("a bad rectangle is named, with the reason", () => {
  const good = anchoredRect(0, 2, 0, 8, 4);
  for (const [second, message] of [
    [anchoredRect(1, 0, 3, 4, 8), /Rectangles 0 and 1 overlap/],
    [anchoredRect(0, 0, 0, 2, 1), /Rectangles 0 and 1 have the same anchor/],
    [anchoredRect(1, 0, 4, 1, 8), /Rectangle 1 does not have its anchor/],
    [anchoredRect(1, 0, 3, 0, 8), /Rectangle 1 has no area/],
    [anchoredRect(1, 0, 3, 1, 9), /Rectangle 1 leaves the box/],
    [anchoredRect(2 ** 32 + 1, 0, 3, 1, 8), /rectangle 1 is not one of the points/],
    [anchoredRect(-1, 0, 3, 1, 8), /Rectangle 1 has no anchor/],
    [anchoredRect(1.5, 0, 3, 1, 8), /Rectangle 1 has no anchor/],
    [anchoredRect(1, 0, 3, "1", 8), /Rectangle 1 is not four finite numbers/],
    [anchoredRect(1, 0, 3, Number.NaN, 8), /Rectangle 1 is not four finite numbers/],
    [null, /Rectangle 1 is not four finite numbers/],
  ]) {
    assert.throws(() => improve(pairs("2,0 0,3"), [good, second], BOX), { code: "bad-input", message });
  }
  assert.throws(() => improve([]), { code: "bad-input", message: /array/ });
  assert.throws(() => improve(pairs("2,0 1,1"), [], BOX), { code: "off-boundary", index: 1 });
  assert.throws(() => improve([], [], { width: 0 }), { code: "bad-box" });
});

test("the element's scripts do not include improve", () => {
  const exportsImprove = (file) => {
    const [packed] = readFileSync(`dist/${file}`, "utf8").match(/H4sI[\w+/=]{1000,}/);
    const module = new WebAssembly.Module(gunzipSync(Buffer.from(packed, "base64")));
    return WebAssembly.Module.exports(module).some(({ name }) => name.includes("improve"));
  };
  assert.deepEqual(["lib/index.js", "anchored-packing.js", "embed.js"].map(exportsImprove), [
    true,
    false,
    false,
  ]);
});
