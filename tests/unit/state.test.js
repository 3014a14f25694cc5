// The point list, undo, and the tracker that follows them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { randomPoints, seeded } from "../../www/lessons/random.js";
import { solve } from "../../www/solver/solve.js";
import { Tracker } from "../../www/solver/tracker.js";
import { init } from "../../www/solver/wasm.js";
import { roundTo } from "../../www/state/boundary.js";
import { EMPTY_FIGURE } from "../../www/state/figure.js";
import { History } from "../../www/state/history.js";
import { PointList } from "../../www/state/point-list.js";
import { stretched } from "../../www/state/transforms.js";

await init();

for (const size of [0, 6, 64, 4090, 9000]) {
  test(`edits, undo and redo among ${size} points always equal a fresh solve of a plain array`, () => {
    const random = seeded(size + 1);
    const below = (limit) => Math.floor(random() * limit);
    const history = new History({
      ...EMPTY_FIGURE,
      points: PointList.of(randomPoints(size, EMPTY_FIGURE, random)),
    });
    const tracker = new Tracker(assert.fail);
    const models = new Map([[history.present.points, history.present.points.pairs()]]);
    for (let step = 0; step < 250; step++) {
      const before = history.present;
      const model = [...models.get(before.points)];
      const choice = random();
      if (choice < 0.25) history.travel(choice < 0.17 ? "undo" : "redo");
      else {
        // Anchors and coinciding points are where a cached answer could go stale.
        const anchors = tracker.answer?.rectangles.map(({ anchor }) => anchor) ?? [];
        const pick = () =>
          anchors.length && random() < 0.5 ? anchors[below(anchors.length)] : below(model.length);
        const point =
          model.length && random() < 0.3
            ? model[pick()]
            : [...randomPoints(1001, EMPTY_FIGURE, random).subarray(0, 2)];
        const index = choice < 0.5 || !model.length ? model.length : pick();
        const removes = choice > 0.85 && index < model.length;
        if (!removes) model[index] = point;
        else if (model.length <= 4097) model.splice(index, 1);
        else model.copyWithin(index, -1).pop();
        history.present = {
          ...before,
          points: removes ? before.points.without(index) : before.points.with(index, point),
        };
        history.record(before);
        models.set(history.present.points, model);
      }
      const { points } = history.present;
      tracker.follow(history.present);
      assert.deepEqual(points.flat(), new Float64Array(models.get(points).flat()));
      assert.deepEqual(tracker.answer, solve(models.get(points)));
    }
  });
}

test("an edit of a million points shares their memory, and is found without a scan", () => {
  const many = PointList.of(new Float64Array(2e6));
  const edited = many.with(765_432, [0.5, 0]).with(1e6, [1, 1]);
  assert.equal(edited.origin, many.origin);
  assert.deepEqual(edited.changesSince(many, 2), [765_432, 1e6]);
  assert.equal(edited.changesSince(many, 1), null);
  assert.deepEqual(many.at(765_432), [0, 0]);
});

test("a refused edit leaves the tracker as it was", () => {
  const tracker = new Tracker(assert.fail);
  const state = { ...EMPTY_FIGURE, points: PointList.of([0.25, 0, 0, 0.5]) };
  tracker.follow(state);
  const halfValid = state.points.with(0, [0.1, 0]).with(1, [0.5, 0.5]);
  assert.throws(() => tracker.follow({ ...state, points: halfValid }), { code: "off-boundary" });
  tracker.follow({ ...state, points: state.points.with(1, [0, 0.25]) });
  assert.equal(tracker.answer.holeArea, 1 / 16);
});

test("history forgets its oldest steps when they hold too many points", () => {
  const huge = () => ({ ...EMPTY_FIGURE, points: { origin: { size: 8e6 } } });
  const history = new History(huge());
  for (let i = 0; i < 10; i++) history.record(huge());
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
  assert.deepEqual(points.pairs(), [
    [1, 0],
    [0.3, 1],
  ]);
  assert.deepEqual(stretched({ ...state, ...wide, points }, state).pairs(), state.points.pairs());
});
