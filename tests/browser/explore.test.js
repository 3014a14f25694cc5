// The Explore view, by mouse, touch and keyboard.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, nonEmpty, redFraction } from "../support/assertions.js";
import {
  assertNoSidewaysScroll,
  assertText,
  clickButton,
  eventually,
  findFigure,
  inset,
  nextFrames,
  openDrawers,
  PAGE,
  PHONE,
  placeRandomPoints,
  touchscreen,
  visit,
} from "../support/browser.js";
import { wordsIn } from "../support/languages.js";

async function explore(t, fragment = "", options = {}) {
  const page = await visit(t, PAGE + fragment, options);
  return { page, figure: await findFigure(page), headline: page.locator(".headline") };
}

test("a drawer has its controls when a key or a script opens it, and they follow later edits", async (t) => {
  const { page } = await explore(t);
  await page.locator("summary", { hasText: "Examples" }).press("Enter");
  await page.locator("details", { hasText: "Layers" }).evaluate((details) => details.toggleAttribute("open"));
  await clickButton(page, "Packing");
  await page.locator(".example").first().click();
  await eventually(async () => {
    assert.equal(await page.locator(".example").first().getAttribute("aria-pressed"), "true");
    assert.equal(
      await page.getByRole("button", { name: "Packing", exact: true }).getAttribute("aria-pressed"),
      "false",
    );
  });
});

test("Explore opens on a pinwheel that fits a projector, with the hole's pixels where the solution puts it", async (t) => {
  const { page, figure, headline } = await explore(t);
  const { hole, rectangles, rule } = await figure.solution();
  assert.equal(rule, "4");
  await assertText(headline, /98\.56%\s+covered, the most possible/);
  assert.ok(redFraction(await figure.pixels(inset(hole, 0.01))) > 0.1);
  for (const rect of nonEmpty(rectangles))
    assert.equal(redFraction(await figure.pixels(inset(rect, 0.01))), 0);
  assert.deepEqual(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
    [1280, 720],
  );
  assert.equal(await page.locator(".panel").evaluate((panel) => panel.scrollHeight - panel.clientHeight), 0);
});

test("the figure, the question, the answer and what to do are in view without scrolling", async (t) => {
  for (const [options, isPresenting] of [
    [{}, false],
    [{}, true],
    [{ ...PHONE, viewport: { width: 360, height: 740 } }, false],
  ]) {
    const { page } = await explore(t, "", options);
    if (isPresenting) await clickButton(page, "Present");
    await assertText(page.locator(".goal"), /^How much of the square can be covered\?.*overlap/s);
    await assertText(page.locator(".panel .hint"), /^Drag a point/);
    for (const selector of ["anchored-packing", ".goal", ".headline", ".panel .hint", ".invitation"]) {
      const { y, height } = await page.locator(selector).boundingBox();
      assert.ok(y >= 0 && y + height <= page.viewportSize().height, selector);
    }
    assert.equal(
      await page.locator(".panel").evaluate((panel) => panel.scrollHeight - panel.clientHeight),
      0,
    );
  }
});

test("the goal and the legend follow the box and the kind of problem", async (t) => {
  const text = wordsIn("en");
  for (const [fragment, shape, problem, legend] of [
    ["box=2,1", "box", "boundary", "legend-arrow"],
    ["free", "square", "any", "legend-line"],
    ["free=lower-left", "square", "lower-left", "legend-line"],
  ]) {
    const { page } = await explore(t, `#${fragment}&points=0.4,0`);
    await openDrawers(page);
    for (const words of [text("explore-title", { shape }), text("rules", { problem }), text(legend)])
      await page.locator(".explore").getByText(words, { exact: true }).waitFor();
  }
});

test("a ghost shows near the edge, and a press adds a point and drags it as one edit", async (t) => {
  const { page, figure } = await explore(t);
  const target = { x0: 0.004, y0: 0.795, x1: 0.008, y1: 0.805 };
  const withoutGhost = await figure.pixels(target);
  await page.mouse.move(...(await figure.at(0.01, 0.8)));
  await nextFrames(page);
  assert.notDeepEqual(await figure.pixels(target), withoutGhost);
  await figure.drag([0.01, 0.8], [0.01, 0.9]);
  assertNear((await figure.points())[6], [0, 0.9]);
  await page.mouse.click(...(await figure.at(0.7, 0.7)));
  await clickButton(page, "Undo");
  assert.equal((await figure.points()).length, 6);
  await page.keyboard.press("Control+Shift+Z");
  assertNear((await figure.points())[6], [0, 0.9]);
});

