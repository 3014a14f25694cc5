// What the Tour says must be true of its figures: each stop's own, and seeded random ones.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { searchNow } from "../../www/figure/solver/search-solver.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../../www/figure/state/figure.js";
import { readLink } from "../../www/formats/link.js";
import { EXAMPLES } from "../../www/lessons/examples.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { messyPacking } from "../../www/lessons/tour/run.js";
import { splitWords, spotlight } from "../../www/lessons/tour/spotlight.js";
import { STOPS } from "../../www/lessons/tour/stops.js";
import { App } from "../../www/page/app.js";
import { VIEWS } from "../../www/page/views/index.js";
import { area, legalArea, overlap } from "../support/cases.js";
import { modelOf } from "../support/models.js";

const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-9, `${a} is not ${b}`);
const stopCalled = (name) => STOPS.find(({ id }) => id === name);
const finished = (step) => ({ ...step, ...step.play?.(1) });
const covers = (figure, { rectangles }) => legalArea(figure.points.toArray(), figure, rectangles);

function visit(stop, figure) {
  const answer =
    figure.problem === "boundary" ? modelOf([], figure).answer : searchNow(figure, Number.POSITIVE_INFINITY);
  return { figure, answer, steps: stop.steps({ figure, answer }).map(finished) };
}

/** A stop on its own figure, and on random points with random packings. */
function visits(stop) {
  const random = seededRandom(5);
  const others = Array.from({ length: stop.fixed ? 0 : 60 }, (_, i) => {
    const model = modelOf(randomPoints(1 + (i % 9), EMPTY_FIGURE, random));
    const attempt = stop.figure.attempt && { ...NEW_ATTEMPT, drawn: messyPacking(model, i + 1) };
    return { ...stop.figure, points: model.figure.points, attempt };
  });
  return [stop.figure, ...others].map((figure) => visit(stop, figure));
}

/** The definition once more: at each inner corner, one of the two lines comes along the room's own side. */
function isGood(figure, { x0, y0, x1, y1 }) {
  const start = (axis, at) => figure.points.toArray().find((point) => point[axis] === at)[1 - axis];
  const inner = (ends) => ends.filter((at) => at > 0 && at < 1);
  return inner([x0, x1]).every((x) =>
    inner([y0, y1]).every((y) => start(0, x) === (y === y0 ? 1 : 0) || start(1, y) === (x === x0 ? 1 : 0)),
  );
}

for (const stop of STOPS) {
  test(`“${stop.title}” shows only legal packings, in whole sentences whose words light up`, () => {
    const odd = [EMPTY_FIGURE, EXAMPLES.Facing, EXAMPLES["On a corner"]].map(({ points }) => ({
      ...stop.figure,
      points,
    }));
    for (const seen of [...visits(stop), ...(stop.fixed ? [] : odd.map((figure) => visit(stop, figure)))]) {
      assert.ok(seen.steps.length > 0);
      for (const step of seen.steps.flatMap((own) => [
        own,
        ...(own.guesses ?? []).map((guess) => finished({ ...own, ...guess })),
      ])) {
        if (step.packing) covers(seen.figure, step.packing);
        const words = `${step.title} ${step.text} ${step.says ?? ""}`;
        assert.doesNotMatch(
          words + inspect((step.marks ?? []).map(({ at, from, rect }) => at ?? from ?? rect)),
          /undefined|NaN/,
        );
        const keys = splitWords(words).flatMap(({ key }) => key ?? []);
        for (const key of keys) {
          const lit = spotlight(key, seen, step);
          if (seen.figure === stop.figure) assert.ok(lit.length > 0, `“${key}” in “${step.title}”`);
        }
      }
    }
  });
}

