// Turns each kind of mark (see model/marks.js) into shapes.

import { hatch } from "./packing.js";
import { colorOf } from "./scene-input.js";
import {
  arrow,
  arrowhead,
  boundsAround,
  centerOf,
  circles,
  distance,
  lerp,
  polygons,
  polylines,
  rects,
  text,
  textSize,
} from "./shapes.js";

/** @import { Point } from "../state/geometry.js" */
/** @import { Shape } from "./shapes.js" */

const MIN_LABEL_SIZE = 9;

/**
 * @param {import("./scene-input.js").SceneInput} input
 * @param {import("../model/marks.js").Mark} mark
 * @returns {Shape[]}
 */
export function markShapes(input, mark) {
  const { layout, palette } = input;
  const { scale } = layout;
  const color = colorOf(input, mark.colorRole);
  const outlined = { fill: palette.paper, stroke: color, width: 2.5 * scale };
  /** @type {(pixel: Point, towards: Point | undefined) => Point} */
  const offset = (pixel, towards) => {
    const goal = towards ? layout.toPixel(towards) : pixel;
    return lerp(pixel, goal, (36 * scale) / (distance(pixel, goal) || 1));
  };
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
    case "grip":
      return [rects([boundsAround(layout.toPixel(mark.at), 13 * scale)], outlined)];
    case "badge": {
      const center = offset(layout.toPixel(mark.at), mark.towards);
      const isHollow = mark.colorRole === "paper";
      return [
        circles([center], 12 * scale, { fill: color, stroke: palette.ink, width: scale }),
        text(mark.text, center, 14 * scale, isHollow ? palette.ink : palette.paper),
      ];
    }
    case "label": {
      const area = layout.toBounds(mark.rect);
      const [unitWidth, unitHeight] = textSize(mark.text, 1);
      const fittingSize = Math.min(
        (area.right - area.left - 4) / unitWidth,
        (area.bottom - area.top - 4) / unitHeight,
      );
      const size = mark.towards ? 15 * scale : Math.min(18 * scale, fittingSize);
      if (size < MIN_LABEL_SIZE) return [];
      const center = offset(centerOf(area), mark.towards);
      const background = boundsAround(center, ...textSize(mark.text, size));
      return [
        rects([background], { fill: palette.paper, opacity: 0.85 }),
        text(mark.text, center, size, color),
      ];
    }
  }
}
