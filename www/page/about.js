// Whose result this is.

import { html } from "lit-html";
import { PAPER } from "../lessons/tour/opening.js";
import { openDialog } from "./widgets/dialogs.js";

export const CREDIT = html`<p class="quiet credit">After ${PAPER}.</p>`;

export function aboutDialog() {
  const content = html`
    <p>
      The problem, the theorem and the linear-time algorithm are by Therese Biedl, Ahmad Biniaz, Anil Maheshwari and
      Saeed Mehrabi: <cite>Packing Boundary-Anchored Rectangles</cite>, Canadian Conference on Computational
      Geometry, 2017.
    </p>
    <p>The Tour’s proof, by counting rooms, is not the paper’s. Each stop names the lemmas that it stands for.</p>`;
  openDialog("About", content);
}
