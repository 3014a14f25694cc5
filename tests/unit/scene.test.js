// Scenes: the lists of shapes that the canvas and the exports draw.

import assert from "node:assert/strict";
import { test } from "node:test";
import { dirtyRects } from "../../www/figure/scene/dirty-rects.js";
import { label } from "../../www/figure/scene/lesson-marks.js";
import { markShapes } from "../../www/figure/scene/mark-shapes.js";
import { DARK, LIGHT, toRgb } from "../../www/figure/scene/palette.js";
import { buildScene } from "../../www/figure/scene/scene.js";
import { colorOf } from "../../www/figure/scene/scene-input.js";
import { boundsAround, intersects, textSize } from "../../www/figure/scene/shapes.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../../www/figure/state/figure.js";
import { formatCoverage, formatNumber } from "../../www/figure/state/format.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { assertEvery, nonEmpty } from "../support/assertions.js";
import { area, overlap } from "../support/cases.js";
import { drawingOf, inEnglish, modelOf } from "../support/models.js";

function draw(coordinates, size) {
  const model = modelOf(coordinates);
  return { model, shapes: buildScene(drawingOf(model, size)).shapes };
}

test("coverage never reads 100% while there is a hole", () => {
  assert.deepEqual(
    [0.9856, 0.99996, 0.999999, 1 - 1e-9, 1].map((c) =>
      inEnglish(formatCoverage({ coverage: c, fullyCovered: false })),
    ),
    ["98.56%", "99.996%", "99.9999%", ">99.9999%", ">99.9999%"],
  );
  assert.deepEqual(
    [0.12, 1 / 3, 1.25e-11, 1e-7, 3e12].map((value) => inEnglish(formatNumber(value))),
    ["0.12", "0.333", "1.3·10⁻¹¹", "10⁻⁷", "3·10¹²"],
  );
});

test("labels stay in the picture and touch no other label and no line", () => {
  const random = seededRandom(3);
  let labels = 0;
  for (let round = 0; round < 200; round++) {
    const size = round % 2 ? 360 : 660;
    const { shapes, model } = draw(randomPoints(1 + (round % 20), EMPTY_FIGURE, random), size);
    const labelBoxes = shapes
      // The magnifier's captions are on a card of their own, and a bare number sits on the pile that it counts.
      .filter(({ kind, text }) => kind === "text" && !/hole|×|^\d+$/.test(text))
      .map(({ text, x, y, size }) => boundsAround([x, y], ...textSize(text, size)));
    const rays = shapes.find(({ dash }) => dash).lines;
    const lines = nonEmpty(rays).map(([x0, y0, x1, y1]) =>
      boundsAround([(x0 + x1) / 2, (y0 + y1) / 2], Math.abs(x1 - x0), Math.abs(y1 - y0)),
    );
    labelBoxes.forEach((box, i) => {
      assert.ok(box.left >= 0 && box.top >= 0 && box.right <= size && box.bottom <= size);
      assert.ok(
        ![...labelBoxes.slice(0, i), ...lines].some((other) => intersects(box, other)),
        `${model.figure.points.toArray()}`,
      );
    });
    labels += labelBoxes.length;
  }
  assert.ok(labels > 1500);
});

test("a hole too small to see gets a ring, and a larger hole does not", () => {
  const rings = (points) =>
    draw(points).shapes.filter(({ centers, stroke }) => centers?.length && stroke === LIGHT.hole).length;
  assert.deepEqual([rings([0.5, 0, 0.5001, 1]), rings([0.5, 0, 0.6, 1])], [1, 0]);
});

test("anchors' colours differ, and stay with their points through a drag", () => {
  const random = seededRandom(9);
  const { model } = draw(randomPoints(30, EMPTY_FIGURE, random));
  let before = new Map();
  for (let step = 1; step < 400; step++) {
    model.movePoint(0, [step / 400.5, 0]);
    const now = new Map(
      model.answer.rectangles.map(({ anchor }) => [anchor, colorOf(drawingOf(model), anchor)]),
    );
    assertEvery([...now.values()], (color) => typeof color === "string");
    assert.equal(new Set(now.values()).size, now.size);
    for (const [anchor, color] of now) assert.equal(before.get(anchor) ?? color, color);
    before = now;
  }
});

test("every colour has 3:1 contrast with its paper", () => {
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = (color) =>
    toRgb(color).reduce((sum, value, i) => sum + [0.2126, 0.7152, 0.0722][i] * linear(value), 0.05);
  for (const { paper, ink, grid, hole, anchors } of [LIGHT, DARK]) {
    for (const color of [ink, grid, hole, ...nonEmpty(anchors)]) {
      const ratio = luminance(color) / luminance(paper);
      assert.ok(Math.max(ratio, 1 / ratio) >= 3, color);
    }
  }
});

