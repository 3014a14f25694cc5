// The manual's recipe for keeping a student's work, as it is printed.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { findFigure, SCRIPT, serveHostPage, visit } from "../support/browser.js";

test("the manual's puzzle keeps its rectangles over a reload", async (t) => {
  const [, recipe] = /A puzzle that remembers.*?```html\n(.*?)```/s.exec(
    readFileSync("docs/embedding.md", "utf8"),
  );
  const page = await visit(t, serveHostPage(SCRIPT + recipe));
  const figure = await findFigure(page);
  const attempt = () => figure.element.evaluate((node) => node.attempt);
  await figure.drag([0.4, 0], [0.9, 0.4]);
  const drawn = await attempt();
  assert.equal(drawn.rectangles.length, 1);
  await page.reload();
  await findFigure(page);
  assert.deepEqual(await attempt(), drawn);
});
