// Links, saved files and imports, in the page.

import assert from "node:assert/strict";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import jsQR from "jsqr";
import {
  assertText,
  clickButton,
  decodePng,
  download,
  eventually,
  findFigure,
  goTo,
  nextFrames,
  OFFLINE_PAGE,
  openDrawers,
  openFile,
  PAGE,
  placeRandomPoints,
  visit,
} from "../support/browser.js";
import { scratchFolder } from "../support/tools.js";

async function start(t, url = PAGE, options = {}) {
  const page = await visit(t, url, options);
  const figure = await findFigure(page);
  const assertPoints = (points) => eventually(async () => assert.deepEqual(await figure.points(), points));
  return { page, figure, assertPoints, notices: page.locator(".notices"), original: await figure.points() };
}

const text = (content) => ({ buffer: Buffer.from(content) });

test("a reload loses nothing: points, layers, the Tour's own figure and its step", async (t) => {
  const { page, figure, assertPoints } = await start(t);
  await figure.drag([0.4, 0], [0.333, 0]);
  const edited = await figure.points();
  await openDrawers(page);
  await clickButton(page, "Structure");
  await goTo(page, "Tour");
  const example = await figure.points();
  await figure.drag([0, 0.58], [0, 0.65]);
  assert.notDeepEqual(await figure.points(), example);
  await clickButton(page, "Next");
  await eventually(async () => assert.match(page.url(), /step=1/));
  await nextFrames(page);
  const [scratch, caption] = [await figure.points(), await page.locator(".step").innerText()];
  await page.reload();
  await assertPoints(scratch);
  assert.equal(await page.locator(".step").innerText(), caption);
  await goTo(page, "Explore");
  await assertPoints(edited);
  await page.getByRole("button", { name: "Structure", pressed: true }).waitFor();
});

test("Share copies the link, and its QR code fills the screen and scans", async (t) => {
  const { page } = await start(t, PAGE, { permissions: ["clipboard-read", "clipboard-write"] });
  await clickButton(page, "Share");
  await clickButton(page, "Copy: Link");
  await assertText(page.locator(".copy").first(), /Copied/);
  const link = await page.evaluate("navigator.clipboard.readText()");
  assert.equal(link, `${PAGE}#v=1&points=0.4,0;0.52,1;0,0.58;1,0.46;0.2,1;0.78,0&end`);
  await clickButton(page, "Show it large");
  const { data, width, height } = decodePng(await page.locator(".hall .qr").screenshot());
  assert.deepEqual([width > 600, jsQR(data, width, height).data], [true, link]);
});

test("a damaged or newer link gets a message, as text, and the figure stays", async (t) => {
  const { page, assertPoints, notices, original } = await start(t);
  for (const [fragment, message] of [
    ["v=2&points=0,0&end", /newer release/],
    ["v=1&points=0.4,0;0.5", /cut short/],
    ["points=0.5,0.5", /\(0.5, 0.5\) is not on the boundary/],
    ["points=<img src=x>", /“<img” is not a number/],
    ["points&box=0,1", /The box is 0 by 1/],
    ["view=tour&stop=nowhere", /no stop called “nowhere”/],
    ["view=turn&s.puzzle&s.points=0.5,0&s.drawn=0,0,1,1,0", /not a packing/],
    ["view=tour&s.free&s.points=0.5,0.5", /does not belong/],
  ]) {
    await page.evaluate((hash) => Object.assign(location, { hash }).hash, fragment);
    await assertText(notices, message);
    await assertPoints(original);
  }
});

test("too many points for a link: Share offers the file, and Open brings it back exactly", async (t) => {
  const { page, figure, assertPoints, notices } = await start(t);
  await placeRandomPoints(page, 10_000);
  const points = await figure.points();
  await clickButton(page, "Share");
  await assertText(page.getByRole("dialog"), /too many points for a link/);
  const file = await download(page, "Save the file");
  await page.reload();
  await assertText(notices, /too many points for a link/);
  await openFile(page, file);
  await assertPoints(points);
});

test("a saved file of format 1 opens whole, and can be taken back", async (t) => {
  const { page, assertPoints, original } = await start(t);
  await openFile(page, "tests/fixtures/saved-v1.json");
  await assertText(page.locator(".headline"), /75\.00%\s+is the most possible; yours covers 25\.00%/);
  await clickButton(page, "Put my points back");
  await assertPoints(original);
});

