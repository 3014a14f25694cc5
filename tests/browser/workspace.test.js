// A student's work, with the browser's own History API, storage and pointer capture.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertText,
  clickButton,
  eventually,
  findFigure,
  followLink,
  goTo,
  nextFrames,
  OFFLINE_PAGE,
  PAGE,
  visit,
} from "../support/browser.js";

const assertPoints = (figure, expected) =>
  eventually(async () => assert.deepEqual((await figure.points()).flat(), expected));
const drawnCount = (figure) => figure.element.evaluate((node) => node.attempt.rectangles.length);
const blockStorage = (page) =>
  page.addInitScript(() =>
    Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("", "SecurityError");
      },
    }),
  );

async function start(t, url, options) {
  const page = await visit(t, url, options);
  return { page, figure: await findFigure(page), says: page.locator(".says") };
}

for (const url of [PAGE, OFFLINE_PAGE])
  test(`a reload of ${new URL(url).protocol} keeps every level, the Tour, and their undo histories`, async (t) => {
    const { page, figure, says } = await start(t, `${url}#view=turn`);
    await figure.drag([0.3, 0], [0.98, 0.98]);
    await clickButton(page, "Level 2");
    await goTo(page, "Tour");
    await page.getByLabel("Stop").selectOption("draw");
    await figure.drag([0.4, 0], [0.1, 0.3]);
    await goTo(page, "Explore");
    await page.reload();
    await goTo(page, "Tour");
    await assertText(says, /9\.00%/);
    await goTo(page, "Your turn");
    await findFigure(page);
    assert.equal(await drawnCount(figure), 0);
    await clickButton(page, "Undo");
    await page.getByRole("button", { name: "Level 1", pressed: true }).waitFor();
    await clickButton(page, "Redo");
    assert.equal(await drawnCount(figure), 1);
  });

for (const [storage, before] of [["works"], ["is blocked", blockStorage]])
  test(`each link that is opened in a tab keeps its own work, where storage ${storage}`, async (t) => {
    const { page, figure } = await start(t, `${PAGE}#points=0.25,0`, { before });
    await figure.handle("A").press("ArrowRight");
    await followLink(page, "points=0,0.5");
    await figure.handle("A").press("ArrowUp");
    await page.goBack();
    await assertPoints(figure, [0.26, 0]);
    await page.goForward();
    await assertPoints(figure, [0, 0.51]);
    await page.reload();
    await page.goBack();
    await findFigure(page);
    await assertPoints(figure, [0.26, 0]);
  });

test("a reload keeps the last moves of a held key", async (t) => {
  const { page, figure } = await start(t, `${PAGE}#points=0.1,0`);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await figure.handle("A").focus();
  for (let i = 0; i < 40; i++) await page.keyboard.down("ArrowRight");
  assert.doesNotMatch(page.url(), /points=0\.5,0/);
  await page.reload();
  await page.clock.resume();
  await findFigure(page);
  await assertPoints(figure, [0.5, 0]);
});

test("a drag ends with the figure that it began on", async (t) => {
  for (const leave of [(page) => page.goBack(), (page) => page.keyboard.press("PageUp")]) {
    const { page, figure } = await start(t, PAGE);
    const points = (await figure.points()).flat();
    await goTo(page, "Tour");
    await page.getByLabel("Stop").selectOption("draw");
    await page.mouse.move(...(await figure.at(0.4, 0)));
    await page.mouse.down();
    await page.mouse.move(...(await figure.at(0.2, 0.2)), { steps: 3 });
    await leave(page);
    await eventually(() => assert.doesNotMatch(page.url(), /stop=draw/));
    await page.mouse.move(...(await figure.at(0.1, 0.3)), { steps: 3 });
    await page.mouse.up();
    await nextFrames(page);
    await assertPoints(figure, points);
    assert.doesNotMatch(page.url(), /drawn|s\.points/);
  }
});

test("a hint shows after “Why not mine?”, and Undo brings back the drawing that the proof replaced", async (t) => {
  const { page, figure, says } = await start(t, `${PAGE}#view=tour&stop=draw`);
  await figure.drag([0.4, 0], [0.1, 0.3]);
  await goTo(page, "Your turn");
  await figure.drag([0.3, 0], [0.98, 0.98]);
  for (const name of ["Why not mine?", "Hint"]) await clickButton(page, name);
  await assertText(says, /^Hint/);
  for (const name of ["Why not mine?", "See the proof"]) await clickButton(page, name);
  await assertText(says, /70\.00%/);
  await assertText(page.locator(".notice"), /Undo/);
  await clickButton(page, "Undo");
  await assertText(says, /9\.00%/);
});

test("a view's tab opens this figure in a new browser tab", async (t) => {
  const { page, figure } = await start(t, `${PAGE}#points=0.25,0`);
  await figure.handle("A").press("ArrowRight");
  await nextFrames(page);
  const [other] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Algorithm" }).click({ modifiers: ["ControlOrMeta"] }),
  ]);
  await other.bringToFront();
  await assertPoints(await findFigure(other), [0.26, 0]);
});
