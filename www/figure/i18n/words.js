// Words as data. Models and steps return these values, and a `Locale` turns them into text in one language.

/**
 * @typedef {{id: string, args?: Record<string, Words | undefined>}} Message A message of the catalogue, www/locales/en.ftl.
 * @typedef {{digits: string, isPercent?: boolean}} Numeric Numbers and signs, such as “0.5 × 2”, with decimal points.
 * @typedef {{items: Words[], kind: "and" | "comma" | "semicolon" | "sentence"}} List
 * @typedef {{english: string}} Untranslated Text that is not in the catalogue, such as an error's message.
 * @typedef {string | number | Message | Numeric | List | Untranslated} Words
 *   A string is the same in every language: a point's name, a file's name, or a key that selects a variant. A number
 *   is a count.
 */

/**
 * Write the id as a literal, so that the catalogue's tests can find it.
 * @type {(id: string, args?: Message["args"]) => Message}
 */
export const msg = (id, args) => ({ id, args });

/** @type {(digits: string, isPercent?: boolean) => Numeric} */
export const numeric = (digits, isPercent) => ({ digits, isPercent });

/** @type {(items: Words[], kind?: List["kind"]) => List} */
export const list = (items, kind = "and") => ({ items, kind });

/** @type {(english: string) => Untranslated} */
export const untranslated = (english) => ({ english });

/**
 * Whole sentences, one after another. Those that are missing are left out.
 * @param {(Words | false | null | undefined)[]} items
 */
export const sentences = (...items) =>
  list(
    items.flatMap((item) => item || []),
    "sentence",
  );
