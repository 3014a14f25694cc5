// The importer at its limits, and with columns that have no name.

import assert from "node:assert/strict";
import { test } from "node:test";
import { parsePoints, readPoints } from "../../www/formats/import/index.js";
import { run } from "../support/tools.js";

test("a header may end with columns that have no name", () => {
  for (const text of [
    "x,y,\n0.4,0,start\n0.52,1,",
    "x,y,,\n0.4,0,,\n0.52,1,,end",
    '"x","y",""\n0.4,0,7\n0.52,1,8',
    "x;y;\n0,4;0;7\n0,52;1;",
    "x\ty\t\n0.4\t0\tstart\n0.52\t1",
  ])
    assert.deepEqual(parsePoints(text).points.flat(), [0.4, 0, 0.52, 1], text);
});

test("a column with no name does not hide a decimal comma", () => {
  assert.throws(() => parsePoints("x,y,\n0,4,1"), { line: 2 });
});

const columns = (cell) => Array(3000).fill(cell).join();
const groups = (depth) =>
  `<ipe><page>${"<group>".repeat(depth)}<use name="mark/disk" pos="1 0"/>${"</group>".repeat(depth)}</page></ipe>`;

test("a refusal names the limit that was passed", () => {
  for (const [text, limit] of [
    [`${"A title\n".repeat(100)}x,y\n1,0`, /\b99\b/],
    [`${"A title\n".repeat(100)}(1, 0)`, /\b99\b/],
    [`x,y,${columns("name")}\n1,0,${columns("7")}`, /10,000/],
    [`${columns("name")},x,y\n${columns("7")},1,0`, /10,000/],
    [`${"word ".repeat(3000)}\n(1, 0)`, /10,000/],
    [groups(33), /groups.*\b32\b/],
  ])
    assert.throws(() => parsePoints(text), { code: "bad-input", message: limit });
  for (const text of [`${"A title\n".repeat(99)}1,0`, groups(32)])
    assert.deepEqual(parsePoints(text).points, [[1, 0]]);
});

test("a table of too many points is refused before its rows are read", () => {
  const reader = readPoints(`x,y\n${"0,1\n".repeat(10_000_001)}`);
  assert.throws(
    () => {
      for (const progress of reader) assert.equal(progress, 0);
    },
    { code: "too-many-points" },
  );
});

test("comments do not count as points", () => {
  const reader = readPoints(`x,y\n${"0,1\n".repeat(10_000_000)}# 1\n`);
  assert.ok(Array.from({ length: 1000 }, () => reader.next().value).at(-1) > 0);
});

test("under a 512 MB heap, five million JSON pairs are read, and too many are refused", async () => {
  const outcome = (pair, count) => {
    const script = `import { parsePoints } from "./www/formats/import/index.js";
      try { console.log(parsePoints("[" + "${pair},".repeat(${count - 1}) + "${pair}]").points.length); }
      catch (error) { console.log(error.code); }`;
    return run(process.execPath, ["--max-old-space-size=512", "--input-type=module", "--eval", script]);
  };
  assert.equal(await outcome("[0.12345,0]", 5_000_000), "5000000\n");
  assert.equal(await outcome("[0,1]", 10_000_001), "too-many-points\n");
});
