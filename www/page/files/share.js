// The Share dialog: files for a class, the link, its QR code, and embed snippets.

import { html } from "lit-html";
import { encode } from "uqr";
import { catalogsFor } from "../../figure/i18n/catalogs.js";
import { msg } from "../../figure/i18n/words.js";
import { writeLink } from "../../formats/link.js";
import { ownCatalog } from "../language/own-catalog.js";
import { pageLocale, t } from "../localize.js";
import { when } from "../widgets/controls.js";
import { copyField, openDialog } from "../widgets/dialogs.js";
import { embedCodes } from "./embed-codes.js";
import { save } from "./export.js";
import { teacherFiles } from "./teacher-files.js";

/** The QR code of a longer link is too fine to scan from a seat in a classroom. */
const MAX_QR_LENGTH = 1000;

/** @param {string} link */
function qrCode(link) {
  const { data, size } = encode(link, { border: 4 });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return html`
    <svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label=${t("qr-code")} shape-rendering="crispEdges">
      <rect width=${size} height=${size} fill="#fff" />
      <path d=${modules.join("")} fill="#000" />
    </svg>`;
}

/** @param {string} link */
function qrSection(link) {
  if (link.length > MAX_QR_LENGTH) return html`<p class="quiet">${t("qr-too-long")}</p>`;
  const enlarge = () => openDialog(msg("qr-title"), qrCode(link), { className: "hall" });
  return html`<div class="row">${qrCode(link)}<button @click=${enlarge}>${t("qr-enlarge")}</button></div>`;
}

/** @param {import("../app.js").App} app @param {import("./draft-fields.js").Draft} draft */
export function shareDialog(app, draft) {
  const snapshot = app.snapshot();
  // A class should get the puzzle, not the teacher's answer to it.
  const isPuzzle = snapshot.route.view === "turn";
  const withAttempt = isPuzzle && !snapshot.route.mine ? { ...snapshot, figure: null } : snapshot;
  const shared = isPuzzle ? { ...withAttempt, viewFigure: null } : withAttempt;
  const { fragment, whole } = writeLink(shared);
  if (!whole) {
    const saveInstead = html`
      <p>${t("share-too-many")}</p>
      <div class="closes"><button @click=${() => save(app, draft.title)}>${t("share-save")}</button></div>`;
    return openDialog(msg("share"), saveInstead);
  }
  const pageUrl = location.href.split("#")[0];
  const link = `${pageUrl}#${fragment}`;
  const isLocal =
    !location.protocol.startsWith("http") || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const hasOwnLanguage = catalogsFor(pageLocale().tag).some((catalog) => catalog === ownCatalog());
  const files = teacherFiles(app, shared, draft);
  const renderEmbedCodes = embedCodes(app.model.figure, shared);
  const links = html`
    ${copyField(msg("link"), link, 2)}
    ${when(isPuzzle && snapshot.viewFigure, () => copyField(msg("link-with-rectangles"), `${pageUrl}#${writeLink(withAttempt).fragment}`, 2))}
    ${qrSection(link)}`;
  const content = () => html`
    <div class="columns">
      <div class="links">
        <p class="quiet" ?hidden=${!isLocal}>
          ${t("share-local")}
        </p>
        <p class="quiet" ?hidden=${!hasOwnLanguage}>${t("share-own-translation")}</p>
        ${links}
      </div>
      <div class="class-files">${files}</div>
      <div>${renderEmbedCodes()}</div>
    </div>`;
  openDialog(msg("share"), content, { className: "wide" });
}
