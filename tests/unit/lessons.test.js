// What the teaching views say must be true of their figures: each stop's own, and seeded random ones.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLES, evenlySpaced, FREE_EXAMPLES } from "../../www/lessons/examples.js";
import { compareMethods, SEARCH_LIMIT } from "../../www/lessons/methods.js";
import { randomPoints, seeded } from "../../www/lessons/random.js";
import { algorithmSteps } from "../../www/lessons/steps.js";
import { STOPS } from "../../www/lessons/stops.js";
import { inspect, possibleHoles, wallsOf } from "../../www/solver/queries.js";
import { optimumOf } from "../../www/solver/search-solver.js";
import { solve } from "../../www/solver/solve.js";
import { puzzle, trace, travel } from "../../www/solver/teaching.js";
import { statementOf } from "../../www/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/state/figure.js";
import { PointList } from "../../www/state/point-list.js";
import { area, legalArea, overlap, readCases } from "../support/cases.js";
import { modelOf } from "../support/models.js";

const random = seeded(5);
const RANDOM = Array.from({ length: 60 }, (_, i) => ({
  ...EMPTY_FIGURE,
  points: PointList.of(randomPoints(1 + (i % 9), EMPTY_FIGURE, random)),
}));
const FULL = [EXAMPLES.Facing, EXAMPLES["On a corner"]];

const optimum = (state) => (state.problem === "boundary" ? modelOf([], state).answer : optimumOf(state));
const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-9, `${a} is not ${b}`);
const covers = (state, { rectangles }) => legalArea(state.points.pairs(), state, rectangles);
const lines = (state, axis) =>
  [...new Set([0, 1, ...state.points.pairs().map((point) => point[axis])])].sort((a, b) => a - b);
const isCell = (state, r) =>
  !lines(state, 0).some((x) => r.x0 < x && x < r.x1) && !lines(state, 1).some((y) => r.y0 < y && y < r.y1);
