// What the Tour shows must be true of its figures: each stop's own, degenerate ones, and seeded random ones.

import assert from "node:assert/strict";
import { test } from "node:test";
import { localeFor } from "../../www/figure/i18n/catalogs.js";
import { TERM_OR_NAME } from "../../www/figure/i18n/markers.js";
import { buildScene } from "../../www/figure/scene/scene.js";
import { searchNow } from "../../www/figure/solver/search-solver.js";
import { EMPTY_FIGURE, isFree } from "../../www/figure/state/figure.js";
import { History } from "../../www/figure/state/history.js";
import { readPointList } from "../../www/figure/state/notation.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { readLink } from "../../www/formats/link.js";
import { messyPacking } from "../../www/lessons/queries.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { DEFINITIONS, highlightMarks } from "../../www/lessons/tour/glossary.js";
import { overlayOf } from "../../www/lessons/tour/overlay.js";
import { exampleOf, TOUR_EXAMPLE } from "../../www/lessons/tour/stop.js";
import { RENAMED_STOPS, STOPS } from "../../www/lessons/tour/stops.js";
import { stepsFor } from "../../www/lessons/tour/suitability.js";
import { App } from "../../www/page/app.js";
import { createViews } from "../../www/page/views/index.js";
import { assertEvery, assertNear, nonEmpty } from "../support/assertions.js";
import { area, legalArea, overlap } from "../support/cases.js";
import { drawingOf, inEnglish, modelOf, text } from "../support/models.js";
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
  const seen = solved({ ...exampleOf(stop), ...changes });
  return {
    ...seen,
    steps: stepsFor(stop, seen).map((build) => inEnglish(build({ ...seen, shape: "square", ...actions }))),
  };
}

/** A stop on its example, and on random points. A stop with a drawing gets a random packing. */
function randomVisits(stop, count = 40) {
  const random = seededRandom(5);
  const others = Array.from({ length: count }, (_, i) => {
    const points = PointList.of(randomPoints(1 + (i % 9), EMPTY_FIGURE, random));
    const drawn = stop.tool && messyPacking({ ...EMPTY_FIGURE, points }, i + 1);
    return { points, drawn };
  });
  return [{}, ...others].map((changes) => visit(stop, changes));
}

/** A step at several moments of its animation. */
const framesOf = (step) =>
  step.animate ? [0, 0.1, 0.35, 0.5, 0.8, 0.999, 1].map((at) => ({ ...step, ...step.animate(at) })) : [step];

/** One step of a stop, with the state that the student's actions give it. Each call shows the step as it is then. */
function interact(name, index, changes = {}) {
  const stop = stopCalled(name);
  let seen = solved({ ...exampleOf(stop), ...changes });
  const edit = (edits) => {
    seen = solved({ ...seen.figure, ...edits });
  };
  return () => inEnglish(stop.steps[index]({ ...seen, shape: "square", edit, drag: edit }));
}

const press = ({ commands }, name) => commands.find(({ label }) => label === name).run();

/** The test for a good box, written out for the unit square: at each inner corner, a line arrives along the box's side. */
function isGood(figure, { x0, y0, x1, y1 }) {
  const start = (axis, at) => figure.points.toArray().find((point) => point[axis] === at)[1 - axis];
  const inner = (ends) => ends.filter((at) => at > 0 && at < 1);
  return inner([x0, x1]).every((x) =>
    inner([y0, y1]).every((y) => start(0, x) === (y === y0 ? 1 : 0) || start(1, y) === (x === x0 ? 1 : 0)),
  );
}

/** The points that are partway along a side of the rectangle. */
const blockedBy = (figure, { x0, y0, x1, y1 }) =>
  figure.points
    .toArray()
    .filter(
      ([x, y]) => x0 <= x && x <= x1 && y0 <= y && y <= y1 && (x0 < x && x < x1) !== (y0 < y && y < y1),
    );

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
  // A rectangle that a moving line is about to flatten may be thinner than the rounding of its sides.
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
          model.load(new History(figure), () => overlayOf({ figure, answer }, frame));
          assertWellFormed(nonEmpty(buildScene(drawingOf(model)).shapes), label);
        }
      model.release();
    }
  });
}

