// Thumbnails and plots. They are SVG, coloured by the style sheet, so they follow the theme unaided.

import { html, svg } from "lit-html";
import { Layout } from "../../figure/scene/layout.js";
import { hatching, rects } from "../../figure/scene/shapes.js";
import { clamp } from "../../figure/state/rounding.js";

/** @import { Axis, Chart, Series } from "../../lessons/charts.js" */

/** @param {import("../../figure/state/geometry.js").Box} box @param {import("../../figure/model/display.js").Packing} packing */
export function thumbnail(box, { rectangles, hole, gaps = [] }) {
  const layout = Layout.fitBox(box, 48, 0);
  /** @param {import("../../figure/scene/shapes.js").Bounds[]} areas */
  const outlines = (areas) =>
    rects(areas, {})
      .lines.map((line) => `M${line}Z`)
      .join("");
  const holes = hole ? [layout.toBounds(hole)] : [];
  const hatches = [...holes, ...gaps.map((gap) => layout.toBounds(gap))].flatMap((area) => hatching(area, 6));
  return html`
    <svg class="thumbnail" aria-hidden="true"
      viewBox="${layout.left - 1} ${layout.top - 1} ${layout.drawnSize.width + 2} ${layout.drawnSize.height + 2}">
      <path class="piece" d=${outlines(rectangles.map((rect) => layout.toBounds(rect)))} />
      <path class="frame" d=${outlines([layout])} />
      <path class="gap" d=${outlines(holes) + hatches.map((line) => `M${line}`).join("")} />
    </svg>`;
}

const PLOT = { width: 440, left: 50, top: 20, bottom: 22 };

/** How far along an axis a value lies, from 0 to 1. @param {Axis} axis @param {number} value */
function fraction({ from, to, log }, value) {
  const along = log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
  return clamp(along || 0, 0, 1);
}

/** @param {Chart} chart */
export function plot({ description, height, right = 10, x, y, series }) {
  const [end, floor] = [PLOT.width - right, height - PLOT.bottom];
  const across = (/** @type {number} */ value) => PLOT.left + fraction(x, value) * (end - PLOT.left);
  const up = (/** @type {number} */ value) => floor - fraction(y, value) * (floor - PLOT.top);
  /** @param {Series} one */
  const curve = ({ points, kind, dots, label }) => {
    const places = points.map(([u, v]) => [across(u), up(v)]);
    const [lastX, lastY] = places.at(-1) ?? [0, 0];
    const path = places.map((place, i) => (dots ? `M${place}h0.01` : `${i ? "L" : "M"}${place}`)).join("");
    return svg`
      <path class="${dots ? "dots" : "curve"} ${kind}" d=${path} />
      <text class="name" x=${lastX + 8} y=${lastY + 4}>${label}</text>`;
  };
  return html`
    <svg class="plot" viewBox="0 0 ${PLOT.width} ${height}" role="img" aria-label=${description}>
      <path class="rule" d=${y.ticks.map(([value]) => `M${PLOT.left} ${up(value)}H${end}`).join("")} />
      ${y.ticks.map(([value, words]) => svg`<text x=${PLOT.left - 6} y=${up(value) + 4} text-anchor="end">${words}</text>`)}
      ${x.ticks.map(([value, words]) => svg`<text x=${across(value)} y=${height - 5} text-anchor="middle">${words}</text>`)}
      <text y="10">${y.title}</text>
      <text x=${PLOT.width} y=${height - 5} text-anchor="end">${x.title}</text>
      ${series.map(curve)}
    </svg>`;
}
