// What the Tour shows must be true of its figures: each stop's own, degenerate ones, and seeded random ones.

import assert from "node:assert/strict";
import { test } from "node:test";
import { buildScene } from "../../www/figure/scene/scene.js";
import { searchNow } from "../../www/figure/solver/search-solver.js";
import { EMPTY_FIGURE, isFree, NEW_ATTEMPT } from "../../www/figure/state/figure.js";
import { History } from "../../www/figure/state/history.js";
import { readPointList } from "../../www/figure/state/notation.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { readLink } from "../../www/formats/link.js";
import { messyPacking } from "../../www/lessons/queries.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { DEFINITIONS, highlightMarks, splitTerms } from "../../www/lessons/tour/glossary.js";
import { EXAMPLE_SEED, proofOf, proofSteps } from "../../www/lessons/tour/proof.js";
import { DRAWING_FIGURE } from "../../www/lessons/tour/stop.js";
import { RENAMED_STOPS, STOPS } from "../../www/lessons/tour/stops.js";
import { stepsFor } from "../../www/lessons/tour/suitability.js";
import { App } from "../../www/page/app.js";
import { VIEWS } from "../../www/page/views/index.js";
import { assertEvery, assertNear, nonEmpty } from "../support/assertions.js";
import { area, legalArea, overlap } from "../support/cases.js";
import { drawingOf, modelOf } from "../support/models.js";
import { RELEASED_STOPS } from "../support/tour.js";

const stopCalled = (name) => STOPS.find(({ id }) => id === name);
const covered = (figure, { rectangles }) => legalArea(figure.points.toArray(), figure, rectangles);
const totalArea = (rects) => rects.reduce((sum, rect) => sum + area(rect), 0);
const instance = (points, box) => ({ points: readPointList(points), ...box });
const atEnd = (step) => ({ ...step, ...step.animate?.(1) });

const NO_POINTS = instance("");
const CORNER_POINTS = [instance("0,0 0.55,1 1,0.4"), instance("1,1"), instance("0,1 0,1 1,0")];
const FACING_POINTS = [instance("0.6,0 0.6,1 0,0.3"), instance("0,0.5 1,0.5")];
const POINTS_WITH_A_HOLE = [
  instance("0.3,0"),
  instance("0,0.3 0,0.3"),
  instance("0.3,0 0.3,0 0.62,1 0,0.68 1,0.36"),
  instance("0.3,0 0.30002,1 0,0.60002 1,0.6"),
  instance("4,0 7,9 0,6 16,3 12,0", { width: 16, height: 9 }),
  instance("0.001,0 0,700", { width: 0.003, height: 1000 }),
];

function solved(figure) {
  if (isFree(figure)) return { figure, answer: searchNow(figure, Number.POSITIVE_INFINITY) };
  const model = modelOf([], figure);
  model.release();
  return { figure, answer: model.answer };
}

/** Builds a stop's steps on its example with `changes`. `actions` replaces parts of the steps' context. */
function visit(stop, changes = {}, actions = {}) {
  const seen = solved({ ...stop.figure, ...changes });
  return {
    ...seen,
    steps: stepsFor(stop, seen).map((build) => build({ ...seen, wallAt: null, ...actions })),
  };
}

/** A stop on its example, and on random points. A stop with a drawing gets a random packing. */
function randomVisits(stop, count = 40) {
  const random = seededRandom(5);
  const others = Array.from({ length: count }, (_, i) => {
    const points = PointList.of(randomPoints(1 + (i % 9), EMPTY_FIGURE, random));
    const drawn = stop.figure.attempt && messyPacking({ ...EMPTY_FIGURE, points }, i + 1);
    return { points, attempt: drawn && { ...NEW_ATTEMPT, drawn } };
  });
  return [{}, ...others].map((changes) => visit(stop, changes));
}

