// Explore's controls that change the points: random ones, Q's size, and freeing them from the boundary.

import { editButtons } from "../../element/caption.js";
import { button, h, setAttribute, setText } from "../../element/dom.js";
import { randomPoints } from "../../lessons/random.js";
import { counted, short } from "../../scene/words.js";
import { misses } from "../../solver/queries.js";
import { solve } from "../../solver/solve.js";
import { EMPTY_FIGURE, FEW } from "../../state/figure.js";
import { memo } from "../../state/memo.js";
import { PointList } from "../../state/point-list.js";
import { movedOntoBoundary, stretched } from "../../state/transforms.js";
import { breathe } from "../notices.js";
import { row, section, setPressed } from "./controls.js";
import { pointTable, readTyped } from "./point-table.js";

/** @import { App } from "../app.js" */
/** @import { Anchoring, Box } from "../../solver/types.js" */

const COUNTS = [3, 5, 8, 12, 20, 50, 100, 200, 1000, 10_000, 100_000, 1_000_000];
/** From this many points on, making them is worth a progress bar. */
const MANY = 100_000;

/**
 * Browsers blur their clocks, so a quick solve is repeated until it shows.
 * @param {Float64Array} coordinates
 * @param {Box} box
 */
function timeSolve(coordinates, { width, height }) {
  // The first run also pays for compiling and for growing the memory.
  solve(coordinates, { width, height });
  const start = performance.now();
  let runs = 0;
  do {
    solve(coordinates, { width, height });
    runs++;
  } while (performance.now() - start < 5);
  return (performance.now() - start) / runs;
}

/** @param {App} app */
export function pointControls(app) {
  const { figure, notices } = app;
  const edits = editButtons(figure, app.focusPoint);
  const table = pointTable(figure);
  const count = h(
    "select",
    { "aria-label": "How many random points" },
    ...COUNTS.map((n) => h("option", { value: n, selected: n === 8 }, n.toLocaleString("en"))),
  );
  const timing = h("p", { class: "quiet" });
  /** @type {{origin: object, words: string} | null} */
  let timed = null;

  async function randomise() {
    const n = Number(count.value);
    const bar = n >= MANY ? notices.busy(`Placing ${counted(n, "point")}…`) : null;
    const { state } = figure;
    /** @param {number} done */
    const pause = (done) => bar && Object.assign(bar, { value: done }) && breathe();
    if (bar) await pause(0.05);
    const coordinates = randomPoints(n, state);
    if (bar) await pause(0.4);
    const points = PointList.of(coordinates);
    if (!state.free)
      timed = {
        origin: points.origin,
        words: `${counted(n, "point")} solved from scratch in ${short(timeSolve(coordinates, state), 2)} ms.`,
      };
    if (bar) await pause(0.6);
    app.replaceOwn({ points, width: state.width, height: state.height, free: state.free });
    if (bar) notices.clear();
  }

  function resize() {
    const [width, height] = sides.map((input) => readTyped(input.value));
    try {
      if (Number.isNaN(width + height))
        throw new Error("Type the width and the height as numbers, such as 16 and 9.");
      figure.edit({ width, height, points: stretched(figure.state, { width, height }) });
    } catch (error) {
      notices.warn(/** @type {Error} */ (error).message);
      showBox(figure.state.width, figure.state.height);
    }
  }
  const sides = ["Width", "Height"].map((name) =>
    h("input", { "aria-label": `${name} of the box`, class: "side", autocomplete: "off", onchange: resize }),
  );
  /** @param {number[]} lengths */
  const showBox = (...lengths) => {
    for (const axis of [0, 1])
      if (readTyped(sides[axis].value) !== lengths[axis]) sides[axis].value = String(lengths[axis]);
  };

  /** @type {HTMLInputElement} */
  const freed = h("input", {
    type: "checkbox",
    role: "switch",
    onchange: () => setFree(app, freed.checked ? "any" : null),
  });
  /** @type {HTMLSelectElement} */
  const anchoring = h(
    "select",
    {
      "aria-label": "Which corner a point may hold",
      onchange: () => setFree(app, /** @type {Anchoring} */ (anchoring.value)),
    },
    h("option", { value: "any" }, "any corner"),
    h("option", { value: "lower-left" }, "lower left only"),
  );

  table.element.hidden = true;
  const tableToggle = button("Edit as table", () => {
    table.element.hidden = !table.element.hidden;
    setPressed(tableToggle, !table.element.hidden);
    table.update();
    table.element.scrollIntoView({ block: "nearest" });
  });
  setPressed(tableToggle, false);

  const showProblem = memo(
    (/** @type {number} */ width, /** @type {number} */ height, /** @type {Anchoring | null} */ free) => {
      showBox(width, height);
      anchoring.hidden = !free;
      anchoring.value = free ?? "any";
      for (const option of count.options) option.disabled = Boolean(free) && Number(option.value) > FEW;
      if (count.selectedOptions[0].disabled) count.value = String(FEW);
    },
  );

  const clear = button(
    "Clear",
    () => figure.state.points.count && figure.edit({ points: EMPTY_FIGURE.points }),
  );
  const element = section(
    "Points",
    row(h("span", { class: "joined" }, button("Random", randomise), count), edits.add, edits.remove, clear),
    timing,
    row(edits.undo, edits.redo, tableToggle, h("span", { class: "field" }, "Box", sides[0], "×", sides[1])),
    row(h("label", { class: "field" }, freed, "Let points leave the boundary"), anchoring),
    table.element,
  );
  const updateTable = () => void (table.element.hidden || table.update());
  const update = () => {
    const { state } = figure;
    edits.update();
    showProblem(state.width, state.height, state.free);
    if (freed.checked !== Boolean(state.free)) freed.checked = Boolean(state.free);
    setText(timing, timed?.origin === state.points.origin ? timed.words : "");
    setAttribute(timing, "hidden", !timing.textContent);
    updateTable();
  };
  return { element, update, updateTable };
}

/** @param {App} app @param {Anchoring | null} free */
function setFree({ figure, notices }, free) {
  const { state } = figure;
  if (free && state.points.count > FEW) {
    notices.warn(
      `At most ${FEW} points can leave the boundary, and there are ${state.points.count.toLocaleString("en")}.`,
    );
    return figure.tell("look");
  }
  const inside = free ? [] : misses(state.points.flat(), state, false);
  if (!inside.length) return figure.edit({ free });
  figure.edit({ free, points: movedOntoBoundary(state.points.flat(), inside, state) });
  notices.tell(`Moved ${counted(inside.length, "point")} back to the boundary. Undo brings them in again.`);
}