test("a stop that cannot take the points says why, and offers an example that it can take", () => {
  const tooMany = { points: PointList.of(randomPoints(201, EMPTY_FIGURE, seededRandom(1))) };
  const allBut = (...ids) => STOPS.filter(({ id }) => !ids.includes(id));
  const takeAnyPoints = ["problem", "open"];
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
      return [
        packing?.hole,
        packing?.rectangles.map(area),
        marks?.flatMap(({ text, rect }) => (text ? [text, rect] : [])),
      ];
    });
  // A stop with a drawing is left out, because its messy packing depends on the number of points.
  for (const stop of STOPS.filter(({ tool, example }) => !tool && !example))
    for (const describe of [results, boxes])
      assert.deepEqual(
        describe(stop, "0.3,0 0.3,0 0.62,1 0,0.68 1,0.36"),
        describe(stop, "0.3,0 0.62,1 0,0.68 1,0.36"),
        stop.id,
      );
});

test("“which” shows a good box as the only hole, and the box scores 1 more than the points that it blocks", () => {
  for (const { figure, steps } of randomVisits(stopCalled("which"))) {
    const { hole } = steps[0].packing;
    assertNear(covered(figure, steps[0].packing) + area(hole), 1, 1e-12);
    assert.ok(isGood(figure, hole));
    const m = blockedBy(figure, hole).length;
    assert.deepEqual(
      steps.map(({ result }) => /^.*?\./.exec(result)[0]),
      [`Here n = ${figure.points.count} and m = ${m}.`, `This box scores m + 1 = ${m + 1}.`],
    );
  }
});

/** Each slide of the examples, with the ids of the terms that its text marks. */
const slidesWithTerms = () =>
  STOPS.flatMap((stop) => {
    const seen = solved(exampleOf(stop));
    return stop.steps.map((build) => {
      const step = build({ ...seen, shape: "square" });
      const terms = [...localeFor().marked(step.text).matchAll(TERM_OR_NAME)].flatMap(([, id]) => id || []);
      return { title: text(stop.title), ...inEnglish(atEnd(step)), seen, terms };
    });
  });

test("every marked term has a definition and lights up, and every definition is used", () => {
  const used = new Set();
  for (const step of slidesWithTerms())
    for (const term of step.terms) {
      used.add(term);
      assert.ok(highlightMarks(term, step.seen, step).length > 0, `“${term}” in “${step.title}”`);
    }
  assert.deepEqual([...used].sort(), Object.keys(DEFINITIONS).sort());
});

test("no slide uses a term before the slide that defines it", () => {
  const slides = slidesWithTerms();
  // “Use” is also an everyday verb.
  for (const term of Object.keys(DEFINITIONS).filter((each) => each !== "use")) {
    const mentions = ({ title, text, task, result }) =>
      new RegExp(`\\b${term}(e?s)?\\b`, "i").test([title, text, task, result]);
    assert.ok(slides.find(mentions).terms.includes(term), term);
  }
});

test("a point has one colour through the Tour, and a box that is not square is never called a square", () => {
  const wide = instance("4,0 7,9 0,6 16,3 12,0", { width: 16, height: 9 });
  for (const stop of STOPS.filter(({ example }) => !example)) {
    const { steps, ...seen } = visit(stop, wide, { shape: "frame" });
    for (const step of steps) {
      assert.deepEqual(
        [...overlayOf(seen, step).colors],
        [0, 1, 2, 3, 4].map((i) => [i, i]),
      );
      assert.doesNotMatch(`${[step.title, step.text, step.task, step.result]}`, /square/);
    }
  }
});

test("“fill” stretches a rectangle over a piece that is left, and ends on four rectangles round a good box", () => {
  for (const [i, { figure, steps }] of randomVisits(stopCalled("fill")).entries()) {
    const [stretching, last] = steps.slice(-2);
    assert.equal(steps[0].packing.rectangles.length, 1);
    for (const { packing } of [stretching, last].map(atEnd)) {
      assert.ok(isGood(figure, packing.hole));
      assertNear(covered(figure, packing) + area(packing.hole), 1, 1e-12);
    }
    if (i > 0) continue;
    assert.ok(covered(figure, stretching.animate(0).packing) < covered(figure, stretching.packing) - 0.01);
    assert.equal(last.packing.rectangles.length, 4);
  }
});

