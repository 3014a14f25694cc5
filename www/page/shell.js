// The layout that all views share: the header, the figure, the file and display buttons, and the toasts.

import { html, noChange, nothing } from "lit-html";
import { msg } from "../figure/i18n/words.js";
import { command } from "../figure/model/commands.js";
import { VIEW_IDS } from "../formats/fields.js";
import { readLink, writeLink } from "../formats/link.js";
import { NAME } from "../formats/standalone-page.js";
import { memoize } from "../lessons/memoize.js";
import { aboutDialog } from "./about.js";
import { followSystemScheme } from "./color-scheme.js";
import { exportDialog, save } from "./files/export.js";
import { createOpener } from "./files/open.js";
import { shareDialog } from "./files/share.js";
import { languageButton } from "./language/menu.js";
import { show, t } from "./localize.js";
import { presentControls } from "./presentation.js";
import { snapshotOf } from "./snapshots.js";
import { button, when } from "./widgets/controls.js";
import { navigate } from "./workspace.js";

/** @import { App } from "./app.js" */

/**
 * @param {App} app
 * @param {HTMLElement} element
 * @param {import("../formats/standalone-page.js").Preset} preset
 * @returns {() => unknown} Renders the page.
 */
export function createShell(app, element, preset) {
  const [openButton, schemeButton] = [createOpener(app), followSystemScheme(app)];
  const draft = { title: "", instruction: "" };
  const viewLinks = memoize((/** @type {App["workspace"]} */ _workspace) =>
    VIEW_IDS.map((view) => viewLink(app, view)),
  );
  const actionButtons = () => html`
    ${openButton()}
    <button @click=${() => save(app, draft.title)}>${t("save")}</button>
    <button @click=${() => exportDialog(app, draft)}>${t("export")}</button>
    <button class="share" @click=${() => shareDialog(app, draft)}>${t("share")}</button>
    ${presentControls(app)} ${schemeButton()}
    ${languageButton(app, preset)}
    <button @click=${aboutDialog}>${t("about")}</button>`;
  const { title, instruction, link } = preset;
  return () => {
    const toast = app.toasts.current;
    const heading = title || html`<span lang="en" translate="no">${NAME}</span>`;
    const isIdle = !app.model.inGesture;
    return html`
    ${when(
      !app.route.bare,
      () => html`
      <header>
        <h1 dir="auto" class=${title ? "" : "product"}>${heading}</h1>
        <nav aria-label=${t("views")}>${isIdle ? viewLinks(app.workspace) : noChange}</nav>
      </header>`,
    )}
    <main class=${app.route.bare ? "bare" : ""}>
      ${when(app.route.bare, () => html`<h1 class="visually-hidden">${heading}</h1>`)}
      ${element}
      <div class="panel" tabindex="-1">
        ${when(link, () => html`<section class="assignment"><p class="instruction" dir="auto">${instruction}</p>${restartButton(app, link)}</section>`)}
        ${app.view.render()}
      </div>
    </main>
    ${when(
      !app.route.bare,
      () => html`
      <section class="actions" aria-label=${t("actions")}>${isIdle ? actionButtons() : noChange}</section>`,
    )}
    <aside class="notices" aria-label=${t("messages")}>
      <div role="status">${when(!toast?.isWarning && toast, toastCard)}</div>
      <div role="alert">${when(toast?.isWarning && toast, toastCard)}</div>
    </aside>`;
  };
}

/**
 * A button that returns a teacher's standalone page to its initial state.
 * @param {App} app
 * @param {string} link
 */
const restartButton = (app, link) =>
  button(command(msg("start-again"), () => app.restore(readLink(link), true)));

/** @param {App} app @param {App["route"]["view"]} view */
function viewLink(app, view) {
  /** @param {MouseEvent} event */
  const onClick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    app.navigate({ view });
  };
  const ariaCurrent = view === app.route.view && "page";
  const { fragment } = writeLink(snapshotOf(navigate(app.workspace, { view })));
  return html`<a href="#${fragment}" draggable="false" aria-current=${ariaCurrent} @click=${onClick}>${show(app.views[view].name)}</a>`;
}

/** @param {NonNullable<App["toasts"]["current"]>} toast */
const toastCard = ({ message, progress, commands }) => html`
  <div class="notice">
    <span>${show(message)}</span>
    ${when(progress !== undefined, () => html`<progress aria-label=${show(message)} value=${progress || nothing}></progress>`)}
    ${commands.map((command) => button(command))}
  </div>`;
