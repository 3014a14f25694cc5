// What every view has round it: the header, the figure, the file and display buttons, and the notices.

import { html, noChange, nothing } from "lit-html";
import { command } from "../figure/model/commands.js";
import { VIEW_IDS } from "../formats/fields.js";
import { readLink } from "../formats/link.js";
import { NAME } from "../formats/standalone-page.js";
import { aboutDialog } from "./about.js";
import { schemeButton } from "./color-scheme.js";
import { exportDialog, save } from "./files/export.js";
import { openButton } from "./files/open.js";
import { shareDialog } from "./files/share.js";
import { presentControls } from "./presentation.js";
import { button, teacherInstruction, when } from "./widgets/controls.js";

/** @import { App } from "./app.js" */

/** @param {App} app @param {HTMLElement} element @param {import("../formats/standalone-page.js").Preset} preset */
export function shell(app, element, { title, instruction, link }) {
  const notice = app.toasts.current;
  const atRest = !app.model.inGesture;
  return html`
    ${when(
      !app.route.bare,
      () => html`
      <header>
        <h1>${title || NAME}</h1>
        <nav aria-label="Views">${atRest ? VIEW_IDS.map((view) => viewLink(app, view)) : noChange}</nav>
      </header>`,
    )}
    <main>
      ${when(app.route.bare, () => html`<h1 class="unseen">${title || NAME}</h1>`)}
      ${element}
      <div class="panel" tabindex="-1">
        ${when(link, () => teacherInstruction(instruction, startAgain(app, link)))} ${app.view.render(app)}
      </div>
    </main>
    ${when(
      !app.route.bare,
      () => html`
      <section class="actions" aria-label="Files and display">${atRest ? actions(app) : noChange}</section>`,
    )}
    <aside class="notices" aria-label="Messages">
      <div role="status">${when(!notice?.isWarning && notice, noticeCard)}</div>
      <div role="alert">${when(notice?.isWarning && notice, noticeCard)}</div>
    </aside>`;
}

/** Back to what a teacher's page opened on. @param {App} app @param {string} link */
const startAgain = (app, link) => button(command("Start again", () => app.restore(readLink(link), true)));

/** @param {App} app @param {App["route"]["view"]} view */
function viewLink(app, view) {
  /** @param {MouseEvent} event */
  const follow = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    app.navigate({ view });
  };
  const current = view === app.route.view && "page";
  return html`<a href="#view=${view}" aria-current=${current} @click=${follow}>${app.views[view].name}</a>`;
}

/** @param {App} app */
const actions = (app) => html`
  ${openButton(app)}
  <button @click=${() => save(app)}>Save</button>
  <button @click=${() => exportDialog(app)}>Export</button>
  <button class="share" @click=${() => shareDialog(app)}>Share</button>
  ${presentControls(app)} ${schemeButton(app)}
  <button @click=${aboutDialog}>About</button>`;

/** @param {NonNullable<App["toasts"]["current"]>} notice */
const noticeCard = ({ message, progress, commands }) => html`
  <div class="notice">
    <span>${message}</span>
    ${when(progress !== undefined, () => html`<progress aria-label=${message} value=${progress || nothing}></progress>`)}
    ${commands.map((command) => button(command))}
  </div>`;
