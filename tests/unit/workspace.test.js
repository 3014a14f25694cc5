// Particular ways in which a student could lose work, and the tab's storage when it is damaged, full or blocked.

import assert from "node:assert/strict";
import { test } from "node:test";
import { commitDraft, moveDraftCorner } from "../../www/figure/model/attempt.js";
import { modelCommands } from "../../www/figure/model/commands.js";
import { init } from "../../www/figure/solver/wasm.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { writeLink } from "../../www/formats/link.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { TOUR_EXAMPLE } from "../../www/lessons/tour/stop.js";
import { resetSlide } from "../../www/page/views/tour.js";
import { Tab } from "../support/tab.js";

await init();

function openTab(t, hash) {
  const tab = new Tab(hash);
  t.after(() => tab.close());
  return tab;
}

/** A tab on the Tour's drawing slide, with one rectangle from A. */
function withDrawing(t, fields = "") {
  const tab = openTab(t, `#view=tour&stop=draw${fields}`);
  moveDraftCorner(tab.app.model, 0, [0.1, 0.3]);
  commitDraft(tab.app.model);
  const { drawn } = tab.app.model.figure;
  assert.equal(drawn.length, 1);
  return { tab, app: tab.app, model: tab.app.model, drawn };
}

function nudge(model, index, point) {
  model.movePoint(index, point);
  model.commitGesture();
}

test("moving a point drops a drawing only if that makes the drawing illegal, says so, and can be undone", (t) => {
  const { app, model, drawn } = withDrawing(t);
  app.navigate({ stop: "problem" });
  nudge(model, 1, [0.6, 1]);
  assert.deepEqual([model.figure.drawn, app.toasts.current], [drawn, null]);
  nudge(model, 0, [0.41, 0]);
  assert.deepEqual([model.figure.drawn, Boolean(app.toasts.current)], [undefined, true]);
  model.undo();
  assert.deepEqual(model.figure.drawn, drawn);
});

test("Undo brings back the drawing that the example replaced, on the example and on the user's points", (t) => {
  for (const fields of ["", "&mine&points=0.4,0;0,0.7"]) {
    const { app, model, drawn } = withDrawing(t, fields);
    const { mine } = app.route;
    app.navigate({ stop: "slide" });
    app.navigateWithFigure({ mine: false }, TOUR_EXAMPLE);
    assert.deepEqual([model.figure.drawn, model.figure.points.count], [undefined, 6]);
    model.undo();
    assert.deepEqual([model.figure.drawn, app.route.mine], [drawn, mine]);
  }
});

test("Undo moves the stray line back, and then goes to the drawing to take a rectangle back", (t) => {
  const { app, model, drawn } = withDrawing(t);
  app.navigate({ stop: "slide" });
  const [{ rect, stops, moveTo }] = model.tool.sliders;
  moveTo(stops[1]);
  model.commitGesture();
  assert.notDeepEqual(model.tool.sliders[0].rect, rect);
  model.undo();
  assert.deepEqual([model.tool.sliders[0].rect, model.figure.drawn, app.route.stop], [rect, drawn, "slide"]);
  model.undo();
  assert.deepEqual([model.figure.drawn, app.route.stop], [undefined, "draw"]);
});

test("Reset clears what the slide shows, and leaves the drawing", (t) => {
  const { app, model, drawn } = withDrawing(t);
  app.navigate({ stop: "score", step: 2 });
  const before = model.overlay.arrows;
  model.overlay.commands[0].run();
  assert.notDeepEqual(model.overlay.arrows, before);
  resetSlide(app);
  assert.deepEqual([model.overlay.arrows, model.figure.drawn], [before, drawn]);
});

test("points that are added in one stop stay in that stop after a reload, and the drawing stays", (t) => {
  const { tab, app, model, drawn } = withDrawing(t);
  app.navigate({ stop: "scan" });
  model.overlay.commands[0].run();
  app.navigate({ stop: "open" });
  tab.reload();
  const figureIn = (stop) => {
    tab.app.navigate({ stop });
    return tab.app.model.figure;
  };
  assert.deepEqual([figureIn("scan").points.count, figureIn("best").points.count], [14, 6]);
  assert.deepEqual(figureIn("best").drawn, drawn);
});

test("a picked cell is never taken for another cell", (t) => {
  const { app, model } = withDrawing(t);
  const picked = () =>
    model.overlay.marks.filter(({ text }) => text?.id === "mark-chosen").map(({ rect }) => rect);
  app.navigate({ stop: "best", step: 1 });
  const target = model.overlay.targets.find(({ rect }) => rect.x0 === 0.78);
  target.choose();
  assert.deepEqual(picked(), [target.rect]);
  app.navigate({ stop: "problem" });
  nudge(model, 5, [0.7, 0]);
  app.navigate({ stop: "best", step: 1 });
  assert.deepEqual(picked(), []);
});

