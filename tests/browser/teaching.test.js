// The teaching layers and views, in the one-file page with no network.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertEvery, assertNear, nonEmpty, redFraction } from "../support/assertions.js";
import {
  assertText,
  clickButton,
  eventually,
  findFigure,
  goTo,
  inset,
  OFFLINE_PAGE,
  openDrawers,
  PHONE,
  touchscreen,
  visit,
} from "../support/browser.js";

async function start(t, fragment = "", options = {}) {
  const page = await visit(t, OFFLINE_PAGE + fragment, { offline: true, ...options });
  return { page, figure: await findFigure(page), panel: page.locator(".panel") };
}

const HOLES = "#show=packing,grid,holes&points=0.4,0;0,0.5";

test("pointing at a cell previews its packing or shows what rules it out, by mouse, keyboard and touch", async (t) => {
  const [possible, ruledOut] = [/This cell can be the hole. It is 30%/, /This cell cannot be the hole/];
  const { page, figure, panel } = await start(t, HOLES);
  await page.mouse.move(...(await figure.at(0.7, 0.25)));
  await assertText(panel, possible);
  assert.ok(redFraction(await figure.pixels({ x0: 0.5, y0: 0.1, x1: 0.9, y1: 0.4 })) > 0.1);
  await page.mouse.move(...(await figure.at(0.7, 0.75)));
  await assertText(panel, ruledOut);
  const [pixel] = await figure.pixels({ x0: 0.41, y0: 0.51, x1: 0.411, y1: 0.511 });
  assertEvery(pixel, (level) => level < 70);

  await page.mouse.move(0, 0);
  await page.getByRole("link", { name: "Your turn" }).focus();
  for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
  await assertText(figure.element.getByRole("status"), possible);
  await page.keyboard.press("ArrowUp");
  await assertText(panel, ruledOut);

  const phone = await start(t, HOLES, PHONE);
  await phone.page.touchscreen.tap(...(await phone.figure.at(0.7, 0.25)));
  await assertText(phone.panel, possible);
  await phone.page.touchscreen.tap(...(await phone.figure.at(0.8, 0.3)));
  await assertText(phone.panel, /tap the boundary to add/);
});

test("Structure draws the walls, and the travel plot follows the selected point", async (t) => {
  const { page, figure } = await start(t);
  const darkest = async () =>
    Math.min(
      ...nonEmpty(await figure.pixels({ x0: 0.39, y0: 0.1, x1: 0.41, y1: 0.101 })).map(([, , blue]) => blue),
    );
  assert.ok((await darkest()) > 90);
  await openDrawers(page);
  await clickButton(page, "Structure");
  await eventually(async () => assert.ok((await darkest()) < 60));
  await clickButton(page, "Travel plot");
  await page.getByRole("img", { name: /Hole as A travels round/ }).waitFor();
  const dot = () => page.locator(".plot .here").getAttribute("d");
  const before = await dot();
  await figure.drag([0.4, 0], [0.6, 0]);
  assert.notEqual(await dot(), before);
  await assertText(page.locator(".legend"), /Notch\s+Pinwheel/);
});

test("the algorithm steps, plays, draws a chosen candidate, and stays live", async (t) => {
  const { page, figure, panel } = await start(t, "#view=algorithm");
  const line = page.locator(".code [aria-current=step]");
  await assertText(panel, /On the bottom, in order: A, F/);
  for (let i = 0; i < 4; i++) await clickButton(page, "Next");
  await assertText(line, /^merge/);
  await clickButton(page, "Back");
  await assertText(line, /^deal/);
  assert.equal(await page.locator(".candidates button").count(), 8);
  await page.getByRole("button", { name: /^Edge, as it is/ }).click();
  await assertText(line, /keep the least/);
  assert.ok(redFraction(await figure.pixels({ x0: 0.02, y0: 0.1, x1: 0.18, y1: 0.4 })) > 0.1);
  await figure.drag([0.2, 1], [0.1, 1]);
  await assertText(panel, /Edge, as it is: a hole of 0\.1\s×\s1, or 10%/);
  await clickButton(page, "Pinwheel");
  await page.getByRole("button", { name: /^Pinwheel, turned left/ }).click();
  await clickButton(page, "Play");
  await assertText(
    panel,
    /allow 34 of the 40 candidates\. The best is Notch, turned right: a hole of 0\.1\s×\s0\.12, or 1\.2%/,
  );
  await page.getByRole("button", { name: "Play" }).waitFor();
});

test("each candidate shows its hole's size in legible text", async (t) => {
  const fragment = "#view=algorithm&step=46&points=0.413,0;0.527,1;0,0.581;1,0.463";
  for (const [options, isPresenting, minFontSize] of [
    [{}, false, 13],
    [{}, true, 15],
    [PHONE, false, 12],
  ]) {
    const { page, panel } = await start(t, fragment, options);
    if (isPresenting) await clickButton(page, "Present");
    await assertText(page.getByRole("button", { name: /^Pinwheel, as it is/ }), /^0\.114\s×\s0\.118$/);
    const cells = await page.locator(".candidates button:enabled").evaluateAll((buttons) =>
      buttons.map((button) => ({
        fontSize: Number.parseFloat(getComputedStyle(button).fontSize),
        pictureHeight: button.querySelector("svg").clientHeight,
        overflow: button.scrollWidth - button.clientWidth,
      })),
    );
    assertEvery(cells, (cell) => cell.fontSize >= minFontSize && cell.pictureHeight >= 42 && !cell.overflow);
    assert.equal(await panel.evaluate((node) => node.scrollHeight - node.clientHeight), 0);
  }
});

