// The light or dark theme. It follows the system unless the user has chosen a theme in this tab. An embedded page
// (`route.bare`) takes its theme from the link, to match the host page.

import { html } from "lit-html";
import { t } from "./localize.js";

/** @import { App } from "./app.js" */

const STORAGE_KEY = "anchored-packing-theme";

/**
 * Calls back with `sessionStorage`. Returns null where that throws, as it does in a sandboxed frame.
 * @param {(storage: Storage) => unknown} callback
 */
function withStorage(callback) {
  try {
    return callback(sessionStorage);
  } catch {
    return null;
  }
}

/**
 * Applies the theme, now and after each change.
 * @param {App | null} app
 * @returns {() => unknown} Renders the button that switches to the other theme.
 */
export function followSystemScheme(app) {
  const { dataset } = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  /** "light" or "dark" if the user has chosen a theme in this tab, otherwise empty. */
  let userTheme = String(withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? "");
  const applyTheme = () => {
    const explicitTheme = app?.route.bare ? app.route.theme : userTheme;
    const theme = explicitTheme || (prefersDark.matches ? "dark" : "light");
    if (dataset.theme !== theme) dataset.theme = theme;
  };
  prefersDark.addEventListener("change", () => {
    userTheme = "";
    applyTheme();
    app?.redraw();
  });
  app?.subscribe(() => app.model.inGesture || applyTheme());
  applyTheme();
  const toggle = () => {
    userTheme = dataset.theme === "dark" ? "light" : "dark";
    withStorage((storage) => storage.setItem(STORAGE_KEY, userTheme));
    app?.redraw();
  };
  return () => {
    const [name, label] =
      dataset.theme === "dark"
        ? [t("theme-light"), t("theme-light-name")]
        : [t("theme-dark"), t("theme-dark-name")];
    return html`<button class="theme" aria-label=${label} @click=${toggle}>${name}</button>`;
  };
}
