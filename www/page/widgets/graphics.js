// Thumbnails and plots. They are SVG, coloured by the style sheet, so they follow the theme unaided.

import { drawnRatio } from "../../scene/layout.js";
import { hatching } from "../../scene/shapes.js";

/** @import { Box, Pair, Rect } from "../../solver/types.js" */

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

const THUMB = 48;

/** @param {Box} box @param {import("../../scene/scene.js").Packing} packing */
export function thumbnail(box, { rectangles, hole }) {
  const ratio = drawnRatio(box);
  const [width, height] = [THUMB * Math.min(1, ratio), THUMB / Math.max(1, ratio)];
  const place = (/** @type {Rect} */ { x0, y0, x1, y1 }) => ({
    left: (x0 / box.width) * width,
    right: (x1 / box.width) * width,
    top: (1 - y1 / box.height) * height,
    bottom: (1 - y0 / box.height) * height,
  });
  /** @param {Rect} rect @param {string} kind */
  const outline = (rect, kind) => {
    const { left, top, right, bottom } = place(rect);
    return svg("path", { class: kind, d: `M${left} ${top}H${right}V${bottom}H${left}Z` });
  };
  const hatched = (/** @type {Rect} */ rect) =>
    svg("path", {
      class: "gap",
      d: hatching(place(rect), 6)
        .map((line) => `M${line}`)
        .join(""),
    });
  const whole = { x0: 0, y0: 0, x1: box.width, y1: box.height };
  return svg(
    "svg",
    { class: "thumbnail", viewBox: `-1 -1 ${width + 2} ${height + 2}`, "aria-hidden": "true" },
    ...(hole === undefined ? [hatched(whole)] : []),
    ...rectangles.map((rect) => outline(rect, "piece")),
    outline(whole, "frame"),
    ...(hole ? [hatched(hole), outline(hole, "gap")] : []),
  );
}

/**
 * @typedef {{from: number, to: number, log?: boolean, ticks: [number, string][], title?: string}} Axis
 * @typedef {{points: Pair[], kind: string, dots?: boolean, label?: string}} Series
 *   `kind` is its CSS class, and its label is written at its last point.
 */

const PLOT = { width: 440, left: 50, top: 20, bottom: 22 };

/** @param {{description: string, height: number, right?: number, x: Axis, y: Axis, series: Series[]}} spec `right` leaves room for labels. */
export function plot({ description, height, right = 10, x, y, series }) {
  /** @param {Axis} axis @param {number} value */
  const fraction = ({ from, to, log }, value) => {
    const share = log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
    return Math.min(1, Math.max(0, share || 0));
  };
  const [end, floor] = [PLOT.width - right, height - PLOT.bottom];
  const across = (/** @type {number} */ value) =>
    Number((PLOT.left + fraction(x, value) * (end - PLOT.left)).toFixed(1));
  const up = (/** @type {number} */ value) =>
    Number((floor - fraction(y, value) * (floor - PLOT.top)).toFixed(1));
  /**
   * @param {string} words
   * @param {number} atX
   * @param {number} atY
   * @param {string} anchor
   * @param {string} [kind]
   */
  const label = (words, atX, atY, anchor, kind = "") =>
    svg("text", { x: atX, y: atY, "text-anchor": anchor, class: kind }, words);

  /** @param {Series} one */
  const marks = ({ points, kind, dots, label: words }) => {
    const last = points.at(-1);
    if (!last) return [];
    const d = points
      .map(([u, v], i) => (dots ? `M${across(u)} ${up(v)}h0.01` : `${i ? "L" : "M"}${across(u)} ${up(v)}`))
      .join("");
    const path = svg("path", { class: `${dots ? "dots" : "curve"} ${kind}`, d });
    return words ? [path, label(words, across(last[0]) + 8, up(last[1]) + 4, "start", "name")] : [path];
  };
  return svg(
    "svg",
    { class: "plot", viewBox: `0 0 ${PLOT.width} ${height}`, role: "img", "aria-label": description },
    svg("path", { class: "rule", d: y.ticks.map(([value]) => `M${PLOT.left} ${up(value)}H${end}`).join("") }),
    ...y.ticks.map(([value, words]) => label(words, PLOT.left - 6, up(value) + 4, "end")),
    ...x.ticks.map(([value, words]) => label(words, across(value), height - 5, "middle")),
    label(y.title ?? "", 0, 10, "start"),
    label(x.title ?? "", PLOT.width, height - 5, "end"),
    ...series.flatMap(marks),
  );
}
