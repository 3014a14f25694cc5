// The page's appearance on phones, when zoomed, in high contrast and in an iframe.

import assert from "node:assert/strict";
import { test } from "node:test";
import { launchChromium } from "../../tools/scripts/chromium.js";
import { assertEvery, redFraction } from "../support/assertions.js";
import {
  assertText,
  clickButton,
  eventually,
  findFigure,
  inset,
  OFFLINE_PAGE,
  PAGE,
  PHONE,
  placeRandomPoints,
  serveHostPage,
  visit,
} from "../support/browser.js";

test("Explore opens with the proof's button in view and only two controls in the panel", async (t) => {
  for (const options of [{}, { ...PHONE, viewport: { width: 390, height: 844 } }]) {
    const page = await visit(t, PAGE, options);
    await findFigure(page);
    const { y, height } = await page.getByRole("button", { name: "See why it is the best" }).boundingBox();
    assert.ok(y + height <= page.viewportSize().height);
    assert.equal(await page.locator(".panel :is(button, select, input):visible").count(), 2);
  }
});

test("on a phone every control of every view is at least 44 px each way", async (t) => {
  for (const view of ["explore", "tour", "algorithm", "turn"]) {
    const page = await visit(t, `${PAGE}#view=${view}`, PHONE);
    await findFigure(page);
    for (const summary of await page.locator("summary").all()) await summary.click();
    const controls = await page
      .locator(":is(header, .panel, .actions) :is(button, select, summary):visible")
      .evaluateAll((all) =>
        all.map((node) => ({ html: node.outerHTML, size: Math.min(node.offsetWidth, node.offsetHeight) })),
      );
    assertEvery(controls, ({ size }) => size >= 44);
  }
});

test("at 400% zoom the square fills the height, and the rest scrolls", async (t) => {
  for (const url of [PAGE, `${PAGE}embed.html#points=0.4,0`]) {
    const page = await visit(t, url, { viewport: { width: 320, height: 256 } });
    const { square } = await findFigure(page);
    assert.ok((await square.boundingBox()).height > 190, url);
    await page.getByRole("button", { name: "Undo" }).scrollIntoViewIfNeeded();
    assert.ok((await square.boundingBox()).y < 0);
  }
});

test("in high contrast, pressed buttons and the current line of code stay highlighted", async (t) => {
  const page = await visit(t, `${PAGE}#view=algorithm`, { forcedColors: "active" });
  await findFigure(page);
  for (const group of [".segments button", ".code li"]) {
    const [current, other] = await page
      .locator(group)
      .evaluateAll((all) => all.map((node) => getComputedStyle(node).backgroundColor.slice(0, 14)));
    assert.match(other, /^rgb/, group);
    assert.notEqual(current, other, group);
    assert.doesNotMatch(current, /255, 255/);
  }
});

test("Share's iframe suits a white page on a dark system, and a dark page on request", async (t) => {
  for (const [fragment, isDark] of [
    ["", false],
    ["#view=tour", false],
    ["", true],
    ["#view=tour", true],
  ]) {
    const source = await visit(t, PAGE + fragment);
    await clickButton(source, "Share");
    await source.getByLabel("for a dark page").setChecked(isDark);
    const snippet = await source.getByRole("textbox", { name: /^Iframe/ }).inputValue();
    const page = await visit(t, serveHostPage(snippet), { colorScheme: isDark ? "light" : "dark" });
    const figure = await findFigure(page, page.frameLocator("iframe").locator("anchored-packing"));
    const [[red]] = await figure.pixels({ x0: -0.04, y0: 0.1, x1: -0.039, y1: 0.101 });
    assert.ok(isDark ? red < 128 : red >= 128, `${red}`);
  }
});

test("a solved puzzle's hole is hatched", async (t) => {
  const page = await visit(t, `${PAGE}#view=turn&mine&points=0.25,0`);
  const figure = await findFigure(page);
  await figure.drag([0.25, 0], [0.98, 0.98]);
  assert.ok(redFraction(await figure.pixels(inset({ x0: 0, y0: 0, x1: 0.25, y1: 1 }, 0.02))) > 0.1);
});

test("with too little memory, a million points get a message, and the old figure goes on working", async (t) => {
  const browser = await launchChromium(["--js-flags=--wasm-max-mem-pages=320"]);
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(OFFLINE_PAGE);
  const figure = await findFigure(page);
  await placeRandomPoints(page, 1_000_000);
  await assertText(page.locator(".notices"), /too little memory/);
  await figure.drag([0.4, 0], [0.3, 0]);
  assert.deepEqual([(await figure.points()).length, await page.getByRole("progressbar").count()], [6, 0]);
  await placeRandomPoints(page, 10_000);
  await eventually(async () => assert.equal((await figure.points()).length, 10_000));
});
