// The Tour, as a student and a lecturer use it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { STOPS } from "../../www/lessons/tour/stops.js";
import {
  assertText,
  clickButton,
  eventually,
  findFigure,
  goTo,
  nextFrames,
  OFFLINE_PAGE,
  PAGE,
  PHONE,
  serveHostPage,
  visit,
} from "../support/browser.js";

async function start(t, fragment = "", options = {}) {
  const page = await visit(t, OFFLINE_PAGE + fragment, { offline: true, ...options });
  return { page, figure: await findFigure(page), panel: page.locator(".panel") };
}

const jump = (page, id) => page.getByRole("combobox", { name: "Stop" }).selectOption(id);

test("the Tour is live, can use the user's points, and never changes them", async (t) => {
  const { page, figure, panel } = await start(t, "#points=0.25,0;0,0.5");
  await assertText(panel, /Biedl, Biniaz, Maheshwari and Mehrabi/);
  await goTo(page, "Tour");
  await assertText(panel, /It covers 94.60%/);
  await clickButton(page, "My points");
  await assertText(panel, /It covers 87.50%/);
  await figure.drag([0.25, 0], [0.1, 0]);
  await assertText(panel, /It covers 95.00%/);
  await jump(page, "size");
  for (const name of ["Next", "Random points", "Worst case"]) await clickButton(page, name);
  await assertText(panel, /at most 33.3%. Here it is 33.3%/);
  await goTo(page, "Explore");
  assert.deepEqual((await figure.points()).flat(), [0.25, 0, 0, 0.5]);
});

test("a packing drawn off the grid goes through the proof, and a wrong guess is shown why", async (t) => {
  const { page, figure, panel } = await start(t, "#view=tour&stop=draw&mine&points=0.25,0;0,0.5");
  await figure.drag([0.25, 0], [0.75, 1]);
  await assertText(panel, /1 rectangle, covering 50%/);
  await clickButton(page, "Next");
  await assertText(panel, /covers 50.00%. It has 2 walls, 1 of them loose/);
  await figure.drag([0, 0.5], [0.2, 0.9]);
  await clickButton(page, "Next");
  await page.mouse.click(...(await figure.at(0.5, 0.5)));
  await assertText(panel, /No\. That loses 50%/);
  await clickButton(page, "right");
  await assertText(panel, /Yes\./);
  await clickButton(page, "Next");
  await assertText(panel, /From 50.00% to 75.00%/);
  await jump(page, "best");
  await assertText(panel, /Yours went from 50.00% to 87.50%/);
  await page.reload();
  await assertText(panel, /Yours went from 50.00%/);
});

test("while the proof runs, the figure does not announce the score of an empty attempt", async (t) => {
  const { page, figure } = await start(t, "#view=tour&stop=draw");
  const status = () => figure.element.locator("[role=status]").textContent();
  await eventually(async () => assert.match(await status(), /Nothing is covered yet/));
  await clickButton(page, "Next");
  await eventually(async () => assert.equal(await status(), ""));
});

test("a wall slides in view, unless motion is reduced", async (t) => {
  for (const [reducedMotion, moves] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const { page, figure } = await start(t, "#view=tour&stop=slide&step=1", { reducedMotion });
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.press("PageDown");
    const pictures = new Set();
    for (let i = 0; i < 4; i++) {
      await page.clock.runFor(300);
      pictures.add(
        await figure.element
          .locator("canvas")
          .first()
          .evaluate((canvas) => canvas.toDataURL()),
      );
    }
    assert.equal(pictures.size, moves ? 4 : 1);
  }
});

test("pointing at a word lights it up in the figure", async (t) => {
  const { page, figure } = await start(t, "#view=tour&stop=walls");
  const orange = async () =>
    (await figure.pixels({ x0: 0.35, y0: 0.05, x1: 0.37, y1: 0.1 })).filter(
      ([r, g, b]) => r > 220 && g < 140 && b < 40,
    ).length;
  assert.equal(await orange(), 0);
  await page.getByRole("button", { name: "wall", exact: true }).hover();
  await eventually(async () => assert.ok((await orange()) > 50));
});

