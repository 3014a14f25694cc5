// Thumbnails and plots. They are SVG coloured by the style sheet, so a change of theme needs no redraw.

import { html, svg } from "lit-html";
import { Layout } from "../../figure/scene/layout.js";
import { hatching, rects } from "../../figure/scene/shapes.js";
import { clamp } from "../../figure/state/rounding.js";
import { toSvg } from "../../formats/export/svg.js";
import { pageLocale, plain, show } from "../localize.js";

/** @import { Axis, Chart, Series } from "../../lessons/charts.js" */

/**
 * @param {import("../../figure/state/geometry.js").Box} box
 * @param {import("../../figure/model/display.js").Packing} packing
 * @param {import("../../figure/state/point-list.js").PointList} [points] If given, the anchors are drawn.
 */
export function thumbnail(box, { rectangles, hole, gaps = [] }, points) {
  const layout = Layout.fitBox(box, 48, 0);
  /** @param {import("../../figure/scene/shapes.js").Bounds[]} areas */
  const outlines = (areas) =>
    rects(areas, {})
      .lines.map((line) => `M${line}Z`)
      .join("");
  const holes = hole ? [layout.toBounds(hole)] : [];
  const hatches = [...holes, ...gaps.map((gap) => layout.toBounds(gap))].flatMap((area) => hatching(area, 6));
  const dots =
    points && rectangles.map(({ anchor }) => `M${layout.toPixel(points.at(anchor))}h0.01`).join("");
  return html`
    <svg class="thumbnail" aria-hidden="true"
      viewBox="${layout.left - 1} ${layout.top - 1} ${layout.drawnSize.width + 2} ${layout.drawnSize.height + 2}">
      <path class="piece" d=${outlines(rectangles.map((rect) => layout.toBounds(rect)))} />
      <path class="frame" d=${outlines([layout])} />
      <path class="gap" d=${outlines(holes) + hatches.map((line) => `M${line}`).join("")} />
      <path class="anchors" d=${dots ?? ""} />
    </svg>`;
}

/** @param {import("../../lessons/handout.js").PrintedFigure} figure */
export function printedPicture({ draw, description }) {
  const picture = new DOMParser().parseFromString(toSvg(draw(pageLocale())), "image/svg+xml").documentElement;
  picture.querySelector("title")?.remove();
  return html`<div class="printed" role="img" aria-label=${show(description)}>${picture}</div>`;
}

const PLOT = { width: 440, left: 50, top: 20, bottom: 22 };

/**
 * How far along an axis a value lies, from 0 to 1.
 * @param {Axis} axis
 * @param {number} value
 */
function axisFraction({ from, to, log }, value) {
  const ratio = log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
  return clamp(ratio || 0, 0, 1);
}

/** @param {Chart} chart */
export function plot({ description, height, right = 10, x, y, series }) {
  const [plotRight, plotBottom] = [PLOT.width - right, height - PLOT.bottom];
  const toX = (/** @type {number} */ value) => PLOT.left + axisFraction(x, value) * (plotRight - PLOT.left);
  const toY = (/** @type {number} */ value) => plotBottom - axisFraction(y, value) * (plotBottom - PLOT.top);
  /** @param {Series} one */
  const drawSeries = ({ points, kind, dots, label }) => {
    const positions = points.map(([u, v]) => [toX(u), toY(v)]);
    const [lastX, lastY] = positions.at(-1) ?? [0, 0];
    // A dot is a very short line with round caps.
    const path = dots ? positions.map((position) => `M${position}h0.01`).join("") : `M${positions.join("L")}`;
    return svg`
      <path class="${dots ? "dots" : "curve"} ${kind}" d=${path} />
      <text class="name" x=${lastX + 8} y=${lastY + 4}>${plain(label ?? "")}</text>`;
  };
  return html`
    <svg class="plot" viewBox="0 0 ${PLOT.width} ${height}" role="img" aria-label=${show(description)}>
      <path class="rule" d=${y.ticks.map(([value]) => `M${PLOT.left} ${toY(value)}H${plotRight}`).join("")} />
      ${y.ticks.map(([value, label]) => svg`<text x=${PLOT.left - 6} y=${toY(value) + 4} text-anchor="end">${plain(label)}</text>`)}
      ${x.ticks.map(([value, label]) => svg`<text x=${toX(value)} y=${height - 5} text-anchor="middle">${plain(label)}</text>`)}
      <text y="10">${plain(y.title ?? "")}</text>
      <text x=${PLOT.width} y=${height - 5} text-anchor="end">${plain(x.title ?? "")}</text>
      ${series.map(drawSeries)}
    </svg>`;
}
