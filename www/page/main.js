// Entry point of the page: lays out the shell and joins its parts.

import { button, h, setAttribute } from "../element/dom.js";
import { define, NO_SOLVER, TAG, workings } from "../element/element.js";
import { historyKey } from "../element/keyboard.js";
import { VIEWS } from "../files/fields.js";
import { inWorker, serveJobs } from "../solver/jobs.js";
import { memo } from "../state/memo.js";
import { followAddress } from "./address.js";
import { App } from "./app.js";
import { Notices } from "./notices.js";
import css from "./page.css";
import { presentButton } from "./presenting.js";
import { themeButton } from "./theme.js";
import { exportDialog, save } from "./transfer/export.js";
import { importControls } from "./transfer/open.js";
import { shareDialog } from "./transfer/share.js";
import { algorithmView } from "./views/algorithm.js";
import { exploreView } from "./views/explore.js";
import { tourView } from "./views/tour.js";
import { turnView } from "./views/turn.js";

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
  const panel = h("div", { class: "panel", tabindex: -1 });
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

  const scrollToTop = memo((/** @type {unknown[]} */ ..._place) => {
    for (const scroller of [window, panel]) scroller.scrollTo(0, 0);
  });
  inner.afterDraw.add(() => {
    const { view, stop, level } = app.place;
    scrollToTop(view, stop, level);
    if (panel.firstChild !== app.view.panel) {
      if (panel.contains(document.activeElement)) panel.focus({ preventScroll: true });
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
