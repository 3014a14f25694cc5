// Figures that fall across a page break.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decodePng, elementTag, findFigure, SCRIPT, serveHostPage, visit } from "../support/browser.js";
import { needs, run, scratchFolder } from "../support/tools.js";

test("a flex row of figures prints whole wherever the page breaks", needs("pdftoppm"), async (t) => {
  const figure = elementTag('readonly style="margin:1rem auto"');
  const row = `<div style="display:flex;gap:1rem">${figure}${figure}</div>`;
  const page = await visit(t, serveHostPage(`${SCRIPT}<div id="above"></div>${row}`));
  await findFigure(page);
  const [path, stem] = ["row.pdf", "row"].map((name) => join(scratchFolder(), name));
  async function colouredPixels(height, pageNumber) {
    await page
      .locator("#above")
      .evaluate(({ style }, height) => style.setProperty("height", `${height}px`), height);
    await page.pdf({ path, format: "A4" });
    await run("pdftoppm", ["-png", "-singlefile", "-r", "40", "-f", pageNumber, path, stem]);
    const { data } = decodePng(readFileSync(`${stem}.png`));
    return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 20).length;
  }
  const whole = await colouredPixels(0, "1");
  assert.ok(whole > 5000);
  for (const height of [800, 950, 1080])
    assert.ok((await colouredPixels(height, "2")) > 0.9 * whole, `${height}`);
});

test("a row that is moved to the next page keeps its squares square", needs("pdftoppm"), async (t) => {
  const row = `<div style="display:flex">${elementTag('show="packing" style="flex:1"').repeat(3)}</div>`;
  const page = await visit(t, serveHostPage(`${SCRIPT}<div style="height:900px"></div>${row}`));
  await findFigure(page);
  const [path, stem] = ["squares.pdf", "squares"].map((name) => join(scratchFolder(), name));
  await page.pdf({ path, format: "Letter" });
  await run("pdftoppm", ["-png", "-singlefile", "-r", "70", "-f", "2", path, stem]);
  const { data, width } = decodePng(readFileSync(`${stem}.png`));
  const [xs, ys] = [new Set(), new Set()];
  for (let i = 0; i < data.length / 4; i++) {
    if (i % width < (2 * width) / 3 || Math.abs(data[4 * i] - data[4 * i + 2]) < 30) continue;
    xs.add(i % width);
    ys.add(Math.floor(i / width));
  }
  assert.ok(xs.size > 80 && Math.abs(xs.size / ys.size - 1) < 0.04, `${xs.size} by ${ys.size}`);
});
