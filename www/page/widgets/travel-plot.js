// A plot of the hole's area as the selected point travels round the boundary.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { boundaryPositionOf, perimeterPosition } from "../../figure/state/boundary.js";
import { travelChart } from "../../lessons/charts.js";
import { RULE_NAMES } from "../../lessons/examples.js";
import { memoize } from "../../lessons/memoize.js";
import { show, t } from "../localize.js";
import { plot } from "./graphics.js";

/** @param {import("../../figure/model/model.js").Model} model */
export function createTravelPlot(model) {
  // The curve does not depend on the selected point's position, so it is reused while that point is dragged.
  const chartFor = memoize((/** @type {string} */ _key) =>
    travelChart(model.figure, model.interaction.selected),
  );
  return () => {
    const { figure, answer } = model;
    const { selected } = model.interaction;
    if (selected < 0) return html`<p class="quiet">${t("travel-select")}</p>`;
    const chart = chartFor(
      `${selected} ${figure.width} ${figure.height} ${figure.points.without(selected).flat()}`,
    );
    const position = perimeterPosition(boundaryPositionOf(answer.placedPoints[selected]), figure);
    const rules = [...new Set(chart.series.map(({ rule }) => rule))].sort();
    return html`
      ${plot({ ...chart, series: [...chart.series, { points: [[position, answer.holeArea]], kind: "here", dots: true }] })}
      <p class="legend">${keyed(`${rules}`, html`${rules.map((rule) => html`<span class="rule-${rule}">${show(RULE_NAMES[rule])}</span>`)}`)}</p>`;
  };
}
