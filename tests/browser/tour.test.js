// The Tour, as a student and a lecturer use it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { localeFor } from "../../www/figure/i18n/catalogs.js";
import { DEFINITIONS } from "../../www/lessons/tour/glossary.js";
import { TOUR_EXAMPLE } from "../../www/lessons/tour/stop.js";
import { STOPS } from "../../www/lessons/tour/stops.js";
import { assertEvery, nonEmpty } from "../support/assertions.js";
import {
  advanceTo,
  assertNear,
  assertNoSidewaysScroll,
  assertText,
  clickButton,
  eventually,
  findFigure,
  followLink,
  goTo,
  nextFrames,
  OFFLINE_PAGE,
  PAGE,
  PHONE,
  redFraction,
  serveHostPage,
  slideAndCount,
  touchscreen,
  visit,
} from "../support/browser.js";
import { RELEASED_STOPS, SLIDES } from "../support/tour.js";

const [CAN, CANNOT] = [/This can be the hole/, /This cannot be the hole/];
/** The example's lines are at x = 0.2, 0.4, 0.52 and 0.78, and at y = 0.46 and 0.58. This box is good. */
const HOLE_LINK = "#view=tour&stop=hole&s.hole=0.4,0,0.78,0.58";
/** Two points, and one rectangle of full height from x = 0.25 to a stray line. */
const drawingUpTo = (x) => `s.puzzle&s.drawn=0.25,0,${x},1,0&s.points=0.25,0;0,0.5`;

async function start(t, fragment = "", options = {}) {
  const page = await visit(t, OFFLINE_PAGE + fragment, { offline: true, ...options });
  return { page, figure: await findFigure(page), panel: page.locator(".panel"), says: page.locator(".says") };
}

const stopChooser = (page) => page.getByRole("combobox", { name: "Stop" });
const jump = (page, id) => stopChooser(page).selectOption(id);
const stopCalled = (name) => STOPS.find(({ id }) => id === name);
const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const side = (page, name) => slider(page, `${name} side of the hole`);
const positionOf = async (locator) => Number(await locator.getAttribute("aria-valuenow"));
const holeInLink = (page) => /s\.hole=([^&]*)/.exec(page.url())?.[1];

const assertHole = (page, expected) =>
  eventually(async () => {
    const sides = ["Left", "Bottom", "Right", "Top"].map((name) => positionOf(side(page, name)));
    assert.deepEqual(await Promise.all(sides), expected);
  });

test("the Tour is live, can use the user's points, and never changes them", async (t) => {
  const { page, figure, panel } = await start(t, "#points=0.25,0;0,0.5");
  await goTo(page, "Tour");
  await eventually(async () => assert.equal((await figure.points()).length, 6));
  await clickButton(page, "Use my points from Explore");
  await eventually(async () => assert.equal((await figure.solution()).coverage, 0.875));
  await figure.drag([0.25, 0], [0.1, 0]);
  assertNear((await figure.solution()).coverage, 0.95);
  await jump(page, "size");
  for (const name of ["Random points", "Worst case"]) await clickButton(page, name);
  await assertText(panel, /33\.3%.*33\.3%/);
  await goTo(page, "Explore");
  assert.deepEqual((await figure.points()).flat(), [0.25, 0, 0, 0.5]);
});

test("See why opens the Tour on the user's points", async (t) => {
  const { page, figure } = await start(t, "#box=16,9&points=4,0;0,3;7,9");
  await page.getByRole("button", { name: /^See why/ }).click();
  for (const id of ["problem", "hole", "scan", "slide"]) {
    await jump(page, id);
    await page.getByRole("button", { name: "Use my points from Explore", pressed: true }).waitFor();
    assert.deepEqual((await figure.points()).flat(), [4, 0, 0, 3, 7, 9], id);
  }
});

