// The teacher's own catalogue. There is at most one, and the tab keeps it through a reload.

import { translations } from "#locales";
import { catalogs } from "../../figure/i18n/catalogs.js";

/** @import { Catalog } from "../../figure/i18n/catalogs.js" */

/** A teacher's web page has its own catalogue, so each page of a site has its own key. */
const storageKey = () => `anchored-packing-translation-${location.pathname}`;

export const ownCatalog = () => catalogs().find((catalog) => !translations.includes(catalog));

/** @param {Catalog} [catalog] Left out, only the page's languages remain. */
function load(catalog) {
  catalogs().splice(0, Number.POSITIVE_INFINITY, ...translations, ...(catalog ? [catalog] : []));
}

/** @returns {Catalog | undefined} */
function storedCatalog() {
  try {
    const [tag, source] = JSON.parse(sessionStorage.getItem(storageKey()) ?? "[]");
    if (typeof tag === "string" && typeof source === "string") return [tag, source];
  } catch {
    // Storage is blocked, or the copy is damaged.
  }
}

/**
 * Makes the page's languages available. None is parsed until it is used.
 * @param {import("../../formats/standalone-page.js").Preset} preset
 */
export function loadLanguages({ language, messages }) {
  load(storedCatalog() ?? (language && messages ? [language, messages] : undefined));
}

/** @param {Catalog} [catalog] Left out, the teacher's catalogue is removed. */
export function setOwnCatalog(catalog) {
  load(catalog);
  try {
    sessionStorage.removeItem(storageKey());
    if (catalog) sessionStorage.setItem(storageKey(), JSON.stringify(catalog));
  } catch {
    // Storage is blocked or full, so the catalogue lasts until a reload.
  }
}
