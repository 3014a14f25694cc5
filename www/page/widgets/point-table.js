// A table for typing exact coordinates. A row is applied once both of its cells are valid.

import { html } from "lit-html";
import { checkCanAdd, removePoint } from "../../figure/model/edits.js";
import { findInvalidPoints } from "../../figure/solver/queries.js";
import { hasManyPoints, isFree, MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { pointName } from "../../figure/state/format.js";
import { quote } from "../../figure/state/input-error.js";
import { numberValue, parseTypedNumber } from "./controls.js";

/** @import { App } from "../app.js" */
/** @import { Model } from "../../figure/model/model.js" */

/** @typedef {{points?: object, index?: number, message?: string}} Refusal It shows while the figure has these `points`. */

/** @param {App} app */
export function createPointTable(app) {
  /** @type {Refusal} */
  const lastError = {};
  return () => pointTable(app, lastError);
}

/** @param {App} app @param {Refusal} lastError */
function pointTable(app, lastError) {
  const { figure } = app.model;
  if (hasManyPoints(figure))
    return html`<p class="quiet">The table shows up to ${MAX_EXPLAINED_POINTS} points. Export them as CSV to edit more.</p>`;
  const error = lastError.points === figure.points ? lastError : null;
  const rows = [...figure.points.toArray(), []].map((point, index) =>
    pointRow(app, index, point, index === error?.index, lastError),
  );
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
      <p role="alert" class="refusal">${error?.message}</p>
    </div>`;
}

/**
 * One row of the table. The last row is for adding a point, and its `point` is empty.
 * @type {(app: App, index: number, point: number[], isInvalid: boolean, lastError: Refusal) => unknown}
 */
function pointRow(app, index, point, isInvalid, lastError) {
  const { model } = app;
  const name = pointName(index);
  /** @param {Event} event */
  const onChange = ({ currentTarget }) => {
    const cells = /** @type {HTMLElement} */ (currentTarget).querySelectorAll("input");
    const message = commitRow(model, index, [cells[0].value, cells[1].value]);
    Object.assign(lastError, { points: model.figure.points, index: message ? index : -1, message });
    app.redraw();
  };
  const cells = ["x", "y"].map(
    (axis, i) => html`
      <td><input aria-label="${axis} of ${name}" aria-invalid=${isInvalid} autocomplete="off"
        placeholder=${point.length ? "" : "new"} ${numberValue(point[i])}></td>`,
  );
  return html`
    <tr @change=${onChange}>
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
  if (isNew && (isIncomplete || !checkCanAdd(model))) return "";
  const invalidText = texts.find((text) => Number.isNaN(parseTypedNumber(text)));
  if (invalidText !== undefined)
    return `${quote(invalidText)} is not a number. Type a decimal, or a fraction such as 1/3.`;
  const [x, y] = texts.map(parseTypedNumber);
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
