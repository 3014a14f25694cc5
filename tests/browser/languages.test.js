// Choosing a language in the page and in the element, and carrying it into the files that the page makes.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { translations } from "../../tools/scripts/locales.js";
import {
  assertAccessible,
  assertText,
  assertWorks,
  clickButton,
  download,
  elementTag,
  eventually,
  findFigure,
  followLink,
  OFFLINE_PAGE,
  PAGE,
  PHONE,
  SCRIPT,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";
import { showEverything, wordsIn } from "../support/languages.js";
import { assertFits } from "../support/layout.js";
import { needs, run, scratchFolder } from "../support/tools.js";

const [en, es, fr, ar] = ["en", "es", "fr", "ar"].map(wordsIn);
const SPANISH_SCRIPT = '<script src="/dist/locales/es.js"></script>';

const languageOf = (page) => page.locator("html").evaluate(({ lang, dir }) => `${lang} ${dir}`);
const assertClaim = (element, text) =>
  eventually(async () =>
    assert.equal(await element.locator(".result span").textContent(), text("claim-optimal")),
  );

test("the page follows its link, or else the browser, and a page for an iframe stays English", async (t) => {
  for (const [locale, address, expected] of [
    ["es-MX", "", "es-MX ltr"],
    ["fr-CA", "", "fr-CA ltr"],
    ["zh-CN", "", "zh-CN ltr"],
    ["zh-TW", "", "en ltr"],
    ["ar-EG", "", "ar-EG rtl"],
    ["de-DE", "", "en ltr"],
    ["es-ES", "#lang=ar", "ar rtl"],
    ["es-ES", "#lang=de", "es-ES ltr"],
    ["es-ES", "#lang=en", "en ltr"],
    ["es-ES", "#view=tour&bare", "en ltr"],
    ["es-ES", "#view=tour&bare&lang=fr", "fr ltr"],
    ["es-ES", "embed.html#points=0.5,0", "en ltr"],
    ["es-ES", "embed.html#points=0.5,0&lang=ar", "ar rtl"],
  ]) {
    const page = await visit(t, PAGE + address, { locale });
    await findFigure(page);
    assert.equal(await languageOf(page), expected, `${locale} ${address}`);
    await page.close();
  }
});

test("offline, switching the language keeps the slide, the work and the undo history, and a reload keeps the language", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=tour&stop=hole&step=1`, { offline: true });
  const figure = await findFigure(page);
  const start = await figure.points();
  await figure.handle("A").press("ArrowLeft");
  const moved = await figure.points();
  let text = en;
  for (const [tag] of translations) {
    await clickButton(page, text("language"));
    text = wordsIn(tag);
    await clickButton(page, text("language-name"));
    await page.getByRole("heading", { name: text("clash-title") }).waitFor();
    assert.deepEqual(await figure.points(), moved);
  }
  await page.reload();
  await clickButton(page, text("undo"));
  assert.deepEqual(await figure.points(), start);
  assert.notDeepEqual(moved, start);
});

for (const [tag] of translations)
  test(`in ${tag} every view, dialog and slide fits a phone, with no message in English`, async (t) => {
    const page = await visit(t, `${PAGE}#lang=${tag}`, PHONE);
    await showEverything(page, tag, async (name, scope) => {
      await assertFits(page, scope, name);
      if (name !== "about")
        assert.equal(await scope.locator("[lang=en]:not([translate=no]):visible").count(), 0, name);
    });
  });

test("in Arabic the panel is on the left, but the figure, its coordinates and its formulas keep their order", async (t) => {
  const page = await visit(t, `${PAGE}#lang=ar-EG`);
  const figure = await findFigure(page);
  const leftOf = async (locator) => (await locator.boundingBox()).x;
  assert.ok((await leftOf(page.locator(".panel"))) < (await leftOf(figure.square)));
  await assertWorks(figure);
  await assertAccessible(page, "Arabic");
  await page.locator("summary").last().click();
  await clickButton(page, ar("edit-table"));
  const cells = page.locator("tbody input");
  assert.ok((await leftOf(cells.nth(0))) < (await leftOf(cells.nth(1))));

  await followLink(page, "view=tour&stop=score&step=1");
  const numbersFromLeft = await page.locator(".says").evaluate((node) => {
    const text = [...node.childNodes].find(({ data }) => data?.includes("="));
    const numbers = [...text.data.matchAll(/\p{Nd}+/gu)].map(({ 0: digits, index }) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + digits.length);
      return { digits, x: range.getBoundingClientRect().x };
    });
    return numbers.sort((a, b) => a.x - b.x).map(({ digits }) => digits);
  });
  assert.deepEqual(numbersFromLeft, ["١٥", "٨", "٧"]);
});

