// The table of points, two points at one place, and the Undo and Redo buttons.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  clickButton,
  elementTag,
  eventually,
  findFigure,
  nextFrames,
  OFFLINE_PAGE,
  openDrawers,
  PHONE,
  SCRIPT,
  serveHostPage,
  visit,
} from "../support/browser.js";

async function openTable(t) {
  const page = await visit(t, `${OFFLINE_PAGE}#points=0.4,0;0,0.5`);
  const figure = await findFigure(page);
  await openDrawers(page);
  await clickButton(page, "Edit as table");
  return { page, figure, cell: (name) => page.getByLabel(name, { exact: true }) };
}

test("the table scrolls into view when it opens", async (t) => {
  const { page, cell } = await openTable(t);
  await eventually(async () => {
    const { y, height } = await cell("x of C").boundingBox();
    assert.ok(y + height <= page.viewportSize().height);
  });
});

test("rows can be typed one after another, with fractions, and each is one undo step", async (t) => {
  const { page, figure, cell } = await openTable(t);
  await cell("x of C").focus();
  for (const [x, y, key] of [
    ["½", "1", "Tab"],
    ["1", "0¾", "Enter"],
    ["1⁄8", "0", "Tab"],
  ]) {
    await page.keyboard.insertText(x);
    await page.keyboard.press("Tab");
    await page.keyboard.insertText(y);
    await page.keyboard.press(key);
  }
  assert.deepEqual((await figure.points()).slice(2), [
    [0.5, 1],
    [1, 0.75],
    [0.125, 0],
  ]);
  await clickButton(page, "Undo");
  assert.equal((await figure.points()).length, 4);
});

test("a refused value is marked until the true value replaces it", async (t) => {
  const { page, figure, cell } = await openTable(t);
  const type = async (name, text) => {
    await cell(name).fill(text);
    await cell(name).press("Tab");
    await nextFrames(page);
  };
  const state = async () => [
    await cell("y of A").inputValue(),
    await cell("y of A").getAttribute("aria-invalid"),
  ];
  for (const goOn of [
    () => type("y of B", "0.6"),
    () => type("x of B", "no"),
    () => figure.handle("B").press("ArrowUp"),
  ]) {
    await type("y of A", "0.3");
    assert.deepEqual(await state(), ["0.3", "true"]);
    await goOn();
    await eventually(async () => assert.deepEqual(await state(), ["0", "false"]));
  }
});

const PLACES = {
  Explore: () => `${OFFLINE_PAGE}#points=0.4,0;0,0.5;0.41,0`,
  "the element": () => serveHostPage(SCRIPT + elementTag("", "0.4,0 0,0.5 0.41,0")),
  Algorithm: () => `${OFFLINE_PAGE}#view=algorithm&points=0.4,0;0,0.5;0.41,0`,
};

for (const name of ["Explore", "the element"])
  test(`${name} names two points at one place, and nothing moves`, async (t) => {
    const page = await visit(t, PLACES[name](), PHONE);
    const figure = await findFigure(page);
    const undoBox = () => page.getByRole("button", { name: "Undo" }).boundingBox();
    const before = await undoBox();
    for (const [key, isNamed] of [
      ["ArrowLeft", true],
      ["ArrowRight", false],
    ]) {
      await figure.handle("C").press(key);
      await nextFrames(page);
      const texts = [
        await page.locator(".hint:visible").innerText(),
        await figure.handle("C").getAttribute("aria-valuetext"),
      ];
      assert.deepEqual(
        texts.map((text) => /\bA\b.*\bC\b/.test(text)),
        [isNamed, isNamed],
      );
      assert.deepEqual(await undoBox(), before);
    }
  });

for (const [name, url] of Object.entries(PLACES))
  test(`${name} has Undo and Redo`, async (t) => {
    const page = await visit(t, url());
    const figure = await findFigure(page);
    await figure.handle("B").press("ArrowUp");
    for (const [button, y] of [
      ["Undo", 0.5],
      ["Redo", 0.51],
    ]) {
      await clickButton(page, button);
      assert.deepEqual((await figure.points())[1], [0, y]);
    }
  });
