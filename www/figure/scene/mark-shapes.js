// Turns each kind of mark (see model/marks.js) into shapes.

import { hatch } from "./packing.js";
import { colorOf } from "./scene-input.js";
import { arrow, arrowhead, circles, distance, lerp, polygons, polylines, rects, text } from "./shapes.js";

/** @import { Shape } from "./shapes.js" */

/**
 * @param {import("./scene-input.js").SceneInput} input
 * @param {import("../model/marks.js").Mark} mark
 * @returns {Shape[]}
 */
export function markShapes(input, mark) {
  const { layout, palette } = input;
  const { scale } = layout;
  const color = colorOf(input, mark.colorRole);
  switch (mark.kind) {
    case "rect": {
      const area = layout.toBounds(mark.rect);
      const dash = mark.dashed ? [9 * scale, 6 * scale] : undefined;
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
        polylines(lines, { stroke: color, width: mark.width * scale }),
        polygons(heads, { fill: color }),
      ];
    }
    case "ring":
      return [circles([layout.toPixel(mark.at)], 13 * scale, { stroke: color, width: 2.2 * scale })];
    case "dot":
      return [circles([layout.toPixel(mark.at)], 5.5 * scale, { fill: color })];
    case "badge": {
      const [at, towards] = [layout.toPixel(mark.at), layout.toPixel(mark.towards ?? mark.at)];
      const center = mark.towards ? lerp(at, towards, (36 * scale) / distance(at, towards)) : at;
      return [
        circles([center], 12 * scale, { fill: color }),
        text(mark.text, center, 14 * scale, palette.paper),
      ];
    }
  }
}
