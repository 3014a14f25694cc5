// Save and Export: downloads the figure as a saved file, a picture or CSV.

import { html } from "lit-html";
import { localeFor } from "../../figure/i18n/catalogs.js";
import { msg } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { hidesAnswer } from "../../figure/model/summary.js";
import { PRINT } from "../../figure/scene/palette.js";
import { buildScene } from "../../figure/scene/scene.js";
import { runInSlices } from "../../figure/solver/slices.js";
import { toCsv } from "../../formats/export/csv.js";
import { toIpe } from "../../formats/export/ipe.js";
import { toPng } from "../../formats/export/png.js";
import { toSvg } from "../../formats/export/svg.js";
import { toTikz } from "../../formats/export/tikz.js";
import { fitsLatex, printLayout } from "../../formats/export/vector.js";
import { MAX_BYTES } from "../../formats/import/index.js";
import { writeSavedFile } from "../../formats/saved-file.js";
import { pageLocale, plain, t } from "../localize.js";
import { button } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialogs.js";
import { download, downloadStatus } from "./download.js";
import { titleField } from "./draft-fields.js";
import { fileNameStem } from "./file-name.js";

/** @import { App } from "../app.js" */

/** A file that is written sooner than this shows no progress bar. */
const SLICES_BEFORE_PROGRESS = 4;

/**
 * Joins the pieces of a long text without freezing the page.
 * @param {App} app
 * @param {Iterable<string>} pieces
 * @param {string} type
 */
async function writeBlob({ toasts }, pieces, type) {
  /** @type {Blob[]} */
  const parts = [];
  let text = "";
  function* appendPieces() {
    for (const piece of pieces) {
      text += piece;
      yield;
    }
  }
  // Encoding the whole text at the end would freeze the page, so each slice encodes what it wrote.
  const onProgress = () => {
    parts.push(new Blob([text]));
    text = "";
    if (parts.length === SLICES_BEFORE_PROGRESS) toasts.showProgress(msg("writing"), 0);
  };
  await runInSlices(appendPieces(), { onProgress });
  if (parts.length >= SLICES_BEFORE_PROGRESS) toasts.clear();
  return new Blob([...parts, text], { type });
}

/** @param {App} app @param {string} title */
export async function save(app, title) {
  const name = `${fileNameStem(title)}.json`;
  const blob = await writeBlob(
    app,
    writeSavedFile({ ...app.snapshot(), route: { ...app.route, lang: "" } }),
    "application/json",
  );
  const fallback = download(blob, name);
  if (blob.size > MAX_BYTES) app.toasts.warn(msg("file-too-large", { name }));
  else app.toasts.info(msg("downloading", { name }), fallback);
}

/** @param {App} app @param {import("./draft-fields.js").Draft} draft */
export function exportDialog(app, draft) {
  const { figure, display } = app.model;
  /** @param {import("../../figure/i18n/locale.js").Locale} locale */
  const sceneIn = (locale) =>
    buildScene({
      ...display,
      selected: -1,
      ghost: null,
      layout: printLayout(figure),
      palette: PRINT,
      locale,
    });
  const scene = sceneIn(pageLocale());
  const latexScene = () => (fitsLatex(scene) ? scene : sceneIn(localeFor()));
  const svg = () => toSvg(scene, draft.title || plain(msg("picture-title")));
  let hasDecimalCommas = false;
  const toggleDecimalCommas = () => {
    hasDecimalCommas = !hasDecimalCommas;
  };
  const { rectangles } =
    display.packing.rectangles.length || figure.attempt || hidesAnswer(app.model)
      ? display.packing
      : app.model.answer;
  /** @type {[label: string, extension: string, make: () => Promise<Blob>][]} */
  const formats = [
    ["SVG", "svg", () => writeBlob(app, [svg()], "image/svg+xml")],
    ["PNG", "png", () => toPng(scene)],
    ["TikZ", "tex", () => writeBlob(app, [toTikz(latexScene())], "application/x-tex")],
    ["Ipe", "ipe", () => writeBlob(app, [toIpe(latexScene(), display)], "application/xml")],
    ["CSV", "csv", () => writeBlob(app, toCsv(figure, rectangles, hasDecimalCommas), "text/csv")],
  ];
  const status = downloadStatus();
  const commands = formats.map(([label, extension, make]) =>
    command(label, async () => {
      const name = `${fileNameStem(draft.title)}.${extension}`;
      status.say(t("writing-file", { name }));
      status.give(await make(), name);
    }),
  );
  const content = html`
    <div class="preview">${new DOMParser().parseFromString(svg(), "image/svg+xml").documentElement}</div>
    ${titleField(draft)}
    <div class="row">${commands.map((each) => button(each))}</div>
    <label class="field"><input type="checkbox" @change=${toggleDecimalCommas}> ${t("export-commas")}</label>
    <p class="quiet">
      ${t("export-note")}
    </p>
    ${status.line}`;
  openDialog(msg("export"), content);
}
