// Light or dark: as the system has it, unless the user has chosen in this tab. It is no part of a link.

import { button, setText } from "../element/dom.js";

const KEY = "anchored-packing-theme";

/** @param {(storage: Storage) => unknown} use A sandboxed frame has no storage, and then nothing is kept. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

export function themeButton() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  /** @param {boolean} dark */
  const show = (dark) => {
    dataset.theme = dark ? "dark" : "light";
    setText(control, dark ? "Light" : "Dark");
    control.setAttribute("aria-label", dark ? "Light theme" : "Dark theme");
  };
  const toggle = () => {
    show(dataset.theme !== "dark");
    withStorage((storage) => storage.setItem(KEY, String(dataset.theme)));
  };
  const control = button("", toggle, { class: "theme" });
  system.addEventListener("change", () => show(system.matches));
  const chosen = withStorage((storage) => storage.getItem(KEY));
  show(chosen ? chosen === "dark" : system.matches);
  return control;
}
