// Splits a link into fields, undoing the changes that mail, chat and editors make to links.

import { LAYERS } from "../figure/state/figure.js";

/** How many commas one whole item has, in the fields where a space may also separate two numbers. */
const COMMAS_PER_ITEM = new Map([
  ["points", 1],
  ["box", 1],
  ["hole", 3],
  ["drawn", 4],
]);

/**
 * Only the `stop` field is percent-encoded when written. A `%26` there, between two plain `&`, is part of
 * the value.
 */
const ESCAPED_STOP = /&stop=([^&%]*%26[^&]*)(?=&)/;

/**
 * Removes the white space that line wrapping inserts, and the `>` of quoted mail.
 * @param {string} text
 */
const unwrap = (text) => text.replace(/[\s\u00ad\u200b][\s>]*/g, "");

/**
 * Removes trailing punctuation, which belongs to the sentence around the link.
 * @param {string} text
 */
const trimPunctuation = (text) => /^.*[\p{L}\p{N}]/su.exec(text)?.[0] ?? text;

/**
 * Undoes percent-encoding, however many times it was done.
 * @param {string} text
 */
function percentDecode(text) {
  const encodedOnce = text.replace(/%(?:25)+(?=[\da-f]{2})/gi, "%");
  return new URLSearchParams(`text=${encodedOnce.replaceAll("&", "%26")}`).get("text") ?? "";
}

/** @param {string} text The text before a field's `=`. */
function repairName(text) {
  // Splitting at `&` leaves the rest of an `&amp;` or `&#38;` in front of the name.
  const name = unwrap(text).replace(/^(?:amp;|0*38;)+/i, "");
  return /^end\b/.test(name) || /^end\s/.test(text) ? "end" : trimPunctuation(name).toLowerCase();
}

/**
 * A space is kept where it may have been typed as a separator.
 * @param {string} name
 * @param {string} text
 * @param {boolean} isVersioned
 */
function repairValue(name, text, isVersioned) {
  const joined = unwrap(text);
  if (name === "show")
    return joined.split(",").every((word) => LAYERS.some((layer) => layer === word)) ? joined : text;
  const commas = COMMAS_PER_ITEM.get(name);
  if (!commas) return joined;
  if (!isVersioned && !text.includes(";")) return text;
  const items = text.split(";");
  return items.map((item) => (item.split(",").length === commas + 1 ? unwrap(item) : item)).join(";");
}

/**
 * @param {string} link A fragment or a query.
 * @returns {import("./fields.js").Fields}
 */
export function splitLinkFields(link) {
  const fields = new Map();
  // Trackers append their own `?…` or `#…`, even to a URL that already has one.
  for (const part of percentDecode(link.replace(ESCAPED_STOP, "")).split(/[&?#]/)) {
    const [before, ...after] = part.split("=");
    const name = repairName(before);
    if (name)
      fields.set(
        name,
        repairValue(name.replace(/^s\./, ""), trimPunctuation(after.join("=")), fields.has("v")),
      );
  }
  const stop = ESCAPED_STOP.exec(link)?.[1];
  return stop ? fields.set("stop", percentDecode(stop)) : fields;
}
