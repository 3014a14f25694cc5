// A plot of the hole's area as the selected point travels round the boundary.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { boundaryPositionOf, perimeterPosition } from "../../figure/state/boundary.js";
import { RULE_NAMES } from "../../figure/state/format.js";
import { travelChart } from "../../lessons/charts.js";
import { plot } from "./graphics.js";

/**
 * The curve does not depend on the selected point's position, so it is reused while that point is dragged.
 * @type {{key: string, chart: ReturnType<typeof travelChart>} | undefined}
 */
let cache;

/** @param {import("../../figure/model/model.js").Model} model */
export function travelPlot({ figure, answer, interaction: { selected } }) {
  if (selected < 0)
    return html`<p class="quiet">Select a point to see the hole’s area as it travels round.</p>`;
  const key = `${selected} ${figure.width} ${figure.height} ${figure.points.without(selected).flat()}`;
  if (cache?.key !== key) cache = { key, chart: travelChart(figure, selected) };
  const { series } = cache.chart;
  const position = perimeterPosition(boundaryPositionOf(answer.placedPoints[selected]), figure);
  const rules = [...new Set(series.map(({ rule }) => rule))].sort();
  return html`
    ${plot({ ...cache.chart, series: [...series, { points: [[position, answer.holeArea]], kind: "here", dots: true }] })}
    <p class="legend">${keyed(`${rules}`, html`${rules.map((rule) => html`<span class="rule-${rule}">${RULE_NAMES[rule]}</span>`)}`)}</p>`;
}
