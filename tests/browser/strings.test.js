// The Algorithm view's strings, and its choice of examples.

import assert from "node:assert/strict";
import { test } from "node:test";
import { nonEmpty } from "../support/assertions.js";
import { assertText, eventually, findFigure, OFFLINE_PAGE, visit } from "../support/browser.js";

test("PageDown and PageUp enter and leave the strings, which follow a dragged point", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=algorithm&stop=methods`);
  const figure = await findFigure(page);
  const hasTailAt = async (x) => {
    const pixels = await figure.pixels({ x0: x - 0.04, x1: x + 0.04, y0: -0.055, y1: -0.03 });
    return nonEmpty(pixels).some(([r, g, b]) => Math.max(r, g, b) - Math.min(r, g, b) > 80);
  };
  assert.equal(await hasTailAt(0.4), false);
  await page.keyboard.press("PageDown");
  await assertText(page.locator(".panel"), /outer-string graph/);
  await eventually(async () => assert.ok(await hasTailAt(0.4)));
  assert.match(page.url(), /stop=strings/);
  await figure.drag([0.4, 0], [0.3, 0]);
  await eventually(async () => assert.deepEqual([await hasTailAt(0.4), await hasTailAt(0.3)], [false, true]));
  await page.keyboard.press("PageUp");
  await page.locator(".methods").waitFor();
});

test("an example replaces the points, and Undo brings them back", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=algorithm&points=0.3,0`);
  const figure = await findFigure(page);
  const choice = page.getByLabel("Example");
  await choice.focus();
  await choice.selectOption("Notch");
  assert.equal((await figure.points()).length, 3);
  await page.keyboard.press("Control+z");
  await eventually(async () => assert.equal(await choice.inputValue(), "Your own"));
  assert.deepEqual(await figure.points(), [[0.3, 0]]);
});
