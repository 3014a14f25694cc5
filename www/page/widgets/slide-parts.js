// The parts of a slide that look the same in the Tour's panel and in the handout.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { numeric } from "../../figure/i18n/words.js";
import { plain, show, t } from "../localize.js";
import { keyedText, when } from "./controls.js";
import { thumbnail } from "./graphics.js";

/** @import { TourStep } from "../../lessons/tour/stop.js" */

/**
 * Keeps each formula on one line.
 * @param {string} text
 */
export const joinFormulas = (text) => text.replace(/ ([×+=−]) /g, "\u00a0$1\u00a0");

/** @param {number} known @param {string} shape */
function ledger(known, shape) {
  /** @type {[name: unknown, total: string][]} */
  const totals = [
    [t("square", { shape }), "n + 1"],
    [t("ledger-rectangles"), "≤ n"],
    [t("ledger-uncovered"), "≥ 1"],
  ];
  return html`
    <dl class="ledger" aria-label=${t("ledger")}>
      ${totals.map(([name, total], i) => html`<div dir="ltr" data-known=${i < known}><dt dir="auto">${name}</dt><dd translate="no">${i < known ? show(numeric(total)) : "?"}</dd></div>`)}
    </dl>`;
}

/** @param {NonNullable<TourStep["lists"]>[number]} list */
const foundSoFar = ({ label, items }) =>
  html`<p class="found"><b>${show(label)}</b> <bdi dir="ltr" translate="no">${keyed(JSON.stringify(items), html`${items.map((item) => html`<span>${plain(item)}</span> `)}`)}</bdi></p>`;

/** @param {import("../../lessons/tour/stop.js").GalleryItem} item */
const galleryItem = ({ label, figure, packing }) =>
  html`<div>${thumbnail(figure, packing, figure.points)}${keyedText(label)}</div>`;

/**
 * @param {NonNullable<TourStep["table"]>} table
 * @param {(sides?: number[]) => void} [pointAt] Without it, the entries cannot be chosen.
 */
function cellTable({ columns, rows }, pointAt) {
  /** @param {import("../../lessons/tour/stop.js").TableCell} cell */
  const entry = ({ text, sides, isBest, isChosen, choose }) => {
    if (!pointAt) return html`<td data-best=${isBest}>${show(text)}</td>`;
    const [enter, leave] = [() => pointAt(sides), () => pointAt()];
    return html`<td tabindex="0" data-best=${isBest} aria-current=${isChosen} @click=${choose}
      @pointerenter=${enter} @focus=${enter} @pointerleave=${leave} @blur=${leave}>${keyedText(text)}</td>`;
  };
  return keyed(
    `${columns.length} ${rows.length}`,
    html`
      <table class="cell-table" dir="ltr" aria-label=${t("cell-table")}>
        <tr>${columns.map((kind) => html`<th scope="col">${keyedText(kind)}</th>`)}<td></td></tr>
        ${rows.map(({ heading, cells }) => html`<tr>${cells.map(entry)}<th scope="row">${keyedText(heading)}</th></tr>`)}
      </table>`,
  );
}

/** @param {TourStep & {shape: string}} slide @param {Parameters<typeof cellTable>[1]} [pointAt] */
export const slideParts = (slide, pointAt) => html`
  ${when(slide.table, (table) => cellTable(table, pointAt))}
  ${when(slide.gallery, (items) => html`<div class="gallery">${items.map(galleryItem)}</div>`)}
  ${when(slide.lists, (lists) => html`<div>${lists.map(foundSoFar)}</div>`)}
  ${when(slide.ledger !== undefined, () => ledger(slide.ledger ?? 0, slide.shape))}`;