test("Open, drop and paste import points, offline too, and each can be undone", async (t) => {
  const { page, assertPoints, notices, original } = await start(t, OFFLINE_PAGE);
  const dispatch = (type, content, asFile) =>
    page.evaluate(
      ([type, content, asFile]) => {
        const data = new DataTransfer();
        if (asFile) data.items.add(new File([content], "points.txt"));
        else data.setData("text/plain", content);
        const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(
          type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init),
        );
      },
      [type, content, asFile],
    );

  await openFile(page, { buffer: Buffer.from("\ufeffName;Y;X\r\nMüller;0;4,5\r\nÅse;9;16\r\n", "utf16le") });
  await assertPoints([
    [4.5, 0],
    [16, 9],
  ]);
  await assertText(notices, /Opened 2 points. The box is now 16 × 9/);
  await dispatch("drop", "[[1, 0], [0, 2]]", true);
  await assertPoints([
    [1, 0],
    [0, 2],
  ]);
  await dispatch("paste", "(1/3, 0), (16, 1)");
  await assertPoints([
    [1 / 3, 0],
    [16, 1],
  ]);
  await openFile(page, { buffer: Buffer.from("Größe,x,y\nä,2,0\n", "latin1") });
  await assertPoints([[2, 0]]);
  for (let i = 0; i < 4; i++) await clickButton(page, "Undo");
  await assertPoints(original);
  assert.equal(await page.getByLabel("Width of the box").inputValue(), "1");
});

test("points that miss the boundary are named, with offers", async (t) => {
  const { page, assertPoints, original } = await start(t);
  const file = text("x,y\n0.25,0\n\n0.5,0.01\n0.9,0.5\n");
  await openFile(page, file);
  await assertText(
    page.getByRole("dialog"),
    /2 of 3 points[\s\S]*Line 4: \(0.5, 0.01\)\s+Line 5: \(0.9, 0.5\)/,
  );
  await clickButton(page, "Cancel");
  await assertPoints(original);
  await openFile(page, file);
  await clickButton(page, "Move them onto the boundary");
  await assertPoints([
    [0.25, 0],
    [0.5, 0],
    [1, 0.5],
  ]);
  await openFile(page, file);
  await clickButton(page, "Keep them inside");
  await assertPoints([
    [0.25, 0],
    [0.5, 0.01],
    [0.9, 0.5],
  ]);
  await nextFrames(page);
  assert.equal(await page.getByRole("switch").isChecked(), true);
});

test("a wrong, binary or oversized file gets its cause, and the figure stays", async (t) => {
  const { page, assertPoints, notices, original } = await start(t);
  const huge = join(scratchFolder(), "huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 64 * 1024 * 1024 + 1);
  for (const [file, message] of [
    [{ name: "<b>.csv", ...text("x,y\n0.5,0\n0.5,oops\n") }, /“<b>.csv” cannot be opened. Line 3/],
    [text("PK\x03\x04\x14\x00\x06\x00[Content_Types].xml"), /CSV/],
    [text("[".repeat(100_000)), /32/],
    [huge, /64 MB/],
  ]) {
    await openFile(page, file);
    await assertText(notices, message);
    await assertPoints(original);
  }
});

test("a million points open with progress, save, and open again", async (t) => {
  const { page, figure, notices } = await start(t);
  const rows = Array.from({ length: 1e6 }, (_, i) =>
    i % 2 ? `${(i + 1) / 1000003},0` : `1,${(i + 1) / 1000003}`,
  );
  const path = join(scratchFolder(), "million.csv");
  writeFileSync(path, rows.join("\n"));
  await openFile(page, path);
  await page.getByRole("progressbar").waitFor();
  await assertText(notices, /Opened 1,000,000 points/);
  const solution = await figure.solution();
  const saved = await download(page, "Save");
  assert.equal(JSON.parse(readFileSync(saved, "utf8")).points.length, 1e6);
  await openDrawers(page);
  await clickButton(page, "Clear");
  await openFile(page, saved);
  await eventually(async () => assert.deepEqual(await figure.solution(), solution), 60_000);
});

test("a slow earlier file neither cancels nor replaces a newer one", async (t) => {
  const before = (page) =>
    page.addInitScript(() => {
      const { arrayBuffer } = Blob.prototype;
      File.prototype.arrayBuffer = async function () {
        const bytes = await arrayBuffer.call(this);
        if (this.name === "slow.csv") await new Promise((release) => Object.assign(window, { release }));
        return bytes;
      };
    });
  const { page, figure, assertPoints, notices } = await start(t, PAGE, { before });
  await openFile(page, { name: "slow.csv", ...text("x,y\n0.1,0") });
  await openFile(page, text("x,y\n0.2,0"));
  await assertPoints([[0.2, 0]]);
  await page.waitForFunction("Boolean(window.release)");
  await page.evaluate("release()");
  // Small files are read in order, so the slow one has had its turn once a later one is refused.
  await openFile(page, { name: "last.csv", ...text("x,y\n0.3,oops") });
  await assertText(notices, /last\.csv/);
  assert.deepEqual(await figure.points(), [[0.2, 0]]);
});

test("Put my points back does so even after a further edit", async (t) => {
  const { page, assertPoints, original } = await start(t);
  const file = { format: "anchored-packing", version: 1, points: [[0.5, 0]] };
  await openFile(page, text(JSON.stringify(file)));
  await assertPoints([[0.5, 0]]);
  await openDrawers(page);
  await clickButton(page, "Add point");
  await clickButton(page, "Put my points back");
  await assertPoints(original);
});
