// An exercise's marks, and the record that stores them between visits.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { searchNow } from "../../www/figure/solver/search-solver.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../../www/figure/state/figure.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { Exercise, withOptimum } from "../../www/lessons/exercise.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { nonEmpty } from "../support/assertions.js";
import { draw, drawBest, levelPuzzles, press } from "../support/exercises.js";

const figurePuzzles = async (coordinates, problem = "boundary") => [
  await withOptimum({ ...EMPTY_FIGURE, points: PointList.of(coordinates), problem, attempt: NEW_ATTEMPT }),
];

/** The next visit, with the record alone. */
const restore = (puzzles, record) =>
  new Exercise(puzzles, { record, current: 0, grade: 0, isComplete: false });

test("a packing that covers 95% as much as the best earns about half marks", async () => {
  const exercise = new Exercise(await figurePuzzles([0.02, 0, 0.069, 1]));
  draw(exercise, 1, [1, 0]);
  assert.deepEqual(
    [exercise.model.score.coverage.toFixed(3), exercise.grade, exercise.isComplete],
    ["0.931", 50, false],
  );
  press(exercise, "startOver");
  drawBest(exercise);
  assert.deepEqual([exercise.grade, exercise.isComplete], [100, true]);
});

test("a mark never falls, in a visit or in the next", async () => {
  const puzzles = await levelPuzzles([1, 2, 3, 4], 7);
  const first = new Exercise(puzzles);
  for (const index of [0, 1, 2]) {
    first.show(index);
    drawBest(first);
  }
  const second = restore(puzzles, first.record);
  press(second, "startOver");
  draw(second, 0, [10, 10]);
  assert.deepEqual([first.grade, second.grade, restore(puzzles, second.record).grade], [75, 75, 75]);
});

test("hints cost a tenth each, and a seen answer is remembered and earns nothing", async () => {
  const puzzles = await levelPuzzles([2, 3], 1);
  const first = new Exercise(puzzles);
  press(first, "hint");
  first.show(1);
  press(first, "reveal");
  const second = restore(puzzles, first.record);
  for (const index of [0, 1]) {
    second.show(index);
    drawBest(second);
  }
  assert.deepEqual([second.marks, second.isComplete], [[90, 0], true]);
});

test("a puzzle solved with three hints stays done after Start over and a return", async () => {
  const puzzles = await levelPuzzles([1, 2, 3, 4, 5, 6], 1);
  const first = new Exercise(puzzles);
  for (let i = 0; i < 3; i++) press(first, "hint");
  drawBest(first);
  press(first, "startOver");
  const second = restore(puzzles, first.record);
  for (const index of [1, 2, 3, 4, 5]) {
    second.show(index);
    drawBest(second);
  }
  assert.deepEqual([second.grade, second.isComplete], [95, true]);
});

test("16 free points are marked against the proved optimum, from the first moment of every visit", async () => {
  const coordinates = randomPoints(16, { width: 1, height: 1, problem: "any" }, seededRandom(5));
  const puzzles = await figurePuzzles(coordinates, "any");
  const [{ figure, answer }] = puzzles;
  assert.ok(searchNow(figure, 0).coveredArea < answer.coveredArea, "An unfinished search would be as good");
  const first = new Exercise(puzzles);
  drawBest(first, answer.rectangles.length - 1);
  const covered = first.model.score.coveredArea;
  const expected = Math.round(40 * (covered / answer.coveredArea + (1 - answer.coveredArea) / (1 - covered)));
  const second = restore(await figurePuzzles(coordinates, "any"), first.record);
  assert.deepEqual([answer.optimal, first.grade, second.grade], [true, expected, expected]);
});

test("work counts only for the puzzle that it was done on", async () => {
  const first = new Exercise(await levelPuzzles([2], 1));
  drawBest(first);
  for (const [levels, seed, marks, grade] of [
    [[2], 2, [0], 0],
    [[3], 1, [0], 0],
    [[1, 2], 1, [0, 100], 50],
  ]) {
    const next = new Exercise(await levelPuzzles(levels, seed), first);
    assert.deepEqual(
      [next.marks, next.grade, next.isComplete, next.hasNewPuzzles],
      [marks, grade, false, true],
    );
  }
  assert.equal(new Exercise(await levelPuzzles([2], 1), first).hasNewPuzzles, false);
});

test("a puzzle's entry has the form that stored records depend on", async () => {
  const exercise = new Exercise(await figurePuzzles([0.25, 0]));
  press(exercise, "hint");
  drawBest(exercise);
  // The hash of "boundary,1,1,0.25,0", from another implementation of FNV-1a.
  assert.equal(exercise.record, "1692462602:90,1,2,0,2,1");
});

test("older records, which have no hashes, restore whole", async () => {
  const fixtures = JSON.parse(readFileSync("tests/fixtures/scorm-records-66fe639.json", "utf8"));
  for (const { levels, seed, points, problem, record, ...expected } of nonEmpty(fixtures)) {
    const puzzles = await (levels ? levelPuzzles(levels, seed) : figurePuzzles(points, problem));
    const migrated = restore(puzzles, record);
    for (const exercise of [migrated, restore(puzzles, migrated.record)]) {
      const attempts = puzzles.map((_, index) => {
        exercise.show(index);
        const { drawn, hints, hasSeenAnswer: peeked } = exercise.model.figure.attempt;
        return { drawn, hints, peeked };
      });
      const { grade, isComplete, marks } = exercise;
      assert.deepEqual({ grade, isComplete, marks, attempts }, expected);
    }
  }
});

test("a record with no hashes earns nothing on puzzles that it does not fit", async () => {
  for (const record of ["100,0,0,7,7,7", "100,0,0,0,0,1,0,3,1", "100,0,0;100,0,0"]) {
    const exercise = new Exercise(await levelPuzzles([1], 1), { record, grade: 100, isComplete: true });
    assert.deepEqual([exercise.grade, exercise.isComplete], [0, false], record);
  }
});

test("200 rectangles with long coordinates fit SCORM's 4,096 characters, and come back exactly", async () => {
  const puzzles = await figurePuzzles(Array.from({ length: 200 }, (_, i) => [(i + 1) / 201.7, 0]).flat());
  const first = new Exercise(puzzles);
  for (let i = 0; i < 200; i++) draw(first, i, [i / 201.7, 1]);
  assert.equal(first.model.figure.attempt.drawn.length, 200);
  assert.ok(first.record.length <= 2500, `${first.record.length}`);
  assert.deepEqual(restore(puzzles, first.record).model.figure.attempt, first.model.figure.attempt);
});

test("a damaged or missing record keeps the stored score, and gives a puzzle that still plays", async () => {
  for (const record of ["", "<b>", "5,9,", ";;;"]) {
    const exercise = new Exercise(await levelPuzzles([1], 1), { record, grade: 60 });
    assert.deepEqual([exercise.model.figure.attempt.drawn, exercise.grade], [[], 60], record);
    drawBest(exercise);
    assert.equal(exercise.grade, 100);
  }
});
