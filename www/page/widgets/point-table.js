// A table for typing exact coordinates. A row is applied once both of its cells are valid.

import { html, render } from "lit-html";
import { checkCanAdd, removePoint } from "../../figure/model/edits.js";
import { findInvalidPoints } from "../../figure/solver/queries.js";
import { hasManyPoints, isFree, MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { pointName } from "../../figure/state/format.js";
import { samePoint } from "../../figure/state/geometry.js";
import { quote } from "../../figure/state/input-error.js";
import { numberValue, parseTypedNumber } from "./controls.js";

/** @import { App } from "../app.js" */
/** @import { Model } from "../../figure/model/model.js" */

/**
 * @typedef {object} Table
 * @property {Model} model
 * @property {{points: object, index: number, message: string} | null} refusal The row whose text was refused. It is
 *   marked, and keeps that text, while the figure has these `points`.
 * @property {(index: number) => string} commit Applies a row, and returns why it is refused, or "".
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
      input.value = index < points.count ? String(points.at(index)[axis]) : "";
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
    return html`<p class="quiet">The table shows up to ${MAX_EXPLAINED_POINTS} points. Export them as CSV to edit more.</p>`;
  const rows = [...figure.points.toArray(), []].map((point, index) => pointRow(table, index, point));
  return html`
    <div class="table">
      <table class="points">
        <thead>
          <tr>
            ${["Point", "x", "y"].map((name) => html`<th scope="col">${name}</th>`)}
            <th scope="col"><span class="visually-hidden">Remove</span></th>
          </tr>
        </thead>
        <tbody>${rows}</tbody>
      </table>
      <p role="alert" class="refusal">${table.refusal?.message}</p>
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
    if (nextInput || (message && message !== refusal?.message)) event.preventDefault();
    nextInput?.focus();
  };
  const cells = ["x", "y"].map(
    (axis, i) => html`
      <td><input aria-label="${axis} of ${name}" aria-invalid=${isInvalid} autocomplete="off"
        placeholder=${point.length ? "" : "new"} ${numberValue(point[i])}></td>`,
  );
  return html`
    <tr @change=${() => table.commit(index)} @keydown=${onKeyDown}>
      <th scope="row">${name}</th>
      ${cells}
      <td><button aria-label="Remove ${name}" ?hidden=${!point.length} @click=${() => removePoint(model, index)}>×</button></td>
    </tr>`;
}

/**
 * Moves or adds the point typed in a row.
 * @param {Model} model
 * @param {number} index
 * @param {string[]} texts
 * @returns {string} The validation error, or "" if there is none.
 */
function commitRow(model, index, texts) {
  const { figure } = model;
  const isNew = index === figure.points.count;
  const isIncomplete = texts.some((text) => !text.trim());
  if (isNew && isIncomplete) return "";
  if (isNew && !checkCanAdd(model)) return model.interaction.message;
  const invalidText = texts.find((text) => Number.isNaN(parseTypedNumber(text)));
  if (invalidText !== undefined)
    return `${quote(invalidText)} is not a number. Type a decimal, or a fraction such as 1/3.`;
  const [x, y] = texts.map(parseTypedNumber);
  if (!isNew && samePoint(figure.points.at(index), [x, y])) return "";
  const points = figure.points.with(index, [x, y]);
  if (findInvalidPoints({ ...figure, points }).length) {
    const { width, height } = figure;
    const reason = isFree(figure)
      ? `is outside the ${width} by ${height} box. Move it, or enlarge the box.`
      : `is not on the boundary. Make its x 0 or ${width}, or its y 0 or ${height}, and keep it in the box.`;
    return `Point ${pointName(index)}, (${x}, ${y}), ${reason}`;
  }
  model.edit({ points });
  return "";
}
