// Turns each kind of mark (see model/marks.js) into shapes.

import { hatch } from "./packing.js";
import { colorOf } from "./scene-input.js";
import { arrow, arrowhead, circles, lerp, polygons, polylines, rects } from "./shapes.js";

/** @import { Shape } from "./shapes.js" */

/** A clash with a smaller radius, in pixels, is not drawn. */
const MIN_CLASH_RADIUS = 2;
const QUARTER_ANGLES = [0, 1, 2, 3, 4, 5].map((i) => (i * Math.PI) / 10);

/**
 * @param {import("./scene-input.js").SceneInput} input
 * @param {import("../model/marks.js").Mark} mark
 * @returns {Shape[]}
 */
export function markShapes(input, mark) {
  const { layout } = input;
  const { scale } = layout;
  const color = colorOf(input, mark.colorRole);
  const dash = "dashed" in mark && mark.dashed ? [9 * scale, 6 * scale] : undefined;
  switch (mark.kind) {
    case "rect": {
      const area = layout.toBounds(mark.rect);
      return [
        ...(mark.fillOpacity ? [rects([area], { fill: color, opacity: mark.fillOpacity })] : []),
        ...(mark.hatched ? [hatch(input, area)] : []),
        ...(mark.width ? [rects([area], { stroke: color, width: mark.width * scale, dash })] : []),
      ];
    }
    case "line": {
      const [from, to] = [layout.toPixel(mark.from), layout.toPixel(mark.to)];
      if (mark.head === "end") return arrow(from, to, color, mark.width * scale);
      const heads = mark.head ? [arrowhead(from, lerp(from, to, 0.45), 20 * scale)] : [];
      const lines = mark.width ? [[...from, ...to]] : [];
      return [
        polylines(lines, { stroke: color, width: mark.width * scale, dash }),
        polygons(heads, { fill: color }),
      ];
    }
    case "ring":
      return [circles([layout.toPixel(mark.at)], 13 * scale, { stroke: color, width: 2.2 * scale })];
    case "clashes":
      return clashShapes(layout, mark, color);
    default:
      return mark.draw(input, color);
  }
}

/** @type {(center: number[], dx: number, dy: number) => number[]} */
export const quarterDisc = ([x, y], dx, dy) => [
  x,
  y,
  ...QUARTER_ANGLES.flatMap((angle) => [x + dx * Math.cos(angle), y + dy * Math.sin(angle)]),
];

/**
 * Each clash is a quarter of a disc, which shrinks to fit its cell.
 * @param {import("./layout.js").Layout} layout
 * @param {import("../model/marks.js").Clashes} mark
 * @param {string} color
 */
function clashShapes(layout, { clashes, hasArrows }, color) {
  const quarters = [];
  const arrows = [];
  for (const { at, to } of clashes) {
    const [[x, y], [farX, farY]] = [layout.toPixel(at), layout.toPixel(to)];
    const radius = Math.min(15 * layout.markScale, 0.3 * Math.abs(farX - x), 0.3 * Math.abs(farY - y));
    if (radius < MIN_CLASH_RADIUS) continue;
    const [dx, dy] = [Math.sign(farX - x) * radius, Math.sign(farY - y) * radius];
    quarters.push(quarterDisc([x, y], dx, dy));
    if (hasArrows)
      arrows.push(
        ...arrow([x, y], [x + 2.1 * dx, y], color, radius / 5.5),
        ...arrow([x, y], [x, y + 2.1 * dy], color, radius / 5.5),
      );
  }
  return [polygons(quarters, { fill: color }), ...arrows];
}
