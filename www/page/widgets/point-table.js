// A table for typing exact coordinates. A row is applied once both of its cells are valid.

import { html, render } from "lit-html";
import { msg, numeric } from "../../figure/i18n/words.js";
import { checkCanAdd, removePoint } from "../../figure/model/edits.js";
import { findInvalidPoints } from "../../figure/solver/queries.js";
import { hasManyPoints, isFree, MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { formatPair, pointName } from "../../figure/state/format.js";
import { samePoint } from "../../figure/state/geometry.js";
import { quote } from "../../figure/state/input-error.js";
import { plain, show, t } from "../localize.js";
import { inputText, numberValue, parseTypedNumber } from "./controls.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { App } from "../app.js" */
/** @import { Model } from "../../figure/model/model.js" */

/**
 * @typedef {object} Table
 * @property {Model} model
 * @property {{points: object, index: number, message: Words} | null} refusal The row whose text was refused. It is
 *   marked, and keeps that text, while the figure has these `points`.
 * @property {(index: number) => Words} commit Applies a row, and returns why it is refused, or "".
 * @property {(index: number) => HTMLInputElement[]} inputsOf
 */

/**
 * The table renders into an element of its own, so that a new row exists before the next key arrives.
 * @param {App} app
 */
export function createPointTable({ model }) {
  const element = document.createElement("div");
  /** @type {Table} */
  const table = {
    model,
    refusal: null,
    inputsOf: (index) => [...(element.querySelectorAll("tbody tr")[index]?.querySelectorAll("input") ?? [])],
    commit(index) {
      const texts = table.inputsOf(index).map(({ value }) => value);
      const message = commitRow(model, index, texts);
      if (table.refusal?.index !== index) dropRefusal();
      table.refusal = message ? { points: model.figure.points, index, message } : null;
      update();
      return message;
    },
  };
  /** Puts the true coordinates back in the refused row. */
  function dropRefusal() {
    if (!table.refusal) return;
    const { points } = model.figure;
    const { index } = table.refusal;
    table.inputsOf(index).forEach((input, axis) => {
      input.value = index < points.count ? inputText(points.at(index)[axis]) : "";
    });
    table.refusal = null;
  }
  function update() {
    if (table.refusal?.points !== model.figure.points) dropRefusal();
    render(pointTable(table), element);
    return element;
  }
  return { element, update };
}

/** @param {Table} table */
function pointTable(table) {
  const { figure } = table.model;
  if (hasManyPoints(figure))
    return html`<p class="quiet">${t("table-limit", { limit: MAX_EXPLAINED_POINTS })}</p>`;
  const rows = [...figure.points.toArray(), []].map((point, index) => pointRow(table, index, point));
  return html`
    <div class="table">
      <table class="points" dir="ltr">
        <thead>
          <tr>
            ${[t("table-point"), "x", "y"].map((name) => html`<th scope="col">${name}</th>`)}
            <th scope="col"><span class="visually-hidden">${t("remove")}</span></th>
          </tr>
        </thead>
        <tbody>${rows}</tbody>
      </table>
      <p role="alert" class="refusal">${show(table.refusal?.message)}</p>
    </div>`;
}

/**
 * One row of the table. The last row is for adding a point, and its `point` is empty.
 * @type {(table: Table, index: number, point: number[]) => unknown}
 */
function pointRow(table, index, point) {
  const { model, refusal } = table;
  const name = pointName(index);
  const isInvalid = refusal?.index === index;
  /**
   * Tab or Enter in the last cell adds the point, and goes on to the next row.
   * @param {KeyboardEvent} event
   */
  const onKeyDown = (event) => {
    const isForward = (event.key === "Tab" || event.key === "Enter") && !event.shiftKey && !event.isComposing;
    if (!isForward || point.length || event.target !== table.inputsOf(index)[1]) return;
    const message = table.commit(index);
    const [nextInput] = table.inputsOf(index + 1);
    // A new refusal keeps the focus in the row, and a second Tab leaves it.
    if (nextInput || (message && plain(message) !== plain(refusal?.message ?? ""))) event.preventDefault();
    nextInput?.focus();
  };
  const cells = ["x", "y"].map(
    (axis, i) => html`
      <td><input aria-label=${t("table-cell", { axis, name })} aria-invalid=${isInvalid} autocomplete="off"
        placeholder=${point.length ? "" : t("table-new")} ${numberValue(point[i])}></td>`,
  );
  return html`
    <tr @change=${() => table.commit(index)} @keydown=${onKeyDown}>
      <th scope="row" translate="no">${name}</th>
      ${cells}
      <td><button aria-label=${t("remove-point", { name })} ?hidden=${!point.length} @click=${() => removePoint(model, index)}>×</button></td>
    </tr>`;
}

/**
 * Moves or adds the point typed in a row.
 * @param {Model} model
 * @param {number} index
 * @param {string[]} texts
 * @returns {Words} The validation error, or "" if there is none.
 */
function commitRow(model, index, texts) {
  const { figure } = model;
  const isNew = index === figure.points.count;
  const isIncomplete = texts.some((text) => !text.trim());
  if (isNew && isIncomplete) return "";
  if (isNew && !checkCanAdd(model)) return model.interaction.message;
  const invalidText = texts.find((text) => Number.isNaN(parseTypedNumber(text)));
  if (invalidText !== undefined) return msg("table-not-number", { text: quote(invalidText) });
  const [x, y] = texts.map(parseTypedNumber);
  if (!isNew && samePoint(figure.points.at(index), [x, y])) return "";
  const points = figure.points.with(index, [x, y]);
  if (findInvalidPoints({ ...figure, points }).length) {
    const args = {
      name: pointName(index),
      point: formatPair([x, y]),
      width: numeric(`${figure.width}`),
      height: numeric(`${figure.height}`),
    };
    return isFree(figure) ? msg("table-outside", args) : msg("table-off-boundary", args);
  }
  model.edit({ points });
  return "";
}