test("a stop that cannot take the points says why, and its example is one press away", async (t) => {
  const { page, figure, panel } = await start(t, "#view=tour&stop=hole&mine&points=0.6,0;0.6,1");
  await assertText(panel, /face each other/);
  assert.equal(await side(page, "Left").count(), 0);
  await clickButton(page, "Use the example");
  await assertText(panel, CAN);
  await goTo(page, "Explore");
  assert.deepEqual((await figure.points()).flat(), [0.6, 0, 0.6, 1]);
});

test("the mouse drags a side of the hole by any part of its length, and the verdict follows", async (t) => {
  const { page, figure, says } = await start(t, HOLE_LINK);
  const points = await figure.points();
  await assertHole(page, [0.4, 0, 0.78, 0.58]);
  await assertText(says, CAN);
  const isHatched = async () =>
    redFraction(await figure.pixels({ x0: 0.23, y0: 0.1, x1: 0.3, y1: 0.2 })) > 0.05;
  assert.equal(await isHatched(), false);
  for (const y of [0.06, 0.29, 0.53]) {
    await figure.drag([0.4, y], [0.23, y]);
    await assertHole(page, [0.2, 0, 0.78, 0.58]);
    assert.equal(await isHatched(), true);
    await figure.drag([0.2, y], [0.38, y]);
    await assertHole(page, [0.4, 0, 0.78, 0.58]);
  }
  await figure.drag([0.7, 0.58], [0.7, 0.47]);
  await figure.drag([0.4, 0.3], [0.5, 0.3]);
  await assertHole(page, [0.52, 0, 0.78, 0.46]);
  await assertText(says, CAN);
  await figure.drag([0.65, 0.46], [0.65, 0.57]);
  await assertText(says, CANNOT);
  await figure.drag([0.65, 0], [0.65, 0.9]);
  await figure.drag([0.78, 0.52], [0.1, 0.52]);
  await assertHole(page, [0.52, 0.46, 0.78, 0.58]);
  assert.deepEqual(await figure.points(), points);
});

test("the verdict changes during a drag, and Escape takes the drag back", async (t) => {
  const { page, figure, says } = await start(t, HOLE_LINK);
  await page.mouse.move(...(await figure.at(0.4, 0.3)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.52, 0.3)), { steps: 4 });
  await assertText(says, CANNOT);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await assertHole(page, [0.4, 0, 0.78, 0.58]);
  await assertText(says, CAN);
});

test("a finger drags a side of the hole without scrolling, and the verdict is on the screen", async (t) => {
  const { page, figure, says } = await start(t, HOLE_LINK, PHONE);
  const touch = await touchscreen(page);
  await touch.swipe(await figure.at(0.6, 0.58), await figure.at(0.6, 0.98));
  await assertHole(page, [0.4, 0, 0.78, 1]);
  await touch.swipe(await figure.at(0.6, 1), await figure.at(0.6, 0.6));
  await touch.swipe(await figure.at(0.43, 0.2), await figure.at(0.55, 0.2));
  await assertHole(page, [0.52, 0, 0.78, 0.58]);
  await assertText(says, CANNOT);
  const { y, height } = await says.boundingBox();
  assert.ok(y + height <= PHONE.viewport.height, `${y + height}`);
  assert.equal(await page.evaluate("scrollY"), 0);
});

test("an arrow key moves a side by one line, and a screen reader hears each verdict", async (t) => {
  const { page } = await start(t, HOLE_LINK);
  for (const [name, key, hole, verdict] of [
    ["Left", "ArrowRight", [0.52, 0, 0.78, 0.58], CANNOT],
    ["Left", "ArrowRight", [0.52, 0, 0.78, 0.58], CANNOT],
    ["Top", "ArrowDown", [0.52, 0, 0.78, 0.46], CAN],
    ["Right", "ArrowRight", [0.52, 0, 1, 0.46], CAN],
    ["Top", "End", [0.52, 0, 1, 1], CAN],
    ["Bottom", "ArrowUp", [0.52, 0.46, 1, 1], CAN],
    ["Left", "ArrowLeft", [0.4, 0.46, 1, 1], CAN],
    ["Bottom", "ArrowUp", [0.4, 0.58, 1, 1], CANNOT],
    ["Left", "Home", [0, 0.58, 1, 1], CAN],
  ]) {
    await side(page, name).press(key);
    await assertHole(page, hole);
    assert.match(await side(page, name).getAttribute("aria-valuetext"), verdict, `${hole}`);
    assert.ok(await side(page, name).evaluate((node) => node.matches(":focus")));
  }
});

