// Turns what a model displays into shapes, back to front.

import { isCrowded } from "../state/figure.js";
import { rimShapes } from "./density.js";
import { reachOf } from "./dirty-rects.js";
import { gridShapes, isDense, selectedLine } from "./grid.js";
import { labelShapes } from "./labels.js";
import { magnify } from "./magnifier.js";
import { markShapes } from "./mark-shapes.js";
import { holeShapes, packingShapes, shadeShapes } from "./packing.js";
import { pointShapes } from "./points.js";
import { boxes } from "./shapes.js";

/** @import { Drawing } from "./scene-input.js" */
/** @import { Scene, Shape } from "./shapes.js" */
/**
 * @typedef {{under: Shape[], over: Shape[]}} Backdrop
 *   Everything but the points and the selected point's line, which is drawn between the two lists.
 */

/**
 * @param {Drawing} drawing
 * @param {Shape[]} [fading] The previous packing, on its way out.
 * @returns {Scene}
 */
export function buildScene(drawing, fading = []) {
  const isSteady = isCrowded(drawing.figure) && !fading.length && !drawing.marks.length;
  const { under, over } = isSteady ? keptBackdrop(drawing) : backdropOf(drawing, fading);
  const line = drawing.layers.includes("grid") ? selectedLine(drawing) : [];
  return { ...drawing.layout.picture, shapes: under.concat(line, over, pointShapes(drawing)) };
}

/** @param {Drawing} drawing @param {Shape[]} fading @returns {Backdrop} */
function backdropOf(drawing, fading) {
  const { figure, layers, layout, palette, packing, shaded } = drawing;
  const hasGrid = layers.includes("grid");
  const magnifier = magnify(drawing);
  const marks = drawing.marks.map((mark) => markShapes(drawing, mark));
  const obstacles = marks.filter((_, i) => !["patch", "ring"].includes(drawing.marks[i].kind));
  const taken = [...magnifier.taken, ...obstacles.flat().flatMap(reachOf)];
  const surroundings = { gridDrawn: hasGrid && !isDense(drawing), taken };
  const under = [
    ...(shaded ? shadeShapes(drawing, shaded) : []),
    ...packingShapes(drawing),
    ...fading,
    ...(hasGrid ? gridShapes(drawing) : []),
  ];
  const over = [
    boxes([layout], { stroke: palette.ink, width: 3 * layout.unit }),
    ...(packing.hole ? holeShapes(drawing, packing.hole) : []),
    ...marks.flat(),
    ...(isCrowded(figure) ? rimShapes(drawing) : []),
    ...magnifier.shapes,
    ...(layers.includes("labels") ? labelShapes(drawing, surroundings) : []),
  ];
  return { under, over };
}

/** @type {WeakMap<object, {causes: unknown[], backdrop: Backdrop}>} By layout. */
const kept = new WeakMap();

/** Among many points a drag seldom changes the backdrop. @param {Drawing} drawing */
function keptBackdrop(drawing) {
  const { layout, packing, palette, layers, density, colours, anchors, neighbourhood } = drawing;
  const tones = anchors.map((anchor) => colours.get(anchor));
  const nearby = neighbourhood ? [neighbourhood.reach].concat(...neighbourhood.lines) : [];
  const causes = [packing, palette, layers, density, nearby.length, ...tones, ...nearby];
  const last = kept.get(layout);
  if (last?.causes.every((cause, i) => cause === causes[i])) return last.backdrop;
  const backdrop = backdropOf(drawing, []);
  kept.set(layout, { causes, backdrop });
  return backdrop;
}