test("the Tour opens where it was left, on the same points", (t) => {
  const { app } = openTab(t, "#view=tour&stop=fill&step=1&mine&points=0.3,0");
  const { route } = app;
  app.navigate({ view: "turn" });
  assert.equal(app.route.mine, false);
  app.navigate({ view: "tour" });
  assert.deepEqual(app.route, route);
});

test("Undo of an opened link takes back no hint", (t) => {
  const tab = openTab(t, "#view=turn");
  modelCommands(tab.app.model).hint.run();
  tab.openLink("#view=turn&level=1");
  assert.equal(tab.app.model.figure.attempt.hints, 0);
  tab.app.model.undo();
  assert.equal(tab.app.model.figure.attempt.hints, 1);
});

test("a reload keeps edits that the URL does not have yet", (t) => {
  const tab = openTab(t);
  for (let i = 1; i <= 60; i++) nudge(tab.app.model, 0, [i / 200, 0]);
  assert.doesNotMatch(tab.entry.hash, /points=0\.3,0;/);
  tab.reload();
  assert.deepEqual(tab.app.userFigure.points.at(0), [0.3, 0]);
});

test("a damaged or outdated stored workspace is set aside, and the link opens", (t) => {
  for (const damage of [
    (text) => text.slice(0, -9),
    (text) => text.replace('"version":1', '"version":0'),
    (text) => text.replaceAll("0.4,0", "0.4,0.5"),
    () => "null",
  ]) {
    const { tab, drawn } = withDrawing(t);
    tab.close();
    const [[key, text]] = tab.stored;
    tab.stored.set(key, damage(text));
    tab.listeners.pagehide = () => {};
    tab.reload();
    assert.deepEqual([tab.app.model.figure.drawn, tab.app.model.canUndo], [drawn, false]);
    assert.deepEqual([...tab.stored], [[`${key}-unreadable`, damage(text)]]);
  }
});

test("with full or blocked storage, a reload keeps what is showing, and Back keeps each link's work", (t) => {
  for (const storage of ["full", "blocked"]) {
    const tab = openTab(t);
    tab.storage = storage;
    nudge(tab.app.model, 0, [0.3, 0]);
    tab.app.navigate({ view: "turn" });
    modelCommands(tab.app.model).hint.run();
    tab.app.navigate({ level: 2 });
    tab.openLink("#points=0.9,0");
    tab.go(-1);
    tab.app.navigate({ level: 1 });
    tab.reload();
    assert.deepEqual([tab.app.userFigure.points.at(0), tab.app.model.figure.attempt.hints], [[0.3, 0], 1]);
  }
});

test("an older stored copy does not win after the storage has filled up", (t) => {
  const tab = openTab(t);
  nudge(tab.app.model, 0, [0.3, 0]);
  tab.storage = "full";
  nudge(tab.app.model, 0, [0.2, 0]);
  tab.reload();
  assert.deepEqual(tab.app.userFigure.points.at(0), [0.2, 0]);
});

test("a drag step changes neither the workspace nor the storage, and a large figure is not stored", (t) => {
  const { tab, app, model, drawn } = withDrawing(t);
  app.replaceUserFigure({ points: PointList.of(randomPoints(100_000, app.userFigure, seededRandom(1))) });
  const before = [app.workspace, tab.writeCount];
  for (let i = 1; i < 20; i++) model.movePoint(0, [i / 20, 0]);
  assert.ok(app.workspace === before[0] && tab.writeCount === before[1]);
  model.commitGesture();
  assert.ok([...tab.stored.values()].join().length < 5000);
  tab.reload();
  assert.ok(tab.app.toasts.current, "the page says that the figure is missing");
  tab.app.navigate({ view: "tour" });
  assert.deepEqual(tab.app.model.figure.drawn, drawn);
});

test("links in which a release wrote the Tour's drawing as a puzzle open with that drawing", (t) => {
  const fields =
    "s.puzzle&s.drawn=0.1,0,0.4,0.3,0&s.hole=0,0,0.4,0.58&s.trial=0,0,0.4,1,0&s.points=0.4,0;0,0.58";
  for (const stop of ["draw", "scan", "rooms"]) {
    const { app } = openTab(t, `#v=1&view=tour&stop=${stop}&${fields}&points=0.5,0&end`);
    assert.equal(app.model.figure.points.count, 2);
    app.navigate({ stop: "best" });
    assert.match(
      writeLink(app.snapshot()).fragment,
      /s.drawn=0.1,0,0.4,0.3,0&s.hole=0,0,0.4,0.58&s.trial=0,0,0.4,1,0&s.points/,
    );
  }
});
