// Light or dark: as the system has it, unless the user has chosen in this tab. It is no part of a link.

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

/** @param {App} app @param {boolean} dark */
function show(app, dark) {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  app.redraw();
}

/** @param {App} app */
export function followSystemScheme(app) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  system.addEventListener("change", () => show(app, system.matches));
  const chosen = withStorage((storage) => storage.getItem(KEY));
  show(app, chosen ? chosen === "dark" : system.matches);
}

/** @param {App} app */
export function schemeButton(app) {
  const other = document.documentElement.dataset.theme === "dark" ? "Light" : "Dark";
  const toggle = () => {
    show(app, other === "Dark");
    withStorage((storage) => storage.setItem(KEY, other.toLowerCase()));
  };
  return html`<button class="theme" aria-label="${other} theme" @click=${toggle}>${other}</button>`;
}
