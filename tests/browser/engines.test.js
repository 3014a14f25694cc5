// Drags of a point and of the hole, and a search in a worker, in Firefox and WebKit.
// All other browser tests run in Chromium.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { onPath } from "../../tools/scripts/chromium.js";
import { assertNear } from "../support/assertions.js";
import { eventually, OFFLINE_PAGE, PAGE } from "../support/browser.js";
import { needs } from "../support/tools.js";

const FIGURE = 'document.querySelector("anchored-packing")';

/** `engine` can `open` a URL, `evaluate` an expression and `drag` between two screen positions. */
async function checkEngine(engine) {
  for (const url of [PAGE, OFFLINE_PAGE]) {
    await engine.open(url);
    await eventually(async () =>
      assert.equal(
        await engine.evaluate(`${FIGURE}?.shadowRoot.querySelectorAll("[role=slider]").length`),
        6,
      ),
    );
    const measureSquare = () =>
      engine.evaluate(`${FIGURE}.shadowRoot.querySelector("[part=square]").getBoundingClientRect().toJSON()`);
    let square = await measureSquare();
    const at = (x, y) => [
      Math.round(square.left + x * square.width),
      Math.round(square.bottom - y * square.height),
    ];
    assert.ok(square.width === square.height && square.width > 200);
    await engine.drag(at(0.78, 0), at(1.02, 0.25));
    await eventually(async () => assertNear(await engine.evaluate(`${FIGURE}.points[5]`), [1, 0.25], 0.006));
    await engine.drag(at(0.4, 0), at(0.515, 0));
    await eventually(async () =>
      assert.equal(await engine.evaluate('document.querySelector(".headline strong").textContent'), "100%"),
    );

    const assertVerdict = (pattern) =>
      eventually(async () =>
        assert.match(await engine.evaluate('document.querySelector(".panel").textContent'), pattern),
      );
    await engine.evaluate('location.hash = "#view=tour&stop=hole&s.hole=0.4,0,0.78,0.58"');
    await assertVerdict(/This can be the hole/);
    square = await measureSquare();
    await engine.drag(at(0.4, 0.2), at(0.52, 0.2));
    await assertVerdict(/This cannot be the hole/);

    await engine.evaluate('location.hash = "#view=algorithm&stop=methods&points=0.4,0;0.52,1;0,0.58;1,0.46"');
    const coverages =
      '[...document.querySelectorAll(".methods td:nth-child(2)")].map((cell) => cell.textContent)';
    await eventually(async () =>
      assert.deepEqual(await engine.evaluate(coverages), ["98.56%", "98.56%", "98.56%"]),
    );
  }
}

const firefox = onPath("firefox-esr") ? "firefox-esr" : "firefox";

test("Firefox", needs(firefox), async (t) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath(firefox),
    timeout: 120_000,
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  await checkEngine({
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 5 });
      await page.mouse.up();
    },
  });
});

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

test("WebKit", needs("WebKitWebDriver", "xvfb-run"), async (t) => {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x900x24", "WebKitWebDriver", `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  t.after(() => process.kill(-driver.pid));
  const post = async (path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: "POST",
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  };
  const { sessionId } = await eventually(() => post("", { capabilities: {} }), 60_000);
  const move = ([x, y]) => ({ type: "pointerMove", x, y, duration: 50 });
  await checkEngine({
    open: (url) => post(`/${sessionId}/url`, { url }),
    evaluate: (expression) =>
      post(`/${sessionId}/execute/sync`, { script: `return ${expression}`, args: [] }),
    drag(from, to) {
      const halfway = from.map((at, axis) => Math.round((at + to[axis]) / 2));
      const actions = [
        move(from),
        { type: "pointerDown", button: 0 },
        move(halfway),
        move(to),
        { type: "pointerUp", button: 0 },
      ];
      return post(`/${sessionId}/actions`, {
        actions: [{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }],
      });
    },
  });
});
