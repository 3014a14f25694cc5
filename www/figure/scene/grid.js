// Draws the grid Λ: as single lines while they can be told apart, and otherwise as density.

import { boundaryPositionOf, opposite, pointAt } from "../state/boundary.js";
import { isFree, MAX_EXPLAINED_POINTS } from "../state/figure.js";
import { gridDensityShapes } from "./density.js";
import { arrowhead, polygons, polylines } from "./shapes.js";

/** @import { Point } from "../state/geometry.js" */
/** @import { SceneInput } from "./scene-input.js" */
/** @import { Shape } from "./shapes.js" */

/** Lines that are on average closer than this many pixels would shimmer. */
const MIN_LINE_SPACING_PX = 6;
const MAX_ARROWS = 30;

/** @param {SceneInput} input */
export const isDense = ({ figure, density, layout: { drawnSize } }) =>
  density !== null &&
  figure.points.count >
    Math.min(MAX_EXPLAINED_POINTS, Math.max(drawnSize.width, drawnSize.height) / MIN_LINE_SPACING_PX);

/**
 * The grid line from a boundary point to the opposite side, in pixels.
 * @type {(input: SceneInput, placed: import("../solver/types.js").PlacedPoint) => [Point, Point]}
 */
const rayOf = ({ figure, layout }, placed) => [
  layout.toPixel(placed.position),
  layout.toPixel(pointAt(opposite(boundaryPositionOf(placed)), figure)),
];

/** @param {SceneInput} input @returns {Shape[]} */
export function gridShapes(input) {
  if (isDense(input)) return gridDensityShapes(input);
  const { figure, layout, palette, placedPoints } = input;
  const { scale } = layout;
  const hasArrows = placedPoints.length <= MAX_ARROWS;
  const dashed = { stroke: palette.grid, width: scale, dash: [3 * scale, 4 * scale], opacity: 0.8 };
  if (isFree(figure)) {
    const [xs, ys] = linesInPixels(input).map((lines) => lines.slice(1, -1));
    const lines = [
      ...xs.map((x) => [x, layout.bottom, x, layout.top]),
      ...ys.map((y) => [layout.left, y, layout.right, y]),
    ];
    return [polylines(lines, hasArrows ? dashed : { stroke: palette.grid, width: 1, opacity: 0.1 })];
  }
  const rays = placedPoints.map((placed) => rayOf(input, placed));
  const lines = rays.map((ray) => ray[0].concat(ray[1]));
  if (!hasArrows) return [polylines(lines, { stroke: palette.grid, width: scale, opacity: 0.25 })];
  const heads = rays.map((ray) => arrowhead(ray[0], ray[1], 11 * scale));
  return [polylines(lines, dashed), polygons(heads, { fill: palette.grid })];
}

/** @param {SceneInput} input */
export const linesInPixels = ({ grid, layout }) => [
  grid[0].map((x) => layout.xToPixel(x)),
  grid[1].map((y) => layout.yToPixel(y)),
];

/**
 * The selected point's grid line. The density leaves that point out, so the line is drawn separately.
 * @param {SceneInput} input
 */
export function selectedLine(input) {
  const placed = input.placedPoints.find(({ index }) => index === input.selected);
  const style = { stroke: input.palette.grid, width: input.layout.scale, opacity: 0.6 };
  return placed && isDense(input) ? [polylines([rayOf(input, placed).flat()], style)] : [];
}