test("a drag keeps its grab offset, turns corners, and Escape cancels it", async (t) => {
  const { page, figure } = await explore(t);
  await figure.drag([0.795, 0], [0.895, 0]);
  assertNear((await figure.points())[5], [0.88, 0]);
  await figure.drag([0.88, 0], [1.03, -0.02], [1.04, 0.25]);
  assertNear((await figure.points())[5], [1, 0.25]);
  await page.mouse.down();
  await page.mouse.up();
  const before = await figure.points();
  await page.mouse.move(...(await figure.at(0.4, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.1, 0)));
  await page.keyboard.press("Escape");
  await page.mouse.move(...(await figure.at(0.15, 0)));
  await page.mouse.up();
  assert.deepEqual(await figure.points(), before);
});

test("a drag reaches a full cover by snapping, unless Alt is down", async (t) => {
  const { page, figure, headline } = await explore(t);
  await figure.drag([0.4, 0], [0.513, 0]);
  assert.equal((await figure.solution()).hole, null);
  await assertText(headline, /^100%/);
  await figure.drag([0.52, 0], [0.008, 0]);
  assert.deepEqual((await figure.points())[0], [0, 0]);
  await page.keyboard.down("Alt");
  await figure.drag([0, 0], [0.513, 0]);
  assertNear((await figure.points())[0], [0.513, 0], 0.002);
  await assertText(headline, /^99\.9/);
});

test("a point is removed by double click, by its button and by Delete", async (t) => {
  const { page, figure } = await explore(t);
  await openDrawers(page);
  await page.mouse.dblclick(...(await figure.at(0.78, 0)));
  await page.mouse.click(...(await figure.at(0.2, 1)));
  await clickButton(page, "Remove E");
  await figure.handle("A").focus();
  await page.keyboard.press("Delete");
  assert.deepEqual(await figure.points(), [
    [0.52, 1],
    [0, 0.58],
    [1, 0.46],
  ]);
  await page.keyboard.press("ArrowRight");
  assert.deepEqual((await figure.points())[0], [0.53, 1]);
});

test("the keyboard reaches, moves and adds points, and a screen reader hears the result", async (t) => {
  const { page, figure } = await explore(t);
  await page.getByRole("link", { name: "Your turn" }).focus();
  await page.keyboard.press("Tab");
  for (const [key, point] of [
    ["ArrowRight", [0.41, 0]],
    ["Alt+ArrowRight", [0.411, 0]],
    ["Shift+ArrowRight", [0.5, 0]],
    ["Shift+ArrowRight", [0.52, 0]],
  ]) {
    await page.keyboard.press(key);
    assert.deepEqual((await figure.points())[0], point);
  }
  await eventually(async () =>
    assert.equal(
      await figure.handle("A").getAttribute("aria-valuetext"),
      "Moved A: bottom side, x 0.52. 100% covered, the most possible.",
    ),
  );
  for (let i = 0; i < 7; i++) await page.keyboard.press("Shift+ArrowRight");
  assert.deepEqual((await figure.points())[0], [1, 0.2]);
  await nextFrames(page);
  const box = await figure.handle("A").boundingBox();
  assertNear([box.x + box.width / 2, box.y + box.height / 2], await figure.at(1, 0.2), 0.6);
  await page.keyboard.press("+");
  assert.equal(await figure.handle("G").evaluate((handle) => handle.matches(":focus")), true);
});

test("a held arrow key is one edit", async (t) => {
  const { page, figure } = await explore(t);
  await figure.handle("A").focus();
  for (let i = 0; i < 6; i++) await page.keyboard.down("ArrowLeft");
  await page.keyboard.up("ArrowLeft");
  assert.deepEqual((await figure.points())[0], [0.34, 0]);
  await page.keyboard.press("Control+Z");
  assert.deepEqual((await figure.points())[0], [0.4, 0]);
});

test("on a phone a finger drags the nearest point, taps to add and double-taps to remove", async (t) => {
  const { page, figure } = await explore(t, "#points=0.4,0;0.46,0;0,0.5", PHONE);
  await assertNoSidewaysScroll(page);
  const { width, height } = await figure.handle("A").boundingBox();
  assert.ok(width >= 44 && height >= 44);
  const touch = await touchscreen(page);
  await touch.swipe(await figure.at(0.42, 0.05), await figure.at(0.22, 0.05));
  assertNear((await figure.points()).flat(), [0.2, 0, 0.46, 0, 0, 0.5]);
  await page.touchscreen.tap(...(await figure.at(0.8, 0.97)));
  assertNear((await figure.points())[3], [0.8, 1]);
  const target = await figure.at(0, 0.5);
  await eventually(async () => {
    await page.touchscreen.tap(...target);
    assert.equal((await figure.points()).length, 3);
  });
});

