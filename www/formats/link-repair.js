// Splits a link into fields, undoing what mail, chat and editors do to it on the way.

import { LAYERS } from "../figure/state/figure.js";

/** How many commas one whole item has, in the fields where a space may also part two numbers. */
const COMMAS_PER_ITEM = new Map([
  ["points", 1],
  ["box", 1],
  ["drawn", 4],
]);

/** Only a stop's name is written with escapes. An escaped `&` between two plain ones is no mangling. */
const ESCAPED_STOP = /&stop=([^&%]*%26[^&]*)(?=&)/;

/** Takes out the spaces of a wrapped line, and the marks of a quoted one. @param {string} text */
const unwrap = (text) => text.replace(/[\s\u00ad\u200b][\s>]*/g, "");

/** Takes off the punctuation of the sentence round a link. @param {string} text */
const trimPunctuation = (text) => /^.*[\p{L}\p{N}]/su.exec(text)?.[0] ?? text;

/** Undoes percent-encoding, however many times it was done. @param {string} text */
function percentDecode(text) {
  const encodedOnce = text.replace(/%(?:25)+(?=[\da-f]{2})/gi, "%");
  return new URLSearchParams(`text=${encodedOnce.replaceAll("&", "%26")}`).get("text") ?? "";
}

/** @param {string} text All before a field's `=`. */
function repairName(text) {
  // The rest of an `&amp;` or `&#38;`.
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

/** @param {string} link A fragment or a query. @returns {import("./fields.js").Fields} */
export function splitLinkFields(link) {
  const fields = new Map();
  // Trackers append their own `?…` or `#…`, whatever the address already has.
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
