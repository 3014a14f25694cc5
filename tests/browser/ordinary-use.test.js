// Slips and set-ups that ordinary use brings: Back, a dragged link, negative coordinates and unusual hosts.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { assertEvery } from "../support/assertions.js";
import {
  assertNear,
  assertText,
  clickButton,
  elementTag,
  eventually,
  findFigure,
  goTo,
  nextFrames,
  openFile,
  PAGE,
  SCRIPT,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";

const csv = (text) => ({ buffer: Buffer.from(text) });
const shiftButton = (scope) => scope.getByRole("button", { name: /^Shift/ });

test("Shift moves all the points by one offset, into their bounding box", async (t) => {
  const page = await visit(t, PAGE);
  const figure = await findFigure(page);
  for (const [text, points] of [
    ["x,y\n-0.2,-1\n0.04,1\n-1,0.16\n1,-0.08", [0.8, 0, 1.04, 2, 0, 1.16, 2, 0.92]],
    ["x,y\n104,50\n100,53\n110,56\n107,60", [4, 0, 0, 3, 10, 6, 7, 10]],
    ["x,y\n-3,-1\n-1,-1", [0, 0, 2, 0]],
  ]) {
    await openFile(page, csv(text));
    await shiftButton(page).click();
    await eventually(async () => assert.deepEqual((await figure.points()).flat(), points));
  }
  await openFile(page, csv("x,y\n-1,-1\n0,0\n1,1"));
  await shiftButton(page).click();
  await clickButton(page, "Keep them inside");
  await eventually(async () => assert.deepEqual((await figure.points()).flat(), [0, 0, 1, 1, 2, 2]));
});

test("Back to the link that was opened keeps later edits", async (t) => {
  const page = await visit(t, `${PAGE}#points=0.1,0;0.5,1`);
  const figure = await findFigure(page);
  await goTo(page, "Tour");
  await goTo(page, "Explore");
  await figure.handle("A").press("ArrowRight");
  await page.goBack();
  await page.locator(".tour").waitFor();
  await page.goBack();
  await page.locator(".explore").waitFor();
  assert.deepEqual((await figure.points())[0], [0.11, 0]);
});

test("Back closes a dialog", async (t) => {
  const page = await visit(t, PAGE);
  await goTo(page, "Tour");
  await clickButton(page, "Share");
  await page.getByRole("dialog").waitFor();
  await page.goBack();
  await page.getByRole("dialog").waitFor({ state: "detached" });
});

test("a drag that begins in the page is no import, and a slip on a link still follows it", async (t) => {
  const page = await visit(t, PAGE);
  const figure = await findFigure(page);
  await page.evaluate(() => addEventListener("drop", () => Object.assign(window, { hasDropped: true })));
  const word = await page.locator(".title").boundingBox();
  await page.mouse.dblclick(word.x + 15, word.y + 10);
  await page.waitForTimeout(600);
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.7, 0.8)), { steps: 5 });
  await page.mouse.up();
  await page.waitForFunction("window.hasDropped");
  await nextFrames(page);
  assert.equal(await page.locator(".notice").count(), 0);

  const link = await page.getByRole("link", { name: "Tour" }).boundingBox();
  await page.mouse.move(link.x + 5, link.y + 10);
  await page.mouse.down();
  await page.mouse.move(link.x + 14, link.y + 10, { steps: 3 });
  await page.mouse.up();
  await page.locator(".tour").waitFor();
  assert.equal(await page.locator(".notice").count(), 0);
});

test("what follows a self-closed tag shows, with a warning, and a fallback stays hidden", async (t) => {
  const unclosed = '<anchored-packing points="0.5,0" /><h2>Homework</h2>';
  for (const markup of [SCRIPT + unclosed, unclosed + SCRIPT]) {
    const warnings = [];
    const page = await visit(t, serveHostPage(markup), {
      before: (opened) => opened.on("console", (message) => warnings.push(message.text())),
    });
    await page.getByRole("heading", { name: "Homework" }).waitFor();
    assert.match(warnings[0], /<\/anchored-packing>/);
  }
  const withFallback = (content) => `<anchored-packing points="0.5,0">${content}</anchored-packing>`;
  const page = await visit(
    t,
    serveHostPage(`${SCRIPT}${withFallback("<p>Fallback</p>")}\n<div>${withFallback("Fallback")}</div>`),
  );
  await findFigure(page);
  assert.doesNotMatch(await page.locator("body").innerText(), /Fallback/);
});

