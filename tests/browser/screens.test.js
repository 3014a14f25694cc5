// Each view fits a projector and a phone, and Present works with any clicker.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertText,
  clickButton,
  decodePng,
  findFigure,
  followLink,
  nextFrames,
  OFFLINE_PAGE,
  PAGE,
  PHONE,
  serveHostPage,
  visit,
} from "../support/browser.js";

const VIEWS = [
  "view=tour",
  "view=algorithm&step=54",
  "view=algorithm&stop=methods",
  "view=turn",
  "view=explore",
];
const SMALL_PROJECTOR = { viewport: { width: 1024, height: 768 } };

for (const [name, options, isPresenting] of [
  ["1280 × 720", {}],
  ["1024 × 768", SMALL_PROJECTOR],
  ["a phone", PHONE],
  ["1280 × 720 in Present", {}, true],
  ["1024 × 768 in Present", SMALL_PROJECTOR, true],
])
  test(`at ${name} the figure has one size and place in every view, and no panel scrolls`, async (t) => {
    const page = await visit(t, OFFLINE_PAGE, options);
    const { square } = await findFigure(page);
    if (isPresenting) await clickButton(page, "Present");
    const places = new Set();
    for (const view of VIEWS) {
      await followLink(page, view);
      await nextFrames(page);
      places.add(JSON.stringify(await square.boundingBox()));
      assert.equal(
        await page.locator(".panel").evaluate((panel) => panel.scrollHeight - panel.clientHeight),
        0,
        view,
      );
    }
    assert.equal(places.size, 1, [...places].join());
  });

test("in Present, Space and the arrows change the slide unless a handle or a field has the focus, and F5 stays", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=tour`);
  const figure = await findFigure(page);
  const assertSlideAfter = async (key, slide) => {
    await page.keyboard.press(key);
    await nextFrames(page);
    await assertText(page.locator(".count"), new RegExp(`^${slide} of`));
  };
  await assertSlideAfter("ArrowRight", 1);
  await clickButton(page, "Present");
  for (const [key, slide] of [
    ["Space", 2],
    ["ArrowRight", 3],
    ["ArrowDown", 4],
    ["ArrowLeft", 3],
    ["ArrowUp", 2],
    ["PageUp", 1],
  ])
    await assertSlideAfter(key, slide);
  await page.evaluate(() => addEventListener("keydown", (event) => Object.assign(window, { event5: event })));
  await page.keyboard.press("F5");
  assert.equal(await page.evaluate("event5.key === 'F5' && event5.defaultPrevented"), true);
  await page.getByRole("button", { name: "Exit" }).waitFor();

  await figure.handle("A").focus();
  for (const key of ["ArrowRight", "Space"]) await assertSlideAfter(key, 1);
  assert.deepEqual((await figure.points())[0], [0.41, 0]);
  await page.getByRole("combobox", { name: "Stop" }).focus();
  await assertSlideAfter("ArrowLeft", 1);
});

test("the iframe for a dark page has dark corners, whatever the host's colour scheme", async (t) => {
  const source = await visit(t, PAGE);
  await clickButton(source, "Share");
  await source.getByLabel("for a dark page").check();
  const snippet = await source.getByRole("textbox", { name: /^Iframe/ }).inputValue();
  for (const scheme of ["dark", "light"]) {
    const page = await visit(
      t,
      serveHostPage(`<style>html{color-scheme:${scheme};background:#111}</style>${snippet}`),
    );
    await findFigure(page, page.frameLocator("iframe").locator("anchored-packing"));
    const { data, width, height } = decodePng(await page.locator("iframe").screenshot());
    const reds = [0, width - 1].flatMap((x) => [0, height - 1].map((y) => data[4 * (y * width + x)]));
    assert.ok(Math.max(...reds) < 60, `${scheme}: ${reds}`);
  }
});
