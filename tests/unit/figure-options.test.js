// What lets a text refer to a figure: coordinates, a highlight, fixed points, and a hidden answer.

import assert from "node:assert/strict";
import { test } from "node:test";
import { modelCommands } from "../../www/figure/model/commands.js";
import { describeFigure } from "../../www/figure/model/description.js";
import { addPoint, removePoint } from "../../www/figure/model/edits.js";
import { spokenResult, summarize } from "../../www/figure/model/summary.js";
import { buildScene } from "../../www/figure/scene/scene.js";
import { boundsAround, intersects, textSize } from "../../www/figure/scene/shapes.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../../www/figure/state/figure.js";
import { formatSize } from "../../www/figure/state/format.js";
import { readHighlight } from "../../www/figure/state/notation.js";
import { scriptSnippet } from "../../www/formats/snippets.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { drawingOf, inEnglish, modelOf } from "../support/models.js";

const PINWHEEL = [0.4, 0, 0.52, 1, 0, 0.58, 1, 0.46];
const textsOf = (model, size) =>
  buildScene(drawingOf(model, size)).shapes.filter(({ kind }) => kind === "text");

test("the coordinates layer has the box and each point in the box's units, and is off by default", () => {
  const labels = (layers) =>
    textsOf(modelOf([4, 0, 0, 3.5, 16, 7.25], { width: 16, height: 9, layers })).map(({ text }) => text);
  assert.deepEqual(labels(["coordinates"]).sort(), ["16 × 9", "3.5", "4", "7.25"]);
  assert.ok(!labels(EMPTY_FIGURE.layers).includes("3.5"));
});

test("coordinates touch no other label and stay on the canvas, and nearly every point has them", () => {
  const random = seededRandom(3);
  let [pointCount, labelCount] = [0, 0];
  for (let i = 0; i < 200; i++) {
    const [count, size] = [1 + (i % 10), i % 3 ? 660 : 340];
    const model = modelOf(randomPoints(count, EMPTY_FIGURE, random), {
      layers: [...EMPTY_FIGURE.layers, "coordinates"],
    });
    const texts = textsOf(model, size);
    const areas = texts.map(({ text, x, y, size }) => boundsAround([x, y], ...textSize(text, size)));
    const isCoordinate = (index) => /^0\.\d+$/.test(texts[index].text);
    areas.forEach((area, j) => {
      if (!isCoordinate(j)) return;
      assert.ok(area.left >= 0 && area.top >= 0 && area.right <= size && area.bottom <= size, `figure ${i}`);
      assert.ok(!areas.some((other) => other !== area && intersects(area, other)), `figure ${i}`);
      labelCount++;
    });
    pointCount += count;
  }
  assert.ok(labelCount > 0.95 * pointCount, `${labelCount} of ${pointCount}`);
});

test("a highlight marks the hole, or a point and its rectangle, and Undo leaves it", () => {
  const model = modelOf(PINWHEEL);
  const marked = (highlight) => {
    model.update({ highlight: readHighlight(highlight) });
    return model.display.marks.map(({ rect, at }) => rect ?? at);
  };
  assert.deepEqual(marked("hole"), [model.answer.hole]);
  assert.deepEqual(marked("B"), [model.answer.rectangles.find(({ anchor }) => anchor === 1), [0.52, 1]]);
  assert.deepEqual([marked("Z"), marked("")], [[], []]);
  for (const text of ["AB", "P2", "P0", "1"]) assert.throws(() => marked(text), /neither/);
  addPoint(model);
  marked("A");
  model.undo();
  assert.match(scriptSnippet({ ...model.figure, fixed: true }, ""), / fixed highlight="A" /);
});

test("fixed points move, and none is added or removed", () => {
  const model = modelOf(PINWHEEL, { fixed: true });
  addPoint(model);
  removePoint(model, 0);
  model.movePoint(0, [0.3, 0]);
  const { add, remove } = modelCommands(model);
  assert.deepEqual(
    [model.figure.points.count, model.figure.points.at(0), add.enabled, remove.enabled],
    [4, [0.3, 0], false, false],
  );
});

test("with the Packing layer off, no words and no highlight give the answer", () => {
  const model = modelOf(PINWHEEL, { layers: ["grid"], highlight: "hole" });
  assert.doesNotMatch(
    [...Object.values(summarize(model)), spokenResult(model), describeFigure(model.display)]
      .map(inEnglish)
      .join(),
    /%|holds/,
  );
  assert.deepEqual([model.display.marks, model.answer.rule], [[], "4"]);
});

test("each hint tells something new, with or without a hole", () => {
  for (const points of [PINWHEEL, [0, 0], [0.6, 0, 0.6, 1]]) {
    const advice = [1, 2, 3].map(
      (hints) => summarize(modelOf(points, { attempt: { ...NEW_ATTEMPT, hints } })).advice,
    );
    assert.equal(new Set(inEnglish(advice)).size, 3);
  }
});

test("a size with a power of ten does not read as one number", () => {
  assert.doesNotMatch(inEnglish(formatSize({ x0: 0, y0: 0, x1: 0.00312, y1: 0.00001 })), /×/);
});
