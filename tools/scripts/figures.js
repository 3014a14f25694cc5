// Redraws docs/figures with the built page's own SVG export, and the README's animation.

import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { writePointList } from "../../www/figure/state/notation.js";
import { EXAMPLES } from "../../www/lessons/examples.js";
import { launchChromium } from "./chromium.js";
import { drawLoop } from "./loop.js";

const PAGE = pathToFileURL("dist/anchored-packing.html").href;
const SHAPES = /** @type {const} */ (["edge", "corner", "slab", "notch", "pinwheel"]);
const FOUR_POINTS = "0.35,0;0.6,1;0,0.62;1,0.4";
const FIGURES = {
  ...Object.fromEntries(
    SHAPES.map((name) => [name, `show=packing&points=${writePointList(EXAMPLES[name].points, ";")}`]),
  ),
  "good-cells": "view=tour&stop=shapes&step=1",
  scores: "view=tour&stop=score&step=1",
  count: "view=tour&stop=best&step=1",
  walls: `view=tour&stop=walls&mine&points=${FOUR_POINTS}`,
};

mkdirSync("docs/figures", { recursive: true });
writeFileSync("docs/figures/loop.svg", await drawLoop());

const browser = await launchChromium();
for (const [name, fragment] of Object.entries(FIGURES)) {
  const page = await browser.newPage();
  await page.goto(`${PAGE}#${fragment}`);
  await page.getByRole("button", { name: "Export" }).click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "SVG" }).click(),
  ]);
  await file.saveAs(`docs/figures/${name}.svg`);
}
await browser.close();
