// What a puzzle prints as: its points, their coordinates, the grid and the rules. It is hidden on a screen.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { formatPair, pointName } from "../../figure/state/format.js";
import { worksheetFigure } from "../../lessons/handout.js";
import { pageLocale, plain, t } from "../localize.js";
import { printedPicture } from "./graphics.js";

/** @param {import("../../figure/model/model.js").Model} model @param {string} [title] */
export const worksheet = ({ figure, answer }, title) =>
  guard(
    [figure.points, pageLocale()],
    () => html`
    <section class="worksheet">
      <h2 class="title" dir="auto">${title || t("puzzle-title")}</h2>
      <p>${t("rules", { problem: figure.problem })} ${t("worksheet-task")}</p>
      ${printedPicture(worksheetFigure(figure, answer))}
      <ul dir="ltr" translate="no">${figure.points.toArray().map((point, i) => html`<li>${pointName(i)} ${plain(formatPair(point, 6))}</li>`)}</ul>
    </section>`,
  );
