// One test for each way that a host page is known to break embedded widgets.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertEvery, assertNear } from "../support/assertions.js";
import {
  assertNoSidewaysScroll,
  assertText,
  assertWorks,
  clickButton,
  elementTag,
  eventually,
  findFigure,
  goTo,
  nextFrames,
  OFFLINE_PAGE,
  PAGE,
  PHONE,
  SCRIPT,
  serveHostPage,
  server,
  touchscreen,
  visit,
} from "../support/browser.js";

const TALL = { viewport: { width: 1300, height: 1400 } };
const STRICT_CSP = {
  "content-security-policy":
    "default-src 'none'; img-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'",
};
const THIRTEEN_POINTS = Array.from(
  { length: 13 },
  (_, i) => `${(((i * 5) % 13) + 1) / 14.3},${(((i * i * 7 + i) % 17) + 1) / 18.1}`,
).join(" ");
const mount = (t, markup, options) => visit(t, serveHostPage(SCRIPT + markup), options);

test("scaled by transform or zoom, a drag lands within a pixel and the canvas is sharp", async (t) => {
  const page = await mount(
    t,
    `<div id="slide" style="width:520px;transform-origin:0 0">${elementTag()}</div>`,
    TALL,
  );
  const figure = await findFigure(page);
  for (const style of [
    { transform: "scale(0.5)" },
    { transform: "scale(2)" },
    { transform: "", zoom: 0.5 },
    { zoom: 2 },
  ]) {
    await page.locator("#slide").evaluate((slide, style) => void Object.assign(slide.style, style), style);
    await eventually(async () => assertNear(await figure.sharpness(), 1, 0.01));
    await figure.drag([0.4, 0], [0.2345, 0]);
    assertNear(await figure.at(...(await figure.points())[0]), await figure.at(0.2345, 0), 1);
    await clickButton(page, "Reset");
  }
});

test("the backing store follows the pixel ratio and the size, up to iOS's limit", async (t) => {
  const page = await mount(t, elementTag('style="max-width:none;width:400px"'));
  const figure = await findFigure(page);
  const canvasSize = () =>
    figure.element
      .locator("canvas")
      .first()
      .evaluate(({ width, height }) => [width, height]);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setDeviceMetricsOverride", {
    width: 1200,
    height: 700,
    deviceScaleFactor: 3,
    mobile: false,
  });
  await eventually(async () => assert.deepEqual(await canvasSize(), [1200, 1200]));
  await figure.element.evaluate((node) => node.style.setProperty("width", "3000px"));
  await eventually(async () => assert.deepEqual(await canvasSize(), [4000, 4000]));
});

test("an element that is mounted hidden, moved and then shown draws and can be dragged", async (t) => {
  const page = await mount(t, `<div hidden>${elementTag()}</div><details><summary>Later</summary></details>`);
  await page.locator("anchored-packing").evaluate(async (node) => {
    await node.ready;
    document.querySelector("details").append(node);
  });
  await page.getByText("Later").click();
  await assertWorks(await findFigure(page));
});

test("in flex, grid and a table cell, at 320 px too, the element's size settles without overflow", async (t) => {
  const tag = elementTag();
  const markup = `<script>addEventListener("error", ({ message }) => console.error(message))</script>
    <div style="display:flex">${tag}${tag}</div><div style="display:flex;flex-direction:column;align-items:center">${tag}</div>
    <div style="display:grid;grid-template-columns:1fr 1fr">${tag}${tag}</div><div style="display:grid;place-items:center">${tag}</div>
    <table><tr><td>${tag}<td>Words</table><span style="display:inline-block">${tag}</span>${elementTag('box="16 9"', "4,0")}${elementTag('box="1 9"', "0,4")}`;
  for (const width of [320, 1100]) {
    const page = await mount(t, markup, { viewport: { width, height: 700 } });
    await page.locator("anchored-packing").evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
    await findFigure(page);
    const sizes = () =>
      page
        .locator("[part=square]")
        .evaluateAll((squares) =>
          squares.map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]),
        );
    await page.waitForTimeout(200);
    const settled = await sizes();
    await page.waitForTimeout(300);
    assert.deepEqual(await sizes(), settled);
    assert.ok(
      settled.length === 10 && settled.slice(0, 8).every(([x, y]) => x === y && x > 80),
      `${settled}`,
    );
    await assertNoSidewaysScroll(page);
  }
});

