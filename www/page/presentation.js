// Present mode, and the keys that a presentation clicker sends.

import { html } from "lit-html";
import { msg } from "../figure/i18n/words.js";
import { stopEvent } from "../figure/ui/dom.js";
import { VIEW_IDS } from "../formats/fields.js";
import { t } from "./localize.js";
import { myPointsToggle, stopChooser } from "./views/tour.js";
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
const USES_ARROW_KEYS = "select, input, [role=application], [role=slider]:not([aria-readonly=true])";
const TAKES_TEXT = "input:not([type=checkbox]), textarea";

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
  const onFullscreenDenied = () => app.toasts.info(msg("no-full-screen"));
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
      ${stopChooser(app)} ${when(app.route.view === "tour", () => myPointsToggle(app, msg("my-points")))}
      ${toggle(msg("figure-only"), root.hasAttribute("data-figure-only"), toggleFigureOnly)}
    </span>`;
  return html`
    ${when(isPresenting(), presenterControls)}
    <button class="present" @click=${() => setPresenting(app, !isPresenting())}>${isPresenting() ? t("present-exit") : t("present")}</button>`;
}

/** @param {App} app */
export function listenForClicker(app) {
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || setPresenting(app, false),
  );
  /**
   * The control that got the focus from a mouse or a finger. It leaves the clicker's keys alone.
   * @type {Element | null | undefined}
   */
  let pressed;
  /** Whether Tab has been pressed since the last press of a mouse or a finger. */
  let isTabbing = false;
  const recordPressed = () => {
    isTabbing = false;
    pressed = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
  };
  // The focus moves after the event.
  for (const type of ["pointerdown", "pointerup"])
    addEventListener(type, () => setTimeout(recordPressed), true);
  // A list that the system draws sends no pointer events.
  addEventListener(
    "change",
    ({ target }) => target instanceof HTMLSelectElement && !isTabbing && recordPressed(),
  );

  /** @param {KeyboardEvent} event */
  function isForControl(event) {
    const { altKey } = event;
    const [focused] = event.composedPath();
    if (altKey || !(focused instanceof Element)) return altKey;

    return focused.matches(TAKES_TEXT) || (focused !== pressed && focused.matches(USES_ARROW_KEYS));
  }

  addEventListener(
    "keydown",
    ({ key }) =>
      key === "Escape" &&
      isPresenting() &&
      !document.querySelector("dialog[open]") &&
      setPresenting(app, false),
  );
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    if (event.key === "Tab") [pressed, isTabbing] = [null, true];
    if (app.isHandout || document.querySelector("dialog[open]") || event.ctrlKey || event.metaKey) return;
    // A clicker's start button sends F5, which would reload the page.
    if (event.key === "F5" && isPresenting()) return event.preventDefault();
    const direction =
      PAGE_KEYS[event.key] ?? (isPresenting() && !isForControl(event) && PRESENT_KEYS[event.key]);
    if (!direction || !(isPresenting() || app.view.advance)) return;
    stopEvent(event);
    const hasAdvanced = app.view.advance?.(direction);
    if (hasAdvanced || !isPresenting()) return;
    // The current view has no further step, so continue in the adjacent view.
    const view = VIEW_IDS[VIEW_IDS.indexOf(app.route.view) + direction];
    if (!view) return;
    const lastStop = app.views[view].stops?.at(-1);
    app.navigate(
      direction < 0 && lastStop ? { view, stop: lastStop, step: LAST_STEP } : { view, ...FIRST_PLACE },
    );
  };
  // A handle stops the keys that it uses, so listen in the capture phase.
  addEventListener("keydown", onKeyDown, true);
}
