// The page's entry point. Creates the app and the figure's element, and renders the rest of the page on each change.

import { html, render } from "lit-html";
import { AnchoredPacking, define, UNSUPPORTED_BROWSER_MESSAGE } from "../figure/element/element.js";
import { requireBrowserFeatures } from "../figure/element/styles.js";
import { inWorker, serveJobs } from "../figure/solver/jobs.js";
import { init } from "../figure/solver/wasm.js";
import { handleHistoryKey } from "../figure/ui/keyboard.js";
import { createLessonControls } from "../figure/ui/lesson-controls.js";
import { throttleDuringDrag } from "../figure/ui/throttle.js";
import { DEFAULT_ROUTE } from "../formats/fields.js";
import { readLink } from "../formats/link.js";
import { readPreset } from "../formats/standalone-page.js";
import { App } from "./app.js";
import { followSystemScheme } from "./color-scheme.js";
import { runExercise } from "./exercise/view.js";
import { applyLanguage, followLanguage } from "./language/choose.js";
import { loadLanguages } from "./language/own-catalog.js";
import { show } from "./localize.js";
import css from "./page.css";
import { listenForClicker } from "./presentation.js";
import { createShell } from "./shell.js";
import { syncWithTab } from "./tab-sync.js";
import { createHandout } from "./views/handout.js";
import { createViews } from "./views/index.js";
import { closeDialogs } from "./widgets/dialogs.js";

const TEXT_ENTRY_SELECTOR = "input:not([type=range], [type=checkbox]), textarea, dialog *";

/** A browser's "Webpage, Complete" saves the rendered page with the script, which then renders the page again. */
function removeSavedRendering() {
  if (!document.querySelector("main, .fatal")) return;
  for (const node of document.querySelectorAll("body > :not(script)")) node.remove();
  const { dataset } = document.documentElement;
  delete dataset.presenting;
  delete dataset.figureOnly;
}

async function start() {
  removeSavedRendering();
  const preset = readPreset(document.body.dataset);
  loadLanguages(preset);
  try {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [sheet];
    requireBrowserFeatures();
    await init();
  } catch {
    applyLanguage(DEFAULT_ROUTE);
    return render(
      html`<p role="alert" class="fatal">${show(UNSUPPORTED_BROWSER_MESSAGE)}</p>`,
      document.body,
    );
  }
  define();
  if (preset.levels === undefined) runApp(preset);
  else {
    followSystemScheme(null);
    applyLanguage(readLink(preset.link).route);
    const model = await runExercise(preset);
    if (model) listenForUndo(model);
  }
}

/** @param {import("../figure/model/model.js").Model} model */
function listenForUndo(model) {
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches(TEXT_ENTRY_SELECTOR);
    if (!isTyping && handleHistoryKey(model, event)) event.preventDefault();
  });
}

/** @param {import("../formats/standalone-page.js").Preset} preset */
function runApp(preset) {
  const app = new App(createViews);
  const element = new AnchoredPacking(app.model, createLessonControls);
  syncWithTab(app, preset.link, window);
  followLanguage(app);
  // An open dialog would describe the old figure.
  addEventListener("popstate", closeDialogs);
  const shell = createShell(app, element, preset);
  listenForClicker(app);
  listenForUndo(app.model);

  const handout = createHandout(app);

  let frameRequest = 0;
  let lastPageKey = "";
  const draw = () => {
    frameRequest = 0;
    const focusedPanel = document.activeElement?.closest(".panel");
    render(app.isHandout ? handout() : shell(), document.body);
    // Rendering may have removed the focused control. Keep the keyboard focus in the panel.
    if (focusedPanel instanceof HTMLElement && !focusedPanel.matches(":focus-within"))
      focusedPanel.focus({ preventScroll: true });
    const { view, stop, level, step } = app.route;
    const pageKey = `${view} ${stop} ${view === "tour" ? step : level} ${app.isHandout}`;
    // Scroll to the top on a new page. Skip the first render, where `scrollTo` would only force an extra layout.
    if (lastPageKey && pageKey !== lastPageKey)
      for (const scroller of [window, document.querySelector(".panel")]) scroller?.scrollTo(0, 0);
    lastPageKey = pageKey;
  };
  const requestDraw = () => {
    if (!frameRequest) frameRequest = requestAnimationFrame(draw);
  };
  app.subscribe(throttleDuringDrag(app.model, requestDraw));
  draw();
}

if (inWorker) serveJobs();
// A saved rendering comes after the script.
else if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
else start();
