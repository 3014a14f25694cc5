// Starts one Chromium and one server for each test file, with helpers that operate and inspect a page.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { launchChromium } from "../../tools/scripts/chromium.js";
import { startServer } from "../../tools/scripts/test-server.js";
import { assertNear, redFraction } from "./assertions.js";

export { assertNear, redFraction };

export const server = await startServer();
const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
});

export const PAGE = `${server.origin}/dist/`;
export const OFFLINE_PAGE = pathToFileURL("dist/anchored-packing.html").href;
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const SCRIPT = '<script src="/dist/anchored-packing.js"></script>';
const PINWHEEL = "0.4,0 0.52,1 0,0.58 1,0.46";

export const elementTag = (attributes = "", points = PINWHEEL) =>
  `<anchored-packing points="${points}" ${attributes}></anchored-packing>`;

/** Serves a host page, and returns its URL. */
export const serveHostPage = (body, options) =>
  server.add(
    `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Host</title><body>${body}`,
    options,
  );

/**
 * Opens a URL. The test fails if the page throws, or if it logs an error without `allowConsoleErrors`.
 */
export async function visit(t, url, { before, allowConsoleErrors, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    reducedMotion: "reduce",
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(Number(process.env.TEST_TIMEOUT_MS ?? 30_000));
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on(
    "console",
    (message) => message.type() === "error" && !allowConsoleErrors && errors.push(message.text()),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  await before?.(page);
  await page.goto(url);
  return page;
}

export const nextFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Follows a link within the page, and waits for the page to show it. `fragment` must not be the current one. */
export async function followLink(page, fragment) {
  // The page throttles its writes of the URL, so the URL may still be the link that was followed last time.
  await page.waitForFunction(
    (hash) => new URL(`#${hash.replace(/^#/, "")}`, location).href !== location.href,
    fragment,
  );
  await page.evaluate(
    (hash) =>
      new Promise((done) => {
        addEventListener("hashchange", () => done(), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
  await nextFrames(page);
}

/** Retries an assertion until it passes or times out. Set TEST_TIMEOUT_MS on a slow machine. */
export async function eventually(check, timeoutMs = Number(process.env.TEST_TIMEOUT_MS ?? 20_000)) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  }
}

export const assertText = (locator, pattern) =>
  eventually(async () => assert.match(await locator.innerText(), pattern));

export const clickButton = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

export const goTo = (page, name) => page.getByRole("link", { name, exact: true }).click();

/** The number of the Tour's current slide, from 1, and how many slides the proof or the extras have. */
export const slideAndCount = async (page) =>
  (await page.locator(".count").innerText()).match(/\d+/g).map(Number);

/** Presses Next until a slide of the Tour shows the element. */
export async function advanceTo(page, locator) {
  while (!(await locator.count())) {
    const [slide, count] = await slideAndCount(page);
    assert.ok(slide < count, `No slide has ${locator}`);
    await clickButton(page, "Next");
    await nextFrames(page);
  }
}

/** Waits for an <anchored-packing> to draw, and returns helpers for it. Positions are fractions of Q, with y up. */
export async function findFigure(page, element = page.locator("anchored-packing").first()) {
  const square = element.locator("[part=square]");
  await square.waitFor();
  await element.evaluate((node) => node.ready);
  await nextFrames(page);
  const at = async (x, y) => {
    const box = await square.boundingBox();
    return [box.x + x * box.width, box.y + (1 - y) * box.height];
  };
  return {
    element,
    square,
    at,
    points: () => element.evaluate((node) => node.points),
    solution: () => element.evaluate((node) => node.solution),
    handle: (name) => element.getByRole("slider", { name: `Point ${name}`, exact: true }),
    async drag(from, ...waypoints) {
      await page.mouse.move(...(await at(...from)));
      await page.mouse.down();
      for (const waypoint of waypoints) await page.mouse.move(...(await at(...waypoint)), { steps: 4 });
      await page.mouse.up();
      await nextFrames(page);
    },
    /** The canvas's pixels in a part of Q, as [r, g, b]. */
    pixels: ({ x0, y0, x1, y1 }) =>
      element.evaluate(
        ({ shadowRoot }, [x0, y0, x1, y1]) => {
          const canvas = shadowRoot.querySelector("canvas");
          const [canvasBox, squareBox] = [canvas, shadowRoot.querySelector("[part=square]")].map((node) =>
            node.getBoundingClientRect(),
          );
          const scale = canvas.width / canvasBox.width;
          const area = [
            squareBox.left - canvasBox.left + x0 * squareBox.width,
            squareBox.bottom - canvasBox.top - y1 * squareBox.height,
            (x1 - x0) * squareBox.width,
            (y1 - y0) * squareBox.height,
          ];
          const { data } = canvas
            .getContext("2d")
            .getImageData(...area.map((length) => Math.max(1, length * scale)));
          return Array.from({ length: data.length / 4 }, (_, i) => [...data.subarray(4 * i, 4 * i + 3)]);
        },
        [x0, y0, x1, y1],
      ),
    /** Canvas pixels for each pixel of the screen. */
    sharpness: () =>
      element
        .locator("canvas")
        .first()
        .evaluate((canvas) => canvas.width / canvas.getBoundingClientRect().width / devicePixelRatio),
  };
}

export const inset = ({ x0, y0, x1, y1 }, margin) => ({
  x0: x0 + margin,
  y0: y0 + margin,
  x1: x1 - margin,
  y1: y1 - margin,
});

/** Drags a point of the pinwheel, and asserts that the hole is drawn where the new solution puts it. */
export async function assertWorks(figure) {
  await figure.drag([0.4, 0], [0.44, 0]);
  assertNear((await figure.points())[0], [0.44, 0], 0.01);
  assert.ok(redFraction(await figure.pixels(inset((await figure.solution()).hole, 0.015))) > 0.05);
}

/** Sends real touch events. Each call lists the fingers that are down. */
export async function touchscreen(page) {
  const session = await page.context().newCDPSession(page);
  const send = async (type, points) => {
    await session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
    await nextFrames(page);
  };
  const touch = {
    down: (...points) => send("touchStart", points),
    move: (...points) => send("touchMove", points),
    up: () => send("touchEnd", []),
    cancel: () => send("touchCancel", []),
    async swipe([x, y], [u, v]) {
      await touch.down([x, y]);
      for (let i = 1; i <= 6; i++) await touch.move([x + ((u - x) * i) / 6, y + ((v - y) * i) / 6]);
      await touch.up();
    },
  };
  return touch;
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function assertAccessible(page, label) {
  await nextFrames(page);
  if (!(await page.evaluate("window.axe !== undefined"))) await page.evaluate(AXE);
  const { violations, passes } = await page.evaluate("axe.run()");
  assert.ok(passes.length > 10);
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${label}: ${id} at ${nodes[0].html}`),
    [],
  );
}

export async function assertNoSidewaysScroll(page, label = "The page") {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width > 0 && width <= page.viewportSize().width, `${label} is ${width} px wide`);
}

export const decodePng = (bytes) => PNG.sync.read(bytes);

/** Presses a button and returns the path of the file that it downloads. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), clickButton(page, name)]);
  return file.path();
}

/** Gives a file to the Open button. */
export async function openFile(page, file) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), clickButton(page, "Open")]);
  await chooser.setFiles(
    typeof file === "string" ? file : { name: "points.csv", mimeType: "text/csv", ...file },
  );
}

/** Opens one of a view's drawers, unless it is open. */
async function openDrawer(page, title) {
  const summary = page.locator("summary", { hasText: title });
  if (!(await summary.evaluate(({ parentNode }) => parentNode.open))) await summary.click();
}

export async function openDrawers(page) {
  for (const title of ["Examples", "Layers", "Points"]) await openDrawer(page, title);
}

export async function placeRandomPoints(page, count) {
  await openDrawer(page, "Points");
  await page.getByLabel("How many random points").selectOption(String(count));
  await clickButton(page, "Random");
}
