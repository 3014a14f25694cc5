// The embed snippets in the Share dialog. A snippet refers only to files that are deployed with this page.

import { html } from "lit-html";
import { catalogsFor } from "../../figure/i18n/catalogs.js";
import { msg } from "../../figure/i18n/words.js";
import { scriptUrl } from "../../figure/solver/jobs.js";
import { writeLink } from "../../formats/link.js";
import {
  iframeSnippet,
  lessonSnippet,
  localeScript,
  scriptSnippet,
  scriptTag,
} from "../../formats/snippets.js";
import { elementPart } from "../../formats/translation.js";
import { ownCatalog } from "../language/own-catalog.js";
import { pageLocale, t } from "../localize.js";
import { when } from "../widgets/controls.js";
import { copyField } from "../widgets/dialogs.js";
import { download } from "./download.js";

/** The URL of the folder that holds dist/. Empty in the single-file page, whose script is inline. */
const siteFolder = scriptUrl && new URL(".", scriptUrl).href;

/**
 * @param {import("../../figure/state/figure.js").Figure} figure
 * @param {import("../../formats/fields.js").Snapshot} snapshot
 * @returns {() => unknown} Renders this section of the dialog with the current options.
 */
export function embedCodes(figure, snapshot) {
  const options = { theme: "light", hasScript: false };
  const embeddedScript = document.getElementById("element-script")?.textContent;
  const { tag } = pageLocale();
  const catalogs = catalogsFor(tag);
  const lang = tag === "en" ? "" : tag;
  /** @param {(typeof catalogs)[number]} catalog */
  const scriptOf = ([language, source]) => localeScript(language, elementPart(source));
  /** @param {(typeof catalogs)[number]} catalog */
  const loadingTag = (catalog) =>
    catalog === ownCatalog()
      ? `<script>${scriptOf(catalog)}</script>`
      : scriptTag(`${siteFolder}locales/${catalog[0]}.js`);
  // The one-file page has no folder of languages, so the script that it hands out includes the language.
  const language = { lang, scripts: siteFolder ? catalogs.map(loadingTag) : [] };
  const downloadScript = () => {
    const parts = [JSON.parse(embeddedScript ?? ""), ...catalogs.map(scriptOf)];
    download(new Blob(parts, { type: "text/javascript" }), "anchored-packing.js");
    options.hasScript = true;
  };
  const toggleTheme = () => {
    options.theme = options.theme === "light" ? "dark" : "light";
  };
  const iframeCode = () => {
    const isLesson = ["tour", "algorithm"].includes(snapshot.route.view);
    if (siteFolder && !isLesson) return iframeSnippet(figure, siteFolder, options.theme, lang);
    const bareSnapshot = {
      ...snapshot,
      route: { ...snapshot.route, bare: true, theme: options.theme, lang },
    };
    return lessonSnippet(`${location.href.split("#")[0]}#${writeLink(bareSnapshot).fragment}`);
  };
  const scriptDownloadRow = () => html`
    <div class="row">
      <button @click=${downloadScript}>${t("script")}</button>
      <span class="quiet">${t("script-note")}</span>
    </div>`;
  return () => html`
    ${when(embeddedScript, scriptDownloadRow)}
    ${when(siteFolder || options.hasScript, () => copyField(msg("script-snippet"), scriptSnippet(figure, siteFolder, language), 3))}
    ${copyField(msg("iframe-snippet"), iframeCode(), 3)}
    <label class="field"><input type="checkbox" @change=${toggleTheme}> ${t("iframe-dark")}</label>`;
}