test("the number of things drawn does not grow with the points", () => {
  const cost = (count) =>
    draw(randomPoints(count, EMPTY_FIGURE, seededRandom(2))).shapes.reduce(
      (sum, s) => sum + ((s.lines ?? s.centers)?.length ?? 1),
      0,
    );
  assertEvery([cost(1000), cost(200_000)], (count) => count > 0 && count < 150);
});

test("evenly spaced points give an even tone, with no moiré and no black square", () => {
  for (const count of [400, 587, 1000, 4100, 8000, 8300, 100_000]) {
    const { shapes } = draw(Array.from({ length: count }, (_, i) => [(i + 1) / (count + 1), 0]).flat());
    const levels = nonEmpty([...shapes.find(({ kind }) => kind === "strip").levels.subarray(5, -5)]);
    assert.ok(
      Math.max(...levels) - Math.min(...levels) <= 4 && Math.min(...levels) > 10 && Math.max(...levels) < 100,
      `${count}`,
    );
  }
});

test("the magnifier shows every real line within its radius", () => {
  const coordinates = randomPoints(50_000, EMPTY_FIGURE, seededRandom(4));
  const { model, shapes } = draw(coordinates);
  const { x0, x1 } = model.answer.hole;
  const { center, lines, radius } = model.display.neighborhood;
  for (const axis of [0, 1]) {
    const inRadius = (at) => at > 0 && at < 1 && Math.abs(at - center[axis]) <= radius;
    assert.deepEqual(
      nonEmpty(lines[axis].filter(inRadius)).sort(),
      [...coordinates.filter((at, i) => i % 2 === axis && inRadius(at))].sort(),
    );
  }
  assert.ok(
    lines.flat().length >= 8 && shapes.some(({ text }) => text?.includes(inEnglish(formatNumber(x1 - x0)))),
  );
});

test("most steps of a drag repaint a small part of the picture, in rectangles that do not overlap", () => {
  for (const count of [6, 300]) {
    const { model } = draw(randomPoints(count, EMPTY_FIGURE, seededRandom(6)));
    const { layout } = drawingOf(model);
    const sceneNow = () => buildScene({ ...drawingOf(model), layout });
    let [before, small] = [sceneNow(), 0];
    assert.deepEqual(dirtyRects(before.shapes, sceneNow().shapes), []);
    for (let step = 1; step < 300; step++) {
      model.movePoint(0, [step / 300.3, 0]);
      const after = sceneNow();
      const parts = dirtyRects(before.shapes, after.shapes);
      before = after;
      if (!parts) continue;
      assert.ok(parts.length > 0 && parts.every((a) => parts.every((b) => a === b || !intersects(a, b))));
      const dirtyArea = parts.reduce(
        (sum, part) => sum + (part.right - part.left) * (part.bottom - part.top),
        0,
      );
      if (dirtyArea < (after.width * after.height) / 2) small++;
    }
    assert.ok(small > 200, `${small} among ${count}`);
  }
});

test("a scene is drawn from a copy of the display, without using the model", () => {
  for (const count of [6, 300]) {
    const model = modelOf(randomPoints(count, EMPTY_FIGURE, seededRandom(2)), {
      layers: ["packing", "grid", "holes", "structure", "labels"],
    });
    const { figure, layout, locale, ...rest } = drawingOf(model);
    const expected = buildScene(drawingOf(model));
    model.release();
    assert.deepEqual(buildScene({ ...structuredClone(rest), figure, layout, locale }), expected);
  }
});

test("the holes of a free packing tile exactly what it leaves", () => {
  const random = seededRandom(8);
  for (const count of [0, 1, 5, 30, 200]) {
    const free = { ...EMPTY_FIGURE, problem: "any" };
    const model = modelOf(randomPoints(count, free, random), { problem: "any" });
    model.release();
    const tiles = [...model.answer.rectangles, ...model.answer.gaps];
    assert.ok(Math.abs(tiles.reduce((sum, tile) => sum + area(tile), 0) - 1) < 1e-12);
    assertEvery(tiles, (tile, i) => !tiles.slice(0, i).some((other) => overlap(tile, other)));
  }
});

const textsOf = ({ shapes }) => shapes.flatMap(({ text }) => text ?? []);

