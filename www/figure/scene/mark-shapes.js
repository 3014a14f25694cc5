// What each kind of mark looks like.

import { hatch } from "./packing.js";
import { colourOf } from "./scene-input.js";
import { arrow, arrowhead, between, boxes, discs, distance, polygons, strokes, text } from "./shapes.js";

/** @import { Shape } from "./shapes.js" */

/**
 * @param {import("./scene-input.js").Drawing} drawing
 * @param {import("../model/marks.js").Mark} mark
 * @returns {Shape[]}
 */
export function markShapes(drawing, mark) {
  const { layout, palette } = drawing;
  const { unit } = layout;
  const colour = colourOf(drawing, mark.tone);
  switch (mark.kind) {
    case "patch": {
      const area = layout.area(mark.rect);
      const dash = mark.dashed ? [9 * unit, 6 * unit] : undefined;
      return [
        ...(mark.wash ? [boxes([area], { fill: colour, opacity: mark.wash })] : []),
        ...(mark.hatched ? [hatch(drawing, area)] : []),
        ...(mark.width ? [boxes([area], { stroke: colour, width: mark.width * unit, dash })] : []),
      ];
    }
    case "line": {
      const [from, to] = [layout.place(mark.from), layout.place(mark.to)];
      if (mark.head === "end") return arrow(from, to, colour, mark.width * unit);
      const heads = mark.head ? [arrowhead(from, between(from, to, 0.45), 20 * unit)] : [];
      const lines = mark.width ? [[...from, ...to]] : [];
      return [
        strokes(lines, { stroke: colour, width: mark.width * unit }),
        polygons(heads, { fill: colour }),
      ];
    }
    case "ring":
      return [discs([layout.place(mark.at)], 13 * unit, { stroke: colour, width: 2.2 * unit })];
    case "dot":
      return [discs([layout.place(mark.at)], 5.5 * unit, { fill: colour })];
    case "badge": {
      const [at, towards] = [layout.place(mark.at), layout.place(mark.towards ?? mark.at)];
      const centre = mark.towards ? between(at, towards, (36 * unit) / distance(at, towards)) : at;
      return [
        discs([centre], 12 * unit, { fill: colour }),
        text(mark.text, centre, 14 * unit, palette.paper),
      ];
    }
  }
}
