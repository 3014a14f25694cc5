// Present mode, and the keys that a presentation clicker sends.

import { html } from "lit-html";
import { VIEW_IDS } from "../formats/fields.js";
import { stopChooser } from "./views/tour.js";
import { toggle, when } from "./widgets/controls.js";
import { FIRST_PLACE } from "./workspace.js";

/** @import { App } from "./app.js" */

/** @type {Record<string, 1 | -1 | undefined>} */
const PAGE_KEYS = { PageDown: 1, PageUp: -1 };
/**
 * Other clickers send these keys. They have other uses, so they count only in Present.
 * @type {typeof PAGE_KEYS}
 */
const PRESENT_KEYS = { " ": 1, ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
const USES_ARROW_KEYS =
  "input, select, textarea, [role=application], [role=slider]:not([aria-readonly=true])";

/** Views clamp the step number, so this selects the last step of any stop. */
const LAST_STEP = 999;

const isPresenting = () => document.documentElement.hasAttribute("data-presenting");

/** @param {App} app @param {boolean} enabled */
function setPresenting(app, enabled) {
  const root = document.documentElement;
  root.toggleAttribute("data-presenting", enabled);
  root.removeAttribute("data-figure-only");
  app.redraw();
  // If the browser denies full screen, Present mode stays on with its larger text and lines.
  const onFullscreenDenied = () =>
    app.toasts.info("Full screen is not allowed here. The browser’s own, often F11, still works.");
  if (enabled) root.requestFullscreen?.().catch(onFullscreenDenied);
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** @param {App} app */
export function presentControls(app) {
  const root = document.documentElement;
  const toggleFigureOnly = () => {
    root.toggleAttribute("data-figure-only");
    app.redraw();
  };
  const presenterControls = () => html`
    <span class="row lecturing">
      ${stopChooser(app)} ${toggle("Figure only", root.hasAttribute("data-figure-only"), toggleFigureOnly)}
    </span>`;
  return html`
    ${when(isPresenting(), presenterControls)}
    <button class="present" @click=${() => setPresenting(app, !isPresenting())}>${isPresenting() ? "Exit" : "Present"}</button>`;
}

/** @param {App} app */
export function listenForClicker(app) {
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || setPresenting(app, false),
  );
  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]") || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && isPresenting()) return setPresenting(app, false);
    // A clicker's start button sends F5, which would reload the page.
    if (event.key === "F5" && isPresenting()) return event.preventDefault();
    const [focused] = event.composedPath();
    const isForControl = event.altKey || (focused instanceof Element && focused.matches(USES_ARROW_KEYS));
    const direction = PAGE_KEYS[event.key] ?? (isPresenting() && !isForControl && PRESENT_KEYS[event.key]);
    if (!direction || !(isPresenting() || app.view.advance)) return;
    event.preventDefault();
    const hasAdvanced = app.view.advance?.(direction);
    if (hasAdvanced || !isPresenting()) return;
    // The current view has no further step, so continue in the adjacent view.
    const view = VIEW_IDS[VIEW_IDS.indexOf(app.route.view) + direction];
    if (!view) return;
    const lastStop = app.views[view].stops?.at(-1);
    app.navigate(
      direction < 0 && lastStop ? { view, stop: lastStop, step: LAST_STEP } : { view, ...FIRST_PLACE },
    );
  });
}