test("“shapes” names each shape when it is found, and keeps it", () => {
  const show = interact("shapes", 0);
  const names = () =>
    show()
      .gallery.map(({ label }) => label)
      .join(" ");
  assert.equal(names(), "? ? ? Notch ?");
  const [bottom, top, left, right] = [0, 1, 2, 3];
  for (const [side, at] of [
    [right, 0.52],
    [bottom, 0.46],
    [bottom, 0],
    [left, 0],
    [top, 1],
    [left, 0.2],
  ])
    show().tool.sliders[side].moveTo(at);
  assert.equal(names(), "Edge Corner Slab Notch Pinwheel");
});

test("the covered area is linear in the stray line's position, is quoted, and grows the way that the slide says", () => {
  const shows = randomVisits(stopCalled("slide"), 20).map(({ figure }) => [
    figure,
    interact("slide", 0, figure),
  ]);
  const withLine = shows.filter(([, show]) => show().tool);
  assert.ok(withLine.length > 15);
  for (const [figure, show] of withLine) {
    const [{ stops }] = show().tool.sliders;
    const [low, high] = [stops[0], stops.at(-1)];
    const areaAt = (fraction) => {
      show().tool.sliders[0].moveTo(low + fraction * (high - low));
      const { packing, result } = show();
      assertNear(Number(/([\d.]+)%/.exec(result)[1]), 100 * covered(figure, packing), 0.0051);
      return covered(figure, packing);
    };
    const [first, last] = [areaAt(-1), areaAt(2)];
    for (const fraction of [0, 0.13, 0.5, 0.77, 1])
      assertNear(areaAt(fraction), first + fraction * (last - first), 1e-12);
    if (Math.abs(last - first) > 1e-9)
      assert.match(show().result, last > first ? /(up|right) gains/ : /(down|left) gains/);
  }
});

test("the animation onto the grid never loses area, and ends with every side on the grid", () => {
  for (const { figure, answer, steps } of randomVisits(stopCalled("slide"))) {
    const packings = framesOf(steps[1]).map(({ packing }) => packing);
    const areas = packings.map(({ rectangles }) => totalArea(rectangles));
    assertEvery(areas, (each, i) => each >= (areas[i - 1] ?? covered(figure, steps[0].packing)) - 1e-12);
    const [xs, ys] = answer.grid;
    assertEvery(
      packings.at(-1).rectangles,
      ({ x0, y0, x1, y1 }) => xs.includes(x0) && xs.includes(x1) && ys.includes(y0) && ys.includes(y1),
    );
  }
});

test("each added arrow makes one more cell than clashes, until the square scores n + 1", () => {
  for (const { figure } of randomVisits(stopCalled("score"), 18)) {
    const show = interact("score", stopCalled("score").steps.length - 1, figure);
    press(show(), "Clear");
    assert.match(show().result, /score is 1\./);
    for (let n = 1; n <= figure.points.count; n++) {
      press(show(), "Add an arrow");
      const [cells, clashes, before, after] = show().result.match(/\d+/g).map(Number);
      assert.deepEqual([cells - clashes, before, after, show().arrows.length], [1, n, n + 1, n]);
    }
    assert.equal(show().commands[0].enabled, false);
  }
});

