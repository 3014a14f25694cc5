// The point list, undo and rounding.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { History } from "../../www/figure/state/history.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { roundTo } from "../../www/figure/state/rounding.js";
import { stretched } from "../../www/page/point-transforms.js";

test("an edit of a million points shares their memory, and is found without a scan", () => {
  const many = PointList.of(new Float64Array(2e6));
  const edited = many.with(765_432, [0.5, 0]).with(1e6, [1, 1]);
  const buffers = new Set(edited.chunks.map(({ buffer }) => buffer));
  buffers.delete(many.chunks[0].buffer);
  assert.ok([...buffers].reduce((sum, { byteLength }) => sum + byteLength, 0) < 50_000);
  assert.deepEqual(many.at(765_432), [0, 0]);

  // NaN differs from itself, so a scan would report every point that it looked at.
  const unread = PointList.of(new Float64Array(2e6).fill(Number.NaN));
  assert.ok(unread.with(765_432, [0.5, 0]).changesSince(unread, 1e6).length < 3000);
  assert.deepEqual(edited.changesSince(many, 2), [765_432, 1e6]);
  assert.equal(edited.changesSince(many, 1), null);
});

test("history forgets its oldest steps when they hold too many points", () => {
  const huge = () => ({ ...EMPTY_FIGURE, points: { origin: { size: 8e6 } } });
  const history = new History(huge());
  for (let i = 0; i < 10; i++) history.push(huge());
  assert.equal(history.past.length, 3);
});

test("rounding and stretching give the doubles that typing would", () => {
  for (let i = 0; i <= 1000; i++) assert.equal(roundTo(i / 1000 + 1e-4, 0.001), Number(`${i}e-3`));
  assert.deepEqual(
    [roundTo(0.7, 1 / 3), roundTo(0.88, 0.3), roundTo(33, 5), roundTo(3.1e-10, 1e-10)],
    [2 / 3, 0.9, 35, 3e-10],
  );
  const state = { ...EMPTY_FIGURE, points: PointList.of([1 / 3, 0, 0.1, 1]) };
  const wide = { width: 3, height: 1 };
  const points = stretched(state, wide);
  assert.deepEqual(points.toArray(), [
    [1, 0],
    [0.3, 1],
  ]);
  assert.deepEqual(stretched({ ...state, ...wide, points }, state).toArray(), state.points.toArray());
});
