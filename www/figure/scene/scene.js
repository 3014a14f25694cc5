// Turns what a model displays into shapes, back to front.

import { hasManyPoints } from "../state/figure.js";
import { rimShapes } from "./density.js";
import { shapeBounds } from "./dirty-rects.js";
import { gridShapes, isDense, selectedLine } from "./grid.js";
import { labelShapes } from "./labels.js";
import { magnify } from "./magnifier.js";
import { markShapes } from "./mark-shapes.js";
import { holeShapes, packingShapes, shadeShapes } from "./packing.js";
import { pointShapes } from "./points.js";
import { rects } from "./shapes.js";

/** @import { SceneInput } from "./scene-input.js" */
/** @import { Scene, Shape } from "./shapes.js" */
/**
 * @typedef {{under: Shape[], over: Shape[]}} Backdrop
 *   Everything but the points and the selected point's line, which is drawn between the two lists.
 */

/**
 * @param {SceneInput} drawing
 * @param {Shape[]} [fading] The previous packing, on its way out.
 * @returns {Scene}
 */
export function buildScene(drawing, fading = []) {
  const isSteady = hasManyPoints(drawing.figure) && !fading.length && !drawing.marks.length;
  const { under, over } = isSteady ? keptBackdrop(drawing) : backdropOf(drawing, fading);
  const line = drawing.layers.includes("grid") ? selectedLine(drawing) : [];
  return { ...drawing.layout.canvasSize, shapes: under.concat(line, over, pointShapes(drawing)) };
}

/** @param {SceneInput} drawing @param {Shape[]} fading @returns {Backdrop} */
function backdropOf(drawing, fading) {
  const { figure, layers, layout, palette, packing, shadedCells } = drawing;
  const hasGrid = layers.includes("grid");
  const magnifier = magnify(drawing);
  const marks = drawing.marks.map((mark) => markShapes(drawing, mark));
  const obstacles = marks.filter((_, i) => !["rect", "ring"].includes(drawing.marks[i].kind));
  const taken = [...magnifier.taken, ...obstacles.flat().flatMap(shapeBounds)];
  const surroundings = { gridDrawn: hasGrid && !isDense(drawing), taken };
  const under = [
    ...(shadedCells ? shadeShapes(drawing, shadedCells) : []),
    ...packingShapes(drawing),
    ...fading,
    ...(hasGrid ? gridShapes(drawing) : []),
  ];
  const over = [
    rects([layout], { stroke: palette.ink, width: 3 * layout.scale }),
    ...(packing.hole ? holeShapes(drawing, packing.hole) : []),
    ...marks.flat(),
    ...(hasManyPoints(figure) ? rimShapes(drawing) : []),
    ...magnifier.shapes,
    ...(layers.includes("labels") ? labelShapes(drawing, surroundings) : []),
  ];
  return { under, over };
}

/** @type {WeakMap<object, {causes: unknown[], backdrop: Backdrop}>} By layout. */
const kept = new WeakMap();

/** Among many points a drag seldom changes the backdrop. @param {SceneInput} drawing */
function keptBackdrop(drawing) {
  const { layout, packing, palette, layers, density, colors, anchors, neighborhood } = drawing;
  const tones = anchors.map((anchor) => colors.get(anchor));
  const nearby = neighborhood ? [neighborhood.radius].concat(...neighborhood.lines) : [];
  const causes = [packing, palette, layers, density, nearby.length, ...tones, ...nearby];
  const last = kept.get(layout);
  if (last?.causes.every((cause, i) => cause === causes[i])) return last.backdrop;
  const backdrop = backdropOf(drawing, []);
  kept.set(layout, { causes, backdrop });
  return backdrop;
}