test("“uses” counts any rectangle that the student draws, and its three cases end on that rectangle's score", () => {
  const { figure, answer } = solved(TOUR_EXAMPLE);
  let [tight, slack] = [0, 0];
  for (const [anchor, [x, y]] of figure.points.toArray().entries())
    for (const [u, v] of answer.grid[0].flatMap((u) => answer.grid[1].map((v) => [u, v]))) {
      if (u === x || v === y) continue;
      const trial = {
        x0: Math.min(x, u),
        y0: Math.min(y, v),
        x1: Math.max(x, u),
        y1: Math.max(y, v),
        anchor,
      };
      const { steps } = visit(stopCalled("uses"), { trial });
      const [score, used] = steps[0].result.replace("−", "-").match(/-?\d+/g).map(Number);
      assert.equal(used, 1 + blockedBy(figure, trial).length);
      assert.equal(score, used - Number(!isGood(figure, trial)));
      assertEvery(
        steps,
        ({ packing }) => `${Object.values(packing.rectangles[0])}` === `${Object.values(trial)}`,
      );
      assert.match(steps[3].result, new RegExp(`(stays at|Score) ${score}\\.`));
      const offers = steps[2].commands.map(({ label }) => label);
      assert.deepEqual(offers, used > 1 ? [] : ["Use the example"]);
      if (score === used) tight++;
      else slack++;
    }
  assert.ok(tight > 20 && slack > 10, `${tight} ${slack}`);
  const trial = { x0: 0.4, y0: 0, x1: 1, y1: 0.46, anchor: 0 };
  assert.match(visit(stopCalled("uses"), { trial }).steps[0].result, /does not use D, at its corner/);
});

test("on the example, the blocked point's arrow crosses another arrow, and the clash where it leaves is ringed", () => {
  const { result, marks } = visit(stopCalled("uses")).steps[2];
  assert.deepEqual(result.match(/\d+/g).slice(0, 2), ["2", "1"]);
  assert.deepEqual(
    marks.filter(({ colorRole }) => colorRole === "highlight").map(({ at }) => at),
    [[0.52, 0.46]],
  );
});

test("a stray line whose sides differ only by rounding is a tie, and so are two such cells", () => {
  const drawn = [
    { x0: 0.1, y0: 0, x1: 0.4, y1: 0.3, anchor: 0 },
    { x0: 0, y0: 0.3, x1: 0.3, y1: 0.58, anchor: 2 },
  ];
  assert.doesNotMatch(visit(stopCalled("slide"), { drawn }).steps[0].result, /gains/);
  const halves = { ...instance("0.3,0 0.7,0"), drawn: [{ x0: 0.3, y0: 0, x1: 0.7, y1: 1, anchor: 0 }] };
  assert.equal(visit(stopCalled("best"), halves).steps[2].result.match(/30%/g).length, 1);
});

test("every uncovered cell's score and both compared areas are drawn, however thin the cells are", () => {
  const thin = instance("0.4,0 0.403,1 0,0.5 1,0.502");
  const { steps, ...seen } = visit(stopCalled("best"), thin);
  const model = modelOf([], seen.figure);
  const textsOf = (step) => {
    model.load(new History(seen.figure), () => overlayOf(seen, step));
    return buildScene(drawingOf(model)).shapes.flatMap((shape) => shape.text ?? []);
  };
  assert.equal(textsOf(steps[1]).filter((text) => /^−?\d$/.test(text)).length, steps[1].targets.length);
  assert.equal(textsOf(steps[2]).filter((text) => text.endsWith("%")).length, 2);
});

test("a trial rectangle from a link that is off the grid, or not anchored, gives way to the example", () => {
  const shown = (trial) => visit(stopCalled("uses"), { trial }).steps[0].packing.rectangles;
  for (const [x1, anchor] of [
    [0.9, 0],
    [1, 1],
    [1, 99],
    [0.4, 0],
  ])
    assert.deepEqual(shown({ x0: 0.4, y0: 0, x1, y1: 1, anchor }), shown(null));
});

test("the student's packing leaves a good cell, a press on a cell is judged, and the proof ends with the optimum", () => {
  for (const { figure, answer, steps } of randomVisits(stopCalled("best"))) {
    const { packing, regions } = steps[2];
    const isBare = (rect) => !packing.rectangles.some((other) => overlap(rect, other));
    assert.ok(
      isGood(figure, regions[0]) && isBare(regions[0]) && area(regions[0]) >= answer.holeArea - 1e-15,
    );
    const show = interact("best", 1, figure);
    assertNear(totalArea(show().targets.map(({ rect }) => rect)) + covered(figure, packing), 1, 1e-12);
    for (const { rect, choose } of show().targets) {
      choose();
      assert.match(show().result, isGood(figure, rect) ? /^Yes/ : /^No/);
    }
    assertNear(covered(figure, steps[3].packing), answer.coveredArea, 1e-12);
  }
});

