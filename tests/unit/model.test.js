// The model's answers, summaries and edits.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addPoint } from "../../www/figure/model/edits.js";
import { summarize } from "../../www/figure/model/summary.js";
import { solve } from "../../www/figure/solver/solve.js";
import { EMPTY_FIGURE, NEW_ATTEMPT, PROBLEMS } from "../../www/figure/state/figure.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { nonEmpty } from "../support/assertions.js";
import { modelOf, text } from "../support/models.js";

const TINY_HOLE = [0.3, 0, 0.30002, 1, 0, 0.60002, 1, 0.6];
const withAttempt = (drawn) => ({ attempt: { ...NEW_ATTEMPT, drawn } });

test("a hole of 4·10⁻¹⁰ never reads as a full cover, free or not, in an answer or in a puzzle", () => {
  const { rectangles } = solve(Float64Array.from(TINY_HOLE));
  for (const problem of ["boundary", "any"]) {
    assert.equal(text(summarize(modelOf(TINY_HOLE, { problem })).amount), ">99.9999%");
    const puzzle = modelOf(TINY_HOLE, { problem, ...withAttempt(rectangles) });
    assert.deepEqual([text(summarize(puzzle).amount), puzzle.score.solved], [">99.9999%", true]);
    assert.equal(text(summarize(modelOf([0.3, 0, 0.3, 1], { problem })).amount), "100%");
  }
});

test("a puzzle is solved by the least hole, however small the difference, and by one that ties with it", () => {
  const isSolved = (coordinates, ...drawn) => modelOf(coordinates, withAttempt(drawn)).score.solved;
  const slab = (x0, x1, anchor) => ({ x0, y0: 0, x1, y1: 1, anchor });
  assert.equal(isSolved([1e-10, 0, 2e-10, 0, 1 - 3e-10, 1], slab(1e-10, 1, 0)), true);
  assert.equal(isSolved([1e-10, 0, 2e-10, 0, 1 - 3e-10, 1], slab(0, 1 - 3e-10, 2)), false);
  assert.equal(isSolved([1e-10, 0, 0, 0], slab(1e-10, 1, 0)), false);
  // 1 − 0.7 is a little more than 0.3.
  assert.equal(isSolved([0.3, 0, 0.7, 1], slab(0, 0.7, 1)), true);
  assert.equal(isSolved([0.3, 0]), false);
});

test("Add point finds a new place each time, however many points there are", () => {
  for (const count of [0, 198, 5000]) {
    const model = modelOf(randomPoints(count, EMPTY_FIGURE, seededRandom(1)));
    for (let i = 0; i < 12; i++) addPoint(model);
    assert.equal(new Set(model.figure.points.toArray().map(String)).size, count + 12);
    assert.equal(model.answer.fullyCovered, false);
  }
});

test("every problem has a solver, whose answer is tagged with it and has the same fields", () => {
  const answers = Object.keys(PROBLEMS).map(
    (problem) => modelOf([0.25, 0, 1 + 1e-12, 0.5], { problem }).answer,
  );
  assert.deepEqual(
    answers.map(({ kind }) => kind),
    Object.values(PROBLEMS).map(({ solver }) => solver),
  );
  for (const answer of nonEmpty(answers)) {
    assert.deepEqual(Object.keys(answer), Object.keys(answers[0]));
    assert.deepEqual(answer.placedPoints[1], { index: 1, position: [1, 0.5], side: 3 });
    assert.deepEqual(answer.grid, [
      [0, 0.25, 1],
      [0, 0.5, 1],
    ]);
  }
});

test("a refused edit changes nothing, even if half of it was valid", () => {
  const model = modelOf([0.25, 0, 0, 0.5]);
  const { figure } = model;
  const halfValid = figure.points.with(0, [0.1, 0]).with(1, [0.5, 0.5]);
  assert.throws(() => model.edit({ points: halfValid }), { code: "off-boundary" });
  assert.deepEqual([model.figure === figure, model.canUndo], [true, false]);
  model.movePoint(1, [0, 0.25]);
  assert.equal(model.answer.holeArea, 1 / 16);
});

test("a slider's gesture is one undo step, or none if it is cancelled", () => {
  const model = modelOf([0.25, 0, 0.5, 0]);
  const holeUpTo = (x1) => ({ x0: 0, y0: 0, x1, y1: 1 });
  const state = () => [model.figure.hole, model.canUndo, model.inGesture];
  model.moveSlider({ hole: holeUpTo(0.5) });
  model.cancelGesture();
  assert.deepEqual(state(), [undefined, false, false]);
  for (const x1 of [0.5, 0.25]) model.moveSlider({ hole: holeUpTo(x1) });
  model.commitGesture();
  assert.deepEqual(state(), [holeUpTo(0.25), true, false]);
  model.undo();
  assert.deepEqual(state(), [undefined, false, false]);
});

for (const size of [0, 6, 199, 1023, 4090, 9000]) {
  test(`edits, undo and redo among ${size} points always equal a fresh solve of a plain array`, () => {
    const random = seededRandom(size + 1);
    const randomInt = (limit) => Math.floor(random() * limit);
    const model = modelOf(randomPoints(size, EMPTY_FIGURE, random));
    const arrays = new Map([[model.figure.points, model.figure.points.toArray()]]);
    for (let step = 0; step < 250; step++) {
      const { points } = model.figure;
      const array = [...arrays.get(points)];
      const choice = random();
      if (choice < 0.25) model[choice < 0.17 ? "undo" : "redo"]();
      else {
        // Anchors and coinciding points are where a cached answer could go stale.
        const anchors = model.answer.rectangles.map(({ anchor }) => anchor);
        const pick = () =>
          anchors.length && random() < 0.5 ? anchors[randomInt(anchors.length)] : randomInt(array.length);
        const point =
          array.length && random() < 0.3
            ? array[pick()]
            : [...randomPoints(1001, EMPTY_FIGURE, random).subarray(0, 2)];
        const index = choice < 0.5 || !array.length ? array.length : pick();
        const removes = choice > 0.85 && index < array.length;
        if (!removes) array[index] = point;
        else if (array.length <= 4097) array.splice(index, 1);
        else array.copyWithin(index, -1).pop();
        model.edit({ points: removes ? points.without(index) : points.with(index, point) });
        arrays.set(model.figure.points, array);
      }
      const expected = arrays.get(model.figure.points);
      assert.deepEqual(model.figure.points.flat(), new Float64Array(expected.flat()));
      assert.deepEqual(model.answer, { ...model.answer, ...solve(expected) });
      assert.equal(model.answer.placedPoints.length > 0, expected.length > 0);
      for (const { index, position } of model.answer.placedPoints)
        assert.deepEqual(position, expected[index]);
    }
  });
}
