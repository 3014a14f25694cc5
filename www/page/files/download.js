// Downloads a file, with a fallback for sites that block downloads.

import { html, render } from "lit-html";
import { msg } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { show, t } from "../localize.js";
import { button } from "../widgets/controls.js";
import { copyField, openDialog } from "../widgets/dialogs.js";

/** @import { Words } from "../../figure/i18n/words.js" */

/** Showing more than this in a text area freezes the page. */
const MAX_INLINE_BYTES = 1_000_000;

/**
 * Starts a download. A host page can block it silently, so this returns a command that shows the content in a dialog.
 * @param {Blob} blob
 * @param {string} name
 */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return command(msg("no-download"), async () => openDialog(name, await inlineContent(blob)));
}

/**
 * A status line for a dialog. `line` is the element, `say` shows a message in it, and `give` starts a download and
 * reports it.
 */
export function downloadStatus() {
  const line = Object.assign(document.createElement("div"), { className: "row quiet", role: "status" });
  const say = (/** @type {unknown} */ message) => render(message, line);
  /** @param {Blob} blob @param {string} name @param {Words} [note] */
  const give = (blob, name, note) =>
    say(html`${t("downloading", { name })} ${show(note)} ${button(download(blob, name))}`);
  return { line, say, give };
}

/** @param {Blob} blob */
async function inlineContent(blob) {
  if (blob.type === "image/png")
    return html`
      <figure>
        <img src=${URL.createObjectURL(blob)} alt=${t("download-figure")}>
        <figcaption>${t("download-picture")}</figcaption>
      </figure>`;
  if (blob.size <= MAX_INLINE_BYTES && blob.type !== "application/zip")
    return copyField(msg("download-text"), await blob.text(), 14);
  return html`<p>${t("download-blocked")}</p>`;
}
