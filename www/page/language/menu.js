// The language menu.

import { html } from "lit-html";
import { english } from "#locales";
import { catalogsFor } from "../../figure/i18n/catalogs.js";
import { languageOf } from "../../figure/i18n/locale.js";
import { msg } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { headerValue } from "../../formats/translation.js";
import { downloadStatus } from "../files/download.js";
import { pageLocale, t } from "../localize.js";
import { button, when } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialogs.js";
import { availableTags, withRegion } from "./choose.js";
import { loadLanguages, ownCatalog, setOwnCatalog } from "./own-catalog.js";

/** @import { Preset } from "../../formats/standalone-page.js" */

/**
 * Reads a language's name without parsing its whole catalogue. A teacher's file may still have the English name.
 * @param {string} tag
 */
function nameOf(tag) {
  const names = catalogsFor(tag).map(([, source]) => headerValue(source, "language-name"));
  const englishName = headerValue(english, "language-name");
  return (
    names.findLast((name) => name && name !== englishName) ??
    new Intl.DisplayNames(tag, { type: "language" }).of(tag) ??
    tag
  );
}

/**
 * The button shows a globe, so that a reader who cannot read the page's language still finds it.
 * @param {import("../app.js").App} app
 * @param {Preset} preset
 */
export const languageButton = (app, preset) => html`
  <button class="language" aria-label=${t("language")} title=${t("language")} @click=${() => languageDialog(app, preset)}>
    <svg viewBox="0 0 20 20" aria-hidden="true">
      <circle cx="10" cy="10" r="9" /><ellipse cx="10" cy="10" rx="4" ry="9" /><path d="M1.5 7h17M1.5 13h17" />
    </svg>
  </button>`;

/** @param {import("../app.js").App} app @param {Preset} preset */
function languageDialog(app, preset) {
  const status = downloadStatus();
  const current = pageLocale().tag;
  /** @param {string} tag */
  const choice = (tag) => html`
    <button lang=${tag} translate="no" aria-pressed=${languageOf(tag) === languageOf(current)}
      @click=${() => app.navigate({ lang: withRegion(tag) })}>${nameOf(tag)}</button>`;
  /** @param {import("../../figure/i18n/words.js").Words} label @param {import("../../figure/i18n/catalogs.js").Catalog} catalog */
  const downloadButton = (label, [tag, source]) => {
    const file = new Blob([source], { type: "application/octet-stream" });
    return button(command(label, () => status.give(file, `${tag}.ftl`)));
  };
  const removeOwn = command(msg("language-remove"), () => {
    setOwnCatalog();
    loadLanguages(preset);
    app.navigate({ lang: catalogsFor(current).length ? current : "" });
  });
  const shipped = catalogsFor(current).find((catalog) => catalog !== ownCatalog());
  // A teacher's es-MX and the page's es are one choice.
  const tags = availableTags().filter(
    (tag, i, all) => all.findIndex((other) => languageOf(other) === languageOf(tag)) === i,
  );
  const content = html`
    <div class="row closes">${tags.map(choice)}</div>
    <p class="quiet">${t("language-by-model")}</p>
    <p class="quiet">${t("language-own")}</p>
    <div class="row">
      ${downloadButton(msg("language-download"), ["en", english])}
      ${when(shipped, (catalog) => downloadButton(msg("language-download-current", { name: nameOf(current) }), catalog))}
      ${when(ownCatalog()?.[1] !== preset.messages, () => html`<span class="closes">${button(removeOwn)}</span>`)}
    </div>
    ${status.line}`;
  openDialog(msg("language"), content);
}