/** A step before and after each guess, at several moments of its animation. */
const framesOf = (step) =>
  [step, ...(step.guesses ?? []).map((guess) => ({ ...step, ...guess }))].flatMap((shown) =>
    shown.animate
      ? [0, 0.1, 0.35, 0.5, 0.8, 0.999, 1].map((at) => ({ ...shown, ...shown.animate(at) }))
      : shown,
  );

/** The arrow test, written out for the unit square: at each inner corner, a line arrives along the box's side. */
function isGood(figure, { x0, y0, x1, y1 }) {
  const start = (axis, at) => figure.points.toArray().find((point) => point[axis] === at)[1 - axis];
  const inner = (ends) => ends.filter((at) => at > 0 && at < 1);
  return inner([x0, x1]).every((x) =>
    inner([y0, y1]).every((y) => start(0, x) === (y === y0 ? 1 : 0) || start(1, y) === (x === x0 ? 1 : 0)),
  );
}

/** Fails if a value holds a number that is not finite, or text made from a missing value. */
function assertWellFormed(value, label) {
  JSON.stringify(value, (key, item) => {
    if (typeof item === "number") assert.ok(Number.isFinite(item), `${label}: ${key} is ${item}`);
    if (typeof item === "string") assert.doesNotMatch(item, /undefined|NaN|null|Infinity|\[object/, label);
    return item;
  });
}

/** Only a box that is not good may be shown with rectangles that overlap. */
function assertLegal(figure, packing, label) {
  // A rectangle that a sliding wall is about to flatten may be thinner than the rounding of its sides.
  const shrunk = packing.rectangles.map((rect) => ({
    ...rect,
    x1: rect.x1 - 1e-12 * figure.width,
    y1: rect.y1 - 1e-12 * figure.height,
  }));
  const hasOverlap = shrunk.some((a, i) => shrunk.slice(0, i).some((b) => overlap(a, b)));
  assert.equal(hasOverlap, packing.good === false, label);
  for (const rect of packing.rectangles) covered(figure, { rectangles: [rect] });
}

for (const stop of STOPS) {
  test(`every frame of “${stop.id}” can be drawn, for degenerate and for random points`, () => {
    const degenerate = [NO_POINTS, ...CORNER_POINTS, ...FACING_POINTS, ...POINTS_WITH_A_HOLE];
    const visits = [...degenerate.map((changes) => visit(stop, changes)), ...randomVisits(stop, 9)];
    for (const { figure, answer, steps } of visits) {
      const model = modelOf([], figure);
      for (const [i, step] of nonEmpty(steps).entries())
        for (const frame of framesOf(step)) {
          const label = `step ${i} on ${figure.points.toArray().join(" ")}`;
          assert.ok(frame.text, label);
          assertWellFormed(frame, label);
          assertLegal(figure, frame.packing ?? answer, label);
          model.load(new History(figure), () => ({ packing: answer, ...frame }));
          assertWellFormed(nonEmpty(buildScene(drawingOf(model)).shapes), label);
        }
      model.release();
    }
  });
}

test("a stop that cannot take the points says why, and offers an example that it can take", () => {
  const tooMany = { points: PointList.of(randomPoints(201, EMPTY_FIGURE, seededRandom(1))) };
  const allBut = (...ids) => STOPS.filter(({ id }) => !ids.includes(id));
  const takeAnyPoints = ["problem", "full", "open"];
  for (const [instances, reason, refusing] of [
    [[NO_POINTS], /no points/, allBut(...takeAnyPoints)],
    [CORNER_POINTS, /corner/, allBut(...takeAnyPoints)],
    [FACING_POINTS, /face/, allBut(...takeAnyPoints, "scan")],
    [[tooMany], /200 points/, allBut("open")],
    [[{}, ...POINTS_WITH_A_HOLE], null, []],
  ])
    for (const changes of instances)
      for (const stop of changes === tooMany ? refusing : STOPS) {
        const { figure, answer, steps } = visit(stop, changes);
        if (!refusing.includes(stop)) {
          assert.equal(stepsFor(stop, { figure, answer }), stop.steps, stop.id);
          continue;
        }
        assert.deepEqual([steps.length, steps[0].offersExample], [1, true], stop.id);
        assert.match(steps[0].text, reason);
        assertNear(covered(figure, steps[0].packing), answer.coveredArea, 1e-12);
      }
});

test("no step of a stop's example has to offer the example", () => {
  for (const stop of STOPS) assertEvery(visit(stop).steps, (step) => !step.offersExample);
});

test("coincident points count once", () => {
  const results = (stop, points) => visit(stop, instance(points)).steps.map((step) => atEnd(step).result);
  const boxes = (stop, points) =>
    visit(stop, instance(points)).steps.map((step) => {
      const { packing, marks } = atEnd(step);
      return [packing?.hole, packing?.rectangles.map(area), marks?.filter(({ kind }) => kind === "label")];
    });
  // A stop with a drawing is left out, because its messy packing depends on the number of points.
  for (const stop of STOPS.filter(({ figure }) => !figure.attempt && !isFree(figure)))
    for (const describe of [results, boxes])
      assert.deepEqual(
        describe(stop, "0.3,0 0.3,0 0.62,1 0,0.68 1,0.36"),
        describe(stop, "0.3,0 0.62,1 0,0.68 1,0.36"),
        stop.id,
      );
});

test("“which” counts one wall for each rectangle and one more room, with coincident points too", () => {
  const stop = stopCalled("which");
  const coincident = visit(stop, instance("0.3,0 0.3,0 0.62,1 0,0.68 1,0.36"));
  for (const { figure, steps } of [coincident, ...randomVisits(stop)])
    for (const { packing, walls, regions } of nonEmpty(steps.filter((step) => step.walls))) {
      const count = packing.rectangles.length;
      assert.deepEqual([walls.length, regions.length], [count, count + 1]);
      assertNear(covered(figure, packing) + area(packing.hole), 1, 1e-12);
      assert.ok(isGood(figure, packing.hole) && !walls.some(({ loose }) => loose));
    }
});

test("every bracketed term has a definition and lights up, and every definition is used", () => {
  const used = new Set();
  for (const stop of STOPS) {
    const { steps, ...seen } = visit(stop);
    for (const step of steps.map(atEnd)) {
      assert.doesNotMatch(`${step.title} ${step.task} ${step.result}`, /[[\]]/);
      for (const { term } of splitTerms(step.text).filter((piece) => piece.term)) {
        used.add(term);
        assert.ok(highlightMarks(term, seen, step).length > 0, `“${term}” in “${step.title ?? stop.title}”`);
      }
    }
  }
  assert.deepEqual([...used].sort(), Object.keys(DEFINITIONS).sort());
});

test("a guess about a part or a room is judged by the arrow test, and the example has a wrong answer", () => {
  for (const [id, isGoodRight] of [
    ["split", true],
    ["good", false],
  ]) {
    const visits = randomVisits(stopCalled(id));
    const guessesOf = ({ steps }) => steps.flatMap(({ guesses = [] }) => guesses);
    for (const seen of visits)
      for (const { target, isRight } of guessesOf(seen))
        assert.equal(isRight, isGood(seen.figure, target) === isGoodRight, id);
    assert.deepEqual(new Set(guessesOf(visits[0]).map(({ isRight }) => isRight)), new Set([true, false]), id);
  }
});

test("“fill” shows a piece while it is left over, and ends with all but a good box covered", () => {
  for (const [i, { figure, steps }] of randomVisits(stopCalled("fill")).entries()) {
    const { packing } = atEnd(steps.at(-1));
    assert.ok(isGood(figure, packing.hole));
    assertNear(covered(figure, packing) + area(packing.hole), 1, 1e-12);
    if (i === 0)
      assert.ok(covered(figure, steps.at(-1).animate(0).packing) < covered(figure, packing) - 0.01);
  }
});

test("the example's packing has an L, a crossing, and each way in which a slide stops", () => {
  const [proof, slides] = [proofOf(DRAWING_FIGURE), proofSteps(DRAWING_FIGURE, "slide")];
  assert.deepEqual(proof[0].rectangles, messyPacking(DRAWING_FIGURE, EXAMPLE_SEED));
  const [{ extensions, crossings }] = proofSteps(DRAWING_FIGURE, "rooms");
  assert.ok(extensions.length > 0 && crossings.length > 0);
  const ways = slides.map(({ slide: { to }, rectangles }, i) => {
    if (rectangles.length < proof[i].rectangles.length) return "flattened";
    return to === 0 || to === 1 ? "edge" : "wall";
  });
  assert.deepEqual(new Set(ways), new Set(["flattened", "edge", "wall"]));
});

/** The step of “slide” that has a draggable wall, with the wall at a coordinate. */
const wallStep = (figure, wallAt) =>
  visit(stopCalled("slide"), figure, { wallAt }).steps.find(({ sliders }) => sliders);

test("the example's first wall moves both ways, and gains area one way and loses it the other", () => {
  const { sliders, packing } = wallStep(DRAWING_FIGURE, null);
  const [{ stops, rect, axis }] = sliders;
  const from = axis ? rect.y0 : rect.x0;
  assert.ok(from - stops[0] > 0.05 && stops.at(-1) - from > 0.05, `${stops}`);
  const [low, high] = [0, 1].map(
    (at) => covered(DRAWING_FIGURE, wallStep(DRAWING_FIGURE, at).packing) - covered(DRAWING_FIGURE, packing),
  );
  assert.ok(low * high < 0);
});

test("the covered area is linear in the wall's position, is quoted, and stops changing at the wall's stops", () => {
  const figures = randomVisits(stopCalled("slide"), 20).map(({ figure }) => figure);
  const withWall = figures.filter((figure) => wallStep(figure, null));
  assert.ok(withWall.length > 15);
  for (const figure of withWall) {
    const { stops } = wallStep(figure, null).sliders[0];
    const [low, high] = [stops[0], stops.at(-1)];
    const areaAt = (fraction) => {
      const { packing, result } = wallStep(figure, low + fraction * (high - low));
      assertLegal(figure, packing, `${fraction}`);
      assertNear(Number(/([\d.]+)%/.exec(result)[1]), 100 * totalArea(packing.rectangles), 0.0051);
      return totalArea(packing.rectangles);
    };
    const [first, last] = [areaAt(-1), areaAt(2)];
    for (const fraction of [0, 0.13, 0.5, 0.77, 1])
      assertNear(areaAt(fraction), first + fraction * (last - first), 1e-12);
  }
});

test("sliding never loses area, and ends with one wall for each rectangle", () => {
  for (const { figure, steps } of randomVisits(stopCalled("slide"))) {
    const areas = framesOf(steps.findLast(({ animate }) => animate)).map(({ packing }) =>
      totalArea(packing.rectangles),
    );
    assertEvery(
      areas,
      (each, i) => each >= (areas[i - 1] ?? totalArea(proofOf(figure)[0].rectangles)) - 1e-12,
    );
    const { walls, packing } = atEnd(steps.at(-1));
    assert.equal(walls.length, packing.rectangles.length);
    assertNear(covered(figure, packing), areas.at(-1), 1e-12);
  }
});

test("the corners that are marked add up to four for each room", () => {
  for (const { steps } of randomVisits(stopCalled("rooms"))) {
    const { marks, regions } = steps.at(-1);
    const counts = marks.filter(({ kind }) => kind === "badge").map(({ text }) => Number(text));
    assert.equal(
      counts.reduce((sum, count) => sum + count),
      4 * regions.length,
    );
    assertNear(totalArea(regions), 1, 1e-12);
  }
});

test("some good room is empty, it holds a good cell, and the proof ends with the optimum", () => {
  for (const { figure, answer, steps } of randomVisits(stopCalled("good"))) {
    const isEmptyAndGood = (rect, { rectangles }) =>
      isGood(figure, rect) && !rectangles.some((other) => overlap(rect, other));
    const { packing } = steps.at(-1);
    assertEvery(packing.gaps, (room) => isEmptyAndGood(room, packing));
    const packings = visit(stopCalled("best"), figure).steps.map((step) => step.packing);
    assert.ok(isEmptyAndGood(packings[0].hole, packing));
    assert.ok(packing.gaps.some((room) => overlap(room, packings[0].hole)));
    assertNear(covered(figure, packings.at(-1)), answer.coveredArea, 1e-12);
  }
});

test("“size” marks at least n + 1 good cells, and the worst case meets the bound", () => {
  const stop = stopCalled("size");
  for (const { figure, answer, steps } of randomVisits(stop)) {
    const bound = figure.points.count + 1;
    assertEvery(steps[0].marks, ({ rect }) => isGood(figure, rect));
    assert.ok(steps[0].marks.length >= bound && answer.holeArea <= 1 / bound + 1e-15);
  }
  const { answer, figure } = visit(stop, changesMadeBy(stop, "Worst case"));
  assertNear(answer.holeArea, 1 / (figure.points.count + 1), 1e-12);
});

/** The edit that a button makes to a stop's example. */
function changesMadeBy(stop, name) {
  const changes = {};
  const { steps } = visit(stop, {}, { edit: (edit) => Object.assign(changes, edit) });
  const commands = steps.flatMap((step) => step.commands ?? []);
  commands.find(({ label }) => label === name).run();
  return changes;
}

test("no wall of the example of “walls” cuts across until A is dragged to the left", () => {
  const stop = stopCalled("walls");
  const cutsAcross = (changes) => visit(stop, changes).steps[0].walls.some(({ across }) => across);
  const moved = { points: stop.figure.points.with(0, [0.3, 0]) };
  assert.deepEqual([cutsAcross({}), cutsAcross(moved)], [false, true]);
});

test("the task of “open” lowers the most possible", () => {
  const stop = stopCalled("open");
  const lone = changesMadeBy(stop, "One point");
  const both = { ...lone, points: lone.points.with(1, [0.5, 0.5]) };
  assert.ok(visit(stop, both).answer.coverage < visit(stop, lone).answer.coverage);
});

function openLink(fields) {
  const app = new App(VIEWS);
  app.restore(readLink(`#v=1&view=tour&${fields}&end`), false);
  app.model.release();
  return app;
}

test("every released stop name opens with the link's own points, or else with the stop's example", () => {
  assertEvery([...RENAMED_STOPS.keys()], (name) => RELEASED_STOPS.has(name));
  for (const [name, id] of RELEASED_STOPS) {
    const free = name === "open" ? "&s.free=any" : "";
    for (const [rest, points] of [
      ["&step=99", stopCalled(id).figure.points],
      ["&points=0.3,0;0,0.2", stopCalled(id).figure.points],
      ["&mine&points=0.3,0;0,0.2", readPointList("0.3,0 0,0.2")],
      [`${free}&s.points=0.3,0`, readPointList("0.3,0")],
    ]) {
      const { route, model } = openLink(`stop=${name}${rest}`);
      assert.deepEqual([route.stop, model.figure.points.toArray()], [id, points.toArray()], name + rest);
    }
  }
});

test("a link's hole is shown on the example, on the user's points and on the link's own", () => {
  for (const rest of ["", "&mine&points=0.4,0;0,0.58", "&s.points=0.4,0;0,0.58"]) {
    const { model, userFigure } = openLink(`stop=hole&s.hole=0,0,0.4,0.58${rest}`);
    assert.deepEqual(model.overlay.packing.hole, { x0: 0, y0: 0, x1: 0.4, y1: 0.58 }, rest);
    assert.deepEqual([userFigure.hole, model.canUndo], [null, false]);
  }
});
