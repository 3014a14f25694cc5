// The manual's recipe for keeping a student's work, as it is printed.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { figureIn, host, SCRIPT, visit } from "../support/browser.js";

test("the manual's puzzle keeps its rectangles over a reload", async (t) => {
  const [, recipe] = /A puzzle that remembers.*?```html\n(.*?)```/s.exec(
    readFileSync("docs/embedding.md", "utf8"),
  );
  const page = await visit(t, host(SCRIPT + recipe));
  const figure = await figureIn(page);
  const attempt = () => figure.element.evaluate((node) => node.attempt);
  await figure.drag([0.4, 0], [0.9, 0.4]);
  const drawn = await attempt();
  assert.equal(drawn.rectangles.length, 1);
  await page.reload();
  await figureIn(page);
  assert.deepEqual(await attempt(), drawn);
});
