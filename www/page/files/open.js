// Opens a file, a text or a link from the Open button, a drop or a paste.

import { html } from "lit-html";
import { msg, sentences } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { defineJob } from "../../figure/solver/jobs.js";
import { errorWords, quote } from "../../figure/state/input-error.js";
import { checkSize, readPoints } from "../../formats/import/index.js";
import { readLink } from "../../formats/link.js";
import { readSavedFile } from "../../formats/saved-file.js";
import { isTranslation, openTranslation } from "../language/open-translation.js";
import { t } from "../localize.js";
import { closeDialogs } from "../widgets/dialogs.js";
import { fitPoints } from "./fit-points.js";
import { findLink } from "./pasted-link.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { App } from "../app.js" */

/** @param {{ content: string | ArrayBuffer, accepted: string[] }} request */
const readRequest = ({ content, accepted }) => readPoints(content, accepted);
const startReading = defineJob("import", readRequest);

/** Marks a link, a picture or some text that is dragged from the page itself. Dropping that is no import. */
const OWN_DRAG_TYPE = "application/x-anchored-packing-drag";

/** @typedef {(source: File | string) => void} Open */

/**
 * Accepts drops and pastes. Only one import runs at a time.
 * @param {App} app
 * @returns {() => unknown} Renders the Open button.
 */
export function createOpener(app) {
  let opening = new AbortController();
  /** @type {Open} */
  const start = (source) => {
    opening.abort();
    opening = new AbortController();
    const link = typeof source === "string" && findLink(source);
    if (link) openLink(app, link);
    else open(app, source, opening);
  };
  acceptDropsAndPastes(app, start);
  return () => openButton(start);
}

/**
 * @param {App} app
 * @param {File | string} source
 * @param {AbortController} opening
 * @param {string[]} [accepted] The importer's offers of other readings that the user has accepted.
 * @param {import("../../figure/state/figure.js").Figure} [before] The figure before the first reading changed its box.
 */
async function open(app, source, opening, accepted = [], before = undefined) {
  const { signal } = opening;
  const file = typeof source === "string" ? null : { name: quote(source.name) };
  const cancel = command(msg("cancel"), () => {
    opening.abort();
    app.toasts.clear();
  });
  const showProgress = (/** @type {number} */ done) => app.toasts.showProgress(msg("reading"), done, cancel);
  try {
    if (typeof source !== "string" && (await isTranslation(source)))
      return await openTranslation(app, source);
    showProgress(0);
    if (typeof source !== "string") checkSize(source.size);
    const content = typeof source === "string" ? source : await source.arrayBuffer();
    signal.throwIfAborted();
    const reading = startReading({ content, accepted }, showProgress);
    signal.addEventListener("abort", reading.cancel);
    const imported = await reading.result;
    app.toasts.clear();
    if (imported.document)
      return openSaved(app, readSavedFile(imported), file ? msg("file-opened", file) : msg("text-opened"));
    const current = before ?? app.userFigure;
    fitPoints(app, current, imported, (offer) => open(app, source, opening, [...accepted, offer], current));
  } catch (error) {
    if (!signal.aborted)
      app.toasts.warn(sentences(file ? msg("file-refused", file) : msg("text-refused"), errorWords(error)));
  }
}

/** @param {App} app @param {string} link */
function openLink(app, link) {
  try {
    const { omitted, ...snapshot } = readLink(link);
    // An iframe's link would hide this page's controls, and change its theme.
    const route = { ...snapshot.route, bare: app.route.bare, theme: app.route.theme };
    const message = omitted ? msg("link-omitted") : msg("link-opened");
    openSaved(app, { ...snapshot, route }, message);
  } catch (error) {
    app.toasts.warn(sentences(msg("link-refused"), errorWords(error)));
  }
}

/** @param {App} app @param {import("../../formats/fields.js").Snapshot} snapshot @param {Words} message */
function openSaved(app, snapshot, message) {
  const before = app.userFigure;
  app.restore(snapshot, true);
  // A saved file may open on the Tour or a puzzle, where Undo does not restore the user's figure.
  const restorePoints = () => {
    app.replaceUserFigure(before);
    app.toasts.clear();
  };
  app.toasts.info(message, command(msg("put-back"), restorePoints));
}

/** @param {Open} start */
function openButton(start) {
  /** @param {Event} event */
  const onChange = ({ target }) => {
    const picker = /** @type {HTMLInputElement} */ (target);
    if (picker.files?.length) start(picker.files[0]);
    picker.value = "";
  };
  return html`
    <button title=${t("open-tooltip")}
      @click=${() => document.getElementById("picker")?.click()}>${t("open")}</button>
    <input id="picker" type="file" hidden @change=${onChange}>`;
}

/** @param {App} app @param {Open} start */
function acceptDropsAndPastes(app, start) {
  /** @param {Event} event @param {DataTransfer | null} data */
  function onTransfer(event, data) {
    const text = data?.getData("text/plain") || data?.getData("text/uri-list") || "";
    // A link that is dragged from a browser may come with a shortcut file.
    const isLink = Boolean(findLink(text));
    const file = isLink ? undefined : data?.files[0];
    // A spreadsheet puts a picture of its cells on the clipboard beside their text.
    const source = event.type === "paste" && text.includes("\t") ? text : (file ?? text);
    const field = event.target instanceof Element ? event.target.closest("input, textarea") : null;
    // A link or several lines that are pasted into the table are opened. A phone can paste only into a field.
    const isList = file || (field?.closest("table") && (isLink || /[\n\t]/.test(text.trim())));
    if (!source || (field && !isList)) return;
    event.preventDefault();
    if (data?.types.includes(OWN_DRAG_TYPE)) return;
    // An open dialog would describe the old figure.
    closeDialogs();
    if ((data?.files.length ?? 0) > 1) app.toasts.warn(msg("one-file"));
    else start(source);
  }
  addEventListener("paste", (event) => onTransfer(event, event.clipboardData));
  addEventListener("drop", (event) => onTransfer(event, event.dataTransfer));
  addEventListener("dragstart", (event) => event.dataTransfer?.setData(OWN_DRAG_TYPE, "true"));
  addEventListener("dragover", (event) => event.preventDefault());
}
