// Operates the page in any language, by the ids of its messages.

import { english, translations } from "../../tools/scripts/locales.js";
import { pseudoLocale } from "../../tools/scripts/pseudo-locale.js";
import { Locale } from "../../www/figure/i18n/locale.js";
import { msg } from "../../www/figure/i18n/words.js";
import { clickButton, findFigure, followLink, nextFrames } from "./browser.js";
import { SLIDES } from "./tour.js";

export const SOURCES = new Map([["en", english], ...translations, ["qps", pseudoLocale()]]);

/** Returns a function from a message's id to its text in a language. */
export function wordsIn(tag) {
  const locale = new Locale(tag, [SOURCES.get(tag)]);
  return (id, args) => locale.text(msg(id, args));
}

/** Gives a catalogue to the page's file picker, and waits for the page to take its language. */
export async function openCatalog(page, tag, source) {
  await page
    .locator("#picker")
    .setInputFiles({ name: `${tag}.ftl`, mimeType: "", buffer: Buffer.from(source) });
  await page.locator(`html[lang="${tag}"]`).waitFor();
  await nextFrames(page);
}

/** Shows each view, dialog and slide in turn, and calls `inspect` with its name and the locator that holds it. */
export async function showEverything(page, tag, inspect) {
  const text = wordsIn(tag);
  const press = (id) => clickButton(page, text(id));
  const inspectPage = async (name, scope = page.locator("body")) => {
    await nextFrames(page);
    await inspect(name, scope);
  };
  const figure = await findFigure(page);
  await inspectPage("explore");
  await figure.element.getByRole("slider").first().press("ArrowLeft");
  for (const summary of await page.locator("summary").all()) await summary.click();
  for (const id of ["layer-holes", "layer-structure", "layer-travel", "layer-coordinates", "edit-table"])
    await press(id);
  await inspectPage("drawers");
  await page.getByRole("switch").check();
  await inspectPage("free");
  await page.getByRole("switch").uncheck();
  for (const id of ["share", "export", "language", "about"]) {
    await press(id);
    await inspectPage(id, page.getByRole("dialog"));
    await press("close");
  }
  for (const [name, link] of [
    ["magnifier", "points=0.4,0;0.40001,1;0,0.5;1,0.499"],
    ["algorithm", "view=algorithm&points=0.4,0;0.52,1;0,0.58;1,0.46"],
    ["candidate", "view=algorithm&step=54"],
    ["methods", "view=algorithm&stop=methods"],
    ["strings", "view=algorithm&stop=strings"],
    ["puzzle", "view=turn&level=3"],
  ]) {
    await followLink(page, link);
    await inspectPage(name);
  }
  await page.locator("summary").click();
  for (const id of ["hint", "reveal"]) {
    await press(id);
    await inspectPage(id);
  }
  for (const [i, { link }] of SLIDES.entries()) {
    await followLink(page, link);
    await inspectPage(`slide-${i + 1}`);
  }
  await press("handout");
  await inspectPage("handout");
}
