// The catalogues that are loaded, and the locale that they give for a language tag.

import { english } from "#locales";
import { Locale, languageOf } from "./locale.js";

/** @typedef {[tag: string, source: string]} Catalog The source is the text of a Fluent file. */

/** The event that a language's script dispatches on the window, after it has added its catalogue to `catalogs()`. */
export const LOCALE_EVENT = "anchored-packing-locale";
export const CATALOGS_KEY = "anchored-packing.locales";

/**
 * The loaded catalogues, of which a later one wins. They are global, because a language's script may run before ours.
 * @returns {Catalog[]}
 */
export function catalogs() {
  const shared = /** @type {Record<symbol, Catalog[]>} */ (/** @type {unknown} */ (globalThis));
  const key = Symbol.for(CATALOGS_KEY);
  shared[key] ??= [];
  return shared[key];
}

/** @param {string} tag */
export const isEnglish = (tag) => /^en\b/i.test(tag);

/**
 * The loaded catalogues of a tag's language. The built-in English is not one of them.
 * @param {string} tag
 */
export const catalogsFor = (tag) =>
  // The first test spares an English page the time that `Intl` takes to start.
  catalogs().filter(
    ([other]) => isEnglish(other) === isEnglish(tag) && languageOf(other) === (languageOf(tag) || null),
  );

/** @type {Locale | undefined} */
let englishLocale;
/**
 * Each tag's locale, and the newest catalogue at the time it was made.
 * @type {Map<string, {locale: Locale, newest: Catalog | undefined}>}
 */
const cache = new Map();

/**
 * The locale for a language tag. It is English if no catalogue of that language is loaded.
 * @returns {Locale}
 */
export function localeFor(tag = "") {
  englishLocale ??= new Locale("en", [english]);
  // Not `at`, because this line also runs in the old browsers that only get the error message.
  const newest = catalogs()[catalogs().length - 1];
  if (!tag || !newest) return englishLocale;
  const cached = cache.get(tag);
  if (cached?.newest === newest) return cached.locale;
  const sources = catalogsFor(tag).map(([, source]) => source);
  // A correction of the English may insert messages that it does not repeat.
  if (sources.length && isEnglish(tag)) sources.unshift(english);
  const locale = sources.length ? new Locale(tag, sources, englishLocale) : englishLocale;
  cache.set(tag, { locale, newest });
  return locale;
}
