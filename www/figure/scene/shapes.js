// The shape types that a scene is made of, and helpers to build and measure them. Coordinates are pixels,
// with y pointing down. The canvas and every export draw the same list of shapes.

/** @import { Point } from "../state/geometry.js" */

/**
 * @typedef {object} Style Colours are `#rrggbb`.
 * @property {string} [fill]
 * @property {string} [stroke]
 * @property {number} [width]
 * @property {number[]} [dash]
 * @property {number} [opacity]
 *
 * @typedef {Style & {kind: "path", lines: number[][], closed: boolean}} Path Each line is x, y, x, y, ….
 * @typedef {Style & {kind: "circles", centers: Point[], radius: number}} Circles
 * @typedef {Style & {kind: "text", text: string, x: number, y: number, size: number, fill: string}} Text
 *   Centred on x and y.
 * @typedef {Style & {kind: "strip", area: Bounds, axis: number, levels: Uint8Array, fill: string}} Strip
 *   An area whose opacity varies along an axis, rightwards or upwards. Each level is an opacity from 0 to
 *   255.
 * @typedef {Path | Circles | Text | Strip} Shape
 * @typedef {{left: number, top: number, right: number, bottom: number}} Bounds
 * @typedef {{width: number, height: number, shapes: Shape[]}} Scene
 */

export const FONT = 'Inter, system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif';

/** @param {number[][]} lines @param {Style} style @returns {Path} */
export const polylines = (lines, style) => ({ kind: "path", lines, closed: false, ...style });

/** @param {number[][]} lines @param {Style} style @returns {Path} */
export const polygons = (lines, style) => ({ kind: "path", lines, closed: true, ...style });

/** @param {Bounds[]} areas @param {Style} style */
export const rects = (areas, style) =>
  polygons(
    areas.map(({ left, top, right, bottom }) => [left, top, right, top, right, bottom, left, bottom]),
    style,
  );

/**
 * A shape's pieces: the lines of a path, or the centres of a set of circles.
 * @param {Path | Circles} shape
 * @returns {number[][]}
 */
export const piecesOf = (shape) => (shape.kind === "path" ? shape.lines : shape.centers);

/**
 * Whether a piece is an axis-aligned rectangle. Only `rects` makes closed paths with four corners.
 * @param {Shape} shape
 * @param {number[]} piece
 */
export const isRect = (shape, piece) => shape.kind === "path" && shape.closed && piece.length === 8;

/** @param {Point[]} centers @param {number} radius @param {Style} style @returns {Circles} */
export const circles = (centers, radius, style) => ({ kind: "circles", centers, radius, ...style });

/** @param {string} content @param {Point} center @param {number} size @param {string} fill @returns {Text} */
export const text = (content, [x, y], size, fill) => ({ kind: "text", text: content, x, y, size, fill });

/** @type {(area: Bounds, axis: number, levels: Uint8Array, fill: string) => Strip} */
export const strip = (area, axis, levels, fill) => ({ kind: "strip", area, axis, levels, fill });

/**
 * A width and height that are enough for the text in any of the fonts in `FONT`.
 * @type {(content: string, size: number) => Point}
 */
export function textSize(content, size) {
  // An East Asian character is about twice as wide as a digit, and a direction mark has no width.
  const { length } = content.replace(/[\u2e80-\uffef]/g, "00").replace(/[\u200e\u200f\u2066-\u2069]/g, "");
  return [size * (0.62 * length + 0.4), size * 1.15];
}

/**
 * The y of the baseline that centres capitals and digits vertically.
 * @param {Text} text
 */
export const baseline = ({ y, size }) => y + 0.36 * size;

/** @param {Bounds} area */
export const shorterSide = ({ left, top, right, bottom }) => Math.min(right - left, bottom - top);

/** @param {Bounds} area @param {number} margin @returns {Bounds} */
export const inflate = ({ left, top, right, bottom }, margin) => ({
  left: left - margin,
  top: top - margin,
  right: right + margin,
  bottom: bottom + margin,
});

/** @param {Bounds} area @returns {Point} */
export const centerOf = ({ left, top, right, bottom }) => [(left + right) / 2, (top + bottom) / 2];

/** @param {Point} center @param {number} width @param {number} [height] @returns {Bounds} */
export const boundsAround = (center, width, height = width) => ({
  left: center[0] - width / 2,
  top: center[1] - height / 2,
  right: center[0] + width / 2,
  bottom: center[1] + height / 2,
});

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @param {Bounds} a @param {Bounds} b */
export const intersects = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * A triangle with its tip at `tip`, pointing away from `tail`.
 * @param {Point} tail
 * @param {Point} tip
 * @param {number} size
 */
export function arrowhead(tail, tip, size) {
  const x = tip[0];
  const y = tip[1];
  const scale = size / (distance(tail, tip) || 1);
  const dx = (x - tail[0]) * scale;
  const dy = (y - tail[1]) * scale;
  return [x, y, x - dx - 0.45 * dy, y - dy + 0.45 * dx, x - dx + 0.45 * dy, y - dy - 0.45 * dx];
}

/** @param {Point} tail @param {Point} tip @param {string} color @param {number} width @returns {Shape[]} */
export function arrow(tail, tip, color, width) {
  const head = arrowhead(tail, tip, Math.min(4.5 * width, distance(tail, tip)));
  const neck = [(head[2] + head[4]) / 2, (head[3] + head[5]) / 2];
  return [polylines([[...tail, ...neck]], { stroke: color, width }), polygons([head], { fill: color })];
}

/**
 * Diagonal lines across an area. Real lines, unlike a pattern, look the same in every format.
 * @param {Bounds} area
 * @param {number} spacing
 */
export function hatching({ left, top, right, bottom }, spacing) {
  const lines = [];
  for (let sum = Math.ceil((left + top) / spacing) * spacing; sum < right + bottom; sum += spacing) {
    const from = Math.max(left, sum - bottom);
    const to = Math.min(right, sum - top);
    lines.push([from, sum - from, to, sum - to]);
  }
  return lines;
}

/** @param {Point} a @param {Point} b @param {number} t @returns {Point} */
export const lerp = (a, b, t) => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