test("a tag that is parsed after the solver has loaded works", async (t) => {
  // The parser rejects an element that gives itself an attribute during or just after its constructor.
  const before = (page) =>
    page.route("**/slow.js", async (route) => {
      await page.waitForFunction('document.querySelector("anchored-packing")?.solution');
      await route.fulfill({ contentType: "text/javascript", body: "" });
    });
  const page = await mount(t, `${elementTag()}<script src="/slow.js"></script>${elementTag()}`, {
    ...TALL,
    before,
  });
  assert.equal(await page.locator("[part=square]").count(), 2);
  await assertWorks(await findFigure(page, page.locator("anchored-packing").last()));
});

test("a page with no doctype gives the element the same height as any other", async (t) => {
  const heights = [];
  for (const doctype of ["<!doctype html>", ""]) {
    const url = server.add(`${doctype}<script src="/dist/anchored-packing.js"></script>${elementTag()}`);
    const { element } = await findFigure(await visit(t, url, { viewport: { width: 900, height: 1500 } }));
    heights.push((await element.boundingBox()).height);
  }
  assert.equal(heights[1], heights[0]);
});

test("swipes over empty space and the wheel scroll; a point's drag does not, whatever other fingers do", async (t) => {
  const page = await mount(
    t,
    `<div style="height:200px"></div>${elementTag()}<div style="height:2000px"></div>`,
    PHONE,
  );
  const figure = await findFigure(page);
  const touch = await touchscreen(page);
  const [from, to, other] = [await figure.at(0, 0.58), await figure.at(0, 0.9), await figure.at(1, 0.46)];
  await touch.down(from);
  await touch.move([from[0], from[1] - 20]);
  await touch.down([from[0], from[1] - 20], other);
  await touch.move(to, [other[0] - 40, other[1] - 60]);
  await touch.up();
  assertNear((await figure.points()).slice(2).flat(), [0, 0.9, 1, 0.46]);
  assert.deepEqual(await page.evaluate(() => [scrollY, visualViewport.scale]), [0, 1]);

  const before = await figure.points();
  for (const [x, y] of [
    [0.7, 0.3],
    [0, 0.2],
  ]) {
    await eventually(async () => {
      await page.evaluate("scrollTo(0, 0)");
      await page.waitForTimeout(150);
      assert.equal(await page.evaluate("scrollY"), 0);
    });
    await touch.swipe(await figure.at(x, y), await figure.at(x, y + 0.4));
    assert.ok((await page.evaluate("scrollY")) > 40);
  }
  assert.deepEqual(await figure.points(), before);

  const desktop = await mount(t, `${elementTag()}<div style="height:2000px"></div>`);
  await desktop.mouse.move(...(await (await findFigure(desktop)).at(0.4, 0)));
  await desktop.mouse.wheel(0, 100);
  await desktop.waitForFunction("scrollY > 50");
});

test("a drag ends when the pointer is released outside the iframe, or cancelled", async (t) => {
  const page = await visit(
    t,
    serveHostPage(`<iframe src="/dist/embed.html#points=0.4,0" width="400" height="500"></iframe>`),
    { hasTouch: true },
  );
  const figure = await findFigure(page, page.frameLocator("iframe").locator("anchored-packing"));
  await figure.element.evaluate((node) => node.addEventListener("change", () => (node.title += "changed ")));
  await figure.drag([0.4, 0], [2, 0.5]);
  const touch = await touchscreen(page);
  await touch.down(await figure.at(1, 0.5));
  await touch.move(await figure.at(1, 0.7));
  await touch.cancel();
  await page.mouse.move(...(await figure.at(0.2, 0)), { steps: 5 });
  assertNear((await figure.points()).flat(), [1, 0.7], 0.005);
  assert.equal(await figure.element.getAttribute("title"), "changed changed ");
});

test("a swipe on a point does not change the slide, but one beside it does", async (t) => {
  const page = await visit(t, `${PAGE}examples/deck.html`, {
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
  });
  await page.waitForFunction("Reveal.isReady()");
  const [figure, touch] = [await findFigure(page), await touchscreen(page)];
  await touch.swipe(await figure.at(0.52, 1), await figure.at(0.1, 1));
  assertNear([...(await figure.points())[1], await page.evaluate("Reveal.getIndices().h")], [0.1, 1, 0]);
  await touch.swipe(await figure.at(0.8, 0.75), await figure.at(0.2, 0.75));
  await page.waitForFunction("Reveal.getIndices().h === 1");
});