test("Tab reaches all four sides of the hole", async (t) => {
  const { page } = await start(t, HOLE_LINK);
  const reached = new Set();
  for (let i = 0; i < 20; i++) {
    await page.keyboard.press("Tab");
    reached.add(await page.evaluate("document.activeElement.shadowRoot?.activeElement?.ariaLabel"));
  }
  assertEvery(["Left", "Right", "Top", "Bottom"], (name) => reached.has(`${name} side of the hole`));
});

test("the link holds the hole through a reload, and Undo takes back one drag or key press", async (t) => {
  const { page, figure, says } = await start(t, HOLE_LINK);
  await figure.drag([0.4, 0.3], [0.2, 0.3], [0.02, 0.3]);
  await side(page, "Top").press("ArrowDown");
  await eventually(() => assert.equal(holeInLink(page), "0,0,0.78,0.46"));
  await page.keyboard.press("Control+z");
  await assertHole(page, [0, 0, 0.78, 0.58]);
  await clickButton(page, "Undo");
  await assertHole(page, [0.4, 0, 0.78, 0.58]);
  await side(page, "Left").press("ArrowRight");
  await eventually(() => assert.equal(holeInLink(page), "0.52,0,0.78,0.58"));
  await page.reload();
  await assertHole(page, [0.52, 0, 0.78, 0.58]);
  await assertText(says, CANNOT);
});

test("a stray line is dragged both ways by mouse, finger and key, and Escape takes a drag back", async (t) => {
  const link = `#view=tour&stop=slide&${drawingUpTo(0.75)}`;
  const assertLine = ({ page, says }, x) =>
    eventually(async () => {
      const line = slider(page, "Stray line");
      assertNear(await positionOf(line), x, 0.01);
      for (const text of [await says.innerText(), await line.getAttribute("aria-valuetext")])
        assertNear(Number(/Covered: ([\d.]+)%/.exec(text)[1]) / 100, x - 0.25, 0.01);
    });
  const laptop = await start(t, link);
  const { page, figure } = laptop;
  for (const [from, to, expected] of [
    [0.75, 0.9, 0.9],
    [0.9, 0.4, 0.4],
    [0.4, 0.1, 0.25],
  ]) {
    await figure.drag([from, 0.8], [to, 0.8]);
    await assertLine(laptop, expected);
  }
  await slider(page, "Stray line").press("End");
  await assertLine(laptop, 1);
  await slider(page, "Stray line").press("ArrowLeft");
  await assertLine(laptop, 0.875);
  await page.mouse.move(...(await figure.at(0.875, 0.8)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.5, 0.8)), { steps: 4 });
  await assertLine(laptop, 0.5);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await assertLine(laptop, 0.875);

  const phone = await start(t, link, PHONE);
  await (await touchscreen(phone.page)).swipe(
    await phone.figure.at(0.75, 0.8),
    await phone.figure.at(0.5, 0.8),
  );
  await assertLine(phone, 0.5);
});

