// Builds the scene: turns a model's `display` into a list of shapes, ordered back to front.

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
 *   Every shape except the points and the selected point's grid line. That line is drawn between `under` and
 *   `over`, and the points are drawn last.
 */

/**
 * @param {SceneInput} input
 * @param {Shape[]} [fading] The shapes of the previous packing, while it fades out.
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
    ...input.gridMarks.flatMap((mark) => markShapes(input, mark)),
  ];
  const over = [
    rects([layout], { stroke: palette.ink, width: 3 * layout.scale }),
    ...(packing.hole ? holeShapes(input, packing.hole) : []),
    ...marks.flat(),
    ...(hasManyPoints(figure) ? edgeDensityShapes(input) : []),
    ...magnifier.shapes,
    ...labelShapes(input, labelOptions),
  ];
  return { under, over };
}

/**
 * The latest backdrop for each layout.
 * @type {WeakMap<object, {dependencies: unknown[], backdrop: Backdrop}>}
 */
const backdropCache = new WeakMap();

/**
 * Rebuilds the backdrop only when a value it depends on has changed. In a figure with many points, most steps
 * of a drag change none of them.
 * @param {SceneInput} input
 */
function cachedBackdrop(input) {
  const { layout, packing, palette, layers, density, colors, anchors, neighborhood } = input;
  const anchorColors = anchors.map((anchor) => colors.get(anchor));
  const nearbyLines = neighborhood ? [neighborhood.radius].concat(...neighborhood.lines) : [];
  const dependencies = [
    packing,
    palette,
    input.locale,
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