test("Tab passes through in both directions", async (t) => {
  const page = await mount(t, `<input id="a">${elementTag()}<input id="b">`);
  await findFigure(page);
  await page.focus("#a");
  for (const [key, end] of [
    ["Tab", "b"],
    ["Shift+Tab", "a"],
  ]) {
    // Four points and five buttons.
    for (let i = 0; i < 10; i++) await page.keyboard.press(key);
    assert.equal(await page.evaluate("document.activeElement.id"), end);
  }
});

test("from file:// and offline, the one-file page makes no request, and the script works too", async (t) => {
  const requests = [];
  const page = await visit(t, OFFLINE_PAGE, {
    offline: true,
    before: (page) => page.on("request", (request) => requests.push(request.url())),
  });
  await assertWorks(await findFigure(page));
  await goTo(page, "Algorithm");
  await clickButton(page, "Three methods");
  await page.locator(".plot").waitFor();
  assert.deepEqual(
    requests.filter((url) => !/^(blob|data):/.test(url)),
    [OFFLINE_PAGE],
  );
  assert.equal(page.workers().length, 1);
  await assertWorks(
    await findFigure(
      await visit(t, pathToFileURL("dist/examples/course.html").href, { offline: true, ...TALL }),
    ),
  );
});

test("the page starts from a subpath, with wrong MIME types and stale HTML", async (t) => {
  const stale = readFileSync("dist/index.html", "utf8").replace(/page\.js\?\w+/, "page.js?old");
  assert.match(stale, /page\.js\?old/);
  for (const file of ["page.js", "icon.svg"])
    server.add(readFileSync(`dist/${file}`), {
      path: `/a/b/${file}`,
      headers: { "content-type": "application/octet-stream" },
    });
  await assertWorks(await findFigure(await visit(t, server.add(stale, { path: "/a/b/index.html" }))));
});

test("where scripts are stripped, the iframe snippet and the link carry the same figure as the script", async (t) => {
  const source = await visit(t, `${PAGE}#show=packing,structure&box=16,9&points=1/3,0;16,2`);
  await clickButton(source, "Share");
  const [link, script, iframe] = await source
    .locator("dialog textarea")
    .evaluateAll((fields) => fields.map(({ value }) => value));
  const framed = await visit(t, serveHostPage(iframe));
  const figures = [
    await findFigure(await visit(t, link)),
    await findFigure(await visit(t, serveHostPage(script))),
    await findFigure(framed, framed.frameLocator("iframe").locator("anchored-packing")),
  ];
  for (const figure of figures)
    assert.deepEqual(await figure.points(), [
      [1 / 3, 0],
      [16, 2],
    ]);
  for (const { element } of figures.slice(1))
    assert.match(await element.getAttribute("show"), /^packing.structure$/);
  await assertText((await visit(t, `${PAGE}embed.html#v=9&end`)).getByRole("alert"), /newer release/);
  assert.deepEqual(await (await findFigure(await visit(t, `${PAGE}embed.html?points=0.5,0`))).points(), [
    [0.5, 0],
  ]);
});

const sandboxed = async (t, url) => {
  const page = await visit(
    t,
    serveHostPage(`<iframe sandbox="allow-scripts" src="${url}" width="1200" height="680"></iframe>`),
    { allowConsoleErrors: true },
  );
  const frame = page.frameLocator("iframe");
  return { page, frame, figure: await findFigure(page, frame.locator("anchored-packing")) };
};

test("sandboxed with only allow-scripts, the page and the embed run, and search", async (t) => {
  await assertWorks((await sandboxed(t, "/dist/")).figure);
  const { figure } = await sandboxed(t, `/dist/embed.html#free&points=${THIRTEEN_POINTS}`);
  await eventually(async () => assert.equal((await figure.solution()).optimal, true));
});

test("when the clipboard, downloads and full screen are denied, the page offers fallbacks and never says “Copied”", async (t) => {
  const { page, frame } = await sandboxed(t, "/dist/");
  await clickButton(frame, "Share");
  await clickButton(frame, "Copy: Link");
  await assertText(frame.locator(".copy").first(), /Copying is blocked/);
  assert.ok(
    await frame
      .getByRole("textbox", { name: "Link" })
      .evaluate((field) => field.selectionEnd === field.value.length),
  );
  await page.keyboard.press("Escape");
  await clickButton(frame, "Save");
  await clickButton(frame, "No download?");
  assert.equal(
    JSON.parse(await frame.getByRole("textbox", { name: "Its text" }).inputValue()).points.length,
    6,
  );
  await page.keyboard.press("Escape");
  await clickButton(frame, "Present");
  await assertText(frame.locator(".notices"), /Full screen is not allowed/);
  assert.equal(await frame.locator("html[data-presenting]").count(), 1);
});

