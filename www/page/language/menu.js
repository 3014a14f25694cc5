// The language menu.

import { html } from "lit-html";
import { english } from "#locales";
import { catalogs, languageOf } from "../../figure/i18n/locale.js";
import { msg } from "../../figure/i18n/words.js";
import { downloadStatus } from "../files/download.js";
import { pageLocale, t } from "../localize.js";
import { openDialog } from "../widgets/dialogs.js";
import { availableTags, withRegion } from "./choose.js";

/**
 * Reads a language's name without parsing its whole catalogue.
 * @param {string} tag
 */
function nameOf(tag) {
  const source = catalogs().findLast(([other]) => other === tag)?.[1] ?? english;
  return /^language-name *= *(.{1,60})/m.exec(source)?.[1].trim() ?? tag;
}

/** @param {import("../app.js").App} app */
export function languageDialog(app) {
  const status = downloadStatus();
  const current = languageOf(pageLocale().tag);
  /** @param {string} tag */
  const choice = (tag) => html`
    <button lang=${tag} translate="no" aria-pressed=${languageOf(tag) === current}
      @click=${() => app.navigate({ lang: withRegion(tag) })}>${nameOf(tag)}</button>`;
  const download = () => status.give(new Blob([english], { type: "text/plain;charset=utf-8" }), "en.ftl");
  const content = html`
    <div class="row closes">${availableTags().map(choice)}</div>
    <p class="quiet">${t("language-by-model")}</p>
    <p class="quiet">${t("language-own")}</p>
    <div class="row"><button @click=${download}>${t("language-download")}</button></div>
    ${status.line}`;
  openDialog(msg("language"), content);
}
