// Entry point of the page: lays out the shell and joins its parts.

import { button, h, setAttribute, setText } from "../element/dom.js";
import { define, NO_SOLVER, TAG, workings } from "../element/element.js";
import { historyKey } from "../element/keyboard.js";
import { VIEWS } from "../files/fields.js";
import { inWorker, serveJobs } from "../solver/jobs.js";
import { followAddress } from "./address.js";
import { App } from "./app.js";
import { Notices } from "./notices.js";
import css from "./page.css";
import { presentButton } from "./presenting.js";
import { exportDialog, save } from "./transfer/export.js";
import { importControls } from "./transfer/open.js";
import { shareDialog } from "./transfer/share.js";
import { algorithmView } from "./views/algorithm.js";
import { exploreView } from "./views/explore.js";
import { tourView } from "./views/tour.js";
import { turnView } from "./views/turn.js";

function themeButton() {
  const preference = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;
  /** @param {boolean} dark */
  const set = (dark) => {
    root.dataset.theme = dark ? "dark" : "light";
    setText(control, dark ? "Light" : "Dark");
    control.setAttribute("aria-label", dark ? "Light theme" : "Dark theme");
  };
  const control = button("", () => set(root.dataset.theme !== "dark"), { class: "theme" });
  preference.addEventListener("change", () => set(preference.matches));
  set(preference.matches);
  return control;
}

/** @param {App} app */
function viewLinks(app) {
  return VIEWS.map((view) => {
    const onclick = (/** @type {MouseEvent} */ event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      app.go({ view });
    };
    return h("a", { href: `#view=${view}`, onclick }, app.views[view].name);
  });
}

async function start() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [sheet];
  define();
  const element = document.createElement(TAG);
  const theme = themeButton();
  try {
    await element.ready;
  } catch {
    return document.body.replaceChildren(h("p", { role: "alert", class: "fatal" }, NO_SOLVER));
  }

  const inner = /** @type {import("../element/element.js").Workings} */ (workings.get(element));
  const notices = new Notices();
  const app = new App(inner, notices, (app) => ({
    explore: exploreView(app),
    tour: tourView(app),
    algorithm: algorithmView(app),
    turn: turnView(app),
  }));
  followAddress(app);

  const links = viewLinks(app);
  const panel = h("div", { class: "panel" });
  const actions = [
    ...importControls(app),
    button("Save", () => save(app)),
    button("Export", () => exportDialog(app)),
    button("Share", () => shareDialog(app), { class: "share" }),
    presentButton(app),
    theme,
  ];
  document.body.replaceChildren(
    h("header", {}, h("h1", {}, "Anchored Packing"), h("nav", { "aria-label": "Views" }, ...links)),
    h("main", {}, element, panel),
    h("section", { class: "actions", "aria-label": "Files and display" }, ...actions),
    notices.element,
  );

  inner.afterDraw.add(() => {
    if (panel.firstChild !== app.view.panel) {
      panel.replaceChildren(app.view.panel);
      links.forEach(
        (link, i) => void setAttribute(link, "aria-current", VIEWS[i] === app.place.view && "page"),
      );
    }
    app.view.update();
  });
  addEventListener("keydown", (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.matches("input:not([type=range], [type=checkbox]), textarea, dialog *");
    if (!typing && historyKey(app.figure, event)) event.preventDefault();
  });
  inner.surface.drawNow();
}

if (inWorker) serveJobs();
else start();
