// Recognises one of our links in pasted or dropped text.

import { splitLinkFields } from "../../formats/link-repair.js";

/** Mail programs put a link in angle brackets. */
const ADDRESS = /^[\s<]*(?:https?|file):\/\/[^\s#?]*([#?].*)/is;
const BARE_FRAGMENT = /^\s*(#v=\d+&.*)/s;
/** Longer text is a list of points. Browsers take no longer address. */
const MAX_LENGTH = 2 * 1024 * 1024;

/**
 * @param {string} text
 * @returns {string | undefined} The part that `readLink` takes. Nothing for any other text or address.
 */
export function findLink(text) {
  if (text.length > MAX_LENGTH) return undefined;
  const tail = (ADDRESS.exec(text) ?? BARE_FRAGMENT.exec(text))?.[1].trimEnd();
  if (!tail) return undefined;
  // A query before the fragment belongs to the host.
  const link = tail.replace(/^\?[^\s#]*(?=#)/, "");
  const fields = splitLinkFields(link);
  const isVersioned = /^#v=\d+&/.test(link) || (fields.has("v") && fields.has("end"));
  const isTyped = fields.has("points") || (link.startsWith("#") && fields.has("view"));
  return isVersioned || isTyped ? link : undefined;
}
