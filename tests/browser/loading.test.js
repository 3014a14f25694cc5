// What a host page sees while the element loads: one height, and a way to wait before printing.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertEvery } from "../support/assertions.js";
import {
  elementTag,
  eventually,
  nextFrames,
  PHONE,
  SCRIPT,
  serveHostPage,
  visit,
} from "../support/browser.js";

/** Keeps the wasm from loading until `releaseWasm` is called. */
function holdWasm() {
  const { instantiate } = WebAssembly;
  const released = new Promise((resolve) => (window.releaseWasm = resolve));
  WebAssembly.instantiate = (...args) => released.then(() => instantiate(...args));
}

const visitHeld = (t, body, options) =>
  visit(t, serveHostPage(body), { ...options, before: (page) => page.addInitScript(holdWasm) });

/** Releases the wasm, and waits until every figure has its result. */
async function finishLoading(page) {
  assert.equal(await page.locator("strong", { hasText: "%" }).count(), 0);
  await page.evaluate("releaseWasm()");
  const count = await page.locator("anchored-packing").count();
  await eventually(async () => assert.equal(await page.locator("strong", { hasText: "%" }).count(), count));
  await nextFrames(page);
}

const heights = (page) =>
  page
    .locator("anchored-packing")
    .evaluateAll((nodes) =>
      nodes.map((node) => [
        node.parentNode.outerHTML.replaceAll(' role="group"', ""),
        node.getBoundingClientRect().height,
      ]),
    );

async function assertOneHeight(page) {
  const before = await heights(page);
  assertEvery(before, ([, height]) => height > 80);
  await finishLoading(page);
  assert.deepEqual(await heights(page), before);
}

const INSIDE = "0.2,0.3 0.5,0.6 0.7,0.2";
const TAGS = [
  ...[
    "",
    "readonly",
    "puzzle",
    "puzzle readonly",
    'show="packing holes structure" theme="dark" step="1/8"',
    'style="height:400px"',
    'style="max-width:none"',
    'class="no-caption"',
  ].map((attributes) => elementTag(attributes)),
  ...[
    "free",
    'free="lower-left" puzzle',
    'free show="packing holes"',
    'free readonly show="packing structure"',
  ].map((attributes) => elementTag(attributes, INSIDE)),
  ...['box="16 9"', 'box="1 2"', 'box="100 1" readonly'].map((attributes) => elementTag(attributes, "0.4,0")),
  elementTag("", ""),
];

for (const [device, options] of [
  ["with a mouse", {}],
  ["on a touch screen", PHONE],
])
  test(`each attribute gives one height at each width, on the screen and far below it, ${device}`, async (t) => {
    // The caption reserves more lines below 312 px and below 361 px.
    const figures = [240, 312, 320, 360, 361, 600, 900].flatMap((width) =>
      TAGS.map((tag) => `<div style="width:${width}px">${tag}</div>`),
    );
    const style = "<style>.no-caption::part(caption) { display: none }</style>";
    await assertOneHeight(await visitHeld(t, style + SCRIPT + figures.join(""), options));
  });

test("the height is the same in a flex row, in a table, with larger type and with a stored attempt", async (t) => {
  const page = await visitHeld(
    t,
    `${SCRIPT}<div style="display:flex">${elementTag()}</div><table><td>${elementTag()}</table>
    <div style="--ap-scale:2">${elementTag()}</div>
    <div style="width:240px">${elementTag("puzzle")}${elementTag("puzzle readonly")}</div>
    <script>
      for (const figure of document.querySelectorAll("[puzzle]")) figure.attempt = { rectangles: [], hints: 1 };
    </script>`,
  );
  await assertOneHeight(page);
});

test("a reload returns to the same place below three figures", async (t) => {
  const page = await visitHeld(t, `${SCRIPT}${elementTag().repeat(3)}<p style="height:3000px">Text</p>`);
  // Safari has no scroll anchoring, which would hide a change of height.
  await page.addInitScript(() =>
    addEventListener("DOMContentLoaded", () => (document.body.style.overflowAnchor = "none")),
  );
  const textTop = () =>
    page.getByText("Text", { exact: true }).evaluate((p) => p.getBoundingClientRect().top);
  await finishLoading(page);
  await page.evaluate("scrollTo(0, 1800)");
  await nextFrames(page);
  const before = await textTop();
  await page.reload();
  await eventually(async () => assert.equal(await textTop(), before));
  await finishLoading(page);
  assert.equal(await textTop(), before);
});

test("the manual's way to print on load prints every figure", async (t) => {
  const [, recipe] = /```html\n(<script>[^`]*print\(\)[^`]*)```/.exec(readFileSync("docs/api.md", "utf8"));
  const page = await visitHeld(t, SCRIPT + elementTag().repeat(4) + recipe);
  await page.evaluate(() => {
    const { print } = window;
    const samplePixel = ({ shadowRoot }) => {
      const canvas = shadowRoot.querySelector("canvas");
      return [...canvas.getContext("2d").getImageData(canvas.width / 4, canvas.height / 4, 1, 1).data];
    };
    window.print = () => {
      // This listener runs after those of the figures.
      addEventListener("beforeprint", () => {
        window.printed = [...document.querySelectorAll("anchored-packing")].map(samplePixel);
      });
      print();
    };
    releaseWasm();
  });
  const printed = await (await page.waitForFunction("window.printed")).jsonValue();
  assert.equal(printed.length, 4);
  assertEvery(printed, ([red, , blue, alpha]) => alpha === 255 && red !== blue);
});
