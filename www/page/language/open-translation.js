// Opens a teacher's own catalogue: shows the page in it at once, and lists its mistakes.

import { html } from "lit-html";
import { english, translations } from "#locales";
import { languageOf } from "../../figure/i18n/locale.js";
import { msg, sentences } from "../../figure/i18n/words.js";
import { quote } from "../../figure/state/input-error.js";
import { LANGUAGE_TAG } from "../../formats/fields.js";
import { checkTranslation, headerValue } from "../../formats/translation.js";
import { show, t } from "../localize.js";
import { when } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialogs.js";
import { setOwnCatalog } from "./own-catalog.js";

/** @import { Words } from "../../figure/i18n/words.js" */

const MAX_KILOBYTES = 300;
const MAX_LISTED = 50;

/** The start of a catalogue has its `language-tag`. */
const START_BYTES = 4000;

/**
 * A text editor may add “.txt” to the name, or put it in place of “.ftl”.
 * @param {File} file
 */
export const isTranslation = async (file) =>
  /\.ftl(\.txt)?$/i.test(file.name) ||
  Boolean(headerValue(await file.slice(0, START_BYTES).text(), "language-tag"));

/**
 * The file's own `language-tag` or, while that still says English, the tag that the file is named after. A file that
 * gives another language's name is not English.
 * @param {string} source
 * @param {string} fileName
 */
function tagOf(source, fileName) {
  const tags = [headerValue(source, "language-tag"), /^[\w-]*/.exec(fileName)?.[0] ?? ""]
    .map((tag) => tag.replaceAll("_", "-"))
    .filter((tag) => LANGUAGE_TAG.test(tag) && languageOf(tag));
  const mayBeEnglish = ["", headerValue(english, "language-name")].includes(
    headerValue(source, "language-name"),
  );
  return tags.find((tag) => tag !== "en") ?? (mayBeEnglish ? tags.at(0) : undefined);
}

/**
 * @param {File} file
 * @returns {Promise<string | null>} Null if the file is not in UTF-8, or in UTF-16 with its byte order mark.
 */
async function readText(file) {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    return null;
  }
}

/** @param {import("../app.js").App} app @param {File} file */
export async function openTranslation(app, file) {
  /** @param {Words} reason */
  const refuse = (reason) =>
    app.toasts.warn(sentences(msg("file-refused", { name: quote(file.name) }), reason));
  if (file.size > 1000 * MAX_KILOBYTES) return refuse(msg("translation-too-large", { limit: MAX_KILOBYTES }));
  const source = await readText(file);
  if (source === null) return refuse(msg("translation-encoding"));
  const tag = tagOf(source, file.name);
  if (!tag) return refuse(msg("translation-no-tag"));
  const base = [["en", english], ...translations].find(
    ([other]) => languageOf(other) === languageOf(tag),
  )?.[1];
  const { mistakes, missing, count } = checkTranslation(source, base);
  if (!count) return refuse(msg("translation-empty"));

  setOwnCatalog([tag, source]);
  app.navigate({ lang: tag });
  const summary = sentences(
    msg("translation-opened"),
    tag === "en" && msg("translation-is-english"),
    missing.length > 0 && msg("translation-missing", { count: missing.length }),
  );
  if (!mistakes.length) return app.toasts.info(summary);
  const items = mistakes
    .slice(0, MAX_LISTED)
    .map(({ line, problem }) => html`<li>${t("mistake", { line: `${line}`, problem })}</li>`);
  const content = html`
    <p>${show(summary)}</p>
    <ul>${items}${when(mistakes.length > MAX_LISTED, () => html`<li>${t("list-more", { count: mistakes.length - MAX_LISTED })}</li>`)}</ul>`;
  openDialog(msg("translation-mistakes"), content);
}