test("the columns that are compared are wide enough to see, if any of one kind are", () => {
  // The first two inner columns are ↑↑, and one is a sliver. The two after the next are ↓↓.
  const points = instance("0.1,0 0.101,0 0.2,0 0.3,1 0.5,1 0.8,1 0,0.5");
  const { marks } = visit(stopCalled("scan"), points).steps[1];
  const outlined = marks.filter(({ kind, width }) => kind === "rect" && width).map(({ rect }) => rect.x0);
  assert.deepEqual(outlined, [0.3, 0.5]);
});

test("the walk shows no answer until it has ended, and drops more columns as it goes", () => {
  const walk = visit(stopCalled("scan")).steps[3];
  const greyCounts = framesOf(walk).map(
    ({ marks }) => marks.filter(({ colorRole, fillOpacity }) => colorRole === "grid" && fillOpacity).length,
  );
  assert.deepEqual([greyCounts[0], greyCounts.at(-1)], [0, 1]);
  assert.deepEqual(
    [walk.animate(0), walk].map(({ lists }) => lists[1].items.length),
    [0, 4],
  );
  assert.deepEqual(
    framesOf(walk).map(({ packing, result }) => Boolean(packing.hole || result)),
    [...Array(6).fill(false), true],
  );
});

test("“size” marks at least n + 1 good cells, and the worst case meets the bound", () => {
  const stop = stopCalled("size");
  for (const { figure, answer, steps } of randomVisits(stop)) {
    const bound = figure.points.count + 1;
    const tinted = steps[0].marks.filter(({ kind }) => kind === "rect");
    assertEvery(tinted, ({ rect }) => isGood(figure, rect));
    assert.ok(tinted.length >= bound && answer.holeArea <= 1 / bound + 1e-15);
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

test("no wall of the example of “walls” cuts across until the other case is shown", () => {
  const stop = stopCalled("walls");
  const moved = changesMadeBy(stop, "Show the other case");
  assert.deepEqual(
    [{}, moved].map((changes) => /double/.test(visit(stop, changes).steps[0].result)),
    [false, true],
  );
});

test("the task of “open” lowers the most possible", () => {
  const stop = stopCalled("open");
  const lone = changesMadeBy(stop, "One point");
  const both = { ...lone, points: lone.points.with(1, [0.5, 0.5]) };
  assert.ok(visit(stop, both).answer.coverage < visit(stop, lone).answer.coverage);
});

function openLink(fields) {
  const app = new App(createViews);
  app.restore(readLink(`#v=1&view=tour&${fields}&end`), false);
  app.model.release();
  return app;
}

test("every released stop name opens with the link's own points, or else with the stop's example", () => {
  assertEvery([...RENAMED_STOPS.keys()], (name) => RELEASED_STOPS.has(name));
  for (const [name, id] of RELEASED_STOPS) {
    const free = name === "open" ? "&s.free=any" : "";
    for (const [rest, points] of [
      ["&step=99", exampleOf(stopCalled(id)).points],
      ["&points=0.3,0;0,0.2", exampleOf(stopCalled(id)).points],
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
    assert.deepEqual([userFigure.hole, model.canUndo], [undefined, false]);
  }
});

test("added random points never face an existing point, or repeat one", () => {
  const random = seededRandom(5);
  const existing = TOUR_EXAMPLE.points.toArray();
  for (let round = 0; round < 200; round++) {
    const points = [
      ...existing,
      ...PointList.of(randomPoints(1 + (round % 8), TOUR_EXAMPLE, random, existing)).toArray(),
    ];
    const lines = points.map(([x, y]) => (y % 1 === 0 ? `x ${x}` : `y ${y}`));
    assert.equal(new Set(lines).size, points.length);
  }
});