test("a strict content security policy sees no violation, even from the worker or the full page", async (t) => {
  const before = (page) =>
    page.addInitScript(() =>
      addEventListener("securitypolicyviolation", (event) => console.error(event.violatedDirective)),
    );
  const page = await visit(
    t,
    serveHostPage(SCRIPT + elementTag() + elementTag("free", THIRTEEN_POINTS), { headers: STRICT_CSP }),
    {
      before,
      ...TALL,
    },
  );
  await assertWorks(await findFigure(page));
  await page.locator("anchored-packing[free]").getByText("the most possible").first().waitFor();
  assert.equal(page.workers().length, 1);
  const fullPage = await visit(
    t,
    server.add(readFileSync("dist/index.html"), { path: "/dist/strict.html", headers: STRICT_CSP }),
    { before },
  );
  await assertWorks(await findFigure(fullPage));
  await clickButton(fullPage, "Export");
  await fullPage.locator(".preview svg").waitFor();
});

test("without WebAssembly, or with it forbidden, there is an explanation", async (t) => {
  const before = (page) => page.addInitScript("delete window.WebAssembly");
  const wasmForbiddenUrl = serveHostPage(SCRIPT + elementTag(), {
    headers: { "content-security-policy": "script-src 'self'" },
  });
  for (const [url, options] of [
    [serveHostPage(SCRIPT + elementTag()), { before }],
    [PAGE, { before }],
    [wasmForbiddenUrl, { allowConsoleErrors: true }],
  ]) {
    await assertText((await visit(t, url, options)).getByRole("alert"), /needs WebAssembly/);
  }
});

test("several widgets and two copies of the script are independent", async (t) => {
  const page = await mount(t, elementTag("", "oops") + elementTag() + SCRIPT + elementTag(), TALL);
  const [first, second] = [
    await findFigure(page, page.locator("anchored-packing").nth(1)),
    await findFigure(page, page.locator("anchored-packing").nth(2)),
  ];
  await assertWorks(first);
  assert.deepEqual((await second.points())[0], [0.4, 0]);
  await assertText(page.getByRole("alert"), /“oops”/);
});

test("an element that is replaced a hundred times starts by itself and leaks nothing", async (t) => {
  const spy = () => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      window.heap = result.instance.exports.memory;
      return result;
    };
  };
  const page = await mount(t, "<main></main>", { before: (page) => page.addInitScript(spy) });
  const session = await page.context().newCDPSession(page);
  const cycle = async (times) => {
    await page.evaluate(
      async ([markup, times]) => {
        const main = document.querySelector("main");
        for (let i = 0; i < times; i++) {
          main.innerHTML = markup;
          await main.firstChild.ready;
          await new Promise(requestAnimationFrame);
        }
        main.replaceChildren();
      },
      [elementTag(), times],
    );
  };
  const memoryUse = async () => {
    await nextFrames(page);
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return [nodes, jsEventListeners, await page.evaluate("heap.buffer.byteLength")];
  };
  await cycle(5);
  await memoryUse();
  const baseline = await memoryUse();
  await cycle(100);
  await eventually(async () => {
    const now = await memoryUse();
    assertEvery(
      now.map((amount, i) => ({ amount, baseline: baseline[i] })),
      ({ amount, baseline }) => amount <= baseline,
    );
  });
  await page
    .locator("main")
    .evaluate((main, markup) => void Object.assign(main, { innerHTML: markup }), elementTag());
  await assertWorks(await findFigure(page));
});

test("after RequireJS, both the widget and the host's modules work", async (t) => {
  server.add("define(() => 42)", { path: "/answer.js" });
  const page = await visit(
    t,
    serveHostPage(`<script src="/node_modules/requirejs/require.js"></script>${SCRIPT}${elementTag()}`),
  );
  await assertWorks(await findFigure(page));
  assert.equal(await page.evaluate("new Promise((resolve) => require(['/answer.js'], resolve))"), 42);
});

