// What is drawn, before any pixels.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Figure } from "../../www/element/figure.js";
import { randomPoints, seeded } from "../../www/lessons/random.js";
import { textSize } from "../../www/scene/labels.js";
import { Layout } from "../../www/scene/layout.js";
import { neighbourhood } from "../../www/scene/magnifier.js";
import { channels, DARK, LIGHT } from "../../www/scene/palette.js";
import { around, meet } from "../../www/scene/shapes.js";
import { percent, short } from "../../www/scene/words.js";
import { uncovered } from "../../www/solver/queries.js";
import { solveGeneral } from "../../www/solver/solve.js";
import { init } from "../../www/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/state/figure.js";
import { PointList } from "../../www/state/point-list.js";
import { area, overlap } from "../support/cases.js";

await init();

function draw(coordinates, size = 660) {
  const figure = new Figure();
  figure.amend({ points: PointList.of(coordinates) });
  const stage = figure.stage(Layout.filling(EMPTY_FIGURE, { width: size, height: size }, 1), LIGHT);
  return { figure, stage, shapes: figure.scene(stage).shapes };
}

test("coverage never reads 100% while there is a hole", () => {
  assert.deepEqual(
    [0.9856, 0.99996, 0.999999, 1 - 1e-9, 1].map((c) => percent(c, false)),
    ["98.56%", "99.996%", "99.9999%", ">99.9999%", ">99.9999%"],
  );
  assert.deepEqual(
    [0.12, 1 / 3, 1.25e-11, 1e-7, 3e12].map((value) => short(value)),
    ["0.12", "0.333", "1.3·10⁻¹¹", "10⁻⁷", "3·10¹²"],
  );
});

test("labels stay in the picture and touch no other label and no line", () => {
  const random = seeded(3);
  let labels = 0;
  for (let round = 0; round < 200; round++) {
    const size = round % 2 ? 360 : 660;
    const { shapes, stage } = draw(randomPoints(1 + (round % 20), EMPTY_FIGURE, random), size);
    const rooms = shapes
      .filter(({ kind }) => kind === "text")
      .map(({ text, x, y, size }) => around([x, y], ...textSize(text, size)));
    const rays = shapes.find(({ dash }) => dash).lines;
    const lines = rays.map(([x0, y0, x1, y1]) =>
      around([(x0 + x1) / 2, (y0 + y1) / 2], Math.abs(x1 - x0), Math.abs(y1 - y0)),
    );
    rooms.forEach((room, i) => {
      assert.ok(room.left >= 0 && room.top >= 0 && room.right <= size && room.bottom <= size);
      assert.ok(
        ![...rooms.slice(0, i), ...lines].some((other) => meet(room, other)),
        `${stage.state.points.pairs()}`,
      );
    });
    labels += rooms.length;
  }
  assert.ok(labels > 1500);
});

test("a hole too small to see gets a ring, and a plain one does not", () => {
  const rings = (points) =>
    draw(points).shapes.filter(({ kind, stroke }) => kind === "discs" && stroke === LIGHT.hole).length;
  assert.deepEqual([rings([0.5, 0, 0.5001, 1]), rings([0.5, 0, 0.6, 1])], [1, 0]);
});

test("anchors' colours differ, and stay with their points through a drag", () => {
  const random = seeded(9);
  const { figure, stage } = draw(randomPoints(30, EMPTY_FIGURE, random));
  let before = new Map();
  for (let step = 1; step < 400; step++) {
    figure.movePoint(0, [step / 400.5, 0]);
    const { colourOf } = figure.stage(stage.layout, LIGHT);
    const now = new Map(figure.answer.rectangles.map(({ anchor }) => [anchor, colourOf(anchor)]));
    assert.equal(new Set(now.values()).size, now.size);
    for (const [anchor, colour] of now) assert.equal(before.get(anchor) ?? colour, colour);
    before = now;
  }
});

