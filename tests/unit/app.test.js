// The page's state without a DOM: navigation, links and saved files.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { commitDraft, moveDraftCorner } from "../../www/figure/model/attempt.js";
import { modelCommands } from "../../www/figure/model/commands.js";

import { LAYERS } from "../../www/figure/state/figure.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { readPoints } from "../../www/formats/import/index.js";
import { readLink, writeLink } from "../../www/formats/link.js";
import { readSavedFile, writeSavedFile } from "../../www/formats/saved-file.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { App } from "../../www/page/app.js";
import { createViews } from "../../www/page/views/index.js";
import { resetSlide } from "../../www/page/views/tour.js";
import { text } from "../support/models.js";

const apps = [];
const newApp = () => apps[apps.push(new App(createViews)) - 1];
after(() => {
  for (const app of apps) app.model.release();
});

const plain = (figure) => JSON.parse(JSON.stringify({ ...figure, points: figure.points.toArray() }));

function readFile(snapshot) {
  const reading = readPoints([...writeSavedFile(snapshot)].join(""));
  for (;;) {
    const { done, value } = reading.next();
    if (done) return readSavedFile(value);
  }
}

function assertReopens(app) {
  const snapshot = app.snapshot();
  const link = writeLink(snapshot);
  for (const [read, hasAllPoints] of [
    [readFile(snapshot), true],
    [readLink(link.fragment), link.whole],
  ]) {
    const other = newApp();
    other.restore(read, false);
    other.model.release();
    assert.deepEqual(other.route, app.route);
    if (!hasAllPoints) continue;
    assert.deepEqual(
      [plain(other.userFigure), plain(other.model.figure)],
      [plain(app.userFigure), plain(app.model.figure)],
    );
  }
}

test("a 201st point in the Tour is saved and opened", () => {
  const app = newApp();
  app.model.edit({ points: PointList.of(randomPoints(200, app.userFigure, seededRandom(1))) });
  app.navigate({ view: "tour", stop: "which", mine: true });
  modelCommands(app.model).add.run();
  assert.equal(app.model.figure.points.count, 201);
  assertReopens(app);
});

test("every link and file that the page writes can be opened again", () => {
  const random = seededRandom(11);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const actions = [
    (app) => app.navigate({ view: pick(Object.keys(app.views)) }),
    (app) => app.navigate({ stop: pick(app.view.stops ?? [""]) }),
    (app) => app.navigate({ mine: !app.route.mine }),
    (app) => app.navigate({ level: pick([1, 3, 5]), seed: pick([1, 42]) }),
    (app) => app.view.advance?.(pick([1, 1, -1])),
    (app) => app.route.view === "tour" && resetSlide(app),
    (app) => {
      app.navigate({ view: "tour", stop: "hole", step: 0 });
      const slider = pick(app.model.tool.sliders ?? []);
      slider?.moveTo(pick(slider.stops));
      app.model.commitGesture();
    },
    (app) => {
      const problem = pick(["boundary", "boundary", "any", "lower-left"]);
      const box = { width: pick([1, 16]), height: pick([1, 1 / 3]), problem };
      const count = pick([0, 3, 199, 200, problem === "boundary" ? 1100 : 25]);
      app.replaceUserFigure({ ...box, points: PointList.of(randomPoints(count, box, random)) });
    },
    (app) =>
      app.route.view === "explore" && app.model.update({ layers: LAYERS.filter(() => random() < 0.5) }),
    ...Array(5).fill(({ model }) => {
      const { add, remove, undo, redo, hint, reveal, startOver } = modelCommands(model);
      const { attempt, points, width, height } = model.figure;
      if (!attempt && model.tool.kind !== "move") return pick([undo, redo]).run();
      if (!attempt) return pick([add, add, remove, undo, redo]).run();
      if (random() < 0.4) return pick([hint, reveal, startOver, undo, redo]).run();
      moveDraftCorner(model, Math.floor(random() * points.count), [random() * width, random() * height]);
      commitDraft(model);
    }),
  ];
  let [withViewFigure, withHole] = [0, 0];
  for (let run = 0; run < 20; run++) {
    const app = newApp();
    for (let step = 0; step < 60; step++) {
      pick(actions)(app);
      assertReopens(app);
      if (app.snapshot().viewFigure) withViewFigure++;
      if (app.model.figure.hole) withHole++;
    }
  }
  assert.ok(withViewFigure > 50 && withHole > 20, `${withViewFigure}, ${withHole}`);
});

test("an edit to a Tour stop survives a change of the puzzle's level and seed", () => {
  const app = newApp();
  app.navigate({ view: "tour", stop: "which" });
  modelCommands(app.model).add.run();
  const edited = app.model.figure;
  app.navigate({ view: "turn" });
  app.navigate({ level: 3, seed: 7 });
  app.navigate({ view: "tour", stop: "which" });
  assert.equal(app.model.figure, edited);
});

test("the Tour's points are carried into every stop, and one link holds its points, hole and drawing", () => {
  const app = newApp();
  const original = app.userFigure.points.toArray();
  const hole = { x0: 0, y0: 0, x1: 0.3, y1: 1 };
  app.navigate({ view: "tour", stop: "hole" });
  app.model.edit({ points: app.model.figure.points.with(0, [0.3, 0]), hole });
  const edited = app.model.figure.points.toArray();
  app.navigate({ stop: "draw" });
  moveDraftCorner(app.model, 0, [0.9, 0.3]);
  commitDraft(app.model);
  const { drawn } = app.model.figure;
  assert.equal(drawn.length, 1);
  for (const stop of ["slide", "fill", "scan", "size"]) {
    app.navigate({ stop });
    assert.deepEqual(app.model.figure.points.toArray(), edited, stop);
    const reloaded = newApp();
    reloaded.restore(readLink(writeLink(app.snapshot()).fragment), false);
    reloaded.navigate({ stop: "best" });
    assert.deepEqual(reloaded.model.figure.drawn, drawn, stop);
    reloaded.navigate({ stop: "hole" });
    assert.deepEqual(reloaded.model.figure.hole, hole, stop);
  }
  // Points that “size” replaces stay in that stop.
  app.model.edit({ points: PointList.of([0.5, 0]) });
  app.navigate({ stop: "draw" });
  assert.deepEqual([app.model.figure.drawn, app.userFigure.points.toArray()], [drawn, original]);
});

test("with a 201st point, a stop with a drawing states its limit", () => {
  const app = newApp();
  app.navigate({ view: "tour" });
  app.model.edit({ points: PointList.of(randomPoints(201, app.userFigure, seededRandom(1))) });
  app.navigate({ stop: "draw" });
  assert.match(text(app.model.overlay.text), /at most 200 points/);
});
