// The paper's three methods on the current points, and how their work grows.

import { h, setText } from "../../element/dom.js";
import { SEARCH_LIMIT, startComparison, startGrowth } from "../../lessons/methods.js";
import { percent, SUPERSCRIPTS, TOLERANCE } from "../../scene/words.js";
import { memo } from "../../state/memo.js";
import { plot } from "./graphics.js";

/** @import { Growth, Outcomes } from "../../lessons/methods.js" */
/** @import { FigureState } from "../../state/figure.js" */

const METHODS = /** @type {const} */ ([
  {
    key: "search",
    kind: "rule-4",
    label: "search",
    name: "Search the rectangles",
    how: "The best set with no overlap, among O(n³) candidates. Counts rectangles looked at.",
  },
  {
    key: "cells",
    kind: "rule-2b",
    label: "cells",
    name: "Walk the cells by area",
    how: "O(n² log n). Counts cells made, compared and tested.",
  },
  {
    key: "linear",
    kind: "rule-1",
    label: "linear",
    name: "Closest pairs",
    how: "O(n) for points in order. Counts three visits to each point, and the candidates.",
  },
]);

/** @param {import("../../element/figure.js").Figure} figure */
export function methodComparison(figure) {
  const cells = METHODS.map(() => [h("td"), h("td")]);
  const rows = METHODS.map(({ name, how }, i) =>
    h("tr", {}, h("th", { scope: "row" }, name, h("small", {}, how)), ...cells[i]),
  );
  const heads = ["Method", "Covers", "Work"].map((name) => h("th", { scope: "col" }, name));
  const slot = h("div", {}, h("p", { class: "quiet" }, "Measuring how the work grows…"));
  const note = `The search is an exact branch and bound, for up to ${SEARCH_LIMIT} points here. It is not the O(n⁹) outer-string algorithm that the paper cites.`;
  const table = h(
    "table",
    { class: "methods" },
    h("thead", {}, h("tr", {}, ...heads)),
    h("tbody", {}, ...rows),
  );

  /** @type {Growth | undefined} */
  let growth;
  /** @type {Outcomes | undefined} */
  let latest;
  /** @type {{cancel(): void} | undefined} */
  let job;

  function drawPlot() {
    const measured = growth;
    if (!measured) return;
    const size = figure.state.points.count;
    const series = METHODS.flatMap(({ key, kind, label }) => {
      const work = latest?.[key]?.work;
      return [
        { points: measured[key], kind, label },
        {
          points: work && size >= 2 ? [/** @type {[number, number]} */ ([size, work])] : [],
          kind,
          dots: true,
        },
      ];
    });
    const drawn = plot({
      description:
        "Work against the number of points, on logarithmic axes. The search grows fastest, then the walk through cells, then the linear method.",
      height: 210,
      right: 56,
      x: {
        from: 2,
        to: 200,
        log: true,
        title: "points",
        ticks: [2, 5, 10, 20, 50, 100].map((n) => [n, String(n)]),
      },
      y: {
        from: 1,
        to: 1e8,
        log: true,
        title: "Work on random points (median of 5); dots are yours",
        ticks: [0, 2, 4, 6, 8].map((power) => [10 ** power, power ? `10${SUPERSCRIPTS[power]}` : "1"]),
      },
      series,
    });
    slot.replaceChildren(drawn);
  }

  /** @param {Outcomes} outcomes @param {FigureState} state */
  function report(outcomes, state) {
    latest = outcomes;
    METHODS.forEach(({ key }, i) => {
      const outcome = outcomes[key];
      const coverage = (outcome?.coveredArea ?? 0) / (state.width * state.height);
      const isFull = coverage >= 1 - TOLERANCE && "hole" in figure.answer && !figure.answer.hole;
      setText(
        cells[i][0],
        outcome ? percent(coverage, isFull) : outcome === null ? `over ${SEARCH_LIMIT} points` : "…",
      );
      setText(cells[i][1], outcome?.work.toLocaleString("en") ?? "");
    });
    drawPlot();
  }

  const measureGrowth = memo(async () => {
    growth = await startGrowth(undefined).result;
    drawPlot();
  });
  const compare = memo((/** @type {FigureState} */ state) => {
    job?.cancel();
    const started = startComparison(
      { width: state.width, height: state.height, coordinates: state.points.flat() },
      (partial) => report(partial, state),
    );
    started.result.then((outcomes) => report(outcomes, state));
    job = started;
  });
  const update = () => {
    compare(figure.state);
    measureGrowth();
  };
  return { element: h("div", {}, table, slot, h("p", { class: "quiet" }, note)), update };
}