const cellsOf = (state) => {
  const [xs, ys] = [lines(state, 0), lines(state, 1)];
  return xs.slice(1).flatMap((x1, i) => ys.slice(1).map((y1, j) => ({ x0: xs[i], y0: ys[j], x1, y1 })));
};
/** The nth percentage in a sentence must be this fraction, to the three digits shown. */
const quotes = (says, n, fraction) => {
  const quoted = Number([...says.matchAll(/([\d.]+)%/g)][n][1]) / 100;
  assert.ok(Math.abs(quoted - fraction) <= 0.0051 * fraction, `“${says}” does not give ${fraction}`);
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

/** For each stop: given a figure, its optimum, and the stop as a function of its control. */
const CLAIMS = {
  problem(state, answer, show) {
    // The search knows nothing of the theorem.
    if (state.points.count <= 6) near([...drain(state)].at(-1).search.coveredArea, answer.coveredArea);
    quotes(show(0).says, 0, covers(state, answer));
    assert.match(show(0).says, new RegExp(`has ${answer.rectangles.length} rectangle`));
  },
  grid(state, _, show) {
    const [a, b, c] = [26, 51, 76].map((step) => covers(state, show(step).packing));
    near(b - a, c - b);
    const { says, grip, packing } = show(51);
    quotes(says, 0, b);
    const ends = [1, 101].map((step) => covers(state, show(step).packing));
    assert.ok(Math.max(...ends) >= b - 1e-9);
    if (Math.abs(c - b) > 1e-9) assert.match(says, c > b ? /right|up/ : /left|down/);
    const loose = wallsOf(state, packing.rectangles).filter(({ loose }) => loose);
    assert.deepEqual(
      loose.map(({ from, to }) => ({ x0: from[0], y0: from[1], x1: to[0], y1: to[1] })),
      [grip.rect],
    );
  },
  full(state, answer, show) {
    const points = state.points.pairs();
    const corner = points.some((point) => point.every((at) => at % 1 === 0));
    const facing = points.some((p) =>
      points.some((q) =>
        [0, 1].some((axis) => p[axis] === q[axis] && Math.abs(p[1 - axis] - q[1 - axis]) === 1),
      ),
    );
    assert.equal(covers(state, answer) > 1 - 1e-12, corner || facing);
    assert.match(show(0).says, corner ? /^\w is on a corner/ : facing ? /^\w and \w face/ : /^No point/);
  },
  walls(state, answer, show) {
    const walls = wallsOf(state, answer.rectangles);
    assert.ok(walls.every(({ loose }) => !loose));
    const across = walls.filter(
      ({ from, to }) => Math.abs(from[0] - to[0]) === 1 || Math.abs(from[1] - to[1]) === 1,
    );
    if (across.length) return assert.match(show(0).says, new RegExp(`^${across.length} wall`));
    assert.match(show(0).says, /chase each other/);
    const { x0, y0, x1, y1 } = answer.hole;
    assert.deepEqual(
      walls.map(({ to }) => `${[to[0], to[1]]}`).sort(),
      [
        [x0, y0],
        [x0, y1],
        [x1, y0],
        [x1, y1],
      ]
        .map(String)
        .sort(),
    );
  },
  cell(state, answer, show) {
    let previous = 2;
    for (let step = 0; step <= show(0).steps; step++) {
      const { packing, says } = show(step);
      near(covers(state, packing) + area(packing.hole), 1);
      assert.ok(area(packing.hole) < previous);
      previous = area(packing.hole);
      quotes(says, 0, previous);
      assert.equal(isCell(state, packing.hole), step === show(0).steps);
      assert.equal(says.includes("it is a cell"), step === show(0).steps);
    }
    assert.ok(isCell(state, answer.hole) && holeCount(state, answer) === 1);
  },
  which(state, answer, show) {
    const possible = cellsOf(state).filter((cell) => {
      const { packing, obstruction } = inspect(state, [(cell.x0 + cell.x1) / 2, (cell.y0 + cell.y1) / 2]);
      if (packing) near(covers(state, packing), 1 - area(cell));
      else {
        const starts = (axis, at, level) =>
          state.points.pairs().some((point) => point[axis] === at && point[1 - axis] === level);
        assert.ok(
          starts(0, obstruction[0], obstruction[1] === cell.y0 ? 0 : 1) &&
            starts(1, obstruction[1], obstruction[0] === cell.x0 ? 0 : 1),
        );
      }
      return packing;
    });
    assert.equal(possibleHoles(state).length, possible.length);
    assert.ok(show(0).says.startsWith(`${possible.length} of ${cellsOf(state).length} cells`));
    near(Math.min(...possible.map(area)), answer.holeArea);
  },
  shapes(state, answer, show) {
    trace(state).bestOfShape.forEach((packing, i) => {
      if (!packing) return;
      assert.equal(packing.rectangles.length, [1, 2, 2, 3, 4][i]);
      assert.ok(covers(state, packing) <= answer.coveredArea + 1e-9);
      quotes(show(i + 1).says, 0, 1 - covers(state, packing));
    });
  },
  pairs(state, answer, show) {
    const { sides, pairs } = trace(state);
    const ringed = new Set([
      ...sides.flatMap(({ points }) => (points.length ? [points[0], points.at(-1)] : [])),
      ...pairs.flatMap(({ points }) => points),
    ]);
    assert.ok(show(0).says.includes(`the ${ringed.size} with rings`) && ringed.size <= 24);
    assert.deepEqual(solve([...ringed].map((index) => state.points.at(index))).hole, answer.hole);
  },
  bound(state, answer, show) {
    const n = state.points.count;
    quotes(show(0).says, 0, 1 / (n + 1));
    quotes(show(0).says, 1, 1 - covers(state, answer));
    assert.ok(answer.holeArea <= 1 / (n + 1) + 1e-15 && possibleHoles(state).length >= n + 1);
    near(optimum(evenlySpaced(n)).holeArea, 1 / (n + 1));
  },
  open(state, answer, show) {
    quotes(show(0).says, 0, covers(state, answer));
    assert.match(show(0).says, /proved to be the most/);
    assert.match(
      STOPS.at(-1).show({ figure: state, answer: { ...answer, optimal: false } }).says,
      /Not yet proved/,
    );
  },
};

function* drain(state) {
  yield yield* compareMethods(statementOf({ ...state, problem: "boundary" }));
}

for (const stop of STOPS) {
  test(`the stop “${stop.title}” tells the truth`, () => {
    const others = [...RANDOM, ...(stop.id === "full" ? FULL : [])];
    for (const state of [stop.figure, ...others.map(({ points }) => ({ ...stop.figure, points }))]) {
      const answer = optimum(state);
      CLAIMS[stop.id](state, answer, (step) => stop.show({ figure: state, answer, step }));
    }
    for (const { points } of [EMPTY_FIGURE, ...FULL]) {
      const state = { ...stop.figure, points };
      assert.doesNotMatch(
        stop.show({ figure: state, answer: optimum(state), step: 3 }).says,
        /undefined|NaN/,
      );
    }
  });
}

test("the walls stop begins with a cycle, and its task makes a cut", () => {
  const { figure, show } = STOPS.find(({ id }) => id === "walls");
  const moved = { ...figure, points: figure.points.with(0, [0.05, 0]) };
  assert.deepEqual(
    [figure, moved].map((state) => /chase/.test(show({ figure: state, answer: optimum(state) }).says)),
    [true, false],
  );
});

test("each example shows what it is named for", () => {
  const seen = Object.values(EXAMPLES)
    .map(optimum)
    .map(({ rule, hole }) => `${rule}${hole ? "" : " full"}`);
  assert.deepEqual(seen, ["1", "2a", "2b", "3", "4", "2b full", "1 full"]);
  const [diagonal, halving, many] = Object.values(FREE_EXAMPLES).map(optimum);
  assert.deepEqual([diagonal.coverage, halving.coverage.toFixed(5)], [1 / 2 + 1 / 16, "0.63574"]);
  assert.ok(many.rectangles.length > 4 && holeCount(FREE_EXAMPLES["Many holes"], many) >= 3);
});

test("the three methods agree with each other and with the reference", () => {
  for (const { points, covered, ...box } of readCases("boundary").slice(0, 120)) {
    const { search, cells, linear } = [...drain({ ...box, points: PointList.of(points.flat()) })].at(-1);
    assert.equal(search === null, points.length > SEARCH_LIMIT);
    for (const { coveredArea, full } of [cells, linear, ...(search ? [search] : [])])
      assert.deepEqual([coveredArea, full], [covered, covered === box.width * box.height]);
  }
});

test("ten times the points cost the linear method about ten times the work, and the cell walk over fifty", () => {
  const [few, many] = [20, 200].map(
    (count) =>
      [...drain({ ...EMPTY_FIGURE, points: PointList.of(randomPoints(count, EMPTY_FIGURE, seeded(3))) })][0],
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

test("the travel plot is the optimum at each position", () => {
  const { points } = EXAMPLES.Pinwheel;
  const samples = travel(EXAMPLES.Pinwheel, 0);
  assert.ok(
    samples.length > 240 && samples.some(({ travelled, holeArea }) => travelled === 0.52 && holeArea === 0),
  );
  for (const { travelled, holeArea } of samples.filter((sample) => sample.holeArea > 1e-9)) {
    const at = travelled % 1;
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
            ][Math.floor(travelled)],
          )
          .flat(),
      ).holeArea,
      holeArea,
    );
  }
});

