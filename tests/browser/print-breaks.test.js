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
