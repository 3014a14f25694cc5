// Present mode, and a clicker's keys.

import { html } from "lit-html";
import { VIEW_IDS } from "../formats/fields.js";
import { stopChooser } from "./views/tour.js";
import { toggle, when } from "./widgets/controls.js";

/** @import { App } from "./app.js" */

/** @type {Record<string, 1 | -1 | undefined>} */
const CLICKER = { PageDown: 1, PageUp: -1 };

/** A view takes a step past its last as its last. */
const LAST_STEP = 999;

const isPresenting = () => document.documentElement.hasAttribute("data-presenting");

/** @param {App} app @param {boolean} on */
function present(app, on) {
  const root = document.documentElement;
  root.toggleAttribute("data-presenting", on);
  root.removeAttribute("data-figure-only");
  app.redraw();
  // Where full screen is refused, the large type and lines remain.
  const refused = () =>
    app.toasts.info("Full screen is not allowed here. The browser’s own, often F11, still works.");
  if (on) root.requestFullscreen?.().catch(refused);
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** @param {App} app */
export function presentControls(app) {
  const root = document.documentElement;
  const toggleWords = () => {
    root.toggleAttribute("data-figure-only");
    app.redraw();
  };
  const lecturing = () => html`
    <span class="row lecturing">
      ${stopChooser(app)} ${toggle("Figure only", root.hasAttribute("data-figure-only"), toggleWords)}
    </span>`;
  return html`
    ${when(isPresenting(), lecturing)}
    <button class="present" @click=${() => present(app, !isPresenting())}>${isPresenting() ? "Exit" : "Present"}</button>`;
}

/** @param {App} app */
export function listenForClicker(app) {
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(app, false));
  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]") || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && isPresenting()) return present(app, false);
    const direction = CLICKER[event.key];
    if (!direction || !(isPresenting() || app.view.advance)) return;
    event.preventDefault();
    if (app.view.advance?.(app, direction) || !isPresenting()) return;
    const view = VIEW_IDS[VIEW_IDS.indexOf(app.route.view) + direction];
    if (!view) return;
    const last = app.views[view].stops?.at(-1);
    app.navigate(direction < 0 && last ? { view, stop: last, step: LAST_STEP } : { view });
  });
}