test("from sliding to the best cell, no step loses area, each quotes its own, and the end is the optimum", () => {
  for (const { figure, answer } of visits(stopCalled("slide"))) {
    const steps = ["slide", "fill", "split", "best"].flatMap((id) => visit(stopCalled(id), figure).steps);
    let reached = 0;
    for (const { title, says, packing } of steps) {
      if (/^(Side pieces|Each point takes|If a piece)/.test(title)) continue;
      const covered = covers(figure, packing);
      assert.ok(covered >= reached - 1e-12, title);
      reached = covered;
      const quoted = /to ([\d.]+)%/.exec(says);
      if (quoted) assert.ok(Math.abs(quoted[1] / 100 - covered) < 1e-4, says);
    }
    near(reached, answer.coveredArea);
  }
});

test("a left-over piece is pictured bare and then covered, on the stop's own figure too", () => {
  const stop = stopCalled("fill");
  for (const { figure, steps } of visits(stop)) {
    const { play, rooms } = steps.find(({ title }) => title === "If a piece is left over");
    if (!play && figure !== stop.figure) continue;
    const [bare, whole] = [0, 1].map((progress) => covers(figure, play(progress).packing));
    assert.ok(bare < whole && isGood(figure, rooms[0]));
    near(whole, 1 - area(rooms[0]));
  }
});

test("a slide is the right guess exactly when it does not lose", () => {
  let wrong = 0;
  for (const { figure, steps } of visits(stopCalled("slide"))) {
    for (const { packing, guesses = [] } of steps) {
      for (const guess of guesses) {
        assert.equal(
          guess.isRight,
          covers(figure, finished(guess).packing) >= covers(figure, packing) - 1e-12,
        );
        if (!guess.isRight) wrong++;
      }
    }
  }
  assert.ok(wrong > 50);
});

test("the corners that are marked add up to four for each room, and the right room is an empty one", () => {
  for (const { steps } of visits(stopCalled("rooms"))) {
    const [, corners, question, result] = steps;
    const marked = corners.marks.filter(({ kind }) => kind === "badge");
    assert.equal(
      marked.reduce((sum, { text }) => sum + Number(text), 0),
      4 * corners.rooms.length,
    );
    for (const { target, isRight } of question.guesses)
      assert.equal(isRight, !result.packing.rectangles.some((rect) => overlap(rect, target)));
  }
});

test("a guess about a room, a part or a cell is judged as the definition of good has it", () => {
  for (const [id, rightIfGood] of [
    ["good", false],
    ["split", true],
    ["which", true],
  ]) {
    const judged = visits(stopCalled(id)).flatMap(({ figure, steps }) =>
      steps.flatMap(({ guesses = [] }) =>
        guesses.map(({ target, isRight }) => [isRight, isGood(figure, target) === rightIfGood]),
      ),
    );
    assert.deepEqual(
      judged.filter(([said, truth]) => said !== truth),
      [],
    );
    assert.deepEqual(new Set(judged.map(([said]) => said)), new Set([true, false]), id);
  }
});

test("each stop's own figure asks a question that can be got wrong", () => {
  for (const id of ["slide", "rooms", "good", "split", "which"]) {
    const { steps } = visit(stopCalled(id), stopCalled(id).figure);
    assert.ok(
      steps.some(({ guesses }) => guesses?.some(({ isRight }) => !isRight)),
      id,
    );
  }
});

test("a ruled-out cell's second hole is really left empty by its two rectangles", () => {
  const shown = visits(stopCalled("which")).filter(({ steps }) => steps.length > 1);
  assert.ok(shown.length > 30);
  for (const { steps } of shown) {
    const { packing, marks } = steps[1];
    const second = marks.find(({ hatched }) => hatched).rect;
    assert.ok(
      area(second) > 0 && ![...packing.rectangles, packing.hole].some((rect) => overlap(rect, second)),
    );
  }
});

