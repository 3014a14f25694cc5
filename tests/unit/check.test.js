// `check`, and the rectangles that `parsePoints` reads for it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { toCsv } from "../../www/formats/export/csv.js";
import { check, init, parsePoints, solve } from "../../www/index.js";
import { nonEmpty } from "../support/assertions.js";
import { readCases } from "../support/cases.js";

await init();

const rect = (x0, y0, x1, y1, anchor) => ({ x0, y0, x1, y1, anchor });
const POINTS = parsePoints("2,0\n4,1\n2,0\n1,1").points;
const BOX = { width: 4, height: 2 };
const HEADER = "label,x,y,rect_x0,rect_y0,rect_x1,rect_y1";

test("a legal packing has its area, and no reason", () => {
  const legal = { legal: true, reason: null, violation: null };
  const packing = [rect(2, 0, 4, 1, 0), rect(0, 1, 4, 2, 1)];
  assert.deepEqual(check(POINTS, packing, BOX), { ...legal, coveredArea: 6, coverage: 0.75 });
  assert.deepEqual(check([], []), { ...legal, coveredArea: 0, coverage: 0 });
});

test("the solver's packings are legal", () => {
  for (const { points, width, height } of nonEmpty(readCases("boundary"))) {
    const box = { width, height };
    const { rectangles, coveredArea } = solve(points, box);
    assert.equal(check(points, rectangles, box).coveredArea, coveredArea);
  }
});

for (const [violation, packing, anchor] of [
  [{ code: "flat", rectangle: 0 }, [rect(2, 0, 2, 1, 0)]],
  [{ code: "leaves-box", rectangle: 0 }, [rect(2, 0, 5, 1, 0)]],
  [{ code: "no-such-anchor", rectangle: 0 }, [rect(2, 0, 3, 1, 2 ** 32)]],
  [{ code: "not-anchored", rectangle: 0 }, [rect(0, 0, 2, 1, 0)], "lower-left"],
  [{ code: "anchor-reused", rectangle: 1, other: 0 }, [rect(0, 0, 2, 1, 0), rect(2, 0, 3, 1, 2)]],
  [{ code: "overlap", rectangle: 1, other: 0 }, [rect(2, 0, 4, 2, 0), rect(3, 0, 4, 1, 1)]],
  [{ code: "not-empty", rectangle: 0, point: 3 }, [rect(0, 0, 2, 2, 0)]],
])
  test(`an illegal packing covers nothing, and has its code: ${violation.code}`, () => {
    const { reason, ...verdict } = check(POINTS, packing, { ...BOX, anchor });
    assert.deepEqual(verdict, { legal: false, violation, coveredArea: 0, coverage: 0 });
    assert.match(reason, new RegExp(`\\b${violation.rectangle}\\b`));
  });

test("malformed input throws", () => {
  assert.throws(() => check(POINTS, []), { code: "outside", index: 0 });
  assert.throws(() => check([[NaN, 0]], []), { code: "not-finite", index: 0 });
  assert.throws(() => check([], [], { width: 0 }), { code: "bad-box" });
  for (const args of [
    [[]],
    [[], [{}]],
    [[], [rect(0, 0, 1, 1, -1)]],
    [[], [], { anchor: "top" }],
    [[], [], null],
  ])
    assert.throws(() => check(...args), { code: "bad-input" });
});

for (const [name, text] of Object.entries({
  "as exported": `${HEADER}\r\nA,0,0.5,,,,\r\nB,0.25,0,0.25,0,1,0.5\r\n`,
  "with semicolons": `${HEADER.replaceAll(",", ";")}\nA;0;0,5;;;;\nB;0,25;0;0,25;0;1;0,5\n;;;;;;`,
  "from R": `"","x","y","rect_x0","rect_y0","rect_x1","rect_y1"\n"1",0,0.5,NA,NA,NA,NA\n"2",0.25,0,0.25,0,1,0.5`,
  "with row names outside the header": `x y rect_x0 rect_y0 rect_x1 rect_y1\nA 0 0.5 NA NA NA NA\nB 0.25 0 0.25 0 1 0.5`,
  "retyped, with the far corner first": "Rect X0,Rect X1,Rect Y0,Rect Y1,X,Y\n,,,,0,1/2\n1,1/4,½,0,1/4,0",
}))
  test(`rectangles are read: ${name}`, () => {
    const { points, ...rest } = parsePoints(text);
    assert.deepEqual(points.flat(), [0, 0.5, 0.25, 0]);
    assert.deepEqual(rest, { notes: [], width: 1, height: 1, rectangles: [rect(0.25, 0, 1, 0.5, 1)] });
  });

test("an unreadable rectangle keeps the points, has a note with its line, and cannot pass the check", () => {
  for (const cells of ["0,0,1,", "0,0,one,1", "0,0,1e999,1", '0,0,"1,250",1']) {
    const { points, notes, rectangles } = parsePoints(`${HEADER}\n\nA,0,0,${cells}`);
    assert.deepEqual(points, [[0, 0]]);
    assert.match(notes.join(), /\b3\b/);
    assert.throws(() => check(points, rectangles), { code: "bad-input" });
  }
});

test("a CSV keeps its rule, also when a spreadsheet pads the comment", () => {
  for (const problem of ["boundary", "any", "lower-left"]) {
    const text = [...toCsv({ ...EMPTY_FIGURE, problem, points: PointList.of([0, 0]) }, [])].join("");
    for (const saved of [text, text.replace(/^#.*/, '"$&",,,,,,')])
      assert.equal(parsePoints(saved).anchor ?? "boundary", problem);
  }
});