test("a dialog's buttons work in a sandbox without allow-forms", async (t) => {
  const sandbox = "allow-scripts allow-same-origin allow-downloads";
  const page = await visit(
    t,
    serveHostPage(`<iframe sandbox="${sandbox}" src="${PAGE}" width="1200" height="680"></iframe>`),
  );
  const frame = page.frameLocator("iframe");
  const figure = await findFigure(page, frame.locator("anchored-packing"));
  await clickButton(frame, "Share");
  const actions = [
    () => clickButton(frame, "SCORM package"),
    () => frame.getByRole("textbox", { name: "Title" }).press("Enter"),
  ];
  const names = [];
  for (const action of actions)
    names.push((await Promise.all([page.waitForEvent("download"), action()]))[0].suggestedFilename());
  assert.deepEqual(names, ["anchored-packing-scorm.zip", "anchored-packing-page.html"]);
  await clickButton(frame, "Close");
  await frame
    .locator("#picker")
    .setInputFiles({ name: "points.csv", mimeType: "text/csv", ...csv("x,y\n-1,0\n1,2") });
  await shiftButton(frame).click();
  await frame.getByRole("dialog").waitFor({ state: "detached" });
  assert.deepEqual((await figure.points()).flat(), [0, 0, 2, 2]);
});

const PROTOTYPE = "/usr/share/javascript/prototype/prototype.js";
const skip = !existsSync(PROTOTYPE) && !process.env.CI && "SKIPPED: not installed: libjs-prototype";

test("the element and the package work on a page that has Prototype.js", { skip }, async (t) => {
  const library = `<script src="${server.add(readFileSync(PROTOTYPE, "utf8"), { path: "/prototype.js" })}"></script>`;
  const others =
    elementTag("puzzle") +
    elementTag('show="packing holes structure labels"', "0.4,0 0.401,1 0,0.5") +
    elementTag("free", "0.3,0.4 0.6,0.7");
  const page = await visit(t, serveHostPage(library + SCRIPT + elementTag() + others), {
    viewport: { width: 800, height: 2800 },
  });
  const figure = await findFigure(page);
  assert.deepEqual(await figure.element.locator("button").allTextContents(), [
    "Add point",
    "Remove",
    "Undo",
    "Redo",
    "Reset",
  ]);
  // Prototype.js breaks Playwright's own transfer of arrays, so values are passed as JSON.
  const read = async (expression) =>
    JSON.parse(await page.evaluate(`(async () => JSON.stringify(${expression}))()`));
  await figure.drag([0.4, 0], [0.44, 0]);
  assertNear(await read('document.querySelector("anchored-packing").points[0]'), [0.44, 0], 0.01);
  const puzzle = await findFigure(page, page.locator("[puzzle]"));
  await puzzle.drag([0.4, 0], [0.98, 0.98]);
  for (let i = 0; i < 3; i++) await clickButton(puzzle.element, "Hint");
  await assertText(puzzle.element.locator(".result"), /60\.00%/);
  await assertText(page.locator("[free] .result"), /the most possible/);
  const steps =
    'await import("/dist/lib/index.js").then(async ({ init, improve, parsePoints }) => (await init(), improve(parsePoints("n,x,y\\nA,0.25,0").points, [{ x0: 0.25, y0: 0, x1: 1, y1: 0.5, anchor: 0 }])))';
  assert.equal((await read(steps)).at(-1).coverage, 0.75);
});

test("no source file calls Array.from, which Prototype.js replaces", () => {
  const files = readdirSync("www", { recursive: true }).filter((name) => name.endsWith(".js"));
  assertEvery(files, (name) => !/\bArray\.from\(/.test(readFileSync(`www/${name}`, "utf8")));
});
