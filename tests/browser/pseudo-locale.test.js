// In the pseudo-locale no letter is ASCII, and every text is 40% longer. So an English word has bypassed the catalogue.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { localeScript } from "../../www/formats/snippets.js";
import {
  clickButton,
  download,
  elementTag,
  findFigure,
  nextFrames,
  PAGE,
  PHONE,
  SCRIPT,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";
import { openCatalog, SOURCES, showEverything, wordsIn } from "../support/languages.js";
import { assertFits } from "../support/layout.js";

const text = wordsIn("qps");
const NAMES = /Anchored Packing|SVG|PNG|TikZ|Ipe|CSV/g;

const recordCanvasText = (page) =>
  page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.painted = [];
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      window.painted.push(args[0]);
      fillText.apply(this, args);
    };
  });

// `Intl` does not know the pseudo-locale, and joins its lists in the browser's language. Greek has no ASCII letters.
const RECORDED = { before: recordCanvasText, locale: "el" };

/** Opens the page in the pseudo-locale. */
async function open(t, device) {
  const page = await visit(t, PAGE, { ...RECORDED, ...device });
  await findFigure(page);
  await openCatalog(page, "qps", SOURCES.get("qps"));
  await clickButton(page, text("ok"));
  return page;
}

/** All that can be seen or heard, and has an English word but no `lang="en"`. */
async function unmarkedEnglish(page) {
  const texts = await page.evaluate(() => {
    const attributes = [
      "aria-label",
      "aria-description",
      "aria-valuetext",
      "title",
      "placeholder",
      "label",
      "alt",
    ];
    const textsOf = (node) => {
      if (node instanceof Text) return [node.data];
      if (
        !(node instanceof Element) ||
        node.matches("script, style, noscript, [lang=en], button[lang][translate=no]")
      )
        return [];
      const children = [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])];
      return [...attributes.flatMap((name) => node.getAttribute(name) ?? []), ...children.flatMap(textsOf)];
    };
    return [...textsOf(document.body), ...window.painted.splice(0)];
  });
  assert.ok(texts.length > 10);
  return texts.filter((each) => /[a-z]{2}/i.test(each.replace(NAMES, "")));
}

test("no view, dialog or slide has a sentence that bypasses the catalogue", async (t) => {
  const page = await open(t);
  await clickButton(page, text("present"));
  assert.deepEqual(await unmarkedEnglish(page), []);
  await clickButton(page, text("present-exit"));
  await showEverything(page, "qps", async (name, scope) => {
    assert.deepEqual(await unmarkedEnglish(page), [], name);
    await assertFits(page, scope, name);
  });
  await page.evaluate(() => document.querySelector("h1").append("Stray words"));
  assert.deepEqual(await unmarkedEnglish(page), ["Stray words"]);
});

test("on a phone, every control holds words that are 40% longer", async (t) => {
  const page = await open(t, PHONE);
  await showEverything(page, "qps", (name, scope) => assertFits(page, scope, name));
});

test("the importer's own message is marked as English", async (t) => {
  const page = await open(t);
  await page
    .locator("#picker")
    .setInputFiles({ name: "1", mimeType: "text/csv", buffer: Buffer.from("0,0\n1,2,3,4") });
  await page.getByRole("alert").locator("span[lang=en]").waitFor();
  assert.deepEqual(await unmarkedEnglish(page), []);
});

test("the graded exercise takes all its words from the catalogue", async (t) => {
  const teacher = await open(t);
  await clickButton(teacher, text("share"));
  const files = unzipSync(readFileSync(await download(teacher, text("scorm-package"))));
  const page = await visit(t, server.add(strFromU8(files["index.html"])), {
    ...RECORDED,
    ...PHONE,
  });
  await findFigure(page);
  await assertFits(page, page.locator("body"), "exercise");
  await clickButton(page, text("rules-title"));
  assert.deepEqual(await unmarkedEnglish(page), []);
});

test("the element takes all its words from the catalogue, and its buttons hold them", async (t) => {
  const figures = ["", "puzzle", "free"].map((attribute) => elementTag(attribute)).join("");
  const body = `<script>${localeScript("qps", SOURCES.get("qps"))}</script>${SCRIPT}<div lang="qps">${figures}</div>`;
  const page = await visit(t, serveHostPage(body), { ...RECORDED });
  const figure = await findFigure(page);
  await figure.element.getByRole("slider").first().press("Delete");
  for (const id of ["hint", "reveal"]) await clickButton(page, text(id));
  await nextFrames(page);
  assert.deepEqual(await unmarkedEnglish(page), []);
  for (const width of [320, 360, 450, 540]) {
    await page.setViewportSize({ width, height: 740 });
    await assertFits(page, page.locator("body"), `${width} px`);
  }
});
