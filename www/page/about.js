// The About dialog, and the one-line credit to the paper.

import { html } from "lit-html";
import { openDialog } from "./widgets/dialogs.js";

export const CREDIT = html`<p class="quiet credit">After Biedl, Biniaz, Maheshwari and Mehrabi, CCCG 2017.</p>`;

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
    <p>
      The problem, the theorem and the linear-time algorithm are by Therese Biedl, Ahmad Biniaz, Anil Maheshwari and
      Saeed Mehrabi: <cite>Packing Boundary-Anchored Rectangles</cite>, Canadian Conference on Computational
      Geometry, 2017.
    </p>
    <p>The Tour’s proof, by counting cells and clashes, is not the paper’s.</p>
    <p>This program is free to use, copy and change under the MIT licence.</p>
    <details><summary>Licences</summary>${licenseNotices()}</details>`;
  openDialog("About", content);
}
