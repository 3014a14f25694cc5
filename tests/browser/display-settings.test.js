// The figure stays readable however its user has set up their screen.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DARK, LIGHT, toRgb } from "../../www/figure/scene/palette.js";
import { assertNear, redFraction } from "../support/assertions.js";
import {
  decodePng,
  elementTag,
  eventually,
  findFigure,
  nextFrames,
  PAGE,
  PHONE,
  placeRandomPoints,
  SCRIPT,
  serveHostPage,
  visit,
} from "../support/browser.js";

const mount = (t, markup, options) => visit(t, serveHostPage(SCRIPT + markup), options);
const canvasOf = (figure) => figure.element.locator("canvas").first();
const MARGIN = { x0: -0.06, y0: 0.2, x1: -0.059, y1: 0.201 };
const HOLE = { x0: 0.42, y0: 0.48, x1: 0.5, y1: 0.56 };
/** Surrounds the area label in the pinwheel's lower right rectangle. */
const LABEL = { x0: 0.6, y0: 0.1, x1: 0.9, y1: 0.35 };

function luminance(rgb) {
  const [r, g, b] = rgb.map((value) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The contrast ratio between the lightest pixel and the darkest. */
function contrast(pixels) {
  const levels = pixels.map(luminance).sort((a, b) => a - b);
  return (levels.at(-1) + 0.05) / (levels[0] + 0.05);
}

async function pixelsOf(locator) {
  const { data } = decodePng(await locator.screenshot());
  return Array.from({ length: data.length / 4 }, (_, i) => [...data.subarray(4 * i, 4 * i + 3)]);
}

async function assertReadable(figure, paper) {
  await eventually(async () => assert.deepEqual((await figure.pixels(MARGIN))[0], paper));
  assert.ok(contrast(await figure.pixels(LABEL)) >= 4.5);
  assert.ok(redFraction(await figure.pixels(HOLE)) > 0.05);
}

async function assertCaptionReadable(figure, paper) {
  for (const part of [".result", ".hint"]) {
    const pixels = await pixelsOf(figure.element.locator(part));
    assert.deepEqual(pixels[0], paper);
    assert.ok(contrast(pixels) >= 4.5, part);
  }
}

test("forced colours override the host's colours, light or dark, and may be turned on at any time", async (t) => {
  const page = await mount(t, elementTag('theme="light" style="--ap-ink:#222;--ap-hole:#000"'));
  const figure = await findFigure(page);
  for (const [colorScheme, level] of Object.entries({ light: 255, dark: 0 })) {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    await assertReadable(figure, [level, level, level]);
    await assertCaptionReadable(figure, [level, level, level]);
  }
  assert.equal(await figure.element.locator(".frame").getAttribute("data-theme"), "dark");
});

test("under Dark Reader the element takes its own dark palette, and the page keeps its own theme", async (t) => {
  const fills = (figure) => figure.pixels({ x0: 0.9, y0: 0.1, x1: 0.901, y1: 0.101 });
  const darkFills = await fills(await findFigure(await mount(t, elementTag('theme="dark"'))));
  const openWithDarkReader = async (url) => {
    const page = await visit(t, url);
    const figure = await findFigure(page);
    await page.addScriptTag({ path: "node_modules/darkreader/darkreader.js" });
    await page.evaluate("DarkReader.enable({})");
    await page.waitForTimeout(300);
    return { page, figure };
  };
  const { page, figure } = await openWithDarkReader(
    serveHostPage(`<main style="background:#fff">${SCRIPT}${elementTag()}</main>`),
  );
  await assertReadable(figure, toRgb(DARK.paper));
  assert.deepEqual(await fills(figure), darkFills);
  await assertCaptionReadable(figure, toRgb(DARK.paper));
  await page.evaluate("DarkReader.disable()");
  await assertReadable(figure, toRgb(LIGHT.paper));
  await assertReadable((await openWithDarkReader(PAGE)).figure, toRgb(LIGHT.paper));
});

test("a pinch sharpens the canvas, up to iOS's limit", async (t) => {
  const page = await mount(t, elementTag(), { ...PHONE, deviceScaleFactor: 3 });
  const figure = await findFigure(page);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setPageScaleFactor", { pageScaleFactor: 2 });
  await eventually(async () => assertNear(await figure.sharpness(), 2, 0.01));
  await session.send("Emulation.setPageScaleFactor", { pageScaleFactor: 5 });
  await eventually(async () => assert.equal(await canvasOf(figure).getAttribute("width"), "4000"));
});

test("a larger default font enlarges the caption and the labels, whatever the host's root size", async (t) => {
  const sizes = async (standard) => {
    const before = async (page) => {
      const session = await page.context().newCDPSession(page);
      await session.send("Page.setFontSizes", { fontSizes: { standard } });
    };
    const figure = await findFigure(
      await mount(t, `<style>html{font-size:62.5%}</style>${elementTag()}`, { before }),
    );
    return [
      await figure.element.locator(".hint").evaluate((hint) => getComputedStyle(hint).fontSize),
      await figure.pixels(LABEL).then((pixels) => pixels.filter(([, green]) => green < 90).length),
    ];
  };
  const [[usual, usualTextPixels], [large, largeTextPixels]] = [await sizes(16), await sizes(24)];
  assert.deepEqual([usual, large], ["14px", "21px"]);
  assert.ok(largeTextPixels > 1.5 * usualTextPixels);
});

test("three points within 3 px show their number, and a drag takes the focused one", async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.written = [];
      CanvasRenderingContext2D.prototype.fillText = function (...args) {
        window.written.push(args[0]);
        fillText.apply(this, args);
      };
    });
  const page = await mount(t, elementTag("", "0.4,0 0.403,0 0.406,0 1,0.5"), { before });
  const figure = await findFigure(page);
  const counts = () =>
    page.evaluate(() => [...new Set(written.splice(0))].filter((text) => /^\d$/.test(text)));
  assert.deepEqual(await counts(), ["3"]);
  await figure.handle("A").focus();
  await figure.drag([0.406, 0], [0.206, 0]);
  assertNear((await figure.points()).flat(), [0.2, 0, 0.403, 0, 0.406, 0, 1, 0.5], 0.002);
  assert.equal((await counts()).at(-1), "2");
});

