// Turns words into text in one language.

import { FluentNumber } from "@fluent/bundle";
import { LazyBundle } from "./lazy-bundle.js";
import { isAllEnglish, markEnglish, markName, markTerm, withoutMarkers } from "./markers.js";
import { Formatters } from "./numbers.js";
import { msg } from "./words.js";

/** @import { List, Message, Words } from "./words.js" */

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

const ISOLATE_STARTS = { ltr: "\u2066", rtl: "\u2067", auto: "\u2068" };

/**
 * Gives a text a direction of its own, as `<bdi dir>` does in HTML.
 * @type {(text: string, direction: keyof typeof ISOLATE_STARTS) => string}
 */
export const isolate = (text, direction) => `${ISOLATE_STARTS[direction]}${text}\u2069`;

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
   * @type {LazyBundle[]}
   */
  #bundles;
  /**
   * The text of each message that has no arguments. The page shows these again at every render.
   * @type {Map<string, string>}
   */
  #constants = new Map();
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
    const transform = (/** @type {string} */ text) => text.replace(TERM, markTerm("$2", "$1"));
    this.#bundles = sources.map((_, i) => {
      const bundle = new LazyBundle(tag, { useIsolating: this.dir === "rtl", transform });
      for (const source of sources.slice(0, sources.length - i)) bundle.addSource(source);
      return bundle;
    });
  }

  /** @param {Words | null | undefined} words */
  text(words) {
    return withoutMarkers(this.marked(words ?? ""));
  }

  /**
   * The text, with the markers of markers.js. A message that is missing or broken is in English.
   * @param {Words} words
   * @returns {string}
   */
  marked(words) {
    if (typeof words === "string") return POINT_NAME.test(words) ? markName(words) : words;
    if (typeof words === "number") return this.#formatters.integer(words);
    if ("id" in words) return (!words.args && this.#constants.get(words.id)) || this.#message(words);
    if ("english" in words) return this.#english(words.english);
    if ("digits" in words) return this.#leftToRight(this.#formatters.numeric(words));
    return this.#joined(words);
  }

  /** @param {Message} message */
  #message(message) {
    const text = this.#translated(message) ?? this.#english(this.#fallback?.marked(message) ?? message.id);
    if (!message.args) this.#constants.set(message.id, text);
    return text;
  }

  /** @param {List} list */
  #joined({ items, kind }) {
    // A list of points' names runs from right to left too, although each name is a Latin letter.
    const isIsolated = this.dir === "rtl" && kind !== "sentence" && items.length > 1;
    const texts = items.map((item) => (isIsolated ? isolate(this.marked(item), "auto") : this.marked(item)));
    // English sentences make one part, or a right-to-left page would put the second to the left of the first.
    if (this.#fallback && kind === "sentence" && texts.length > 1 && texts.every(isAllEnglish))
      return this.#english(this.#fallback.marked({ items, kind }));
    const text =
      kind === "and"
        ? this.#formatters.conjunction(texts)
        : texts.join(this.text(msg("separator", { kind })));
    return isIsolated ? isolate(text, "rtl") : text;
  }

  /** @param {string} text */
  #english(text) {
    return this.#fallback ? markEnglish(this.#leftToRight(text)) : text;
  }

  /**
   * Keeps a formula or an English sentence in its own order. The spaces and signs between two Arabic-Indic numbers
   * would run from right to left even inside the isolate, so each such number is followed by a left-to-right mark.
   * @param {string} text
   */
  #leftToRight(text) {
    return this.dir === "rtl" ? isolate(text.replace(/[\u0660-\u066c]+/g, "$&\u200e"), "ltr") : text;
  }

  /**
   * The marked text of a message, if this language has one that works.
   * @param {Message} message
   */
  #translated({ id, args = {} }) {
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
