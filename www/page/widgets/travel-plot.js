// The hole's area as the selected point travels round the boundary.

import { h } from "../../element/dom.js";
import { travel } from "../../lessons/queries.js";
import { pointName, RULE_NAMES, share } from "../../scene/words.js";
import { ANTICLOCKWISE, nearestSpot, SIDE_NAMES, travelled } from "../../state/boundary.js";
import { isExplainable } from "../../state/figure.js";
import { memo } from "../../state/memo.js";
import { plot } from "./graphics.js";

/** @import { FigureState } from "../../state/figure.js" */
/** @import { Rule } from "../../solver/types.js" */

/** @param {import("../../element/figure.js").Figure} figure */
export function travelPlot(figure) {
  const element = h("div", { class: "travel" });

  // The curve does not depend on where its own point is, so a drag only moves the dot.
  const curve = memo((/** @type {string} */ _others, /** @type {number} */ index) => {
    const samples = travel(figure.state, index);
    /** @type {(import("./graphics.js").Series & {rule: Rule})[]} */
    const series = [];
    samples.forEach(({ travelled: at, holeArea, rule }, i) => {
      // Where the hole closes, the rule holds at that one spot and would colour a whole slope.
      const owner = holeArea === 0 ? (samples[i - 1] ?? samples[1]).rule : rule;
      if (series.at(-1)?.rule !== owner)
        series.push({ rule: owner, kind: `rule-${owner}`, points: series.at(-1)?.points.slice(-1) ?? [] });
      series.at(-1)?.points.push([at, holeArea]);
    });
    return { series, peak: Math.max(...samples.map(({ holeArea }) => holeArea)) };
  });

  const draw = memo((/** @type {FigureState} */ state, /** @type {number} */ index) => {
    const { answer } = figure;
    if (!isExplainable(state) || !("hole" in answer)) return element.replaceChildren();
    if (index < 0)
      return element.replaceChildren(
        h("p", { class: "quiet" }, "Select a point to see the hole’s area as it travels round."),
      );
    const { series, peak } = curve(
      `${state.width} ${state.height} ${state.points.without(index).flat()}`,
      index,
    );
    const top = peak || state.width * state.height;
    const here = travelled(nearestSpot(state.points.at(index), state), state);
    const title = `Hole as ${pointName(index)} travels round`;
    const rules = [...new Set(series.map(({ rule }) => rule))].sort();
    element.replaceChildren(
      plot({
        description: `${title}: from none up to ${share(peak, state)}.`,
        height: 120,
        x: { from: 0, to: 4, ticks: ANTICLOCKWISE.map((side, i) => [i + 0.5, SIDE_NAMES[side]]) },
        y: {
          from: 0,
          to: top,
          title,
          ticks: [
            [0, "0"],
            [top, share(top, state)],
          ],
        },
        series: [...series, { points: [[here, answer.holeArea]], kind: "here", dots: true }],
      }),
      h(
        "p",
        { class: "legend" },
        ...rules.map((rule) => h("span", { class: `rule-${rule}` }, RULE_NAMES[rule])),
      ),
    );
  });
  return { element, update: () => draw(figure.state, figure.selected) };
}
