// The properties of each puzzle level, and that a seed always gives the same puzzle.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { puzzle, trace } from "../../www/lessons/queries.js";
import { assertEvery, nonEmpty } from "../support/assertions.js";
import { area, legalArea, overlap } from "../support/cases.js";
import { modelOf } from "../support/models.js";

const optimum = (state) => modelOf([], state).answer;
const coveredArea = (state, { rectangles }) => legalArea(state.points.toArray(), state, rectangles);

test("a level and a seed give the puzzle that they always have", () => {
  const fixtures = ["v1", "level-6"].flatMap((name) =>
    JSON.parse(readFileSync(`tests/fixtures/puzzles-${name}.json`, "utf8")),
  );
  assert.equal(fixtures.length, 18);
  for (const { level, seed, points } of fixtures)
    assert.deepEqual(puzzle(level, seed).points.toArray(), points);
});

test("levels go through the five shapes, and greedy play misses the pinwheel", () => {
  for (let seed = 0; seed < 20; seed++) {
    assert.deepEqual(
      [1, 2, 3, 4, 5].map((level) => optimum(puzzle(level, seed)).rule),
      ["1", "2a", "2b", "3", "4"],
    );
    const state = puzzle(5, seed);
    const points = state.points.toArray();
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
    assert.ok(coveredArea(state, { rectangles: nonEmpty(taken) }) < optimum(state).coveredArea);
  }
});

test("level 6 has a close runner-up and well-spaced lines, and its points per side do not predict the winner", () => {
  const winners = new Map();
  for (let seed = 0; seed < 600; seed++) {
    const state = puzzle(6, seed);
    const points = state.points.toArray();
    for (const axis of [0, 1]) {
      const lines = [0, 20, ...points.map((point) => point[axis]).filter((at) => at % 20)].sort(
        (a, b) => a - b,
      );
      assertEvery(lines.slice(1), (at, i) => at - lines[i] >= 2);
    }
    const { sides, trials } = trace(state);
    const [best, ...others] = trials
      .flatMap(({ packing }) => packing ?? [])
      .sort((a, b) => a.holeArea - b.holeArea);
    const second = others.find(({ rule }) => rule !== best.rule);
    assert.ok(best.holeArea < second.holeArea && second.holeArea <= 1.25 * best.holeArea);
    const sideCounts = sides.map((side) => side.points.length).join("");
    assert.match(sideCounts, /^[12]{4}$/);
    winners.set(sideCounts, [...(winners.get(sideCounts) ?? []), best.rule]);
  }
  for (const [sideCounts, rules] of winners) {
    for (const rule of ["2a", "3", "4"]) {
      const share = rules.filter((winner) => winner === rule).length / rules.length;
      assert.ok(share > 0.22 && share < 0.45, `rule ${rule} wins ${share} with sides ${sideCounts}`);
    }
  }
});
