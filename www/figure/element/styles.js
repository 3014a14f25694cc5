// The element's styles. A constructed sheet is allowed under `style-src 'self'`, where a <style> is not.

import { THEME_CSS } from "../ui/theme.js";
import css from "../ui/view.css";

/**
 * A sheet works only in the document whose window made it.
 * @type {WeakMap<Document, CSSStyleSheet>}
 */
const sheets = new WeakMap();

/** Throws in a browser that lacks the newest features in use. Firefox has had `:has` since 121. */
export function requireBrowserFeatures() {
  if (!CSS.supports("selector(:has(a)) and (top:1lh)") || !Array.prototype.toSorted)
    throw new Error("Old browser");
}

/**
 * @param {ShadowRoot} root
 * @throws In Safari before 16.4, which cannot construct a sheet.
 */
export function adoptStyles(root) {
  const { ownerDocument } = root;
  // A template's document has no window, and shows nothing.
  if (!ownerDocument.defaultView) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheet = new ownerDocument.defaultView.CSSStyleSheet();
    sheet.replaceSync(css + THEME_CSS);
    sheets.set(ownerDocument, sheet);
  }
  root.adoptedStyleSheets = [sheet];
}
