// Keyboard, pen and touch input, including under CSS transforms and inside links and frames.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PINCH_LANDING_MS } from "../../www/figure/ui/pinch.js";
import { assertNear, nonEmpty } from "../support/assertions.js";
import {
  clickButton,
  elementTag,
  eventually,
  findFigure,
  nextFrames,
  PHONE,
  SCRIPT,
  serveHostPage,
  touchscreen,
  visit,
} from "../support/browser.js";

async function mount(t, markup = elementTag(), options = {}) {
  const page = await visit(t, serveHostPage(SCRIPT + markup), options);
  return { page, figure: await findFigure(page) };
}

/** Sends real pen events through the given screen positions. */
async function penStroke(page, ...positions) {
  const session = await page.context().newCDPSession(page);
  const send = (type, [x, y], buttons) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x,
      y,
      buttons,
      button: "left",
      clickCount: 1,
      pointerType: "pen",
    });
  await send("mousePressed", positions[0], 1);
  for (const position of positions.slice(1)) await send("mouseMoved", position, 1);
  await send("mouseReleased", positions.at(-1), 0);
}

/** Converts a position in Q to the screen by measuring a marker element, so any transform applies. */
const onScreen = (figure, position) =>
  figure.square.evaluate((square, [x, y]) => {
    const mark = square.appendChild(document.createElement("div"));
    mark.style.cssText = `position:absolute;left:${100 * x}%;bottom:${100 * y}%`;
    const { left, top } = mark.getBoundingClientRect();
    mark.remove();
    return [left, top];
  }, position);

test("the undo shortcut matches the letter on a Latin layout, and the physical key on any other", async (t) => {
  const { figure } = await mount(t);
  for (const [layout, key, code, undoes] of [
    ["Russian", "я", "KeyZ", true],
    ["Greek", "ζ", "KeyZ", true],
    ["AZERTY", "z", "KeyW", true],
    ["AZERTY", "w", "KeyZ", false],
    ["QWERTZ", "z", "KeyY", true],
    ["QWERTZ", "y", "KeyZ", false],
    ["Dvorak", "z", "Slash", true],
    ["Dvorak", ";", "KeyZ", false],
    ["BÉPO", "à", "KeyZ", false],
  ]) {
    const before = nonEmpty(await figure.points());
    await figure.handle("A").press("ArrowLeft");
    await figure.handle("A").dispatchEvent("keydown", { key, code, ctrlKey: true });
    assert.equal(`${await figure.points()}` === `${before}`, undoes, `${layout} ${key}`);
  }
});

test("a resting palm blocks neither a pen nor a finger, and lifting the palm adds no point", async (t) => {
  const { page, figure } = await mount(t, elementTag(), PHONE);
  const touch = await touchscreen(page);
  const palm = await figure.at(1, 0.1);
  await touch.down(palm);
  await penStroke(page, await figure.at(0.4, 0), await figure.at(0.2, 0));
  await touch.up();
  await touch.down(palm);
  // Two touches that land together are a pinch.
  await page.waitForTimeout(2 * PINCH_LANDING_MS);
  await touch.down(palm, await figure.at(0, 0.58));
  await touch.move(palm, await figure.at(0, 0.8));
  await touch.up();
  await touch.down(await figure.at(1, 0.46));
  await penStroke(page, await figure.at(0.52, 1), await figure.at(0.7, 1));
  await touch.up();
  const points = await figure.points();
  assert.equal(points.length, 4);
  assertNear(points.flat(), [0.2, 0, 0.7, 1, 0, 0.8, 1, 0.46], 0.005);
});

for (const landing of ["together", "on the point first", "on the point last"])
  test(`a pinch zooms the page and moves no point, when the fingers land ${landing}`, async (t) => {
    const { page, figure } = await mount(t, elementTag(), PHONE);
    const touch = await touchscreen(page);
    const before = nonEmpty(await figure.points());
    const [[x, y], [u, v]] = [await figure.at(0.4, 0), await figure.at(0.6, 0.2)];
    const fingers = (spread) => {
      const both = [
        [x - spread, y + spread],
        [u + spread, v - spread],
      ];
      return landing === "on the point last" ? both.reverse() : both;
    };
    if (landing !== "together") {
      await touch.down(fingers(0)[0]);
      await page.waitForTimeout(2 * PINCH_LANDING_MS);
    }
    await touch.down(...fingers(0));
    for (let spread = 6; spread <= 72; spread += 6) await touch.move(...fingers(spread));
    await touch.up();
    assert.deepEqual(await figure.points(), before);
    assert.ok((await page.evaluate("visualViewport.scale")) > 1.3);
  });

test("a movement of a few pixels is a drag with a mouse but a tap with a pen", async (t) => {
  const { page, figure } = await mount(t);
  const [x, y] = await figure.at(0.4, 0);
  for (const _ of [1, 2]) await penStroke(page, [x, y], [x + 3, y + 2]);
  assert.equal((await figure.points()).length, 3);
  await figure.drag([0.52, 1], [0.527, 1]);
  assertNear((await figure.points())[0], [0.527, 1], 0.002);
});

