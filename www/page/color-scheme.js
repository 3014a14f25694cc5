// Light or dark: as the system has it, unless the user has chosen in this tab. A bare link may set it, to suit its host.

import { html } from "lit-html";

/** @import { App } from "./app.js" */

const KEY = "anchored-packing-theme";

/** @param {(storage: Storage) => unknown} use A sandboxed frame has no storage, and then nothing is kept. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

/** The user's choice in this tab. */
let chosen = "";
const system = globalThis.matchMedia?.("(prefers-color-scheme: dark)");

/** @param {App | null} app */
export function followSystemScheme(app) {
  const { dataset } = document.documentElement;
  const apply = () => {
    const theme = (app?.route.bare ? app.route.theme : chosen) || (system.matches ? "dark" : "light");
    if (dataset.theme !== theme) dataset.theme = theme;
  };
  chosen = String(withStorage((storage) => storage.getItem(KEY)) ?? "");
  system.addEventListener("change", () => {
    chosen = "";
    apply();
    app?.redraw();
  });
  app?.subscribe(() => app.model.inGesture || apply());
  apply();
}

/** @param {App} app */
export function schemeButton(app) {
  const other = document.documentElement.dataset.theme === "dark" ? "Light" : "Dark";
  const toggle = () => {
    chosen = other.toLowerCase();
    withStorage((storage) => storage.setItem(KEY, chosen));
    app.redraw();
  };
  return html`<button class="theme" aria-label="${other} theme" @click=${toggle}>${other}</button>`;
}
