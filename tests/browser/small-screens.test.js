// The page and the element on a phone, and on a phone with large text.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  clickButton,
  elementTag,
  findFigure,
  followLink,
  OFFLINE_PAGE,
  openDrawers,
  PAGE,
  PHONE,
  SCRIPT,
  serveHostPage,
  slideAndCount,
  visit,
} from "../support/browser.js";
import { assertFits } from "../support/layout.js";

const phone = (width, height = 520) => ({ ...PHONE, viewport: { width, height } });

for (const width of [250, 320])
  test(`at ${width} px every view and dialog fits`, async (t) => {
    const page = await visit(t, PAGE, phone(width));
    const figure = await findFigure(page);
    const body = page.locator("body");
    await figure.handle("A").press("ArrowLeft");
    await openDrawers(page);
    await clickButton(page, "Edit as table");
    await page.getByRole("switch").check();
    await assertFits(page, body, "Explore");
    await page.getByRole("switch").uncheck();
    for (const name of ["Share", "Export", "About"]) {
      await clickButton(page, name);
      const dialog = page.getByRole("dialog");
      await assertFits(page, dialog, name);
      assert.equal(await dialog.evaluate((node) => node.scrollWidth - node.clientWidth), 0, name);
      await clickButton(page, "Close");
    }
    for (const view of [
      "turn",
      "algorithm&step=54",
      "algorithm&stop=methods",
      "algorithm&stop=strings",
      "tour",
    ]) {
      await followLink(page, `view=${view}`);
      await assertFits(page, body, view);
    }
    const [, count] = await slideAndCount(page);
    for (let slide = 2; slide <= count; slide++) {
      await page.keyboard.press("PageDown");
      await assertFits(page, body, `slide ${slide}`);
    }
  });

test("the caption's buttons fit at every width", async (t) => {
  const page = await visit(t, serveHostPage(SCRIPT + elementTag() + elementTag("puzzle")), PHONE);
  await (await findFigure(page)).handle("A").focus();
  await clickButton(page, "Reveal");
  for (const width of [250, 300, 330, 360, 400, 450, 540]) {
    await page.setViewportSize({ width, height: 740 });
    await assertFits(page, page.locator("body"), `${width} px`);
  }
});

test("on a phone Share opens on the link and its QR code", async (t) => {
  const page = await visit(t, OFFLINE_PAGE, PHONE);
  await clickButton(page, "Share");
  for (const part of [page.getByRole("textbox", { name: "Link" }), page.locator(".qr")]) {
    const { y, height } = await part.boundingBox();
    assert.ok(y + height < PHONE.viewport.height);
    assert.ok(y < (await page.getByRole("textbox", { name: "Title" }).boundingBox()).y);
  }
});

test("on a phone a puzzle's claim has the caption's whole width", async (t) => {
  const page = await visit(t, serveHostPage(SCRIPT + elementTag("puzzle")), PHONE);
  await findFigure(page);
  const [claim, hint] = [
    await page.locator(".result span").boundingBox(),
    await page.locator(".hint").boundingBox(),
  ];
  assert.equal(claim.width, hint.width);
});

test("in an iframe on a phone, a proof step's words have half of the height", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=tour&stop=score&bare`, phone(328, 560));
  await findFigure(page);
  assert.ok((await page.locator(".step").boundingBox()).y <= 280);
});
