// A table for typing exact coordinates. A row takes effect once both of its cells make sense.

import { button, h, setAttribute, setText } from "../../element/dom.js";
import { hasRoom, removePoint } from "../../element/edits.js";
import { pointName } from "../../scene/words.js";
import { parseNumber } from "../../solver/number-text.js";
import { FEW } from "../../state/figure.js";
import { memo } from "../../state/memo.js";
import { quote } from "../../state/notation.js";

/** @import { Figure } from "../../element/figure.js" */

/**
 * A lone cell has no columns to confuse, so a decimal comma is safe unless it could mark thousands.
 * @param {string} text
 */
export const readTyped = (text) =>
  parseNumber(/^\s*[1-9]\d{0,2},\d{3}\s*$/.test(text) ? text : text.replace(",", "."));

/** @param {Figure} figure */
export function pointTable(figure) {
  const body = h("tbody");
  const problem = h("p", { role: "alert", class: "problem" });
  const heads = ["Point", "x", "y", "Remove"].map((name) =>
    h("th", { scope: "col" }, h("span", { class: name === "Remove" && "unseen" }, name)),
  );
  const table = h("table", { class: "points" }, h("thead", {}, h("tr", {}, ...heads)), body);
  const tooMany = h(
    "p",
    { class: "quiet" },
    `The table shows up to ${FEW} points. Export them as CSV to edit more.`,
  );
  /** @type {ReturnType<typeof makeRow>[]} */
  const rows = [];

  /** @param {number} index @param {HTMLInputElement[]} cells @returns {string} The problem, if any. */
  function commit(index, cells) {
    const { state } = figure;
    const isNew = index === state.points.count;
    if (isNew && (cells.some((cell) => !cell.value.trim()) || !hasRoom(figure))) return "";
    const [x, y] = cells.map((cell) => readTyped(cell.value));
    const unreadable = cells.find((cell) => Number.isNaN(readTyped(cell.value)));
    if (unreadable)
      return `${quote(unreadable.value)} is not a number. Type a decimal, or a fraction such as 1/3.`;
    try {
      figure.edit({ points: state.points.with(index, [x, y]) });
      return "";
    } catch (error) {
      return /** @type {Error} */ (error).message.replace(
        /^The point at index \d+/,
        `Point ${pointName(index)}`,
      );
    }
  }

  /** @param {number} index */
  function makeRow(index) {
    const name = pointName(index);
    const onchange = () => {
      const message = commit(index, cells);
      setText(problem, message);
      for (const cell of cells) setAttribute(cell, "aria-invalid", Boolean(message) && "true");
    };
    const cells = ["x", "y"].map((axis) =>
      h("input", { "aria-label": `${axis} of ${name}`, autocomplete: "off", onchange }),
    );
    const remove = button("×", () => removePoint(figure, index), { "aria-label": `Remove ${name}` });
    const element = h(
      "tr",
      {},
      h("th", { scope: "row" }, name),
      ...[...cells, remove].map((control) => h("td", {}, control)),
    );
    // Typing is overwritten only when its own point changes, and “1/3” stays as it was typed.
    const show = memo((/** @type {number | undefined} */ x, /** @type {number | undefined} */ y) => {
      [x, y].forEach((value, axis) => {
        if (readTyped(cells[axis].value) !== value) cells[axis].value = String(value ?? "");
        cells[axis].placeholder = value === undefined ? "new" : "";
        cells[axis].removeAttribute("aria-invalid");
      });
      remove.hidden = x === undefined;
      setText(problem, "");
    });
    return { element, show };
  }

  const show = memo((/** @type {import("../../state/point-list.js").PointList} */ points) => {
    tooMany.hidden = points.count <= FEW;
    table.hidden = !tooMany.hidden;
    if (table.hidden) return;
    while (rows.length > points.count + 1) rows.pop()?.element.remove();
    for (let index = 0; index <= points.count; index++) {
      rows[index] ??= makeRow(index);
      if (!rows[index].element.parentNode) body.append(rows[index].element);
      const [x, y] = index < points.count ? points.at(index) : [];
      rows[index].show(x, y);
    }
  });
  return {
    element: h("div", { class: "table" }, table, tooMany, problem),
    update: () => show(figure.state.points),
  };
}