test("after the GPU is reset, the same picture is painted again", async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      window.contexts = [];
      HTMLCanvasElement.prototype.getContext = function (...args) {
        window.contexts.push(getContext.apply(this, args));
        return window.contexts.at(-1);
      };
    });
  const page = await visit(t, `${PAGE}#view=explore`, { before });
  const figure = await findFigure(page);
  await placeRandomPoints(page, 10000);
  await eventually(async () => assert.ok((await page.evaluate("contexts.length")) > 3));
  const restore = async (isCleared) => {
    await page.evaluate((isCleared) => {
      for (const context of isCleared ? contexts : []) context.reset();
      for (const { canvas } of contexts) canvas.dispatchEvent(new Event("contextrestored"));
    }, isCleared);
    await nextFrames(page);
    return canvasOf(figure).evaluate((canvas) => canvas.toDataURL());
  };
  assert.ok((await restore(false)) === (await restore(true)));
});

test("nothing in the element shifts through drags, edits and a puzzle's hints", async (t) => {
  for (const width of [520, 320]) {
    const page = await mount(
      t,
      `<div style="width:${width}px">${elementTag()}${elementTag("puzzle")}</div><p>After`,
      {
        viewport: { width: 600, height: 1500 },
      },
    );
    const figure = await findFigure(page);
    const puzzle = await findFigure(page, page.locator("anchored-packing").nth(1));
    await page.evaluate(() => {
      window.shifts = [];
      const record = (list) =>
        shifts.push(...list.getEntries().map(({ sources }) => sources[0]?.node?.textContent));
      new PerformanceObserver(record).observe({ type: "layout-shift" });
    });
    await figure.drag([0.4, 0], [0.52, 0], [0.1, 0]);
    await puzzle.drag([0.4, 0], [1, 0.46]);
    for (const [{ element }, names] of [
      [figure, ["Remove A", "Add point", "Undo", "Reset"]],
      [puzzle, ["Hint", "Hint", "Reveal", "Hide answer"]],
    ]) {
      for (const name of names) await element.getByRole("button", { name }).click();
    }
    await nextFrames(page);
    assert.deepEqual(await page.evaluate("shifts"), []);
  }
});
