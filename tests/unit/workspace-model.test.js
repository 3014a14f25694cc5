// Seeded random visits to the page, with no DOM. After each action, what the student could find by going to every
// slide and level is compared with what was there before.

import assert from "node:assert/strict";
import { test } from "node:test";
import { commitDraft, moveDraftCorner } from "../../www/figure/model/attempt.js";
import { modelCommands } from "../../www/figure/model/commands.js";
import { init } from "../../www/figure/solver/wasm.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { DEFAULT_ROUTE, VIEW_IDS } from "../../www/formats/fields.js";
import { writeLink } from "../../www/formats/link.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { exampleOf } from "../../www/lessons/tour/stop.js";
import { STOPS, stopAt } from "../../www/lessons/tour/stops.js";
import { App } from "../../www/page/app.js";
import { createViews } from "../../www/page/views/index.js";
import { resetSlide } from "../../www/page/views/tour.js";
import { figureAt } from "../../www/page/workspace.js";
import { Tab } from "../support/tab.js";

await init();

const LEVELS = [1, 2];
/** The search for points inside runs in the background, so its stop is left to app.test.js. */
const BOUNDARY_STOPS = STOPS.filter(({ id }) => id !== "open");
const ROUTES = [false, true]
  .flatMap((mine) => [
    ...BOUNDARY_STOPS.map(({ id }) => ({ view: "tour", stop: id, mine })),
    ...LEVELS.map((level) => ({ view: "turn", level, mine })),
  ])
  .map((route) => ({ ...DEFAULT_ROUTE, ...route }));

/** A value as text, in which a missing field, `false` and an empty list are alike. */
const describe = (value, omitted = []) =>
  JSON.stringify(value, (key, item) => {
    if (item instanceof PointList) return item.toArray();
    if (omitted.includes(key) || item === false || item === null || item?.length === 0) return undefined;
    return item?.constructor === Object ? Object.fromEntries(Object.entries(item).sort()) : item;
  });

const HELP = ["hints", "showsAnswer", "hasSeenAnswer"];
const allWork = ({ workspace }, omitted) =>
  [DEFAULT_ROUTE, ...ROUTES].map((route) => describe(figureAt(workspace, route), omitted));
const helpTaken = ({ workspace }) =>
  ROUTES.map((route) => figureAt(workspace, route).attempt).map(
    (each) => `${each?.hints} ${each?.hasSeenAnswer}`,
  );
const screen = ({ route, model: { display, overlay } }) =>
  describe([route, display.figure, display.packing, display.marks, overlay.heading, overlay.result]);

