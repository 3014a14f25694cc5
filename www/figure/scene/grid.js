// The grid Λ: line by line while the lines can be told apart, as density beyond that.

import { boundaryPositionOf, opposite, pointAt } from "../state/boundary.js";
import { isFree, MAX_EXPLAINED_POINTS } from "../state/figure.js";
import { gridWash } from "./density.js";
import { arrowhead, polygons, polylines } from "./shapes.js";

/** @import { Point } from "../state/geometry.js" */
/** @import { SceneInput } from "./scene-input.js" */
/** @import { Shape } from "./shapes.js" */

/** Lines that are on average closer than this many pixels would shimmer. */
const CLOSEST_LINES = 6;
const MAX_ARROWS = 30;

/** @param {SceneInput} drawing */
export const isDense = ({ figure, density, layout: { drawnSize } }) =>
  density !== null &&
  figure.points.count >
    Math.min(MAX_EXPLAINED_POINTS, Math.max(drawnSize.width, drawnSize.height) / CLOSEST_LINES);

/**
 * A boundary point's line, in pixels.
 * @type {(drawing: SceneInput, pin: import("../solver/types.js").PlacedPoint) => [Point, Point]}
 */
const rayOf = ({ figure, layout }, pin) => [
  layout.toPixel(pin.position),
  layout.toPixel(pointAt(opposite(boundaryPositionOf(pin)), figure)),
];

/** @param {SceneInput} drawing @returns {Shape[]} */
export function gridShapes(drawing) {
  if (isDense(drawing)) return gridWash(drawing);
  const { figure, layout, palette, placedPoints } = drawing;
  const { scale } = layout;
  const sparse = placedPoints.length <= MAX_ARROWS;
  const dashed = { stroke: palette.grid, width: scale, dash: [3 * scale, 4 * scale], opacity: 0.8 };
  if (isFree(figure)) {
    const [xs, ys] = linesInPixels(drawing).map((lines) => lines.slice(1, -1));
    const lines = [
      ...xs.map((x) => [x, layout.bottom, x, layout.top]),
      ...ys.map((y) => [layout.left, y, layout.right, y]),
    ];
    return [polylines(lines, sparse ? dashed : { stroke: palette.grid, width: 1, opacity: 0.1 })];
  }
  const rays = placedPoints.map((pin) => rayOf(drawing, pin));
  const lines = rays.map((ray) => ray[0].concat(ray[1]));
  if (!sparse) return [polylines(lines, { stroke: palette.grid, width: scale, opacity: 0.25 })];
  const heads = rays.map((ray) => arrowhead(ray[0], ray[1], 11 * scale));
  return [polylines(lines, dashed), polygons(heads, { fill: palette.grid })];
}

/** @param {SceneInput} drawing */
export const linesInPixels = ({ grid, layout }) => [
  grid[0].map((x) => layout.xToPixel(x)),
  grid[1].map((y) => layout.yToPixel(y)),
];

/** The density leaves the selected point out, so its line is drawn by itself. @param {SceneInput} drawing */
export function selectedLine(drawing) {
  const pin = drawing.placedPoints.find(({ index }) => index === drawing.selected);
  const style = { stroke: drawing.palette.grid, width: drawing.layout.scale, opacity: 0.6 };
  return pin && isDense(drawing) ? [polylines([rayOf(drawing, pin).flat()], style)] : [];
}
