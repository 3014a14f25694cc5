// An exercise's marks, and the record that stores them between visits.

import assert from "node:assert/strict";
import { test } from "node:test";
import { commitDraft, moveDraftCorner } from "../../www/figure/model/attempt.js";
import { modelCommands } from "../../www/figure/model/commands.js";
import { NEW_ATTEMPT } from "../../www/figure/state/figure.js";
import { Exercise } from "../../www/lessons/exercise.js";
import { puzzle } from "../../www/lessons/queries.js";
import { nonEmpty } from "../support/assertions.js";
import { modelOf } from "../support/models.js";

const blankPuzzle = (coordinates) => modelOf(coordinates, { attempt: NEW_ATTEMPT }).figure;

function draw(model, anchor, corner) {
  moveDraftCorner(model, anchor, corner);
  commitDraft(model);
}

function solvePuzzle({ model }) {
  for (const { x0, y0, x1, y1, anchor } of nonEmpty(model.answer.rectangles)) {
    const [x, y] = model.figure.points.at(anchor);
    draw(model, anchor, [x === x0 ? x1 : x0, y === y0 ? y1 : y0]);
  }
}

test("a packing that covers 95% as much as the best earns about half marks", () => {
  const exercise = new Exercise([blankPuzzle([0.02, 0, 0.069, 1])], "");
  draw(exercise.model, 1, [1, 0]);
  assert.deepEqual(
    [exercise.model.score.coverage.toFixed(3), exercise.grade, exercise.isComplete],
    ["0.931", 50, false],
  );
  modelCommands(exercise.model).startOver.run();
  solvePuzzle(exercise);
  assert.deepEqual([exercise.grade, exercise.isComplete], [100, true]);
});

test("a mark never falls, in a visit or in the next", () => {
  const puzzles = [1, 2, 3, 4].map((level) => puzzle(level, 7));
  const first = new Exercise(puzzles, "");
  for (const index of [0, 1, 2]) {
    first.show(index);
    solvePuzzle(first);
  }
  const second = new Exercise(puzzles, first.record);
  modelCommands(second.model).startOver.run();
  draw(second.model, 0, [10, 10]);
  assert.deepEqual([first.grade, second.grade, new Exercise(puzzles, second.record).grade], [75, 75, 75]);
});

test("hints cost a tenth each, and a seen answer is remembered and earns nothing", () => {
  const puzzles = [puzzle(2, 1), puzzle(3, 1)];
  const first = new Exercise(puzzles, "");
  modelCommands(first.model).hint.run();
  first.show(1);
  modelCommands(first.model).reveal.run();
  const second = new Exercise(puzzles, first.record);
  for (const index of [0, 1]) {
    second.show(index);
    solvePuzzle(second);
  }
  assert.deepEqual([second.marks, second.isComplete], [[90, 0], true]);
});

test("200 rectangles with long coordinates fit SCORM's 4,096 characters, and come back exactly", () => {
  const figure = blankPuzzle(Array.from({ length: 200 }, (_, i) => [(i + 1) / 201.7, 0]).flat());
  const first = new Exercise([figure], "");
  for (let i = 0; i < 200; i++) draw(first.model, i, [i / 201.7, 1]);
  assert.equal(first.model.figure.attempt.drawn.length, 200);
  assert.ok(first.record.length <= 2500, `${first.record.length}`);
  assert.deepEqual(new Exercise([figure], first.record).model.figure.attempt, first.model.figure.attempt);
});

test("a damaged or foreign record gives a puzzle that still plays", () => {
  for (const record of ["<b>", "5,9,0,7,7,7", "0,0,0,0,0,1,0,3,1", ";;;"]) {
    const exercise = new Exercise([puzzle(1, 1)], record);
    assert.deepEqual(exercise.model.figure.attempt.drawn, [], record);
    solvePuzzle(exercise);
    assert.ok(exercise.grade >= 70);
  }
});
