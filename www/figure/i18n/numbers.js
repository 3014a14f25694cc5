// Formats numbers and lists for one language tag. Each `Intl` formatter is made once, and only when it is needed.

/** @import { Numeric } from "./words.js" */

export class Formatters {
  #tag;
  /** @type {Map<string, Intl.NumberFormat>} */
  #numberFormats = new Map();
  /** @type {Intl.ListFormat | undefined} */
  #listFormat;

  /** @param {string} tag */
  constructor(tag) {
    this.#tag = tag;
  }

  /** @param {number} value @param {Intl.NumberFormatOptions} options */
  #format(value, options) {
    const key = JSON.stringify(options);
    if (!this.#numberFormats.has(key))
      this.#numberFormats.set(key, new Intl.NumberFormat(this.#tag, options));
    return this.#numberFormats.get(key)?.format(value) ?? "";
  }

  /**
   * English makes no `Intl.NumberFormat`, because the first one is slow enough to delay the first figure.
   * @param {number} count A whole number.
   */
  integer(count) {
    return this.#tag === "en" ? String(count).replace(/\B(?=(\d{3})+$)/g, ",") : this.#format(count, {});
  }

  /** @param {Numeric} numeric */
  numeric({ digits, isPercent }) {
    if (this.#tag === "en") return isPercent ? `${digits}%` : digits;
    const hasDecimalComma = this.#format(0.5, {}).includes(",");
    const text = digits
      .replaceAll(", ", hasDecimalComma ? "; " : ", ")
      .replace(/\d+(?:\.(\d+))?/g, (number, decimals = "") => {
        const count = Math.min(20, decimals.length);
        return this.#format(Number(number), {
          minimumFractionDigits: count,
          maximumFractionDigits: count,
          useGrouping: false,
        });
      });
    return isPercent ? this.#format(0, { style: "percent" }).replace(/\p{Nd}/u, text) : text;
  }

  /**
   * The English messages are British, with no comma before “and”.
   * @param {string[]} items
   */
  conjunction(items) {
    this.#listFormat ??= new Intl.ListFormat(this.#tag === "en" ? "en-GB" : this.#tag);
    return this.#listFormat.format(items);
  }
}
