// A teacher translates or corrects the page with a text editor, and gives the file to Open.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import {
  assertText,
  clickButton,
  download,
  findFigure,
  OFFLINE_PAGE,
  PAGE,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";
import { openCatalog, SOURCES, wordsIn } from "../support/languages.js";

const [en, es] = ["en", "es"].map(wordsIn);
const MARKUP = '</script><img src=x onerror="alert(1)">';
const GERMAN = `language-tag = de\nlanguage-name = Deutsch\nundo = Zurück ${MARKUP}\n`;

const germanUndo = (scope) => scope.getByRole("button", { name: `Zurück ${MARKUP}`, exact: true });

async function open(t, url) {
  const page = await visit(t, url, { offline: url.startsWith("file") });
  await findFigure(page);
  return page;
}

test("the menu offers the English file, and the file of the language that is showing", async (t) => {
  const page = await open(t, `${OFFLINE_PAGE}#lang=es`);
  await clickButton(page, es("language"));
  const contentOf = async (label) => readFileSync(await download(page, label), "utf8");
  assert.equal(await contentOf(es("language-download")), SOURCES.get("en"));
  assert.equal(
    await contentOf(es("language-download-current", { name: es("language-name") })),
    SOURCES.get("es"),
  );
});

test("a translation shows at once as text, lasts through a reload, and can be removed", async (t) => {
  const page = await open(t, OFFLINE_PAGE);
  await openCatalog(page, "de", GERMAN);
  await germanUndo(page).waitFor();
  await assertText(page.locator(".headline strong"), /^98,56/);
  assert.equal(await page.locator(".headline [lang=en]").textContent(), en("claim-optimal"));
  await page.reload();
  await germanUndo(page).waitFor();
  await clickButton(page, en("language"));
  assert.equal(await page.getByRole("button", { name: "Deutsch" }).getAttribute("aria-pressed"), "true");
  await clickButton(page, en("language-remove"));
  await page.locator("html[lang=en]").waitFor();
  await page.reload();
  await clickButton(page, en("language"));
  await page.getByRole("button", { name: es("language-name") }).waitFor();
  assert.equal(await page.getByRole("button", { name: "Deutsch" }).count(), 0);
});

test("a translation that was saved as a text file opens, and the menu names its language", async (t) => {
  const page = await open(t, PAGE);
  const buffer = Buffer.from(GERMAN.replace("Deutsch", "English"));
  await page.locator("#picker").setInputFiles({ name: "mine.txt", mimeType: "text/plain", buffer });
  await germanUndo(page).waitFor();
  await clickButton(page, en("language"));
  for (const name of ["Deutsch", "English"]) await page.getByRole("button", { name, exact: true }).waitFor();
});

test("Share's web page, package and script snippet hold the translation", async (t) => {
  const teacher = await open(t, PAGE);
  await openCatalog(teacher, "de", GERMAN);
  await clickButton(teacher, en("share"));
  const files = unzipSync(readFileSync(await download(teacher, en("scorm-package"))));
  for (const url of [
    server.add(readFileSync(await download(teacher, en("web-page")), "utf8")),
    server.add(strFromU8(files["index.html"])),
    serveHostPage(await teacher.getByRole("textbox", { name: en("script-snippet") }).inputValue()),
  ]) {
    const student = await visit(t, url);
    await germanUndo(student).waitFor();
    assert.equal(await student.locator("img").count(), 0);
  }
});

test("a correction changes only its own messages, and its mistakes are listed by line", async (t) => {
  const page = await open(t, PAGE);
  const lines = ["\ufefflanguage-tag = es", "see-why = ¿Por qué?", "explore-title = {", "undo = { $typo }"];
  await openCatalog(page, "es", lines.join("\r\n"));
  const mistakes = await page.getByRole("dialog").getByRole("listitem").allInnerTexts();
  assert.deepEqual(
    mistakes.map((text) => text.match(/\d+/)[0]),
    ["3", "4"],
  );
  await clickButton(page, es("close"));
  for (const name of ["¿Por qué?", es("undo")])
    await page.getByRole("button", { name, exact: true }).waitFor();
  await page.getByRole("heading", { name: es("explore-title", { shape: "square" }) }).waitFor();
});

test("a file that cannot be a translation is refused with its reason, and changes nothing", async (t) => {
  const page = await open(t, PAGE);
  for (const [buffer, reason] of [
    [Buffer.from(GERMAN.padEnd(300_001)), en("translation-too-large", { limit: 300 })],
    [Buffer.from(GERMAN, "latin1"), en("translation-encoding")],
    [Buffer.from("undo = Zurück"), en("translation-no-tag")],
    [Buffer.from(GERMAN.replace("= de", "= en")), en("translation-no-tag")],
    [Buffer.from("language-tag = de\nhello = Hallo"), en("translation-empty")],
  ]) {
    await page.locator("#picker").setInputFiles({ name: "translation.ftl", mimeType: "", buffer });
    await page.getByRole("alert").getByText(reason).waitFor();
    assert.equal(await page.locator("html").getAttribute("lang"), "en");
  }
});
