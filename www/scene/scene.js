// Turns what a model displays into shapes, back to front.

import { isCrowded } from "../state/figure.js";
import { reachOf } from "./damage.js";
import { rimShapes } from "./density.js";
import { gridShapes, isDense, selectedLine } from "./grid.js";
import { labelShapes } from "./labels.js";
import { magnify } from "./magnifier.js";
import { markShapes } from "./mark-shapes.js";
import { holeShapes, packingShapes, shadeShapes } from "./packing.js";
import { pointShapes } from "./points.js";
import { boxes } from "./shapes.js";

/** @import { Scene, Shape } from "./shapes.js" */

/**
 * @param {import("./drawing.js").Drawing} drawing
 * @param {Shape[]} [fading] The previous packing, on its way out.
 * @returns {Scene}
 */
export function buildScene(drawing, fading = []) {
  const { figure, layers, layout, palette, packing, shaded } = drawing;
  const hasGrid = layers.includes("grid");
  const magnifier = magnify(drawing);
  const marks = drawing.marks.map((mark) => markShapes(drawing, mark));
  const obstacles = marks.filter((_, i) => !["patch", "ring"].includes(drawing.marks[i].kind));
  const taken = [...magnifier.taken, ...obstacles.flat().flatMap(reachOf)];
  const surroundings = { gridDrawn: hasGrid && !isDense(drawing), taken };
  const shapes = [
    ...(shaded ? shadeShapes(drawing, shaded) : []),
    ...packingShapes(drawing),
    ...fading,
    ...(hasGrid ? [...gridShapes(drawing), ...selectedLine(drawing)] : []),
    boxes([layout], { stroke: palette.ink, width: 3 * layout.unit }),
    ...(packing.hole ? holeShapes(drawing, packing.hole) : []),
    ...marks.flat(),
    ...(isCrowded(figure) ? rimShapes(drawing) : []),
    ...magnifier.shapes,
    ...(layers.includes("labels") ? labelShapes(drawing, surroundings) : []),
    ...pointShapes(drawing),
  ];
  return { ...layout.picture, shapes };
}