test("layers toggle, and undo leaves them alone", async (t) => {
  const { page, figure } = await explore(t);
  await openDrawers(page);
  const hasDrawing = async (area) => {
    await nextFrames(page);
    return new Set(nonEmpty(await figure.pixels(area)).map(String)).size > 1;
  };
  const [line, label] = [
    { x0: 0.19, y0: 0.62, x1: 0.21, y1: 0.7 },
    { x0: 0.24, y0: 0.75, x1: 0.36, y1: 0.83 },
  ];
  const hole = inset((await figure.solution()).hole, 0.01);
  for (const [name, area] of [
    ["Labels", label],
    ["Grid Λ", line],
    ["Packing", hole],
  ]) {
    assert.equal(await hasDrawing(area), true, name);
    await clickButton(page, name);
    assert.equal(await hasDrawing(area), false, name);
  }
  await clickButton(page, "Clear");
  await clickButton(page, "Packing");
  await clickButton(page, "Undo");
  assert.deepEqual([await hasDrawing(hole), await hasDrawing(line)], [true, false]);
});

test("examples, random points and the box's proportions", async (t) => {
  const { page, figure } = await explore(t);
  await openDrawers(page);
  for (const [name, rule] of [
    ["Edge", "1"],
    ["Corner", "2a"],
    ["Slab", "2b"],
    ["Notch", "3"],
    ["Facing", "2b"],
    ["On a corner", "1"],
    ["Pinwheel", "4"],
  ]) {
    await clickButton(page, name);
    assert.equal((await figure.solution()).rule, rule);
  }
  await openDrawers(page);
  await page.getByLabel("Width of the box").fill("2");
  await page.keyboard.press("Enter");
  await nextFrames(page);
  const { width, height } = await figure.square.boundingBox();
  assertNear(width / height, 2, 0.01);
  assert.deepEqual((await figure.points())[3], [2, 0.46]);
  await page.getByLabel("Height of the box").fill("-1");
  await page.keyboard.press("Enter");
  await assertText(page.locator(".notices"), /Give a width and a height from/);
  await placeRandomPoints(page, 20);
  await assertText(page.locator(".notices"), /^$/);
  assert.equal((await figure.points()).length, 20);
});

test("the table takes fractions, and keeps a bad entry with its reason", async (t) => {
  const { page, figure } = await explore(t);
  const type = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press("Enter");
    await nextFrames(page);
  };
  await openDrawers(page);
  await clickButton(page, "Edit as table");
  await type("x of A", "1/3");
  assert.deepEqual(
    [(await figure.points())[0], await page.getByLabel("x of A").inputValue()],
    [[1 / 3, 0], "1/3"],
  );
  await type("y of A", "0,25");
  await assertText(page.locator(".table"), /Point A, .* is not on the boundary/);
  await type("x of A", "<b>");
  await assertText(page.locator(".table"), /“<b>” is not a number/);
  await type("x of A", "1");
  await type("x of G", "0");
  await type("y of G", ".125");
  const points = await figure.points();
  assert.deepEqual(
    [points[0], points[6]],
    [
      [1, 0.25],
      [0, 0.125],
    ],
  );
});

test("the theme follows the system and the button", async (t) => {
  const { page, figure } = await explore(t, "", { colorScheme: "dark" });
  const background = async () => (await figure.pixels({ x0: -0.04, y0: 0.1, x1: -0.039, y1: 0.101 }))[0];
  assert.deepEqual(await background(), [22, 26, 34]);
  await clickButton(page, "Light theme");
  await eventually(async () => assert.deepEqual(await background(), [251, 250, 247]));
});

test("a change of packing is animated unless motion is reduced, and painting stops afterwards", async (t) => {
  for (const [reducedMotion, eases] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const { page } = await explore(t, "", { reducedMotion });
    await page.clock.install();
    await page.evaluate(() => {
      const { fillRect } = CanvasRenderingContext2D.prototype;
      window.paints = 0;
      CanvasRenderingContext2D.prototype.fillRect = function (...area) {
        window.paints++;
        fillRect.apply(this, area);
      };
    });
    await page.clock.pauseAt(Date.now() + 60_000);
    await page
      .locator("anchored-packing")
      .evaluate((figure) => Object.assign(figure, { points: [[0.3, 0]] }).id);
    await page.clock.runFor(1000);
    const paints = await page.evaluate("paints");
    assert.ok(eases ? paints > 5 : paints <= 5, `${paints}`);
    await page.clock.runFor(5000);
    assert.equal(await page.evaluate("paints"), paints);
  }
});

test("a script that sets the points of the page's figure keeps its box and its kind of problem", async (t) => {
  const { figure } = await explore(t, "#box=4,2&free&points=1,1");
  await figure.element.evaluate((node) => Object.assign(node, { points: [[3, 0.5]] }));
  assert.deepEqual([await figure.points(), (await figure.solution()).coveredArea], [[[3, 0.5]], 4.5]);
});
