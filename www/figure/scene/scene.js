// Turns what a model displays into shapes, back to front.

import { hasManyPoints } from "../state/figure.js";
import { edgeDensityShapes } from "./density.js";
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
 * @param {SceneInput} input
 * @param {Shape[]} [fading] The previous packing, on its way out.
 * @returns {Scene}
 */
export function buildScene(input, fading = []) {
  const canCache = hasManyPoints(input.figure) && !fading.length && !input.marks.length;
  const { under, over } = canCache ? cachedBackdrop(input) : buildBackdrop(input, fading);
  const line = input.layers.includes("grid") ? selectedLine(input) : [];
  return { ...input.layout.canvasSize, shapes: under.concat(line, over, pointShapes(input)) };
}

/** @param {SceneInput} input @param {Shape[]} fading @returns {Backdrop} */
function buildBackdrop(input, fading) {
  const { figure, layers, layout, palette, packing, shadedCells } = input;
  const hasGrid = layers.includes("grid");
  const magnifier = magnify(input);
  const marks = input.marks.map((mark) => markShapes(input, mark));
  const opaqueMarks = marks.filter((_, i) => !["rect", "ring"].includes(input.marks[i].kind));
  const occupied = [...magnifier.occupied, ...opaqueMarks.flat().flatMap(shapeBounds)];
  const labelOptions = { hasGridLines: hasGrid && !isDense(input), occupied };
  const under = [
    ...(shadedCells ? shadeShapes(input, shadedCells) : []),
    ...packingShapes(input),
    ...fading,
    ...(hasGrid ? gridShapes(input) : []),
  ];
  const over = [
    rects([layout], { stroke: palette.ink, width: 3 * layout.scale }),
    ...(packing.hole ? holeShapes(input, packing.hole) : []),
    ...marks.flat(),
    ...(hasManyPoints(figure) ? edgeDensityShapes(input) : []),
    ...magnifier.shapes,
    ...(layers.includes("labels") ? labelShapes(input, labelOptions) : []),
  ];
  return { under, over };
}

/** @type {WeakMap<object, {dependencies: unknown[], backdrop: Backdrop}>} By layout. */
const backdropCache = new WeakMap();

/** Among many points a drag seldom changes the backdrop. @param {SceneInput} input */
function cachedBackdrop(input) {
  const { layout, packing, palette, layers, density, colors, anchors, neighborhood } = input;
  const anchorColors = anchors.map((anchor) => colors.get(anchor));
  const nearbyLines = neighborhood ? [neighborhood.radius].concat(...neighborhood.lines) : [];
  const dependencies = [
    packing,
    palette,
    layers,
    density,
    nearbyLines.length,
    ...anchorColors,
    ...nearbyLines,
  ];
  const cached = backdropCache.get(layout);
  if (cached?.dependencies.every((value, i) => value === dependencies[i])) return cached.backdrop;
  const backdrop = buildBackdrop(input, []);
  backdropCache.set(layout, { dependencies, backdrop });
  return backdrop;
}
