// Share: the link, its QR code, and the two snippets.

import { encode } from "uqr";
import { button, h } from "../../element/dom.js";
import { writeLink } from "../../files/link.js";
import { iframeSnippet, scriptSnippet } from "../../files/snippets.js";
import { copyField, openDialog, row } from "../widgets/controls.js";
import { save } from "./export.js";

/** A longer link makes modules too fine to scan from a seat. */
const LONGEST_QR = 1000;
const MODULE_PIXELS = 8;

/** @param {string} link */
function qrCode(link) {
  const { data, size } = encode(link, { border: 4 });
  const side = size * MODULE_PIXELS;
  const canvas = h("canvas", {
    class: "qr",
    width: side,
    height: side,
    role: "img",
    "aria-label": "QR code of the link",
  });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(MODULE_PIXELS, MODULE_PIXELS);
  for (const [y, modules] of data.entries()) {
    for (const [x, dark] of modules.entries()) {
      context.fillStyle = dark ? "#000" : "#fff";
      context.fillRect(x, y, 1, 1);
    }
  }
  return canvas;
}

/** @param {import("../app.js").App} app */
export function shareDialog(app) {
  const snapshot = app.snapshot();
  // A class should get the puzzle, not the teacher's answer to it.
  const isPuzzle = snapshot.place.view === "turn";
  const needed = isPuzzle && !snapshot.place.mine ? { ...snapshot, figure: null } : snapshot;
  const { fragment, whole } = writeLink(isPuzzle ? { ...needed, scratch: null } : needed);
  if (!whole) {
    const saveInstead = () => {
      dialog.close();
      save(app);
    };
    const dialog = openDialog("Share", [
      h(
        "p",
        {},
        "There are too many points for a link. Share the saved file instead: Open reads it back exactly.",
      ),
      row(button("Save the file", saveInstead)),
    ]);
    return;
  }
  const page = location.href.split("#")[0];
  const link = `${page}#${fragment}`;
  const hosted = location.protocol.startsWith("http");
  const folder = hosted ? new URL(".", page).href : "";
  const local = !hosted || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const enlarge = button("Show it large", () =>
    openDialog("Scan to open this figure", [qrCode(link)], { class: "hall" }),
  );
  openDialog("Share", [
    local &&
      h(
        "p",
        { class: "quiet" },
        "This page is on your own computer. For others to follow the link or see a snippet, publish the dist folder and share from there.",
      ),
    copyField("Link", link, 2),
    isPuzzle &&
      snapshot.scratch !== null &&
      copyField("Link with your rectangles", `${page}#${writeLink(needed).fragment}`, 2),
    link.length <= LONGEST_QR
      ? row(qrCode(link), enlarge)
      : h("p", { class: "quiet" }, "The link is too long for a QR code that a room could scan."),
    copyField("Script snippet, for a web page", scriptSnippet(app.figure.state, folder), 3),
    copyField("Iframe snippet, where scripts are stripped", iframeSnippet(app.figure.state, folder), 3),
  ]);
}
