// The manual's HTML recipes as they are printed, each pasted twice into one page.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { nonEmpty } from "../support/assertions.js";
import { assertText, findFigure, SCRIPT, serveHostPage, visit } from "../support/browser.js";

const recipeUnder = (heading) =>
  readFileSync("docs/embedding.md", "utf8")
    .split(heading)[1]
    .match(/```html\n(.*?)```/s)[1];

const TALL = { viewport: { width: 800, height: 1600 } };
const bothFigures = (page) =>
  Promise.all([0, 1].map((index) => findFigure(page, page.locator("anchored-packing").nth(index))));

test("every recipe with a tag shows both of its copies, and throws nothing", async (t) => {
  const manual = ["README.md", "docs/embedding.md"].map((path) => readFileSync(path, "utf8")).join("");
  const recipes = [...manual.matchAll(/```(?:html|\{=html\})\n(.*?)```/gs)].map(([, recipe]) => recipe);
  for (const recipe of nonEmpty(recipes.filter((recipe) => recipe.includes("<anchored-packing")))) {
    const twice = recipe.replace('src="', 'src="/dist/').repeat(2);
    const page = await visit(t, serveHostPage(recipe.includes("<script src") ? twice : SCRIPT + twice), TALL);
    for (const figure of await bothFigures(page)) nonEmpty(await figure.points());
  }
});

test("each copy of the exercise has its own verdict", async (t) => {
  const recipe = recipeUnder("An exercise that checks itself");
  const page = await visit(t, serveHostPage(SCRIPT + recipe + recipe), TALL);
  const [, second] = await bothFigures(page);
  await second.drag([0.5, 0], [0.25, 0]);
  await assertText(page.locator("output").nth(1), /\S/);
  assert.equal(await page.locator("output").first().innerText(), "");
});

test("each puzzle keeps its own rectangles over a reload", async (t) => {
  const recipe = recipeUnder("A puzzle that remembers");
  const page = await visit(t, serveHostPage(SCRIPT + recipe.replace("0.4,0", "0.3,0") + recipe), TALL);
  const [, second] = await bothFigures(page);
  const attempts = () =>
    page.locator("anchored-packing").evaluateAll((nodes) => nodes.map((node) => node.attempt));
  await second.drag([0.4, 0], [0.9, 0.4]);
  const drawn = await attempts();
  assert.deepEqual(
    drawn.map(({ rectangles }) => rectangles.length),
    [0, 1],
  );
  await page.reload();
  await bothFigures(page);
  assert.deepEqual(await attempts(), drawn);
});