test("a field shows and takes decimal commas where the language has them", async (t) => {
  const page = await visit(t, `${PAGE}#box=2,2&points=0.5,0`);
  const figure = await findFigure(page);
  await page.locator("summary").last().click();
  await clickButton(page, en("edit-table"));
  const x = page.locator("tbody input").first();
  assert.equal(await x.inputValue(), "0.5");
  await clickButton(page, en("language"));
  await clickButton(page, fr("language-name"));
  await eventually(async () => assert.equal(await x.inputValue(), "0,5"));
  await x.fill("1,234");
  await x.press("Tab");
  assert.deepEqual(await figure.points(), [[1.234, 0]]);
});

test("the element follows the nearest lang whose script is loaded, before ours or after it", async (t) => {
  const figures = `<div lang="es-ES">${elementTag()}${elementTag('lang="es-MX"')}${elementTag('lang="fr"')}</div>${elementTag()}`;
  for (const body of [SPANISH_SCRIPT + SCRIPT + figures, SCRIPT + figures + SPANISH_SCRIPT]) {
    const page = await visit(t, serveHostPage(body));
    const elements = await page.locator("anchored-packing").all();
    for (const [i, [text, amount]] of [
      [es, /^98,56\s%$/],
      [es, /^98\.56/],
      [en, /^98\.56%$/],
      [en, /^98\.56%$/],
    ].entries()) {
      await assertClaim(elements[i], text);
      await assertText(elements[i].locator("strong"), amount);
    }
  }
});

test("the element keeps its work when a language arrives late, or lang changes", async (t) => {
  const page = await visit(t, serveHostPage(`${SCRIPT}<div lang="fr">${elementTag()}</div>`));
  const figure = await findFigure(page);
  const start = await figure.points();
  await figure.handle("A").press("ArrowLeft");
  await assertClaim(figure.element, en);
  await page.addScriptTag({ url: "/dist/locales/fr.js" });
  await assertClaim(figure.element, fr);
  await page.getByRole("slider", { name: fr("point-name", { name: "A" }) }).waitFor();
  await page
    .locator("div[lang=fr]")
    .first()
    .evaluate((node) => node.setAttribute("lang", "de"));
  await assertClaim(figure.element, en);
  await clickButton(page, en("undo"));
  assert.deepEqual(await figure.points(), start);
});

test("Share's snippets and files carry the language that is showing", async (t) => {
  const teacher = await visit(t, PAGE, { locale: "fr-FR" });
  await clickButton(teacher, fr("share"));
  const snippet = (id) => teacher.getByRole("textbox", { name: fr(id) }).inputValue();
  const [script, iframe] = [await snippet("script-snippet"), await snippet("iframe-snippet")];
  await assertClaim(await visit(t, serveHostPage(script)), fr);
  await assertClaim((await visit(t, serveHostPage(iframe))).frameLocator("iframe"), fr);
  const webPage = readFileSync(await download(teacher, fr("web-page")), "utf8");
  const files = unzipSync(readFileSync(await download(teacher, fr("scorm-package"))));
  for (const markup of [webPage, strFromU8(files["index.html"])]) {
    const student = await visit(t, server.add(markup), { locale: "es-ES" });
    await student.getByRole("button", { name: fr("undo") }).waitFor();
    assert.equal(await languageOf(student), "fr-FR ltr");
  }
});

test("the one-file page puts the language into the script that it hands out", async (t) => {
  const teacher = await visit(t, `${OFFLINE_PAGE}#lang=es`, { offline: true });
  await clickButton(teacher, es("share"));
  server.add(readFileSync(await download(teacher, es("script"))), { path: "/es/anchored-packing.js" });
  const snippet = await teacher.getByRole("textbox", { name: es("script-snippet") }).inputValue();
  await assertClaim(await visit(t, serveHostPage(snippet, { path: "/es/index.html" })), es);
});

test(
  "exports follow the language, and TikZ and Ipe compile in every one",
  needs("pdflatex", "iperender"),
  async (t) => {
    const folder = scratchFolder();
    const inFolder = { cwd: folder, env: { ...process.env, IPELATEXDIR: folder } };
    const page = await visit(t, PAGE);
    await findFigure(page);
    for (const tag of ["es", "fr", "zh-Hans", "ar"]) {
      const text = wordsIn(tag);
      await followLink(
        page,
        `lang=${tag}&show=packing,labels,coordinates&points=0.4,0;0.40001,1;0,0.5;1,0.499`,
      );
      await clickButton(page, text("export"));
      const svg = readFileSync(await download(page, "SVG"), "utf8");
      assert.ok(
        svg.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code)).includes(text("lens-hole")),
        tag,
      );
      copyFileSync(await download(page, "TikZ"), join(folder, "figure.tex"));
      copyFileSync(await download(page, "Ipe"), join(folder, "figure.ipe"));
      await clickButton(page, text("close"));
      // pdfLaTeX has no Chinese or Arabic letters, so those two get English labels.
      const hasDecimalComma = readFileSync(join(folder, "figure.tex"), "utf8").includes("29,9");
      assert.equal(hasDecimalComma, ["es", "fr"].includes(tag), tag);
      await run("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "figure.tex"], inFolder);
      await run("iperender", ["-png", "figure.ipe", "figure.png"], inFolder);
    }
  },
);
