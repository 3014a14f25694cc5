// The light or dark theme. It follows the system unless the user has chosen a theme in this tab. An embedded page
// (`route.bare`) takes its theme from the link, to match the host page.

import { html } from "lit-html";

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

/** "light" or "dark" if the user has chosen a theme in this tab, otherwise empty. */
let userTheme = "";
const prefersDark = globalThis.matchMedia?.("(prefers-color-scheme: dark)");

/** @param {App | null} app */
export function followSystemScheme(app) {
  const { dataset } = document.documentElement;
  const applyTheme = () => {
    const explicitTheme = app?.route.bare ? app.route.theme : userTheme;
    const theme = explicitTheme || (prefersDark.matches ? "dark" : "light");
    if (dataset.theme !== theme) dataset.theme = theme;
  };
  userTheme = String(withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? "");
  prefersDark.addEventListener("change", () => {
    userTheme = "";
    applyTheme();
    app?.redraw();
  });
  app?.subscribe(() => app.model.inGesture || applyTheme());
  applyTheme();
}

/** @param {App} app */
export function schemeButton(app) {
  const otherTheme = document.documentElement.dataset.theme === "dark" ? "Light" : "Dark";
  const toggle = () => {
    userTheme = otherTheme.toLowerCase();
    withStorage((storage) => storage.setItem(STORAGE_KEY, userTheme));
    app.redraw();
  };
  return html`<button class="theme" aria-label="${otherTheme} theme" @click=${toggle}>${otherTheme}</button>`;
}
