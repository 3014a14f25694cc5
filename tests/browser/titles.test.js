// One title names every file.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { clickButton, OFFLINE_PAGE, visit } from "../support/browser.js";

test("Export's title names its files, Save's and Share's, and is the SVG's title", async (t) => {
  const page = await visit(t, OFFLINE_PAGE);
  const take = async (name) =>
    (await Promise.all([page.waitForEvent("download"), clickButton(page, name)]))[0];
  const assertName = async (button, name) => assert.equal((await take(button)).suggestedFilename(), name);
  await assertName("Save", "anchored-packing.json");
  await clickButton(page, "Export");
  await assertName("SVG", "anchored-packing.svg");
  await page.getByRole("textbox", { name: "Title" }).fill("图 <2>");
  for (const [button, extension] of Object.entries({
    PNG: "png",
    TikZ: "tex",
    Ipe: "ipe",
    CSV: "csv",
    SVG: "svg",
  }))
    await assertName(button, `图-2.${extension}`);
  const svg = readFileSync(await (await take("SVG")).path(), "utf8");
  const readTitle = (text) => new DOMParser().parseFromString(text, "image/svg+xml").title;
  assert.equal(await page.evaluate(readTitle, svg), "图 <2>");
  await clickButton(page, "Close");
  await assertName("Save", "图-2.json");
  await clickButton(page, "Share");
  await assertName("Web page", "图-2-page.html");
});
