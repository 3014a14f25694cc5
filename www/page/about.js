// The About dialog, and the one-line credit to the paper.

import { html } from "lit-html";
import { msg } from "../figure/i18n/words.js";
import { inEnglish, t } from "./localize.js";
import { openDialog } from "./widgets/dialogs.js";

export const CREDIT = html`<p class="quiet credit">${t("credit")}</p>`;

/**
 * Reads the licence notices from the banner comment at the top of the bundle. `wholeBundle` is the function in which
 * the build wraps the bundle, so its source text contains that comment.
 */
function licenseNotices() {
  const [, notices = ""] = /\/\*!(.*?)\*\//s.exec(`${wholeBundle}`) ?? [];
  return notices
    .trim()
    .split("\n\n")
    .map((section) => html`<p class="quiet">${section.split("\n").map((line) => html`${line}<br>`)}</p>`);
}

export function aboutDialog() {
  const content = html`
    <p>${t("about-authors")}
      ${inEnglish(html`<cite>Packing Boundary-Anchored Rectangles</cite>, Canadian Conference on Computational Geometry, 2017.`)}</p>
    <p>${t("about-proof")}</p>
    <p>${t("about-licence")}</p>
    <details><summary>${t("about-licences")}</summary><div lang="en" dir="ltr">${licenseNotices()}</div></details>`;
  openDialog(msg("about"), content);
}