/** @returns How often each rule was checked on a change. */
function runVisit(seed, newApp) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const tab = new Tab("", newApp);
  const counts = { undo: 0, link: 0, back: 0, slideState: 0 };
  /** The model: the work that belongs to each id in the session history. */
  const workById = new Map();
  const links = [];

  const looks = [
    (app) => app.navigate({ view: pick(VIEW_IDS) }),
    (app) => app.navigate({ view: "turn", level: pick(LEVELS), mine: random() < 0.3 }),
    (app) => app.route.view === "tour" && app.navigate({ mine: !app.route.mine }),
    (app) =>
      app.route.stop !== BOUNDARY_STOPS.at(-1).id &&
      app.route.view === "tour" &&
      app.view.advance(pick([1, -1])),
    ...Array(3).fill((app) => {
      const { id, steps } = pick(BOUNDARY_STOPS);
      app.navigate({ view: "tour", stop: id, step: Math.floor(random() * steps.length) });
    }),
  ];

  function drag({ model }) {
    const { tool, figure } = model;
    const index = Math.floor(random() * figure.points.count);
    const slider = pick(tool.sliders ?? []);
    if (slider && random() < 0.8) slider.moveTo(pick(slider.stops));
    else if (tool.kind === "move") model.movePoint(index, randomPoints(1, figure, random));
    else if (tool.kind === "draw" && figure.points.count) {
      moveDraftCorner(model, index, [random() * figure.width, random() * figure.height]);
      commitDraft(model);
    }
    model.commitGesture();
  }
  const edits = [
    drag,
    drag,
    drag,
    ({ model: { overlay } }) => {
      // A command that uses `Math.random` would make a failure hard to repeat.
      const commands = (overlay.commands ?? []).filter(({ label }) => !/random|points/.test(label.id));
      const choices = [...(overlay.targets ?? []), ...(overlay.table?.rows[0].cells ?? [])];
      pick([...commands.map(({ run }) => run), ...choices.map(({ choose }) => choose)])?.();
    },
    (app) => app.route.view === "tour" && random() < 0.5 && resetSlide(app),
    (app) =>
      app.route.view === "tour" &&
      random() < 0.3 &&
      app.navigateWithFigure({ mine: false }, exampleOf(stopAt(app.route))),
  ];

  const actions = {
    look(app) {
      const before = allWork(app);
      pick(looks)(app);
      assert.deepEqual(allWork(app), before, "looking changes no work");
    },
    edit(app) {
      const [before, shownBefore] = [allWork(app, HELP), describe(app.model.figure, HELP)];
      pick(edits)(app);
      const after = allWork(app, HELP);
      if (`${after}` === `${before}`) return;
      if (random() < 0.5) app.view.advance?.(-1);
      if (random() < 0.2) actions.reload(app);
      const { model } = tab.app;
      if (model.figure.attempt && random() < 0.5) modelCommands(model)[pick(["hint", "reveal"])].run();
      const help = helpTaken(tab.app);
      model.undo();
      assert.deepEqual(allWork(tab.app, HELP), before, "Undo is the inverse of an edit");
      assert.equal(describe(model.figure, HELP), shownBefore, "Undo shows what it changes");
      model.redo();
      assert.deepEqual(allWork(tab.app, HELP), after, "Redo is the inverse of Undo");
      assert.deepEqual(helpTaken(tab.app), help, "Undo keeps hints and Reveal");
      counts.undo++;
    },
    undoSeveral({ model }) {
      for (let i = 0; i < 3; i++) model[pick(["undo", "undo", "redo"])]();
    },
    reload(app) {
      const everything = (each) => [screen(each), allWork(each), each.model.canUndo, each.model.canRedo];
      const before = everything(app);
      tab.reload();
      assert.deepEqual(everything(tab.app), before, "a reload changes nothing");
    },
    copyLink(app) {
      const link = { hash: `#${writeLink(app.snapshot()).fragment}`, seen: screen(app) };
      links.push(link);
      const other = new Tab(link.hash, newApp);
      assert.equal(screen(other.app), link.seen, "a link shows the same thing again");
      other.close();
      if (/s\.(stray|arrows|shapes|cell|entry|hole|trial|drawn)/.test(link.hash)) counts.slideState++;
    },
    openLink(app) {
      if (!links.length) return;
      const { hash, seen } = pick(links);
      tab.openLink(hash);
      assert.equal(screen(app), seen, "a link shows the same thing again");
      counts.link++;
    },
    backOrForward(app) {
      const left = tab.entry.state;
      tab.go(pick([-1, -1, -3, 1, 2]));
      assert.deepEqual(allWork(app), workById.get(tab.entry.state), "each link keeps its own work");
      if (tab.entry.state !== left) counts.back++;
    },
    wait: () => tab.wait(),
  };
  const names = [...Object.keys(actions), ...Array(4).fill("edit"), ...Array(3).fill("look")];
  try {
    for (let step = 0; step < 120; step++) {
      workById.set(tab.entry.state, allWork(tab.app));
      actions[pick(names)](tab.app);
    }
  } finally {
    tab.close();
  }
  return counts;
}

const SEEDS = Array.from({ length: 16 }, (_, i) => i + 1);

test("random visits keep every rule of the workspace", () => {
  const counts = SEEDS.map((seed) => runVisit(seed));
  for (const name of Object.keys(counts[0])) {
    const total = counts.reduce((sum, each) => sum + each[name], 0);
    assert.ok(total >= 10, `${name} was checked only ${total} times`);
  }
});

const FAULTY_APPS = {
  "looking changes no work": class extends App {
    navigate(changes) {
      if (this.route.view === "turn" && changes.view === "tour")
        this.present = { ...this.present, attempt: { ...this.present.attempt, drawn: [] } };
      super.navigate(changes);
    }
  },
  "Undo is the inverse of an edit": class extends App {
    push(figure, mergeWithLast) {
      if (figure.hole === this.present.hole) super.push(figure, mergeWithLast);
      else this.present = figure;
    }
  },
  "a reload changes nothing": class extends App {
    show(change) {
      const isPageLoad = !this.hasShown;
      this.hasShown = true;
      super.show((workspace) => ({ ...change(workspace), ...(isPageLoad && { histories: {} }) }));
    }
  },
  "a link shows the same thing again": class extends App {
    snapshot() {
      const { viewFigure, ...rest } = super.snapshot();
      return { ...rest, viewFigure: viewFigure && { ...viewFigure, hole: undefined } };
    }
  },
};

for (const [rule, FaultyApp] of Object.entries(FAULTY_APPS))
  test(`the visits fail for an app that breaks the rule “${rule}”`, () =>
    assert.throws(
      () => SEEDS.map((seed) => runVisit(seed, () => new FaultyApp(createViews))),
      (error) => error.message.startsWith(rule),
    ));
