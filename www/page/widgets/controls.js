// Small pieces that the views share.

import { summary } from "../../element/caption.js";
import { button, h, setAttribute, setText } from "../../element/dom.js";

/** @param {...(Node | string)} children */
export const row = (...children) => h("div", { class: "row" }, ...children);

/** @param {string} title @param {...(Node | string)} children */
export const section = (title, ...children) => h("section", {}, h("h2", {}, title), ...children);

/** @param {HTMLElement} control @param {boolean} pressed */
export const setPressed = (control, pressed) => setAttribute(control, "aria-pressed", String(pressed));

/** The big number and its claim. @param {import("../../element/figure.js").Figure} figure */
export function headlineOf(figure) {
  const [amount, claim] = [h("strong"), h("span")];
  const update = () => {
    const words = summary(figure);
    setText(amount, words.figure);
    setText(claim, words.claim);
    return words;
  };
  return { element: h("p", { class: "headline" }, amount, " ", claim), update };
}

/**
 * Opens a modal dialog, which removes itself when closed.
 * @param {string} title
 * @param {(Node | string | false)[]} content
 * @param {{closeLabel?: string, class?: string}} [options]
 */
export function openDialog(title, content, { closeLabel = "Close", class: kind } = {}) {
  const close = button(closeLabel, () => dialog.close());
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { "aria-label": title, class: kind, onclose: () => dialog.remove() },
    h("div", { class: "row spread" }, h("h2", {}, title), close),
    ...content,
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Text to take away, with a button that says "Copied" only when it was.
 * @param {string} label
 * @param {string} text
 * @param {number} rows
 */
export function copyField(label, text, rows) {
  const field = h("textarea", { readonly: true, rows, "aria-label": label, spellcheck: "false" }, text);
  const outcome = h("span", { role: "status", class: "quiet" });
  const copy = async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(text);
      setText(outcome, "Copied");
    } catch {
      field.focus();
      setText(outcome, "Copying is blocked here. The text is selected: press Ctrl+C or ⌘C.");
    }
  };
  return h(
    "div",
    { class: "copy" },
    h(
      "div",
      { class: "row spread" },
      h("h3", {}, label),
      outcome,
      button("Copy", copy, { "aria-label": `Copy: ${label}` }),
    ),
    field,
  );
}
