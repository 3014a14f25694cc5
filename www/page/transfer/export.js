// Taking the figure out: the saved file, pictures and CSV.

import { button, h } from "../../element/dom.js";
import { toCsv } from "../../files/export/csv.js";
import { toIpe } from "../../files/export/ipe.js";
import { toPng } from "../../files/export/png.js";
import { toSvg } from "../../files/export/svg.js";
import { toTikz } from "../../files/export/tikz.js";
import { printLayout } from "../../files/export/vector.js";
import { MAX_BYTES } from "../../files/import/index.js";
import { writeSaved } from "../../files/saved.js";
import { PRINT } from "../../scene/palette.js";
import { breathe } from "../notices.js";
import { copyField, openDialog, row } from "../widgets/controls.js";

/** @import { App } from "../app.js" */

/** A text area stalls the page beyond this. */
const MOST_SHOWN = 1_000_000;
const SLICE_MS = 30;

/**
 * Gathers a long text without freezing the page.
 * @param {App} app
 * @param {Iterable<string>} pieces
 * @param {string} type
 */
async function gather({ notices }, pieces, type) {
  const parts = [];
  let [rested, slow] = [performance.now(), false];
  for (const piece of pieces) {
    parts.push(new Blob([piece]));
    if (performance.now() - rested < SLICE_MS) continue;
    if (!slow) notices.busy("Writing the file…");
    await breathe();
    [rested, slow] = [performance.now(), true];
  }
  if (slow) notices.clear();
  return new Blob(parts, { type });
}

/**
 * A host can block a download without a word, so this also returns another way to get the content.
 * @param {Blob} blob
 * @param {string} name
 */
function download(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return button("No download?", async () => {
    let content = /** @type {HTMLElement} */ (
      h(
        "p",
        {},
        "This site blocks downloads, and the file is too long to show. Open the page in a tab of its own.",
      )
    );
    if (blob.type === "image/png")
      content = h(
        "figure",
        {},
        h("img", { src: URL.createObjectURL(blob), alt: "The figure" }),
        h("figcaption", {}, "Right-click or hold the picture to save or copy it."),
      );
    else if (blob.size <= MOST_SHOWN) content = copyField("Its text", await blob.text(), 14);
    openDialog(name, [content]);
  });
}

/** @param {App} app */
export async function save(app) {
  const name = "anchored-packing.json";
  const blob = await gather(app, writeSaved(app.snapshot()), "application/json");
  const fallback = download(blob, name);
  if (blob.size > MAX_BYTES) app.notices.warn(`${name} is larger than the 64 MB that Open reads.`);
  else app.notices.tell(`Downloading ${name}.`, fallback);
}

/** @param {App} app */
export function exportDialog(app) {
  const { figure } = app;
  const { state, packing } = figure;
  const scene = figure.scene({ ...figure.stage(printLayout(state), PRINT), selected: -1 });
  /** @type {[label: string, extension: string, make: () => Promise<Blob>][]} */
  const formats = [
    ["SVG", "svg", () => gather(app, [toSvg(scene)], "image/svg+xml")],
    ["PNG", "png", () => toPng(scene)],
    ["TikZ", "tex", () => gather(app, [toTikz(scene)], "application/x-tex")],
    ["Ipe", "ipe", () => gather(app, [toIpe(scene)], "application/xml")],
    ["CSV", "csv", () => gather(app, toCsv(state, packing.rectangles), "text/csv")],
  ];
  const outcome = h("div", { class: "row quiet", role: "status" });
  const buttons = formats.map(([label, extension, make]) =>
    button(label, async () => {
      const name = `anchored-packing.${extension}`;
      outcome.replaceChildren(`Writing ${name}…`);
      outcome.replaceChildren(`Downloading ${name}.`, download(await make(), name));
    }),
  );
  const preview = h(
    "div",
    { class: "preview" },
    new DOMParser().parseFromString(toSvg(scene), "image/svg+xml").documentElement,
  );
  const note =
    "Pictures have the layers that are showing, on white, with their longer side 8.5 cm. The PNG is 600 dpi. The CSV lists the points and their rectangles.";
  openDialog("Export", [preview, row(...buttons), h("p", { class: "quiet" }, note), outcome]);
}
