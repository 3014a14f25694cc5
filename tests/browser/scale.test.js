// A million points, and points inside Q.

import assert from "node:assert/strict";
import { test } from "node:test";
import { init, solve } from "../../dist/lib/index.js";
import { assertEvery, assertNear, nonEmpty, redFraction } from "../support/assertions.js";
import {
  assertText,
  clickButton,
  eventually,
  findFigure,
  goTo,
  OFFLINE_PAGE,
  openDrawers,
  PAGE,
  placeRandomPoints,
  visit,
} from "../support/browser.js";

await init();

test("a million random points: timed, drawn, draggable, undoable, and refused by views that cannot show them", async (t) => {
  const page = await visit(t, PAGE);
  const figure = await findFigure(page);
  const panel = page.locator(".panel");
  await placeRandomPoints(page, 1_000_000);
  await assertText(panel, /1,000,000 points sorted, solved and made ready to drag in \d+ ms/);
  await assertText(panel, />99\.9999%/);
  assert.ok((await figure.element.getByRole("slider").count()) <= 4);

  const before = await figure.solution();
  const { anchor } = before.rectangles[0];
  const position = await figure.element.evaluate((node, index) => node.points[index], anchor);
  await figure.drag(position, [0.5, -0.01], [1.01, 0.31]);
  const after = await figure.solution();
  assert.notDeepEqual(after.hole, before.hole);
  const points = await figure.element.evaluate((node) => JSON.stringify(node.points));
  assert.deepEqual(after, solve(JSON.parse(points)));
  await clickButton(page, "Undo");
  assert.deepEqual(await figure.solution(), before);

  await openDrawers(page);
  await clickButton(page, "Possible holes");
  await assertText(panel, /need at most 200 points/);
  await page.getByRole("switch").click();
  await assertText(page.locator(".notices"), /At most 200 points can leave the boundary/);
  await eventually(async () => assert.equal(await page.getByRole("switch").isChecked(), false));
  await goTo(page, "Algorithm");
  await assertText(panel, /can show at most 200 points/);
});

test("among many points, any one can be grabbed, and only it moves", async (t) => {
  const page = await visit(t, PAGE);
  const figure = await findFigure(page);
  const points = Array.from({ length: 999 }, (_, i) => [(i + 1) / 1000, 0]);
  await figure.element.evaluate((node, points) => void Object.assign(node, { points }), points);
  await figure.drag([0.6, 0], [1.01, 0.5]);
  const moved = (await figure.points()).flatMap(([, y], i) => (y > 0 ? [i] : []));
  assert.equal(moved.length, 1);
  assertNear(moved[0], 599, 2);
});

test("freed points go inside, leave hatched holes, survive a reload, and return to the boundary as an undoable edit", async (t) => {
  const page = await visit(t, `${PAGE}#points=0.5,0`);
  const figure = await findFigure(page);
  await openDrawers(page);
  await page.getByRole("switch").check();
  await figure.drag([0.5, 0], [0.25, 0.4]);
  await assertText(page.locator(".headline"), /45\.00%\s+covered, the most possible/);
  assert.ok(redFraction(await figure.pixels({ x0: 0.4, y0: 0.05, x1: 0.9, y1: 0.3 })) > 0.1);
  assert.equal(redFraction(await figure.pixels({ x0: 0.4, y0: 0.5, x1: 0.9, y1: 0.9 })), 0);
  await page.mouse.click(...(await figure.at(0.8, 0.7)));
  await page.keyboard.press("ArrowUp");
  await page.getByLabel("Which corner").selectOption("lower-left");
  await eventually(async () => assert.match(page.url(), /free=lower-left/));
  await page.reload();
  await findFigure(page);
  const inside = [
    [0.25, 0.4],
    [0.8, 0.71],
  ];
  assert.deepEqual(await figure.points(), inside);
  await page.getByRole("switch").uncheck();
  assert.deepEqual(await figure.points(), [
    [0, 0.4],
    [1, 0.71],
  ]);
  await clickButton(page, "Undo");
  assert.deepEqual(await figure.points(), inside);

  await goTo(page, "Your turn");
  await page.getByText("Other puzzles").click();
  await clickButton(page, "My points");
  await figure.drag([0.25, 0.4], [0.98, 0.98]);
  await assertText(page.locator(".panel"), /would have B inside it/);
  await figure.drag([0.25, 0.4], [0.02, 0.02]);
  await assertText(page.locator(".panel"), /A must be the lower left corner/);
});

const noWorkers = (page) =>
  page.addInitScript(() =>
    Object.assign(window, {
      Worker: class {
        constructor() {
          throw new Error("forbidden");
        }
      },
    }),
  );

/** A job is cancelled by a message with no name to the worker, or by an abort on the main thread. */
function countCancellations() {
  window.cancellations = 0;
  for (const [prototype, method, cancels] of [
    [Worker.prototype, "postMessage", (request) => !request.name],
    [AbortController.prototype, "abort", () => true],
  ]) {
    const original = prototype[method];
    prototype[method] = function (...args) {
      if (cancels(...args)) window.cancellations++;
      return original.apply(this, args);
    };
  }
}

for (const [where, before, workers] of [
  ["in a worker", undefined, 1],
  ["in slices where workers are forbidden", noWorkers, 0],
]) {
  test(`the search runs ${where}: a range until it is proved, and a drag goes on meanwhile`, async (t) => {
    const page = await visit(t, OFFLINE_PAGE, { before, offline: true });
    const figure = await findFigure(page);
    const headline = page.locator(".headline");
    await openDrawers(page);
    await page.getByRole("switch").check();
    await placeRandomPoints(page, 100);
    const first = await figure.solution();
    await assertText(headline, /^\d\d\.\d–[\d.]+%\s+can be covered/);
    await eventually(async () => assert.ok((await figure.solution()).coveredArea > first.coveredArea));
    await assertText(page.locator(".sentence"), /Still searching/);
    await figure.element.evaluate((node) =>
      node.addEventListener("change", () => Object.assign(window, { moved: [node.points, node.solution] })),
    );
    await figure.handle("A").press("Shift+ArrowLeft");
    const [points, { rectangles, coveredArea }] = await (
      await page.waitForFunction("window.moved")
    ).jsonValue();
    assertEvery(rectangles, ({ x0, x1, anchor }) => [x0, x1].includes(points[anchor][0]));

    // A better answer shows that the search for the moved points is running.
    await eventually(async () => assert.ok((await figure.solution()).coveredArea > coveredArea));
    await page.evaluate(countCancellations);
    await placeRandomPoints(page, 12);
    await eventually(async () => assert.equal(await page.evaluate("cancellations"), 1));
    await assertText(headline, /the most possible/);
    assert.ok(nonEmpty((await figure.solution()).rectangles).length <= 12);
    assert.equal(page.workers().length, workers);
  });
}

test("a worker that fails after starting ends the search, and the next search gets a new one", async (t) => {
  const page = await visit(t, `${PAGE}#free&points`, { allowConsoleErrors: true });
  await findFigure(page);
  const [worker] = await Promise.all([page.waitForEvent("worker"), placeRandomPoints(page, 100)]);
  const first = await page.locator(".headline").innerText();
  await eventually(async () => assert.notEqual(await page.locator(".headline").innerText(), first));
  await worker.evaluate('void setTimeout(() => { throw new Error("out of memory") })');
  await eventually(
    async () => assert.match(await page.locator(".sentence").innerText(), /stopped without a proof/),
    5000,
  );
  await Promise.all([page.waitForEvent("worker"), placeRandomPoints(page, 100)]);
});