test("a level and a seed give the puzzle that they always have", () => {
  const fixtures = JSON.parse(readFileSync("tests/fixtures/puzzles-v1.json", "utf8"));
  assert.equal(fixtures.length, 15);
  for (const { level, seed, points } of fixtures)
    assert.deepEqual(puzzle(level, seed).points.pairs(), points);
});

test("levels go through the five shapes, and greedy play misses the pinwheel", () => {
  for (let seed = 0; seed < 20; seed++) {
    assert.deepEqual(
      [1, 2, 3, 4, 5].map((level) => optimum(puzzle(level, seed)).rule),
      ["1", "2a", "2b", "3", "4"],
    );
    const state = puzzle(5, seed);
    const points = state.points.pairs();
    const [xs, ys] = [0, 1].map((axis) => [0, 20, ...points.map((point) => point[axis])]);
    const span = (a, b) => [Math.min(a, b), Math.max(a, b)];
    const options = points.flatMap(([px, py], anchor) =>
      xs.flatMap((x) => ys.map((y) => [...span(px, x), ...span(py, y), anchor])),
    );
    const taken = [];
    for (const rect of options
      .map(([x0, x1, y0, y1, anchor]) => ({ x0, x1, y0, y1, anchor }))
      .sort((a, b) => area(b) - area(a))) {
      if (area(rect) && !taken.some((other) => other.anchor === rect.anchor || overlap(other, rect)))
        taken.push(rect);
    }
    assert.ok(covers(state, { rectangles: taken }) < optimum(state).coveredArea);
  }
});
