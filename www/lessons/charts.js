// The data for the lessons' plots. page/widgets/graphics.js draws them.

import { msg } from "../figure/i18n/words.js";
import { ANTICLOCKWISE, SIDE_NAMES } from "../figure/state/boundary.js";
import { formatAreaPercent, pointName, SUPERSCRIPTS } from "../figure/state/format.js";
import { METHODS } from "./methods.js";
import { travel } from "./queries.js";

/** @import { Words } from "../figure/i18n/words.js" */
/** @import { Point } from "../figure/state/geometry.js" */

/**
 * @typedef {{from: number, to: number, log?: boolean, ticks: [number, Words][], title?: Words}} Axis
 * @typedef {{points: Point[], kind: string, dots?: boolean, label?: Words}} Series
 *   `kind` is its CSS class, and its label is written at its last point.
 * @typedef {{description: Words, height: number, right?: number, x: Axis, y: Axis, series: Series[]}} Chart
 *   `right` is the width of the right margin, which holds the series' labels.
 */

/** @param {number[]} values @param {(value: number) => Words} [format] @returns {[number, Words][]} */
const ticks = (values, format = String) => values.map((value) => [value, format(value)]);

/**
 * How each method's work grows, with dots for its work on the current figure, which has `size` points.
 * @type {(growth: import("./methods.js").Growth, outcomes: import("./methods.js").Outcomes | undefined, size: number) => Chart}
 */
export const growthChart = (growth, outcomes, size) => ({
  description: msg("plot-description"),
  height: 210,
  right: 56,
  x: { from: 2, to: 200, log: true, title: msg("plot-points"), ticks: ticks([2, 5, 10, 20, 50, 100]) },
  y: {
    from: 1,
    to: 1e8,
    log: true,
    title: msg("plot-title"),
    ticks: ticks([1, 1e2, 1e4, 1e6, 1e8], (y) => (y > 1 ? `10${SUPERSCRIPTS[Math.log10(y)]}` : "1")),
  },
  series: METHODS.flatMap(({ key, kind, label }) => {
    const work = outcomes?.[key]?.work;
    return [
      { points: growth[key], kind, label },
      { points: work && size >= 2 ? [[size, work]] : [], kind, dots: true },
    ];
  }),
});

/**
 * The hole's area as one point travels round the boundary, coloured by shape.
 * @param {import("../figure/state/figure.js").Figure} figure
 * @param {number} index
 */
export function travelChart(figure, index) {
  const samples = travel(figure, index);
  /** @type {(Series & {rule: import("../figure/solver/types.js").Rule})[]} */
  const series = [];
  samples.forEach(({ perimeterPosition, holeArea, rule }, i) => {
    // A sample with no hole has a rule that applies only at that exact position. Use the neighbouring sample's rule,
    // or the whole segment leading to it would get the wrong colour.
    const seriesRule = holeArea === 0 ? (samples[i - 1] ?? samples[1]).rule : rule;
    const last = series.at(-1);
    if (last?.rule !== seriesRule)
      series.push({ rule: seriesRule, kind: `rule-${seriesRule}`, points: last?.points.slice(-1) ?? [] });
    series.at(-1)?.points.push([perimeterPosition, holeArea]);
  });
  const peak = Math.max(...samples.map(({ holeArea }) => holeArea));
  const yMax = peak || figure.width * figure.height;
  const name = pointName(index);
  const title = msg("travel-title", { name });
  return {
    description: msg("travel-description", { name, percent: formatAreaPercent(peak, figure) }),
    height: 120,
    x: {
      from: 0,
      to: 4,
      ticks: ticks([0.5, 1.5, 2.5, 3.5], (x) =>
        msg("side-name", { side: SIDE_NAMES[ANTICLOCKWISE[x - 0.5]] }),
      ),
    },
    y: { from: 0, to: yMax, title, ticks: ticks([0, yMax], (y) => (y ? formatAreaPercent(y, figure) : "0")) },
    series,
  };
}