test("every colour has 3:1 contrast with its paper", () => {
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = (colour) =>
    channels(colour).reduce((sum, value, i) => sum + [0.2126, 0.7152, 0.0722][i] * linear(value), 0.05);
  for (const { paper, ink, grid, hole, anchors } of [LIGHT, DARK]) {
    for (const colour of [ink, grid, hole, ...anchors]) {
      const ratio = luminance(colour) / luminance(paper);
      assert.ok(Math.max(ratio, 1 / ratio) >= 3, colour);
    }
  }
});

test("the number of things drawn does not grow with the points", () => {
  const cost = (count) =>
    draw(randomPoints(count, EMPTY_FIGURE, seeded(2))).shapes.reduce(
      (sum, s) => sum + ((s.lines ?? s.centres)?.length ?? 1),
      0,
    );
  assert.ok(cost(1000) < 150 && cost(200_000) < 150);
});

test("evenly spaced points give an even tone, with no moiré and no black square", () => {
  for (const count of [400, 587, 1000, 4100, 8000, 8300, 100_000]) {
    const { shapes } = draw(Array.from({ length: count }, (_, i) => [(i + 1) / (count + 1), 0]).flat());
    const levels = shapes.find(({ kind }) => kind === "strip").levels.subarray(5, -5);
    assert.ok(
      Math.max(...levels) - Math.min(...levels) <= 4 && Math.min(...levels) > 10 && Math.max(...levels) < 100,
      `${count}`,
    );
  }
});

test("the magnifier shows every real line within its reach", () => {
  const coordinates = randomPoints(50_000, EMPTY_FIGURE, seeded(4));
  const { figure, stage, shapes } = draw(coordinates);
  const { x0, x1 } = figure.answer.hole;
  const { centre, lines, reach } = neighbourhood(stage, figure.answer.hole);
  for (const axis of [0, 1]) {
    const inReach = (at) => at > 0 && at < 1 && Math.abs(at - centre[axis]) <= reach;
    assert.deepEqual(
      lines[axis].filter(inReach).sort(),
      [...coordinates.filter((at, i) => i % 2 === axis && inReach(at))].sort(),
    );
  }
  assert.ok(lines.flat().length >= 8 && shapes.some(({ text }) => text?.includes(short(x1 - x0))));
});

test("a backdrop that is kept through a drag is the one that would be built afresh", () => {
  const random = seeded(6);
  const { figure, stage } = draw(randomPoints(300, EMPTY_FIGURE, random));
  const backdrop = (layout) => figure.scene(figure.stage(layout, LIGHT)).backdrop;
  const afresh = () =>
    figure.scene(figure.stage(stage.layout, LIGHT), { packing: { ...figure.packing } }).backdrop;
  const seen = new Set();
  for (let step = 0; step < 300; step++) {
    // Every fourth step goes near the hole, into the magnifier's view.
    figure.movePoint(Math.floor(step / 100), [
      step % 4 === 0 ? figure.answer.hole.x0 + random() / 100 : random(),
      0,
    ]);
    seen.add(backdrop(stage.layout));
    assert.deepEqual(backdrop(stage.layout), afresh());
  }
  assert.ok(seen.size > 20 && seen.size < 250, `${seen.size}`);
});

test("the holes of a free packing tile exactly what it leaves", () => {
  const random = seeded(8);
  for (const count of [0, 1, 5, 30, 200]) {
    const { rectangles } = solveGeneral(randomPoints(count, { ...EMPTY_FIGURE, free: "any" }, random), {
      timeLimitMs: 0,
    });
    const tiles = [...rectangles, ...uncovered(EMPTY_FIGURE, rectangles)];
    assert.ok(Math.abs(tiles.reduce((sum, tile) => sum + area(tile), 0) - 1) < 1e-12);
    assert.ok(tiles.every((tile, i) => !tiles.slice(0, i).some((other) => overlap(tile, other))));
  }
});
