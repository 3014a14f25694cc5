// Turns words into text, in a language whose catalogue has been loaded. docs/translating.md has the rules.

import { FluentBundle, FluentNumber, FluentResource } from "@fluent/bundle";
import { english } from "#locales";
import { Formatters } from "./numbers.js";
import { msg } from "./words.js";

/** @import { Message, Words } from "./words.js" */
/** @typedef {[tag: string, source: string]} Catalog */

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

/** In `Locale.marked`, a term or a point's name is START, an id, SEPARATOR, its words, END. A name's id is empty. */
export const MARKS = /\ue000([a-z]*)\ue001(.*?)\ue002/g;
/** @type {(id: string, words: string) => string} */
const mark = (id, words) => `\ue000${id}\ue001${words}\ue002`;
/** A message writes a term as [words](id). */
const TERM = /\[([^[\]]+)\]\(([a-z]+)\)/g;
const POINT_NAME = /^([A-Z]|P\d+)$/;
const RIGHT_TO_LEFT_SCRIPTS = /Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg/;

/**
 * A tag's language and script, such as “zh-Hans” for “zh-CN”. Empty for a tag that is not valid.
 * @param {string} tag
 */
export function languageOf(tag) {
  if (tag === "en") return "en-Latn";
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return "";
  }
}

/** A count that selects a plural form, and is written by our own formatter. */
class Count extends FluentNumber {
  /** @param {number} value @param {string} text */
  constructor(value, text) {
    super(value);
    this.toString = () => text;
  }
}

export class Locale {
  /**
   * The bundles to try in turn: one for each catalogue, which includes the earlier catalogues.
   * @type {FluentBundle[]}
   */
  #bundles;
  #formatters;
  #fallback;

  /**
   * @param {string} tag
   * @param {string[]} sources
   * @param {Locale} [fallback]
   */
  constructor(tag, sources, fallback) {
    this.tag = tag;
    this.dir = RIGHT_TO_LEFT_SCRIPTS.test(languageOf(tag)) ? "rtl" : "ltr";
    this.#formatters = new Formatters(tag);
    this.#fallback = fallback;
    const resources = sources.map((source) => new FluentResource(source));
    const transform = (/** @type {string} */ text) => text.replace(TERM, mark("$2", "$1"));
    this.#bundles = resources.map((_, i) => {
      const bundle = new FluentBundle(tag, { useIsolating: this.dir === "rtl", transform });
      for (const resource of resources.slice(0, resources.length - i))
        bundle.addResource(resource, { allowOverrides: true });
      return bundle;
    });
  }

  /** @param {Words | null | undefined} words */
  text(words) {
    return this.marked(words ?? "").replace(MARKS, "$2");
  }

  /**
   * The text, with its terms and point names marked. A message that is missing or broken is in English.
   * @param {Words} words
   * @returns {string}
   */
  marked(words) {
    if (typeof words === "string") return POINT_NAME.test(words) ? mark("", words) : words;
    if (typeof words === "number") return this.#formatters.integer(words);
    if ("id" in words) return this.translated(words) ?? this.#fallback?.marked(words) ?? words.id;
    if ("digits" in words) {
      const text = this.#formatters.numeric(words);
      return this.dir === "rtl" ? `\u2066${text}\u2069` : text;
    }
    const items = words.items.map((item) => this.marked(item));
    if (words.kind === "and") return this.#formatters.conjunction(items);
    return items.join(this.marked(msg("separator", { kind: words.kind })));
  }

  /**
   * The marked text of a message, if this language has one that works.
   * @param {Message} message
   */
  translated({ id, args = {} }) {
    const values = Object.entries(args).map(([name, value = ""]) => {
      const text = this.marked(value);
      return [name, typeof value === "number" ? new Count(value, text) : text];
    });
    for (const bundle of this.#bundles) {
      const pattern = bundle.getMessage(id)?.value;
      /** @type {Error[]} */
      const errors = [];
      const text = pattern && bundle.formatPattern(pattern, Object.fromEntries(values), errors);
      if (typeof text === "string" && !errors.length) return text;
    }
  }
}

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
  const newest = catalogs().at(-1);
  if (!tag || !newest) return englishLocale;
  const cached = cache.get(tag);
  if (cached?.newest === newest) return cached.locale;
  // An English page need not ask `Intl` about the other languages.
  const isEnglish = (/** @type {string} */ each) => /^en\b/i.test(each);
  const sources = catalogs()
    .filter(
      ([other]) => isEnglish(other) === isEnglish(tag) && languageOf(other) === (languageOf(tag) || null),
    )
    .map(([, source]) => source);
  // A correction of the English may insert messages that it does not repeat.
  if (sources.length && isEnglish(tag)) sources.unshift(english);
  const locale = sources.length ? new Locale(tag, sources, englishLocale) : englishLocale;
  cache.set(tag, { locale, newest });
  return locale;
}