test("a hole that cannot be seen is magnified, however few the points and however flat the box", () => {
  const isMagnified = (scene) => textsOf(scene).includes("hole, stretched");
  const random = seededRandom(12);
  let tiny = 0;
  for (let round = 0; round < 200; round++) {
    const size = round % 2 ? 360 : 660;
    const drawn = draw(randomPoints(round % 4 < 2 ? 8 : 20, EMPTY_FIGURE, random), size);
    const { x0, y0, x1, y1 } = drawn.model.answer.hole;
    if (Math.min(x1 - x0, y1 - y0) * size > 6) continue;
    tiny++;
    assert.ok(isMagnified(drawn));
  }
  assert.ok(tiny > 80);
  assert.ok(isMagnified(draw([0.025, 0, 0, 0.025])), "under its points");
  assert.ok(isMagnified(buildScene(drawingOf(modelOf([5, 0, 5.001, 1], { width: 10 })))));
  assert.ok(!isMagnified(draw([0.4, 0, 0.6, 1])));
});

test("points that are close together all keep their names", () => {
  const names = textsOf(draw([0.3, 0, 0.301, 0, 0.302, 0, 0, 0.5, 0, 0.502])).filter((text) =>
    /^[A-Z]$/.test(text),
  );
  assert.deepEqual(names.sort(), [..."ABCDE"]);
});

test("possible holes of one size have one opaque colour, and nothing is laid over or under it", () => {
  const model = modelOf([0.25, 0, 0.5, 0, 0.75, 0], { layers: ["packing", "holes"] });
  const filled = buildScene(drawingOf(model)).shapes.filter(
    ({ fill, lines }) => fill && lines?.[0]?.length === 8,
  );
  assert.deepEqual(
    filled.map(({ lines, opacity }) => [lines.length, opacity]),
    [[4, undefined]],
  );
});

test("among many points a drag mostly keeps the backdrop, and a cached backdrop equals a fresh one", () => {
  const { model } = draw(randomPoints(300, EMPTY_FIGURE, seededRandom(6)));
  const { layout } = drawingOf(model);
  const backdrops = new Set();
  for (let step = 1; step < 300; step++) {
    model.movePoint(0, [step / 300.3, 0]);
    const scene = buildScene({ ...drawingOf(model), layout });
    assert.deepEqual(scene, buildScene(drawingOf(model)));
    backdrops.add(scene.shapes[0]);
  }
  assert.ok(backdrops.size > 1 && backdrops.size < 60, `${backdrops.size}`);
});

test("a label shrinks to fit its rectangle, and is left out of a tiny one", () => {
  const drawing = drawingOf(modelOf([0.5, 0]));
  const textIn = (x1) =>
    markShapes(drawing, label({ x0: 0, y0: 0, x1, y1: 1 }, "overlap")).find(({ text }) => text);
  const [wide, narrow] = [textIn(1), textIn(0.1)];
  assert.ok(narrow.size < wide.size);
  assert.ok(textSize("overlap", narrow.size)[0] <= 0.1 * drawing.layout.drawnSize.width);
  assert.equal(textIn(0.01), undefined);
});

test("Possible holes marks one clash at each crossing, in the quarter that both arrows point into", () => {
  const drawing = drawingOf(modelOf([0.25, 0, 0.75, 1, 0, 0.5], { layers: ["holes"] }));
  const [{ clashes }] = drawing.marks;
  assert.deepEqual(clashes, [
    { at: [0.25, 0.5], to: [0.75, 1] },
    { at: [0.75, 0.5], to: [1, 0] },
  ]);
  const [quarter] = markShapes(drawing, drawing.marks[0])[0].lines;
  const [x, y] = drawing.layout.toPixel([0.25, 0.5]);
  assertEvery(quarter, (at, i) => (i % 2 ? at <= y + 1e-9 : at >= x - 1e-9));
});

test("the three hints show the clashes, then the good cells, then the smallest", () => {
  const marksAfter = (hints) =>
    modelOf([0.25, 0, 0, 0.5], { attempt: { ...NEW_ATTEMPT, hints } }).display.marks.map((mark) =>
      mark.kind === "rect" ? `${mark.hatched ? "hatched" : "tinted"} ${area(mark.rect)}` : mark.kind,
    );
  const goodCells = ["tinted 0.125", "tinted 0.375", "tinted 0.125"];
  assert.deepEqual([0, 1, 2, 3].map(marksAfter), [
    [],
    ["clashes"],
    [...goodCells, "clashes"],
    [...goodCells, "hatched 0.125", "clashes"],
  ]);
});