test("the three methods agree on the current points, and state the search's limit", async (t) => {
  const { page, figure } = await start(t, "#view=algorithm&stop=methods");
  const table = page.locator(".methods");
  await assertText(table, /(98\.56%\s+[\d,]+[^%]*){3}/);
  await figure.drag([0.4, 0], [0.52, 0]);
  await assertText(table, /(100%\s+[\d,]+[^%]*){3}/);
  await page.locator(".plot .curve").nth(2).waitFor();
  await figure.element.evaluate(
    (node) => void Object.assign(node, { points: Array.from({ length: 13 }, (_, i) => [(i + 1) / 16, 0]) }),
  );
  await assertText(table, /over 12 points[^%]*(93\.75%[^%]*){2}/);
});

const PUZZLE = "#view=turn&mine&box=20,20&points=8,0;12,20;0,6";

test("Your turn hides the optimum, explains an illegal rectangle, and scores", async (t) => {
  const { page, figure, panel } = await start(t, PUZZLE);
  const hole = inset({ x0: 0.4, y0: 0, x1: 0.6, y1: 0.3 }, 0.02);
  assert.equal(redFraction(await figure.pixels(hole)), 0);
  await figure.drag([0.4, 0], [0.93, 0.9]);
  await assertText(panel, /60\.00%\s+covered; the most possible is 94\.00%/);
  await figure.drag([0.6, 1], [0.05, 0.33]);
  await assertText(panel, /That would overlap A’s rectangle/);
  await figure.drag([0.6, 1], [0.62, 0.3]);
  await assertText(panel, /That has no area/);
  await page.mouse.dblclick(...(await figure.at(0.4, 0)));
  await assertText(panel, /Nothing is covered yet/);
  await clickButton(page, "Undo");
  await assertText(panel, /34% still to gain/);
  await clickButton(page, "Hint");
  await assertText(panel, /is a clash/);
  await clickButton(page, "Reveal");
  await assertText(panel, /yours covers 60\.00%/);
  assert.ok(redFraction(await figure.pixels(hole)) > 0.1);
});

test("a puzzle can be solved by keyboard, and by taps and swipes", async (t) => {
  const { page, figure, panel } = await start(t, PUZZLE);
  for (const [name, ...arrows] of [
    ["A", "Left", "Up"],
    ["B", "Right", "Down", "Down"],
    ["C", "Right", "Right", "Up"],
  ]) {
    await figure.handle(name).focus();
    for (const key of [...arrows.map((direction) => `Arrow${direction}`), "Enter"])
      await page.keyboard.press(key);
  }
  await assertText(panel, /Solved!/);

  const phone = await start(t, PUZZLE, PHONE);
  const { at } = phone.figure;
  // A's far corner is on C.
  for (const position of [
    [0.4, 0],
    [0, 0.3],
    [0.6, 1],
    [0.95, 0.05],
  ])
    await phone.page.touchscreen.tap(...(await at(...position)));
  await (await touchscreen(phone.page)).swipe(await at(0, 0.3), await at(0.6, 0.97));
  await assertText(phone.panel, /Solved!/);
});

test("the shared link gives a class the same puzzle, blank", async (t) => {
  const { page, figure } = await start(t, "#view=turn&level=5&seed=42");
  const points = await figure.points();
  await figure.drag(
    points[0].map((at) => at / 20),
    [0.5, 0.5],
  );
  await clickButton(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  assert.equal(link, `${OFFLINE_PAGE}#v=1&view=turn&level=5&seed=42&end`);
  const student = await start(t, link.slice(OFFLINE_PAGE.length));
  assertNear((await student.figure.points()).flat(), points.flat(), 0);
});

test("work on a puzzle survives a change of view, and Back returns to it without undoing edits", async (t) => {
  const { page, figure, panel } = await start(t, PUZZLE);
  await figure.drag([0.4, 0], [0.93, 0.9]);
  await clickButton(page, "Reveal");
  await clickButton(page, "Hide answer");
  await clickButton(page, "Hint");
  await goTo(page, "Explore");
  await page.goBack();
  await assertText(panel, /60\.00%[\s\S]*Hint: a solid quarter/);
  await page.goForward();
  await assertText(panel, /leave a notch/);
  await figure.drag([0.4, 0], [0.2, 0]);
  await goTo(page, "Tour");
  await page.goBack();
  await page.goBack();
  await assertText(panel, /Nothing is covered yet/);
  assert.deepEqual((await figure.points())[0], [4, 0]);
});

test("the Algorithm view draws its packings whatever Explore shows, and PageDown skips the losing candidates", async (t) => {
  const { page, figure, panel } = await start(t, "#view=algorithm&step=14&show=holes&points=0.25,0;0.75,1");
  assert.ok(redFraction(await figure.pixels({ x0: 0.02, y0: 0.1, x1: 0.2, y1: 0.4 })) > 0.05);
  assert.equal(redFraction(await figure.pixels({ x0: 0.8, y0: 0.1, x1: 0.9, y1: 0.4 })), 0);
  await page.keyboard.press("PageDown");
  await assertText(panel, /The best is/);
});