test("a rectangle is scored when drawn by mouse, finger or key, whatever the student's packing covers", async (t) => {
  const link =
    "#view=tour&stop=uses&s.puzzle&s.drawn=0.52,0,1,0.46,3&s.points=0.4,0;0.52,1;0,0.58;1,0.46;0.2,1;0.78,0";
  const THREE = /scores 3, and uses 3 points: A, F and D\./;
  const { page, figure, says } = await start(t, link);
  await figure.drag([0.4, 0], [0.97, 0.6]);
  await assertText(says, THREE);
  await page.mouse.move(...(await figure.at(0.2, 1)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.4, 0.6)), { steps: 4 });
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await page.reload();
  await assertText(says, THREE);
  for (const key of ["ArrowRight", "ArrowDown", "Enter"]) await figure.handle("C").press(key);
  await assertText(says, /scores 1, and uses 1 point: C\./);
  await clickButton(page, "Undo");
  await assertText(says, THREE);
  await jump(page, "draw");
  await assertText(says, /22\.08%/);

  const phone = await start(t, link, PHONE);
  await (await touchscreen(phone.page)).swipe(
    await phone.figure.at(0.4, 0),
    await phone.figure.at(0.97, 0.6),
  );
  await assertText(phone.says, THREE);
});

test("the arrows are added one at a time, and the button keeps the focus", async (t) => {
  const { page, says } = await start(t, "#view=tour&stop=score&step=99");
  await clickButton(page, "Clear");
  await page.getByRole("button", { name: "Add an arrow" }).focus();
  for (let score = 2; score <= 7; score++) {
    await page.keyboard.press("Enter");
    await assertText(says, new RegExp(`from ${score - 1} to ${score}\\.`));
  }
});

test("an entry of the table lights its column and its row in the square", async (t) => {
  const { page, figure } = await start(t, "#view=tour&stop=scan&step=2");
  const isLit = async (x, y) =>
    (await figure.pixels({ x0: x, y0: y, x1: x + 0.001, y1: y + 0.001 })).every(([r, , b]) => r - b > 30);
  const assertLit = (expected) =>
    eventually(async () =>
      assert.deepEqual([await isLit(0.9, 0.8), await isLit(0.1, 0.2), await isLit(0.46, 0.8)], expected),
    );
  await assertLit([false, false, true]);
  await page.getByRole("cell", { name: "10%" }).hover();
  await assertLit([true, true, false]);
});

test("the table follows a drag, and stays at most 6 × 6 with a hundred more points", async (t) => {
  const { page, figure } = await start(t, "#view=tour&stop=scan&mine&points=0.25,0;0,0.5");
  await advanceTo(page, page.getByRole("button", { name: "Add 100 points" }));
  const table = page.getByRole("table");
  const best = table.locator("[data-best=true]");
  const rowLengths = () =>
    table.locator("tr:has([data-best])").evaluateAll((rows) => rows.map((row) => row.cells.length - 1));
  const assertBestIsHole = () =>
    eventually(async () => {
      const percent = 100 * (await figure.solution()).holeArea;
      const [, digits, power = ""] = /^([\d.]*)·?(?:10⁻(.+))?%$/.exec(
        (await best.innerText()).replace(/^10⁻/, "1·10⁻"),
      );
      const exponent = [...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit)).join("");
      const rounded = Number(percent.toPrecision(percent < 0.01 ? 1 : 2));
      assertNear(Number(digits) / 10 ** Number(exponent), rounded, 1e-6 * percent);
    });
  assert.deepEqual(await rowLengths(), [2, 2]);
  await assertBestIsHole();
  await page.mouse.move(...(await figure.at(0.25, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.1, 0)), { steps: 4 });
  await assertText(best, /^5%$/);
  await page.mouse.up();

  await clickButton(page, "Add 100 points");
  await eventually(async () => assert.equal((await figure.points()).length, 102));
  await assertBestIsHole();
  const lengths = await rowLengths();
  assertEvery([lengths.length, ...lengths], (length) => length > 2 && length <= 6);
  // A point that faces A makes a column of width 0.
  await figure.element.evaluate((node) => {
    node.points = [...node.points, [node.points[0][0], 1]];
  });
  await assertText(best, /^0%$/);
});

