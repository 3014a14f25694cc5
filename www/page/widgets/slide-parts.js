// The parts of a slide that look the same in the Tour's panel and in the handout.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { keyedText, when } from "./controls.js";
import { thumbnail } from "./graphics.js";

/** @import { TourStep } from "../../lessons/tour/stop.js" */

/**
 * Keeps each formula on one line.
 * @param {string} text
 */
export const joinFormulas = (text) => text.replace(/ ([×+=−]) /g, "\u00a0$1\u00a0");

/** @param {number} known @param {string} square */
function ledger(known, square) {
  const totals = [
    [square, "n + 1"],
    ["rectangles", "≤ n"],
    ["uncovered", "≥ 1"],
  ];
  return html`
    <dl class="ledger" aria-label="The scores so far">
      ${totals.map(([name, total], i) => html`<div data-known=${i < known}><dt>${name}</dt><dd>${i < known ? total : "?"}</dd></div>`)}
    </dl>`;
}

/** @param {NonNullable<TourStep["lists"]>[number]} list */
const foundSoFar = ({ label, items }) =>
  html`<p class="found"><b>${label}</b> ${keyed(`${items}`, html`${items.map((item) => html`<span>${item}</span> `)}`)}</p>`;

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
    if (!pointAt) return html`<td data-best=${isBest}>${text}</td>`;
    const [enter, leave] = [() => pointAt(sides), () => pointAt()];
    return html`<td tabindex="0" data-best=${isBest} aria-current=${isChosen} @click=${choose}
      @pointerenter=${enter} @focus=${enter} @pointerleave=${leave} @blur=${leave}>${keyedText(text)}</td>`;
  };
  return keyed(
    `${columns.length} ${rows.length}`,
    html`
      <table class="cell-table" aria-label="The good cells, by the kinds of their columns and rows">
        <tr>${columns.map((kind) => html`<th scope="col">${keyedText(kind)}</th>`)}<td></td></tr>
        ${rows.map(({ heading, cells }) => html`<tr>${cells.map(entry)}<th scope="row">${keyedText(heading)}</th></tr>`)}
      </table>`,
  );
}

/** @param {TourStep & {square: string}} slide @param {Parameters<typeof cellTable>[1]} [pointAt] */
export const slideParts = (slide, pointAt) => html`
  ${when(slide.table, (table) => cellTable(table, pointAt))}
  ${when(slide.gallery, (items) => html`<div class="gallery">${items.map(galleryItem)}</div>`)}
  ${when(slide.lists, (lists) => html`<div>${lists.map(foundSoFar)}</div>`)}
  ${when(slide.ledger !== undefined, () => ledger(slide.ledger ?? 0, slide.square))}`;