test("the table of kinds, tried on all pairs of lines in all eight positions, gives the least hole", () => {
  const stop = stopCalled("shapes");
  const { code } = visit(stop, stop.figure).steps.find(({ title }) => title === "Kinds of gap");
  const shapes = code.split("\n").slice(1);
  function least(points, axis, kind) {
    const lines = points.filter((point) => point[1 - axis] % 1 === 0);
    const isFrom = (side, point) => side === "any" || point[1 - axis] === Number(/top|right/.test(side));
    const [starts, ends] = kind
      .split(" to ")
      .map((side, end) =>
        side === "edge" ? [end] : lines.filter((p) => isFrom(side, p)).map((p) => p[axis]),
      );
    return Math.min(...starts.flatMap((start) => ends.map((end) => end - start)).filter((gap) => gap > 0));
  }
  for (const { figure, answer } of visits(stop)) {
    let points = figure.points.toArray();
    let best = Infinity;
    for (let position = 0; position < 8; position++) {
      // Two mirrors, in turn, pass through all eight.
      points = points.map(([x, y]) => (position % 2 ? [y, x] : [1 - x, y]));
      for (const [, a, b] of shapes.map((row) => row.split(/ {2,}/)))
        best = Math.min(best, least(points, 0, a) * least(points, 1, b));
    }
    near(best, answer.holeArea);
  }
});

test("the scan ends with the least gap of each kind, found here among all pairs", () => {
  for (const { figure, steps } of visits(stopCalled("scan"))) {
    const on = (level) => figure.points.toArray().flatMap(([x, y]) => (y === level ? [x] : []));
    const least = [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ].map(([from, to]) =>
      Math.min(...on(from).flatMap((a) => on(to).flatMap((b) => (b > a ? [b - a] : [])))),
    );
    assert.deepEqual(
      steps.findLast(({ table }) => table).table.map((row) => row[2]),
      least.map((gap) => (gap < Infinity ? String(Number(gap.toPrecision(3))) : "none")),
    );
  }
});

test("the bound counts real crossings, and holds", () => {
  const all = visits(stopCalled("size"));
  assert.match(all[0].steps[0].says, /c = [1-9]/);
  for (const { figure, answer, steps } of all) {
    const [n, c, cells, good] = steps[0].says.match(/\d+/g).map(Number);
    assert.deepEqual([n, cells], [figure.points.count, n + 1 + c]);
    assert.ok(good >= n + 1 && answer.holeArea <= 1 / (n + 1) + 1e-15);
  }
});

test("the walk begins with a cycle, and its task makes a cut", () => {
  const stop = stopCalled("walls");
  const moved = { ...stop.figure, points: stop.figure.points.with(0, [0.05, 0]) };
  assert.deepEqual(
    [stop.figure, moved].map((figure) => /chase/.test(visit(stop, figure).steps[0].says)),
    [true, false],
  );
});

test("the last stop's task lowers the most possible", () => {
  const { figure, steps } = stopCalled("open");
  const lone = { ...figure };
  const edit = (changes) => Object.assign(lone, changes);
  steps({ figure, answer: searchNow(figure, Number.POSITIVE_INFINITY), edit })[0].commands[0].run();
  assert.ok(
    searchNow({ ...lone, points: lone.points.with(1, [0.5, 0.5]) }).coverage <
      searchNow(lone, Number.POSITIVE_INFINITY).coverage,
  );
  assert.match(visit(stopCalled("open"), figure).steps[0].text, /may not have a point strictly inside/);
});

test("links to the ten stops of format 1 land on the same idea, with their figure", () => {
  for (const [name, title, count] of [
    ["problem", /problem/, 3],
    ["grid", /Slide/, 2],
    ["full", /everything/, 2],
    ["walls", /walk along/, 4],
    ["cell", /Split/, 5],
    ["which", /Which cells/, 4],
    ["shapes", /five shapes/, 6],
    ["pairs", /gaps/, 36],
    ["bound", /How small/, 5],
    ["open", /open/, 6],
  ]) {
    const carried = `${name === "open" ? "&s.free=any" : ""}&s.points=0.3,0`;
    for (const [rest, expected] of [
      ["&step=2", count],
      [carried, 1],
      ["&mine&points=0.3,0;0,0.2", 2],
    ]) {
      const app = new App(VIEWS);
      app.restore(readLink(`#v=1&view=tour&stop=${name}${rest}&end`), false);
      app.model.release();
      assert.match(stopCalled(app.route.stop).title, title);
      assert.equal(app.model.figure.points.count, expected, name + rest);
    }
  }
});
