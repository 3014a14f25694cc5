// Rectangles and what they leave uncovered.

import { areaOf } from "../state/geometry.js";
import { tint } from "./palette.js";
import { colourOf } from "./scene-input.js";
import { boxes, centreOf, grown, hatching, polygons, shorterSide, strokes } from "./shapes.js";

/** @import { Rect } from "../state/geometry.js" */
/** @import { Drawing } from "./scene-input.js" */
/** @import { Area, Shape } from "./shapes.js" */

/** With more rectangles than this, each is drawn plainly and has no label. */
export const MOST_DETAILED = 30;
const SHADES = 8;

/** @param {Drawing} drawing @param {Area} area @param {number} [spacing] */
export const hatch = ({ layout: { unit }, palette }, area, spacing = 9) =>
  strokes(hatching(area, spacing * unit), { stroke: palette.hole, width: 1.4 * unit });

/** @param {Drawing} drawing @returns {Shape[]} */
export function packingShapes(drawing) {
  const { figure, layout, palette } = drawing;
  const { rectangles, gaps = [] } = drawing.packing;
  const detailed = rectangles.length <= MOST_DETAILED;
  const areas = rectangles.map((rect) => layout.area(rect));
  /** @type {Shape[]} */
  const shapes = gaps.map((gap) => hatch(drawing, layout.area(gap), detailed ? 9 : 6));
  // The rectangles cover this outline except where it borders a gap.
  if (detailed && gaps.length) shapes.push(boxes(areas, { stroke: palette.hole, width: 3 * layout.unit }));
  const width = detailed ? 2 * layout.unit : 1;
  rectangles.forEach(({ anchor }, i) => {
    const colour = colourOf(drawing, anchor);
    // Cells of one size must look alike, so over the shades a rectangle is only an outline.
    const fill = drawing.shaded ? undefined : tint(colour, palette.paper, 0.24);
    shapes.push(
      boxes([grown(areas[i], -Math.min(width, shorterSide(areas[i])) / 2)], { fill, stroke: colour, width }),
    );
    const corner = layout.place(figure.points.at(anchor));
    if (detailed) shapes.push(polygons([wedge(corner, areas[i], 26 * layout.unit)], { fill: colour }));
  });
  return shapes;
}

/** @param {Drawing} drawing @param {Rect} hole */
export function holeShapes(drawing, hole) {
  const { layout, palette } = drawing;
  const area = layout.area(hole);
  // Open hatching lets the grid show through a large hole.
  const spacing = shorterSide(area) > 150 * layout.unit ? 18 : 9;
  return [hatch(drawing, area, spacing), boxes([area], { stroke: palette.hole, width: 2.4 * layout.unit })];
}

/** The smaller a cell that can be the hole, the deeper its shade. @param {Drawing} drawing @param {Rect[]} cells */
export function shadeShapes({ layout, palette }, cells) {
  const sizes = cells.map((cell) => Math.log(Math.max(areaOf(cell), Number.MIN_VALUE)));
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  /** @type {Area[][]} */
  const byShade = Array.from({ length: SHADES }, () => []);
  cells.forEach((cell, i) => {
    const depth = most - least > 1e-9 ? (most - sizes[i]) / (most - least) : 1;
    byShade[Math.round(depth * (SHADES - 1))].push(layout.area(cell));
  });
  return byShade.map((areas, shade) =>
    boxes(areas, { fill: tint(palette.hole, palette.paper, 0.16 + 0.04 * shade) }),
  );
}

/**
 * A filled corner at the anchor. It tells without colour which of two neighbours a point holds.
 * @param {number[]} corner @param {Area} area @param {number} size
 */
function wedge([x, y], area, size) {
  const [cx, cy] = centreOf(area);
  const reach = Math.min(size, shorterSide(area));
  return [x, y, x + Math.sign(cx - x) * reach, y, x, y + Math.sign(cy - y) * reach];
}
