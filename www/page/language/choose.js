// Chooses the page's language, and applies it to the document.

import { negotiateLanguages } from "@fluent/langneg";
import { catalogs, catalogsFor, isEnglish, localeFor } from "../../figure/i18n/catalogs.js";
import { languageOf } from "../../figure/i18n/locale.js";
import { memoize } from "../../lessons/memoize.js";

/** English first, then each language that has a catalogue. */
export const availableTags = () => [...new Set(["en", ...catalogs().map(([tag]) => tag)])];

/**
 * The browser's own tag for a language, such as es-MX for es, because numbers follow the whole tag.
 * @param {string} tag
 */
export const withRegion = (tag) =>
  (tag !== "en" && navigator.languages.find((each) => languageOf(each) === languageOf(tag))) || tag;

/**
 * Sets `lang` and `dir` on the document. A page in an iframe is English unless its link names a language.
 * @param {{lang: string, bare: boolean}} route
 */
export function applyLanguage({ lang, bare }) {
  const browserChoice = () =>
    withRegion(
      negotiateLanguages(navigator.languages, availableTags(), {
        strategy: "lookup",
        defaultLocale: "en",
      })[0],
    );
  // A link may name a teacher's own language, which this page does not have.
  const isAvailable = lang && (isEnglish(lang) || catalogsFor(lang).length > 0);
  const { tag, dir } = localeFor(isAvailable ? lang : bare ? "en" : browserChoice());
  Object.assign(document.documentElement, { lang: tag, dir });
}

/** @param {import("../app.js").App} app */
export function followLanguage(app) {
  const apply = memoize(
    (/** @type {string} */ lang, /** @type {boolean} */ bare, /** @type {unknown} */ _newest) =>
      applyLanguage({ lang, bare }),
  );
  const update = () => apply(app.route.lang, app.route.bare, catalogs().at(-1));
  app.subscribe(update);
  update();
}
