// Draws the rectangles of a packing, the hole or gaps that they leave, and the cells that could be the hole.

import { times } from "../state/arrays.js";
import { rectArea } from "../state/geometry.js";
import { blend } from "./palette.js";
import { colorOf } from "./scene-input.js";
import { centerOf, hatching, inflate, polygons, polylines, rects, shorterSide } from "./shapes.js";

/** @import { Rect } from "../state/geometry.js" */
/** @import { SceneInput } from "./scene-input.js" */
/** @import { Bounds, Shape } from "./shapes.js" */

/** With more rectangles than this, they get thin outlines, no wedges and no labels. */
export const MAX_DETAILED = 30;
const SHADE_COUNT = 8;

/** @param {SceneInput} input @param {Bounds} area @param {number} [spacing] */
export const hatch = ({ layout: { scale }, palette }, area, spacing = 9) =>
  polylines(hatching(area, spacing * scale), { stroke: palette.hole, width: 1.4 * scale });

/** @param {SceneInput} input @returns {Shape[]} */
export function packingShapes(input) {
  const { figure, layout, palette } = input;
  const { rectangles, gaps = [] } = input.packing;
  const isDetailed = rectangles.length <= MAX_DETAILED;
  const areas = rectangles.map((rect) => layout.toBounds(rect));
  /** @type {Shape[]} */
  const shapes = gaps.map((gap) => hatch(input, layout.toBounds(gap), isDetailed ? 9 : 6));
  // The rectangles are painted over this outline, so it shows only where it borders a gap.
  if (isDetailed && gaps.length) shapes.push(rects(areas, { stroke: palette.hole, width: 3 * layout.scale }));
  const width = isDetailed ? 2 * layout.scale : 1;
  rectangles.forEach(({ anchor }, i) => {
    const color = colorOf(input, anchor);
    // A fill would change the shades of the cells below, and cells of equal area must look the same.
    const fill = input.shadedCells ? undefined : blend(color, palette.paper, 0.24);
    const inset = Math.min(width, shorterSide(areas[i])) / 2;
    shapes.push(rects([inflate(areas[i], -inset)], { fill, stroke: color, width }));
    const corner = layout.toPixel(figure.points.at(anchor));
    if (isDetailed) shapes.push(polygons([wedge(corner, areas[i], 26 * layout.scale)], { fill: color }));
  });
  return shapes;
}

/** @param {SceneInput} input @param {Rect} hole */
export function holeShapes(input, hole) {
  const { layout, palette } = input;
  const area = layout.toBounds(hole);
  // Wider spacing lets the grid show through a large hole.
  const spacing = shorterSide(area) > 150 * layout.scale ? 18 : 9;
  return [hatch(input, area, spacing), rects([area], { stroke: palette.hole, width: 2.4 * layout.scale })];
}

/**
 * Shades the cells that can be the hole. The smaller the cell, the darker the shade.
 * @param {SceneInput} input
 * @param {Rect[]} cells
 */
export function shadeShapes({ layout, palette }, cells) {
  const logAreas = cells.map((cell) => Math.log(Math.max(rectArea(cell), Number.MIN_VALUE)));
  const [min, max] = [Math.min(...logAreas), Math.max(...logAreas)];
  /** @type {Bounds[][]} */
  const byShade = times(SHADE_COUNT, () => []);
  cells.forEach((cell, i) => {
    const depth = max - min > 1e-9 ? (max - logAreas[i]) / (max - min) : 1;
    byShade[Math.round(depth * (SHADE_COUNT - 1))].push(layout.toBounds(cell));
  });
  return byShade.map((areas, shade) =>
    rects(areas, { fill: blend(palette.hole, palette.paper, 0.16 + 0.04 * shade) }),
  );
}

/**
 * A triangle in the rectangle's corner at its anchor. It shows, without relying on colour, which of two
 * adjacent rectangles belongs to the point.
 * @param {number[]} corner
 * @param {Bounds} area
 * @param {number} size
 */
function wedge([x, y], area, size) {
  const [cx, cy] = centerOf(area);
  const legLength = Math.min(size, shorterSide(area));
  return [x, y, x + Math.sign(cx - x) * legLength, y, x, y + Math.sign(cy - y) * legLength];
}
