// What a lecturer needs: a clicker that works after the mouse, and pages on paper.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import {
  assertAccessible,
  assertNoSidewaysScroll,
  assertText,
  clickButton,
  elementTag,
  eventually,
  findFigure,
  nextFrames,
  OFFLINE_PAGE,
  PHONE,
  SCRIPT,
  serveHostPage,
  slideAndCount,
  visit,
} from "../support/browser.js";
import { needs } from "../support/tools.js";
import { SLIDES } from "../support/tour.js";

async function present(t, fragment, options) {
  const page = await visit(t, OFFLINE_PAGE + fragment, options);
  await clickButton(page, "Present");
  await nextFrames(page);
  return { page, figure: await findFigure(page) };
}

async function assertTurns(page, key, count) {
  const [before] = await slideAndCount(page);
  await page.keyboard.press(key);
  await nextFrames(page);
  assert.equal((await slideAndCount(page))[0] - before, count, key);
}

test("a clicker's keys turn the slide after a drag or the list of stops, and a handle reached by Tab keeps them", async (t) => {
  const { page, figure } = await present(t, "#view=tour");
  await figure.drag([0.78, 0], [0.85, 0]);
  for (const key of ["ArrowRight", " ", "ArrowDown"]) await assertTurns(page, key, 1);
  await figure.drag([0.4, 0.3], [0.2, 0.3]);
  await assertTurns(page, "ArrowRight", 1);
  const stops = page.getByRole("combobox", { name: "Stop" });
  await stops.focus();
  await stops.selectOption("fill");
  await nextFrames(page);
  for (const key of [" ", "ArrowRight"]) await assertTurns(page, key, 1);
  await figure.drag([0.2, 1], [0.15, 1]);
  await page.keyboard.press("Tab");
  await assertTurns(page, "ArrowRight", 0);
  assert.equal((await figure.points())[5][0], 0.86);
});

test("in Present, the lecturer chooses between the example and Explore's points", async (t) => {
  const { page, figure } = await present(t, "#points=0.25,0");
  await page.keyboard.press("PageDown");
  for (const count of [1, 6]) {
    await clickButton(page, "My points");
    await eventually(async () => assert.equal((await figure.points()).length, count));
  }
});

test("“Figure only” keeps a slide's buttons and table, whose entries do not overlap with a hundred points", async (t) => {
  const { page } = await present(t, "#view=tour&stop=scan&step=2", {
    viewport: { width: 1024, height: 768 },
  });
  await clickButton(page, "Figure only");
  await clickButton(page, "Add 100 points");
  await nextFrames(page);
  assert.equal(await page.locator(".idea").isVisible(), false);
  const overflows = await page
    .locator("td[data-best]")
    .evaluateAll((cells) =>
      cells.map((cell) => cell.clientWidth > 0 && cell.scrollWidth <= cell.clientWidth),
    );
  assert.ok(overflows.length > 20 && overflows.every(Boolean));
});

test("“Figure only” keeps the shapes that have been found", async (t) => {
  const { page } = await present(t, "#view=tour&stop=shapes");
  await clickButton(page, "Figure only");
  await page.locator(".idea").waitFor({ state: "hidden" });
  assert.ok(await page.locator(".gallery").isVisible());
});

test("“Why not mine?” is not offered on a solved puzzle", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=turn&mine&points=0.25,0`);
  await (await findFigure(page)).drag([0.25, 0], [1, 1]);
  assert.equal(await page.getByRole("button", { name: "Why not mine?" }).isDisabled(), true);
});

test("the handout has a link of its own, is on the points that are showing, and fits a phone", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=tour&stop=fill&mine&points=0.4,0;0.58,1;0,0.3`, {
    ...PHONE,
    offline: true,
  });
  await clickButton(page, "Handout");
  await eventually(() => assert.match(page.url(), /handout/));
  await page.reload();
  await page.locator(".printed svg").first().waitFor();
  assert.equal(await page.getByRole("img", { name: /has 3 points/ }).count(), SLIDES.length - 2);
  await assertNoSidewaysScroll(page);
  await assertAccessible(page, "the handout");
  await page.goBack();
  await findFigure(page);
  assert.deepEqual(await slideAndCount(page), SLIDES.find(({ id }) => id === "fill").position);
});

test(
  "on paper, the handout has at most ten pages and nothing to drag, and a puzzle has no answer",
  needs("pdftotext"),
  async (t) => {
    async function print(url) {
      const page = await visit(t, url);
      await page.locator("main, anchored-packing").first().waitFor();
      if (await page.locator("anchored-packing").count()) await findFigure(page);
      const input = await page.pdf({ format: "A4" });
      return execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" }).split("\f").slice(0, -1);
    }
    const handout = await print(`${OFFLINE_PAGE}#view=tour&handout`);
    assert.ok(handout.length <= 10, `${handout.length} pages`);
    assert.doesNotMatch(handout.join(), /\b(drag|press|click|slides?|Print)\b/i);
    const fields = "mine&box=20,20&points=8,0;12,20;0,6";
    const [worksheet, ...more] = await print(`${OFFLINE_PAGE}#view=turn&${fields}`);
    assert.deepEqual(more, []);
    assert.match(worksheet, /A \(8, 0\)/);
    const [slide] = await print(`${OFFLINE_PAGE}#view=tour&stop=draw`);
    const [element] = await print(serveHostPage(`${SCRIPT}<p>Puzzle</p>${elementTag("puzzle")}`));
    for (const text of [worksheet, slide, element]) assert.doesNotMatch(text, /%|Undo|Hint|Next|Share/);
  },
);

test("a host changes `highlight` and `fixed`, and the points and the undo history stay", async (t) => {
  const page = await visit(t, serveHostPage(SCRIPT + elementTag("fixed")));
  const figure = await findFigure(page);
  await figure.drag([0.4, 0], [0.3, 0]);
  await page.mouse.click(...(await figure.at(0.8, 0)));
  await page.mouse.dblclick(...(await figure.at(0.3, 0)));
  const [moved, area] = [await figure.points(), { x0: 0.9, y0: 0.9, x1: 0.91, y1: 0.91 }];
  const before = await figure.pixels(area);
  await figure.element.evaluate((node) => node.setAttribute("highlight", "B"));
  await eventually(async () => assert.notDeepEqual(await figure.pixels(area), before));
  assert.deepEqual([await figure.points(), moved.length], [moved, 4]);
  await clickButton(page, "Undo");
  assert.deepEqual((await figure.points())[0], [0.4, 0]);
  await figure.element.evaluate((node) => node.setAttribute("highlight", "middle"));
  await assertText(figure.element.getByRole("alert"), /“highlight”/);
});
