// What a puzzle prints as: its points, their coordinates, the grid and the rules. It is hidden on a screen.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { rulesText } from "../../figure/model/summary.js";
import { formatNumber, pointName } from "../../figure/state/format.js";
import { worksheetFigure } from "../../lessons/handout.js";
import { printedPicture } from "./graphics.js";

/** @param {import("../../figure/model/model.js").Model} model @param {string} [title] */
export const worksheet = ({ figure, answer }, title) =>
  guard(
    [figure.points],
    () => html`
    <section class="worksheet">
      <h2 class="title">${title || "Cover as much as you can"}</h2>
      <p>${rulesText(figure)} Draw the rectangles.</p>
      ${printedPicture(worksheetFigure(figure, answer))}
      <ul>${figure.points.toArray().map(([x, y], i) => html`<li>${pointName(i)} (${formatNumber(x, 6)}, ${formatNumber(y, 6)})</li>`)}</ul>
    </section>`,
  );