test("a CSS reset leaves the geometry alone, and a dark theme keeps the outlines visible", async (t) => {
  const reset = `<style>html{font-size:62.5%} *{margin:0;padding:0;box-sizing:border-box;line-height:3;letter-spacing:2px;direction:rtl}
    div,canvas,button{all:unset!important} body{background:#111;color:#eee;font-size:40px}</style>`;
  const plain = await (await findFigure(await mount(t, elementTag()))).square.boundingBox();
  const page = await mount(t, reset + elementTag());
  const figure = await findFigure(page);
  const { width, height } = await figure.square.boundingBox();
  assert.deepEqual([width, height], [plain.width, plain.height]);
  await assertWorks(figure);
  const greys = async () =>
    (await figure.pixels({ x0: -0.03, y0: 0.2, x1: 0.002, y1: 0.201 })).map(([, green]) => green);
  const dark = await greys();
  assert.ok(dark[0] < 40 && Math.max(...dark) > 200);
  await page.evaluate(() => document.body.setAttribute("style", "background:#fff;color:#000"));
  await eventually(async () => assert.ok((await greys())[0] > 240 && Math.min(...(await greys())) < 60));
});

test("the element leaves history alone, and the page stays under Safari's 100 calls in 30 s", async (t) => {
  const count = () => {
    window.calls = 0;
    for (const name of ["pushState", "replaceState"]) {
      const original = history[name].bind(history);
      history[name] = (...args) => original(...args) ?? window.calls++;
    }
  };
  const before = (page) => page.addInitScript(count);
  const hosted = await mount(t, elementTag(), { before });
  await assertWorks(await findFigure(hosted));
  assert.deepEqual(await hosted.evaluate("[calls, location.hash]"), [0, ""]);

  const page = await visit(t, PAGE, { before });
  const figure = await findFigure(page);
  await figure.handle("A").focus();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (let i = 0; i < 150; i++) {
    await page.keyboard.press("Alt+ArrowLeft");
    await page.clock.runFor(200);
  }
  const calls = await page.evaluate("calls");
  assert.ok(calls > 50 && calls < 100, `${calls}`);
  await page.clock.runFor(1000);
  assert.match(await page.evaluate("location.hash"), /points=0\.25,0;/);
});

test("in print the figure is whole, square and on white", async (t) => {
  const page = await mount(t, `<div style="height:800px"></div>${elementTag('theme="dark"')}`);
  const figure = await findFigure(page);
  const background = async () => (await figure.pixels({ x0: -0.05, y0: 0.1, x1: -0.049, y1: 0.101 }))[0];
  await page.emulateMedia({ media: "print" });
  await eventually(async () => assert.deepEqual(await background(), [255, 255, 255]));
  const { width, height } = await figure.square.boundingBox();
  assert.deepEqual(
    [width, await figure.element.evaluate((node) => getComputedStyle(node).breakInside)],
    [height, "avoid"],
  );
  await page.emulateMedia({ media: null });
  await eventually(async () => assert.deepEqual(await background(), [22, 26, 34]));

  await figure.element.evaluate(({ shadowRoot }) =>
    addEventListener(
      "beforeprint",
      () =>
        (window.printed = shadowRoot
          .querySelector("canvas")
          .getContext("2d")
          .getImageData(20, 20, 1, 1)
          .data.join()),
    ),
  );
  await page.pdf();
  assert.equal(await page.evaluate("printed"), "255,255,255,255");
});

test("of thirty figures only those near the screen hold canvas memory, and all of them print", async (t) => {
  const page = await mount(t, elementTag().repeat(30));
  await findFigure(page);
  await page.evaluate(() => {
    window.inked = () =>
      [...document.querySelectorAll("anchored-packing")].flatMap(({ shadowRoot }, i) => {
        const canvas = shadowRoot.querySelector("canvas");
        const middle =
          canvas.width && canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
        return middle?.data?.[3] ? [i] : [];
      });
    addEventListener("beforeprint", () => (window.printed = inked().length));
  });
  const assertDrawnOnly = (first, last) =>
    eventually(async () => {
      const inked = await page.evaluate("inked()");
      assert.ok(inked.length >= 2 && inked.every((i) => i >= first && i <= last), `${inked}`);
    });
  await assertDrawnOnly(0, 3);
  await page.evaluate("scrollTo(0, document.body.scrollHeight)");
  await assertDrawnOnly(26, 29);
  const scrollPosition = await page.evaluate("scrollY");
  await page.pdf();
  assert.equal(await page.evaluate("printed"), 30);
  await eventually(async () => assert.equal(await page.evaluate("scrollY"), scrollPosition));
  await assertDrawnOnly(26, 29);
});
