// The Tour's table and its way of filling round a box, against checks that do not use clashes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { solve } from "../../www/figure/solver/solve.js";
import { init } from "../../www/figure/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { cellTable, fillHole, shapeCount, trace } from "../../www/lessons/queries.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { assertNear } from "../support/assertions.js";
import { area, legalArea, overlap, readCases } from "../support/cases.js";

await init();

const figureOf = (points, { width, height }) => ({
  ...EMPTY_FIGURE,
  width,
  height,
  points: PointList.of(points.flat()),
});
const hasCornerPoint = (points, { width, height }) => points.some(([x, y]) => !(x % width || y % height));
const contains = (a, b) => a.x0 <= b.x0 && b.x1 <= a.x1 && a.y0 <= b.y0 && b.y1 <= a.y1;

/** Whole-number points off the corners, so that areas are exact and points often coincide or face each other. */
function latticePoints(count, { width, height }, random) {
  const below = (limit) => Math.floor(random() * limit);
  return Array.from({ length: count }, () =>
    random() < 0.5 ? [1 + below(width - 1), height * below(2)] : [width * below(2), 1 + below(height - 1)],
  );
}

/** The area of the table's best cell. Also checks the table's size, and that no good cell is smaller. */
function bestArea(figure) {
  const { cells } = cellTable(figure);
  assert.ok(cells.length <= 6 && cells.every((row) => row.length <= 6));
  const [best, ...others] = cells.flat().filter((cell) => cell.best);
  assert.deepEqual([best.good, others], [true, []]);
  const goodAreas = cells.flat().flatMap(({ good, rect }) => (good ? area(rect) : []));
  assertNear(area(best.rect), Math.min(...goodAreas), 1e-15);
  return area(best.rect);
}

test("the table's best cell is the solver's hole, also with coincident and facing points", () => {
  const random = seededRandom(7);
  let fullCovers = 0;
  for (let round = 0; round < 600; round++) {
    const box = round % 2 ? { width: 12, height: 9 } : { width: 300, height: 1000 };
    const points = latticePoints(round % 17, box, random);
    const { holeArea } = solve(points, box);
    assert.equal(bestArea(figureOf(points, box)), holeArea, JSON.stringify(points));
    if (!holeArea) fullCovers++;
  }
  assert.ok(fullCovers > 100 && fullCovers < 500, `${fullCovers}`);
});

test("the table's best cell is the hole of each proved optimum", () => {
  const cases = readCases("boundary").filter(({ points, ...box }) => !hasCornerPoint(points, box));
  assert.ok(cases.length > 200, `${cases.length}`);
  for (const { points, covered, ...box } of cases)
    assert.equal(bestArea(figureOf(points, box)), box.width * box.height - covered, JSON.stringify(points));
});

test("with a hundred more points the table is 6 × 6, and keeps the narrowest strip of each kind", () => {
  const random = seededRandom(8);
  for (let count = 100; count < 120; count++) {
    const points = PointList.of(randomPoints(count, EMPTY_FIGURE, random));
    const figure = { ...EMPTY_FIGURE, points };
    const { strips, cells } = cellTable(figure);
    assert.deepEqual(
      cells.map((row) => row.length),
      Array(6).fill(6),
    );
    assertNear(bestArea(figure), solve(points.flat()).holeArea, 1e-18);
    assert.equal(strips.flat().length, count + 2);
    const width = ({ span: [low, high] }) => high - low;
    for (const all of strips)
      for (const strip of all) {
        const kept = all.filter((other) => other.droppedAt === null && `${other.kind}` === `${strip.kind}`);
        assert.ok(kept.length === 1 && width(kept[0]) <= width(strip) + 1e-15);
      }
  }
});

/** The coordinates of the points and of Q's sides, ascending, for each axis. */
const linesOf = (points, { width, height }) =>
  [width, height].map((length, axis) =>
    [...new Set([0, length, ...points.map((point) => point[axis])])].sort((a, b) => a - b),
  );

function allBoxes(points, box) {
  const [xs, ys] = linesOf(points, box).map((lines) =>
    lines.flatMap((low, i) => lines.slice(i + 1).map((high) => [low, high])),
  );
  return xs.flatMap(([x0, x1]) => ys.map(([y0, y1]) => ({ x0, y0, x1, y1 })));
}

/** Returns an exhaustive search for a packing on the grid that covers everything but a given hole. */
function coverSearch(points, box) {
  const boxes = allBoxes(points, box);
  const cells = boxes.filter((a) => !boxes.some((b) => a !== b && contains(a, b)));
  const distinctPoints = new Map(points.map((point) => [`${point}`, point]));
  const choices = [...distinctPoints].flatMap(([point, [x, y]]) =>
    boxes
      .filter(({ x0, y0, x1, y1 }) => [x0, x1].includes(x) && [y0, y1].includes(y))
      .map((rect) => ({ ...rect, point })),
  );
  function canFinish(placed) {
    const bare = cells.find((cell) => !placed.some((rect) => overlap(rect, cell)));
    const fits = (rect) => !placed.some((other) => other.point === rect.point || overlap(other, rect));
    return !bare || choices.some((rect) => overlap(rect, bare) && fits(rect) && canFinish([...placed, rect]));
  }
  return (hole) => canFinish([hole]);
}