test("Why not mine? runs the proof on the student's rectangles, and counts as seeing the answer", async (t) => {
  const { page, figure, panel } = await start(t, "#view=turn&mine&box=20,20&points=8,0;12,20;0,6");
  await figure.element.evaluate((node) =>
    node.addEventListener("attempt", ({ detail }) => Object.assign(window, detail)),
  );
  await figure.drag([0.4, 0], [0.6, 0.3]);
  await clickButton(page, "Why not mine?");
  await assertText(panel, /This packing covers 6.00%/);
  assert.equal(await page.evaluate("revealed"), true);
  await page.goBack();
  await assertText(panel, /6\.00%\s+covered/);
  await eventually(async () => assert.match(page.url(), /s\.peeked/));
});

/** What is wrong with the step on screen: small prose, or anything cut off. */
const flaws = (page) =>
  page.locator(".panel").evaluate((panel) => {
    const small = [...panel.querySelectorAll(".idea, .task, .says")].filter(
      (text) => Number.parseFloat(getComputedStyle(text).fontSize) < 22,
    );
    const isClipped = panel.scrollHeight > panel.clientHeight || panel.scrollWidth > panel.clientWidth;
    return small.length || isClipped ? [panel.textContent.slice(0, 80)] : [];
  });

test("at 1024 × 768 a clicker goes through every step, with large prose and nothing clipped", async (t) => {
  const { page, panel } = await start(t, "#view=tour", { viewport: { width: 1024, height: 768 } });
  await clickButton(page, "Present");
  const [found, stops] = [[], new Set()];
  let expected = 1;
  while (await page.locator(".count").count()) {
    const [step, steps] = (await page.locator(".count").innerText()).split("/").map(Number);
    assert.equal(step, expected);
    expected = step === steps ? 1 : step + 1;
    stops.add(await page.getByRole("combobox", { name: "Stop" }).inputValue());
    found.push(...(await flaws(page)));
    for (const guess of await page.locator(".guess").all()) {
      await guess.dispatchEvent("click");
      await nextFrames(page);
      found.push(...(await flaws(page)));
    }
    await page.keyboard.press("PageDown");
    await nextFrames(page);
  }
  await assertText(panel, /1 of 46/);
  found.push(...(await flaws(page)));
  assert.deepEqual([found, [...stops]], [[], STOPS.map(({ id }) => id)]);
  await page.keyboard.press("PageUp");
  await assertText(page.locator(".title"), /Still open/);
});

test("Present has a figure-only mode, and jumps to a stop from any view", async (t) => {
  const { page, panel } = await start(t);
  await clickButton(page, "Present");
  await jump(page, "fill");
  await assertText(panel, /Keep one good room/);
  await clickButton(page, "Figure only");
  await panel.waitFor({ state: "hidden" });
  await page.keyboard.press("PageDown");
  await page.keyboard.press("Escape");
  await assertText(panel, /Side pieces/);
});

test("on a phone, a stop's buttons stay put, and nothing covers its task or its controls", async (t) => {
  const { page } = await start(t, "#view=tour&stop=size&step=1", PHONE);
  for (const part of await page.locator(".task, .says, .panel button").all()) {
    const isOnTop = await part.evaluate((node) => {
      node.scrollIntoView({ block: "nearest" });
      const { x, y, width, height } = node.getBoundingClientRect();
      return node.contains(document.elementFromPoint(x + width / 2, y + height - 3));
    });
    assert.ok(isOnTop, await part.innerText());
  }
  await clickButton(page, "Next");
  await eventually(async () => assert.equal(await page.evaluate("scrollY"), 0));
});

test("on a phone, the verdict on a guess comes into view", async (t) => {
  const { page } = await start(t, "#view=tour&stop=which", PHONE);
  await clickButton(page, "cell 1");
  await assertText(page.locator(".says"), /^No\./);
  const below = (node) => node.getBoundingClientRect().bottom - innerHeight;
  await eventually(async () => assert.ok((await page.locator(".says").evaluate(below)) <= 0));
});

test("Share's iframe puts one stop into a teacher's notes, with no header and no way out of it", async (t) => {
  const source = await visit(t, `${PAGE}#view=tour&stop=best`);
  await clickButton(source, "Share");
  const notes = await visit(
    t,
    serveHostPage(await source.getByRole("textbox", { name: /^Iframe/ }).inputValue()),
  );
  const frame = notes.frameLocator("iframe");
  await clickButton(frame, "Next");
  await assertText(frame.locator(".title"), /the smallest good cell/);
  assert.deepEqual(
    [
      await frame.locator("header, .actions, select").count(),
      await frame.getByRole("button", { name: "Next" }).isDisabled(),
    ],
    [0, true],
  );
});