test("a packing drawn off the grid goes through the proof", async (t) => {
  const { page, figure, says } = await start(t, "#view=tour&stop=draw&mine&points=0.25,0;0,0.5");
  await figure.drag([0.25, 0], [0.75, 1]);
  await assertText(says, /\b50(\.0\d?)?%/);
  await jump(page, "slide");
  await assertText(says, /50\.00%/);
  // The drawing is locked while the proof runs on it.
  await figure.drag([0, 0.5], [0.2, 0.9]);
  await jump(page, "best");
  await advanceTo(page, page.getByRole("heading", { name: "What we have proved" }));
  await assertText(says, /50\.00%.*87\.50%/);
  await page.reload();
  await assertText(says, /50\.00%.*87\.50%/);
});

test("a good cell is found in the figure or with a button, and gets a verdict and a reason", async (t) => {
  const { page, figure, says } = await start(t, "#view=tour&stop=best&step=1");
  await page.mouse.click(...(await figure.at(0.46, 0.2)));
  await assertText(says, /^No: .*has a clash/);
  for (let i = 0; i < 2; i++) await clickButton(page, "Try a cell");
  await assertText(says, /^Yes: .*no clash/);
});

test("a stray line moves in view, unless motion is reduced", async (t) => {
  for (const [reducedMotion, moves] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const { page, figure } = await start(t, "#view=tour&stop=slide", {
      reducedMotion,
    });
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.press("PageDown");
    const pictures = new Set();
    for (let i = 0; i < 4; i++) {
      await page.clock.runFor(900);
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

for (const [device, options, show, hide] of [
  ["the mouse", {}, (term) => term.hover(), (page) => page.mouse.move(0, 0)],
  ["a finger", PHONE, (term) => term.tap(), (page) => page.locator(".title").tap()],
  ["the keyboard", {}, (term) => term.focus(), (page) => page.keyboard.press("Escape")],
]) {
  test(`${device} shows a term's definition, and lights the term up in the figure`, async (t) => {
    const { page, figure } = await start(t, "#view=tour&stop=walls", options);
    const term = page.getByRole("button", { name: /^walls?$/ }).first();
    const definition = page.getByRole("tooltip");
    const isLit = async () =>
      (await figure.pixels({ x0: 0.38, y0: 0.05, x1: 0.42, y1: 0.2 })).filter(
        ([r, g, b]) => r > 220 && g < 140 && b < 40,
      ).length > 20;
    const assertShown = (isShown) =>
      eventually(async () =>
        assert.deepEqual(
          [await definition.allInnerTexts(), await isLit()],
          [isShown ? [localeFor().text(DEFINITIONS.wall)] : [], isShown],
        ),
      );
    assert.deepEqual(await term.evaluate((node) => [node.tabIndex, node.ariaDescription]), [
      0,
      localeFor().text(DEFINITIONS.wall),
    ]);
    await assertShown(false);
    await show(term);
    await nextFrames(page);
    await assertShown(true);
    await assertNoSidewaysScroll(page);
    await hide(page);
    await assertShown(false);
  });
}

test("Why not mine? compares two good cells, counts as seeing the answer, and links to the proof", async (t) => {
  const { page, figure, panel, says } = await start(t, "#view=turn&mine&box=20,20&points=8,0;12,20;0,6");
  await figure.element.evaluate((node) =>
    node.addEventListener("attempt", ({ detail }) => Object.assign(window, detail)),
  );
  await figure.drag([0.4, 0], [0.98, 0.98]);
  await clickButton(page, "Why not mine?");
  await assertText(says, /28%.*6%/);
  assert.ok(redFraction(await figure.pixels({ x0: 0.58, y0: 0.05, x1: 0.62, y1: 0.25 })) > 0.05);
  assert.equal(redFraction(await figure.pixels({ x0: 0.44, y0: 0.02, x1: 0.56, y1: 0.08 })), 0);
  assert.equal(await page.evaluate("revealed"), true);
  await clickButton(page, "See the proof");
  await assertText(says, /Yours covers 60\.00%/);
  await page.goBack();
  await assertText(panel, /60\.00%\s+covered/);
  await eventually(async () => assert.match(page.url(), /s\.peeked/));
  await figure.drag([0.4, 0], [0.02, 0.3]);
  await assertText(says, /still to gain/);
});

/** What is wrong with the step on screen: small prose, or anything cut off. */
const flaws = (page) =>
  page.locator(".panel").evaluate((panel) => {
    const isSmall = [...panel.querySelectorAll(".idea, .task, .says")].some(
      (text) => Number.parseFloat(getComputedStyle(text).fontSize) < 22,
    );
    const excess = Math.max(
      panel.scrollHeight - panel.clientHeight,
      panel.scrollWidth - panel.clientWidth,
      Math.floor(panel.getBoundingClientRect().bottom - innerHeight),
    );
    const title = panel.querySelector(".title")?.textContent;
    return [isSmall && `${title}: small prose`, excess > 0 && `${title}: ${excess} px clipped`].filter(
      Boolean,
    );
  });

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`at ${width} × ${height} a clicker meets at most 36 slides and 2,000 words, large and unclipped`, async (t) => {
    const { page, panel } = await start(t, "#view=tour", { viewport: { width, height } });
    await clickButton(page, "Present");
    const [found, stops, slides] = [[], new Set(), []];
    while (await page.locator(".count").count()) {
      const count = slides.length;
      assert.deepEqual(await slideAndCount(page), SLIDES[count].position);
      stops.add(await stopChooser(page).inputValue());
      slides.push(await page.locator(".step").innerText());
      found.push(...(await flaws(page)));
      await page.keyboard.press("PageDown");
      await nextFrames(page);
    }
    await assertText(panel, /1 of 46/);
    found.push(...(await flaws(page)));
    const words = slides.flatMap((text) => nonEmpty(text.match(/\S*[\p{L}\p{N}]\S*/gu)));
    t.diagnostic(`${slides.length} slides, ${words.length} words`);
    assert.deepEqual([found, [...stops]], [[], STOPS.map(({ id }) => id)]);
    assert.ok(slides.length <= 36 && words.length <= 2000, `${slides.length} slides, ${words.length} words`);
    await page.keyboard.press("PageUp");
    await assertText(page.locator(".title"), /^Points inside$/);
  });
}

test("the map leads to the three questions, each slide names its own, and the end offers the extras", async (t) => {
  const { page } = await start(t, "#view=tour");
  const menu = page.locator(".menu:not(.views) button");
  for (const [from, ids] of [
    ["stop=problem", ["hole", "draw", "scan"]],
    ["stop=scan&step=99", ["which", "size", "walls", "open"]],
  ])
    for (const [i, id] of ids.entries()) {
      await followLink(page, `view=tour&${from}`);
      assert.equal(await menu.count(), ids.length);
      const name = await menu.nth(i).innerText();
      await menu.nth(i).click();
      await eventually(async () => assert.equal(await stopChooser(page).inputValue(), id));
      assert.equal(await page.locator(ids.length === 3 ? ".question" : ".title").textContent(), name);
    }
});

test("Present has a figure-only mode, and jumps to a stop from any view", async (t) => {
  const { page, panel } = await start(t);
  await clickButton(page, "Present");
  await jump(page, "fill");
  await eventually(() => assert.match(page.url(), /stop=fill/));
  await clickButton(page, "Figure only");
  await panel.waitFor({ state: "hidden" });
  await page.keyboard.press("PageDown");
  await page.keyboard.press("Escape");
  await panel.waitFor();
  assert.deepEqual(await slideAndCount(page), SLIDES.filter(({ id }) => id === "fill")[1].position);
});

test("on a phone, each stop's name fits in the chooser", async (t) => {
  const { page } = await start(t, "#view=tour", PHONE);
  const cutOff = [];
  for (const { id } of STOPS) {
    await jump(page, id);
    await nextFrames(page);
    const { name, excess } = await stopChooser(page).evaluate((select) => {
      // A select with only this option takes the width that the name needs.
      const copy = select.cloneNode();
      copy.append(select.selectedOptions[0].cloneNode(true));
      copy.style.cssText = "position:absolute;width:auto;min-width:0;max-width:none";
      select.after(copy);
      const needed = copy.offsetWidth;
      copy.remove();
      return { name: select.selectedOptions[0].text, excess: needed - select.offsetWidth };
    });
    if (excess > 0) cutOff.push(`${name}: ${excess} px`);
    await assertNoSidewaysScroll(page);
  }
  assert.deepEqual(cutOff, []);
});

test("on a phone, a stop's buttons stay put, and nothing covers its task or its controls", async (t) => {
  const { page } = await start(t, "#view=tour&stop=size", PHONE);
  for (const part of nonEmpty(await page.locator(".task, .says, .panel button").all())) {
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

test("on a phone, a slide's words come before its task, and its result, slots and definitions are on the screen", async (t) => {
  const { page } = await start(t, "#view=tour&stop=hole", PHONE);
  // The last slides have a table or lists below their words, which may need scrolling.
  const [first, last] = ["hole", "scan"].map((name) => SLIDES.findIndex(({ id }) => id === name));
  for (let slide = first; slide <= last + 1; slide++) {
    const parts = await page
      .locator(".idea, .task, .gallery, .says")
      .evaluateAll((all) => all.map((node) => node.getBoundingClientRect().bottom));
    assertEvery(parts, (bottom, i) => bottom > (parts[i - 1] ?? 0) && bottom <= PHONE.viewport.height);
    for (const term of await page.locator(".word").all()) {
      await term.focus();
      await nextFrames(page);
      const { y, height } = await page.getByRole("tooltip").boundingBox();
      assert.ok(y >= 0 && y + height <= PHONE.viewport.height, `${slide}`);
    }
    await clickButton(page, "Next");
    await nextFrames(page);
  }
});

test("every released stop name opens with the link's own points and drawing", async (t) => {
  const { page, figure, says } = await start(t);
  const withDrawing = ["draw", "slide", "grid", "rooms", "good", "fill", "split", "best"];
  // Each link has another drawing, so that one left from an earlier link cannot pass for it.
  let percent = 30;
  for (const [name, id] of RELEASED_STOPS) {
    const hasDrawing = withDrawing.includes(name);
    percent++;
    const fields = hasDrawing
      ? drawingUpTo((25 + percent) / 100)
      : `${id === "open" ? "s.free=any&" : ""}s.points=0.25,0;0,0.5`;
    await followLink(page, `v=1&view=tour&stop=${name}&${fields}&end`);
    assert.deepEqual(
      [await stopChooser(page).inputValue(), (await figure.points()).flat()],
      [id, [0.25, 0, 0, 0.5]],
      name,
    );
    if (!hasDrawing) continue;
    await jump(page, "draw");
    await assertText(says, new RegExp(`${percent}\\.00%`));
  }
});

test("a link with no figure gets the stop's example, and a step past the end opens the last", async (t) => {
  const { page, figure } = await start(t);
  for (const [name, id] of RELEASED_STOPS) {
    await followLink(page, `v=1&view=tour&stop=${name}&step=99&end`);
    const { example = TOUR_EXAMPLE } = stopCalled(id);
    assert.deepEqual(await figure.points(), example.points.toArray(), name);
    assert.deepEqual(await slideAndCount(page), SLIDES.findLast((slide) => slide.id === id).position, name);
  }
});

test("Share's iframe puts one stop into a teacher's notes, with no header and no way out of it", async (t) => {
  const source = await visit(t, `${PAGE}#view=tour&stop=scan&step=99`);
  await clickButton(source, "Share");
  const notes = await visit(
    t,
    serveHostPage(await source.getByRole("textbox", { name: /^Iframe/ }).inputValue()),
  );
  const frame = notes.frameLocator("iframe");
  assert.equal(await frame.locator(".title").innerText(), await source.locator(".title").innerText());
  assert.equal(await frame.locator("header, .actions, select").count(), 0);
  const exits = [frame.getByRole("button", { name: "Next" }), ...(await frame.locator(".menu button").all())];
  for (const exit of exits) assert.equal(await exit.isDisabled(), true);
});
