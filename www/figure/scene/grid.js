// The grid Λ: line by line while the lines can be told apart, as density beyond that.

import { opposite, pointAt, spotOf } from "../state/boundary.js";
import { isFree, MOST_EXPLAINED } from "../state/figure.js";
import { gridWash } from "./density.js";
import { arrowhead, polygons, strokes } from "./shapes.js";

/** @import { Pair } from "../state/geometry.js" */
/** @import { Drawing } from "./scene-input.js" */
/** @import { Shape } from "./shapes.js" */

/** Lines that are on average closer than this many pixels would shimmer. */
const CLOSEST_LINES = 6;
const MOST_ARROWS = 30;

/** @param {Drawing} drawing */
export const isDense = ({ figure, density, layout: { drawn } }) =>
  density !== null &&
  figure.points.count > Math.min(MOST_EXPLAINED, Math.max(drawn.width, drawn.height) / CLOSEST_LINES);

/**
 * A boundary point's line, in pixels.
 * @type {(drawing: Drawing, pin: import("../solver/types.js").Pin) => [Pair, Pair]}
 */
const rayOf = ({ figure, layout }, pin) => [
  layout.place(pin.position),
  layout.place(pointAt(opposite(spotOf(pin)), figure)),
];

/** @param {Drawing} drawing @returns {Shape[]} */
export function gridShapes(drawing) {
  if (isDense(drawing)) return gridWash(drawing);
  const { figure, layout, palette, pins } = drawing;
  const { unit } = layout;
  const sparse = pins.length <= MOST_ARROWS;
  const dashed = { stroke: palette.grid, width: unit, dash: [3 * unit, 4 * unit], opacity: 0.8 };
  if (isFree(figure)) {
    const [xs, ys] = linesInPixels(drawing).map((lines) => lines.slice(1, -1));
    const lines = [
      ...xs.map((x) => [x, layout.bottom, x, layout.top]),
      ...ys.map((y) => [layout.left, y, layout.right, y]),
    ];
    return [strokes(lines, sparse ? dashed : { stroke: palette.grid, width: 1, opacity: 0.1 })];
  }
  const rays = pins.map((pin) => rayOf(drawing, pin));
  const lines = rays.map((ray) => ray[0].concat(ray[1]));
  if (!sparse) return [strokes(lines, { stroke: palette.grid, width: unit, opacity: 0.25 })];
  const heads = rays.map((ray) => arrowhead(ray[0], ray[1], 11 * unit));
  return [strokes(lines, dashed), polygons(heads, { fill: palette.grid })];
}

/** @param {Drawing} drawing */
export const linesInPixels = ({ grid, layout }) => [
  grid[0].map((x) => layout.across(x)),
  grid[1].map((y) => layout.down(y)),
];

/** The density leaves the selected point out, so its line is drawn by itself. @param {Drawing} drawing */
export function selectedLine(drawing) {
  const pin = drawing.pins.find(({ index }) => index === drawing.selected);
  const style = { stroke: drawing.palette.grid, width: drawing.layout.unit, opacity: 0.6 };
  return pin && isDense(drawing) ? [strokes([rayOf(drawing, pin).flat()], style)] : [];
}
