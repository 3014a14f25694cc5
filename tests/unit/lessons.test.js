// The examples, the three methods, the algorithm's steps and the travel plot.

import assert from "node:assert/strict";
import { test } from "node:test";
import { searchNow } from "../../www/figure/solver/search-solver.js";
import { solve } from "../../www/figure/solver/solve.js";
import { instanceDataOf } from "../../www/figure/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { algorithmSteps, describeCandidate } from "../../www/lessons/algorithm-steps.js";
import { EXAMPLES, FREE_EXAMPLES } from "../../www/lessons/examples.js";
import { compareMethods, SEARCH_LIMIT } from "../../www/lessons/methods.js";
import { trace, travel } from "../../www/lessons/queries.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { legalArea, overlap, readCases } from "../support/cases.js";
import { modelOf, text } from "../support/models.js";

const random = seededRandom(5);
const RANDOM = Array.from({ length: 60 }, (_, i) => ({
  ...EMPTY_FIGURE,
  points: PointList.of(randomPoints(1 + (i % 9), EMPTY_FIGURE, random)),
}));
const FULL = [EXAMPLES.facing, EXAMPLES.onCorner];

const optimum = (state) =>
  state.problem === "boundary" ? modelOf([], state).answer : searchNow(state, Number.POSITIVE_INFINITY);
const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-9, `${a} is not ${b}`);
const covers = (state, { rectangles }) => legalArea(state.points.toArray(), state, rectangles);
const lines = (state, axis) =>
  [...new Set([0, 1, ...state.points.toArray().map((point) => point[axis])])].sort((a, b) => a - b);
const cellsOf = (state) => {
  const [xs, ys] = [lines(state, 0), lines(state, 1)];
  return xs.slice(1).flatMap((x1, i) => ys.slice(1).map((y1, j) => ({ x0: xs[i], y0: ys[j], x1, y1 })));
};
/** How many separate regions a packing leaves. */
function holeCount(state, { rectangles }) {
  const open = new Set(cellsOf(state).filter((cell) => !rectangles.some((r) => overlap(r, cell))));
  const touch = (a, b) =>
    (a.x0 === b.x0 && (a.y0 === b.y1 || a.y1 === b.y0)) ||
    (a.y0 === b.y0 && (a.x0 === b.x1 || a.x1 === b.x0));
  const flood = (cell) => open.delete(cell) && [...open].filter((other) => touch(cell, other)).forEach(flood);
  let count = 0;
  for (const cell of open) {
    flood(cell);
    count++;
  }
  return count;
}

function* drain(state) {
  yield yield* compareMethods(instanceDataOf({ ...state, problem: "boundary" }));
}

test("each example shows what it is named for", () => {
  const seen = Object.values(EXAMPLES)
    .map(optimum)
    .map(({ rule, hole }) => `${rule}${hole ? "" : " full"}`);
  assert.deepEqual(seen, ["1", "2a", "2b", "3", "4", "2b full", "1 full"]);
  const [diagonal, halving, many] = Object.values(FREE_EXAMPLES).map(optimum);
  assert.deepEqual([diagonal.coverage, halving.coverage.toFixed(5)], [1 / 2 + 1 / 16, "0.63574"]);
  assert.ok(many.rectangles.length > 4 && holeCount(FREE_EXAMPLES.manyHoles, many) >= 3);
});

test("the three methods agree with each other and with the reference", () => {
  for (const { points, covered, ...box } of readCases("boundary").slice(0, 120)) {
    const { search, cells, linear } = [...drain({ ...box, points: PointList.of(points.flat()) })].at(-1);
    assert.equal(search === null, points.length > SEARCH_LIMIT);
    for (const { coveredArea, fullyCovered } of [cells, linear, ...(search ? [search] : [])])
      assert.deepEqual([coveredArea, fullyCovered], [covered, covered === box.width * box.height]);
  }
});

test("ten times the points cost the linear method about ten times the work, and the cell walk over fifty", () => {
  const [few, many] = [20, 200].map(
    (count) =>
      [
        ...drain({
          ...EMPTY_FIGURE,
          points: PointList.of(randomPoints(count, EMPTY_FIGURE, seededRandom(3))),
        }),
      ][0],
  );
  const growth = (method) => many[method].work / few[method].work;
  assert.ok(
    growth("linear") > 5 && growth("linear") < 20 && growth("cells") > 50,
    `${growth("linear")} ${growth("cells")}`,
  );
});

test("the algorithm's steps try legal packings and keep the optimum", () => {
  for (const state of [...RANDOM, ...FULL]) {
    const run = trace(state);
    const steps = algorithmSteps({ figure: state, answer: optimum(state) }, run);
    assert.equal(run.trials.length, 40);
    assert.ok(steps.every((step, i) => i === 0 || step.id > steps[i - 1].id));
    for (const { packing } of run.trials) if (packing) near(covers(state, packing), packing.coveredArea);
    assert.deepEqual(run.trials[steps.at(-1).kept].packing, solve(state.points.flat(), state));
  }
});

test("a candidate is described by its hole's width, height and share of the box", () => {
  const describeFirst = (figure) => text(describeCandidate(trace(figure).trials[0], figure));
  const wide = { ...EMPTY_FIGURE, width: 4, height: 2, points: PointList.of([1, 0]) };
  assert.equal(describeFirst(wide), "Edge, as it is: a hole of 1\u00a0×\u00a02, or 25%");
  assert.equal(describeFirst({ ...wide, points: PointList.of([0, 0]) }), "Edge, as it is: no hole");
  assert.equal(describeFirst(EMPTY_FIGURE), "Edge, as it is: no points for it");
});

test("the travel plot is the optimum at each position", () => {
  const { points } = EXAMPLES.pinwheel;
  const samples = travel(EXAMPLES.pinwheel, 0);
  assert.ok(
    samples.length > 240 &&
      samples.some(({ perimeterPosition, holeArea }) => perimeterPosition === 0.52 && holeArea === 0),
  );
  for (const { perimeterPosition, holeArea } of samples.filter((sample) => sample.holeArea > 1e-9)) {
    const at = perimeterPosition % 1;
    near(
      solve(
        points
          .with(
            0,
            [
              [at, 0],
              [1, at],
              [1 - at, 1],
              [0, 1 - at],
            ][Math.floor(perimeterPosition)],
          )
          .flat(),
      ).holeArea,
      holeArea,
    );
  }
});