test("a point is a slider: arrows agree with its value everywhere, and Home and End reach its ends", async (t) => {
  const { page, figure } = await mount(t, `${elementTag("", "0.4,0")}<div style="height:3000px"></div>`);
  const handle = figure.handle("A");
  const value = async (name = "now") => {
    await nextFrames(page);
    const number = Number.parseFloat(await handle.getAttribute(`aria-value${name}`));
    assert.ok(Number.isFinite(number), `aria-value${name} is not a number`);
    return number;
  };
  for (const [from, moves] of [
    [[0.4, 0], { Right: [0.41, 0], Down: [0.39, 0] }],
    [[0.4, 1], { Right: [0.41, 1], Left: [0.39, 1], Up: [0.41, 1] }],
    [[0, 0.4], { Up: [0, 0.41], Left: [0, 0.39] }],
    [[1, 0.4], { Up: [1, 0.41], Down: [1, 0.39] }],
    [[1, 0], { Right: [1, 0.01], Up: [1, 0.01], Left: [0.99, 0] }],
    [[0, 1], { Right: [0.01, 1], Down: [0, 0.99] }],
    [[0, 0], { Right: [0.01, 0], Up: [0, 0.01] }],
    [[1, 1], { Left: [0.99, 1], Down: [1, 0.99] }],
  ]) {
    for (const [direction, to] of Object.entries(moves)) {
      await figure.element.evaluate((node, point) => void Object.assign(node, { points: [point] }), from);
      const before = await value();
      await handle.press(`Arrow${direction}`);
      assert.deepEqual(await figure.points(), [to]);
      assert.equal((await value()) > before, direction === "Right" || direction === "Up");
    }
  }
  for (const [key, beyond, end] of [
    ["Home", "ArrowLeft", "min"],
    ["End", "ArrowUp", "max"],
  ]) {
    await handle.press(key);
    await handle.press(beyond);
    assert.equal(await value(), await value(end));
  }
  assert.equal(await page.evaluate("scrollY"), 0);
});

test("turned, skewed, mirrored or stretched, a drag lands within a pixel and the canvas is sharp", async (t) => {
  const markup = `<div id="outer" style="margin:300px;width:400px"><div id="inner">${elementTag()}</div></div>`;
  const { page, figure } = await mount(t, markup, { viewport: { width: 1400, height: 1400 } });
  for (const styles of [
    ["rotate:5deg", ""],
    ["rotate:135deg", ""],
    ["transform:skew(25deg,10deg)", ""],
    ["scale:-1 1", ""],
    ["scale:1.7 0.6", "rotate:90deg"],
    ["transform:rotate(-30deg) scaleY(-1)", "zoom:1.5;transform:skewX(20deg)"],
  ]) {
    await page.evaluate(([outer, inner]) => {
      document.querySelector("#outer").style.cssText = `margin:300px;width:400px;${outer}`;
      document.querySelector("#inner").style.cssText = inner;
    }, styles);
    await nextFrames(page);
    const to = await onScreen(figure, [0.2345, 0]);
    await penStroke(page, await onScreen(figure, [0.4, 0]), to);
    assertNear(await onScreen(figure, (await figure.points())[0]), to, 1);

    const [[x0, y0], [x1, y1]] = [await onScreen(figure, [0, 0]), await onScreen(figure, [1, 0])];
    const stored = await figure.square.evaluate((square) => {
      const canvas = square.parentNode.querySelector("canvas");
      return (canvas.width * square.offsetWidth) / canvas.offsetWidth;
    });
    assertNear(stored / Math.hypot(x1 - x0, y1 - y0), 1, 0.01);
    await clickButton(page, "Reset");
  }
});

test("a drag follows a page that scrolls or reflows under it", async (t) => {
  const { page, figure } = await mount(
    t,
    `<p style="height:50px"></p>${elementTag()}<p style="height:3000px"></p>`,
  );
  const moveTo = async (y) => {
    await page.mouse.move(...(await figure.at(0, y)));
    await nextFrames(page);
  };
  await moveTo(0.58);
  await page.mouse.down();
  await page.evaluate("scrollTo(0, 40)");
  await nextFrames(page);
  await moveTo(0.7);
  assertNear((await figure.points())[2], [0, 0.7]);
  await page.evaluate(() => {
    addEventListener("input", () => document.querySelector("p").after(document.createElement("br")), {
      once: true,
    });
  });
  await moveTo(0.75);
  await moveTo(0.8);
  assertNear((await figure.points())[2], [0, 0.8]);
});

test("using a figure inside a link neither follows nor drags the link, unless the figure is readonly", async (t) => {
  const link = `<a href="#followed" ondragstart="event.defaultPrevented || (location.hash = 'dragged')">`;
  const { page, figure } = await mount(t, `${link}${elementTag()}</a>`, { hasTouch: true });
  await figure.drag([0.4, 0], [0.2, 0]);
  await page.mouse.click(...(await figure.at(0.52, 1)));
  await page.touchscreen.tap(...(await figure.at(1, 0.8)));
  await clickButton(page, "Add point");
  await page.mouse.down();
  await page.mouse.move(700, 300, { steps: 5 });
  await page.mouse.up();
  assert.deepEqual([(await figure.points()).length, await page.evaluate("location.hash")], [6, ""]);
  await figure.element.evaluate((node) => node.setAttribute("readonly", ""));
  await page.mouse.click(...(await figure.at(0.7, 0.3)));
  await page.waitForURL(/#followed/);
});

test("an element moved into an iframe uses that window's animation frames", async (t) => {
  const { page } = await mount(t, `${elementTag()}<iframe></iframe>`);
  await page.evaluate(() => {
    const figure = document.querySelector("anchored-packing");
    window.requestAnimationFrame = () => 1;
    window.ResizeObserver = undefined;
    window.frames[0].document.body.append(figure);
    figure.points = [[0.5, 0]];
  });
  await eventually(async () => assert.equal(await page.frames()[1].getByRole("slider").count(), 1));
});