/** Every box of some small instances that have no full cover, filled. */
const FILLED_BOXES = (() => {
  const [random, box] = [seededRandom(9), { width: 12, height: 9 }];
  const instances = Array.from({ length: 60 }, (_, i) => latticePoints(1 + (i % 7), box, random));
  const pinwheel = PointList.of([4, 0, 7, 9, 0, 6, 12, 3]).toArray();
  return [pinwheel, [pinwheel[0], ...pinwheel], ...instances]
    .filter((points) => solve(points, box).holeArea > 0)
    .flatMap((points) => {
      const fill = (hole) => fillHole({ ...figureOf(points, box), hole }, "any");
      const shared = { points, box, canCoverAllBut: coverSearch(points, box) };
      return allBoxes(points, box).map((hole) => ({
        ...shared,
        hole,
        filled: fill(hole),
        label: JSON.stringify({ points, hole }),
      }));
    });
})();

test("a box is good exactly when some packing covers all the rest", () => {
  for (const { hole, filled, canCoverAllBut, label } of FILLED_BOXES)
    assert.deepEqual([filled.hole, filled.good], [hole, canCoverAllBut(hole)], label);
  const goodCount = FILLED_BOXES.filter(({ filled }) => filled.good).length;
  assert.ok(goodCount > 500 && FILLED_BOXES.length - goodCount > 200, `${goodCount}/${FILLED_BOXES.length}`);
});

test("at most four rectangles fill round a good box, and two overlap round any other", () => {
  for (const { points, box, hole, filled, label } of FILLED_BOXES) {
    const { good, rectangles } = filled;
    assert.ok(rectangles.length <= 4 && !rectangles.some((rect) => overlap(rect, hole)), label);
    if (good) assert.equal(legalArea(points, box, rectangles), box.width * box.height - area(hole), label);
    else assert.throws(() => legalArea(points, box, rectangles), /in conflict/, label);
  }
});

test("a corner's piece is claimed once for each arrow that leaves it, and the pieces tile Q", () => {
  for (const { box, hole, filled, label } of FILLED_BOXES) {
    const { sides, corners, claims } = filled;
    for (const { piece, arrivals } of corners)
      assert.equal(claims.filter((claim) => contains(claim, piece)).length, 2 - arrivals, label);
    const pieces = [hole, ...[...sides, ...corners].map(({ piece }) => piece)];
    assert.ok(!pieces.some((a, i) => pieces.slice(0, i).some((b) => overlap(a, b))), label);
    assert.equal(
      pieces.reduce((sum, piece) => sum + area(piece), 0),
      box.width * box.height,
    );
  }
});

test("a good box is named by which of its sides are inner", () => {
  const seen = new Set();
  for (const { box, hole, filled, label } of FILLED_BOXES) {
    const vertical = (hole.x0 > 0) + (hole.x1 < box.width);
    const horizontal = (hole.y0 > 0) + (hole.y1 < box.height);
    const rule = [null, "1", vertical === 1 ? "2a" : "2b", "3", "4"][vertical + horizontal];
    assert.equal(filled.rule, filled.good ? rule : null, label);
    seen.add(filled.rule);
  }
  assert.equal(seen.size, 6);
});

test("the example of a pinwheel is one whenever the points allow one, however many there are", () => {
  const random = seededRandom(10);
  const counts = [];
  for (let count = 1; count < 60; count++) {
    const figure = { ...EMPTY_FIGURE, points: PointList.of(randomPoints(count, EMPTY_FIGURE, random)) };
    const shapes = new Set(trace(figure).trials.flatMap(({ rule, packing }) => (packing ? rule : [])));
    assert.equal(fillHole(figure, "pinwheel").rule === "4", shapes.has("4"));
    assert.equal(shapeCount(figure), shapes.size);
    counts.push(shapes.size);
  }
  assert.ok(counts.includes(1) && counts.includes(5));
});

test("a box off the grid, or outside Q, moves to the nearest lines and keeps some area", () => {
  const figure = figureOf([4, 0, 7, 9, 0, 6], { width: 12, height: 9 });
  const snapped = ([x0, y0, x1, y1]) => {
    const { hole } = fillHole({ ...figure, hole: { x0, y0, x1, y1 } }, "any");
    return [hole.x0, hole.y0, hole.x1, hole.y1];
  };
  assert.deepEqual(snapped([3, 1, 8, 5]), [4, 0, 7, 6]);
  assert.deepEqual(snapped([-5, -5, 50, 50]), [0, 0, 12, 9]);
  assert.deepEqual(snapped([3.9, 5.9, 4.1, 6.1]), [4, 6, 7, 9]);
  assert.deepEqual(snapped([20, 20, 30, 30]), [7, 6, 12, 9]);
});

test("the hole of each of the algorithm's candidates is a good box", () => {
  const random = seededRandom(11);
  let checked = 0;
  for (let round = 0; round < 40; round++) {
    const figure = {
      ...EMPTY_FIGURE,
      points: PointList.of(randomPoints(1 + (round % 10), EMPTY_FIGURE, random)),
    };
    for (const { packing } of trace(figure).trials.filter((trial) => trial.packing)) {
      const { hole, good } = fillHole({ ...figure, hole: packing.hole }, "any");
      assert.deepEqual([hole, good], [packing.hole, true]);
      checked++;
    }
  }
  assert.ok(checked > 500, `${checked}`);
});
