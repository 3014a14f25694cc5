// Modal dialogs, and a read-only text field with a Copy button.

import { html, render } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { msg } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { plain, show, t } from "../localize.js";
import { button } from "./controls.js";
import { returnFocus } from "./return-focus.js";

/** @import { Words } from "../../figure/i18n/words.js" */

/**
 * Opens a dialog, which removes itself when closed.
 * @param {Words} title
 * @param {unknown} content A template, or a function that is called again after each click or change. A button in an
 *   element of the class `closes` closes the dialog. A form would not do so in a sandbox without `allow-forms`.
 * @param {{closeLabel?: Words, className?: string}} [options]
 */
export function openDialog(title, content, { closeLabel = msg("close"), className = "" } = {}) {
  const container = document.body.appendChild(document.createElement("div"));
  // The second click of a double-click that opened the dialog must not press a button in the dialog.
  const ignoreSecondClick = (/** @type {MouseEvent} */ event) => event.detail > 1 && event.stopPropagation();
  container.addEventListener("click", ignoreSecondClick, { capture: true, once: true });
  const onClick = (/** @type {Event} */ { target }) =>
    target instanceof Element && target.closest(".closes button")
      ? target.closest("dialog")?.close()
      : draw();
  const opener = document.activeElement;
  const onClose = () => {
    container.remove();
    if (opener instanceof HTMLButtonElement && opener === document.activeElement) returnFocus(opener);
  };
  const draw = () => {
    const dialog = html`
      <dialog class=${className} aria-label=${show(title)} @close=${onClose} @change=${draw} @click=${onClick}>
        <div class="row spread closes"><h2>${show(title)}</h2><button>${show(closeLabel)}</button></div>
        ${typeof content === "function" ? content() : content}
      </dialog>`;
    render(dialog, container);
  };
  draw();
  container.querySelector("dialog")?.showModal();
}

/**
 * A command that first says what it costs, in a dialog with Cancel focused.
 * @param {import("../../figure/model/commands.js").Command} action
 * @param {Words} question
 * @param {Words} cost
 */
export function askFirst(action, question, cost) {
  const content = html`<p>${show(cost)}</p><div class="closes">${button(action, "primary")}</div>`;
  const ask = () => openDialog(question, content, { closeLabel: msg("cancel") });
  return command(action.label, ask, action.enabled);
}

export function closeDialogs() {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
}

/**
 * A read-only text area with a Copy button. It shows “Copied” only if the clipboard write succeeded.
 * @type {(label: Words, text: string, rows: number) => unknown}
 */
export function copyField(label, text, rows) {
  return guard([text], () => createCopyField(label, text, rows));
}

/** @type {typeof copyField} */
function createCopyField(label, text, rows) {
  const field = Object.assign(document.createElement("textarea"), {
    value: text,
    rows,
    readOnly: true,
    spellcheck: false,
    translate: false,
    dir: "ltr",
  });
  field.setAttribute("aria-label", plain(label));
  const status = new Text();
  const copy = async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(text);
      status.data = plain(msg("copied"));
    } catch {
      field.focus();
      status.data = plain(msg("copy-blocked"));
    }
  };
  return html`
    <div class="copy">
      <div class="row spread">
        <h3>${show(label)}</h3>
        <span role="status" class="quiet">${status}</span>
        <button aria-label=${t("copy-name", { label })} @click=${copy}>${t("copy")}</button>
      </div>
      ${field}
    </div>`;
}
