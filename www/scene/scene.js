// Turns a figure into shapes, back to front.

import { FEW, isExplainable } from "../state/figure.js";
import { gridShapes, isDense, rimShapes, selectedLine, tones } from "./grid.js";
import { obstructionShapes, possibleHoleShapes, structureShapes } from "./insight.js";
import { labelShapes } from "./labels.js";
import { insetArea, magnifier, neighbourhood } from "./magnifier.js";
import { holeShapes, isTiny, MARKER_RADIUS, MOST_DETAILED, markerShapes, packingShapes } from "./packing.js";
import { pointShapes, pointsThatMatter } from "./points.js";
import { around, boxes, centreOf } from "./shapes.js";

/** @import { AnchoredRect, Pair, Rect } from "../solver/types.js" */
/** @import { Scene, Shape } from "./shapes.js" */

/**
 * @typedef {object} Packing
 * @property {readonly AnchoredRect[]} rectangles
 * @property {Rect | null} [hole] Null marks nothing as a hole; left out, all that is uncovered is one.
 */

/**
 * @typedef {object} Stage What every layer draws from.
 * @property {import("../state/figure.js").FigureState} state
 * @property {import("./layout.js").Layout} layout
 * @property {import("./palette.js").Palette} palette
 * @property {import("../solver/tracker.js").Tracker} tracker
 * @property {(anchor: number) => string} colourOf
 * @property {number} selected −1 for none.
 */

/**
 * @typedef {object} Content
 * @property {Packing} packing
 * @property {import("../solver/queries.js").Inspection | null} [inspection]
 * @property {Shape[]} [fading] The previous packing, on its way out.
 * @property {Shape[]} [annotations] Drawn over the rectangles, and under the hole and the points.
 * @property {Pair | null} [ghost]
 */

/** @type {Packing} */
export const NO_PACKING = { rectangles: [], hole: null };

/** The hole is magnified from this many points on. With fewer, a ring is calmer. */
const MAGNIFY_FROM = 30;

/** @param {Stage} stage @param {Content} content @returns {Scene} */
export function buildScene(stage, content) {
  const { state, layout } = stage;
  const { packing, inspection, ghost } = content;
  const shown =
    state.layers.includes("packing") || inspection?.packing || state.attempt ? packing : NO_PACKING;
  const anchors = shown.rectangles.map(({ anchor }) => anchor);
  const others = pointsThatMatter(stage, shown).filter((index) => !anchors.includes(index));
  const tinyHole = shown.hole && isTiny(stage, layout.area(shown.hole)) ? shown.hole : null;
  const lens = tinyHole && state.points.count >= MAGNIFY_FROM ? insetArea(stage, tinyHole) : null;
  const near = tinyHole && lens && neighbourhood(stage, tinyHole);

  const backdrop = reuse(stage, content, near, () => {
    const shapes = layerShapes(stage, content, shown);
    const taken = [];
    if (tinyHole) {
      const inset = lens && near && magnifier(stage, { ...shown, hole: tinyHole }, near, lens);
      const area = layout.area(tinyHole);
      shapes.push(...(inset?.shapes ?? []), ...markerShapes(stage, area));
      taken.push(around(centreOf(area), 2.2 * MARKER_RADIUS * layout.unit), ...(inset?.taken ?? []));
    }
    if (!state.layers.includes("labels") || anchors.length > MOST_DETAILED) return shapes;
    const named = state.points.count <= 26 ? [...anchors, ...others] : state.free ? [] : anchors;
    const gridDrawn = state.layers.includes("grid") && !isDense(stage);
    const measured = shadesHoles(stage, content) ? NO_PACKING : shown;
    return [...shapes, ...labelShapes(stage, measured, { named, gridDrawn, taken })];
  });
  const shapes = [...backdrop, ...selectedLine(stage, lens), ...pointShapes(stage, anchors, others, ghost)];
  return { ...layout.picture, shapes, backdrop };
}

/** @type {WeakMap<Packing, {causes: unknown[], backdrop: Shape[]}>} */
const backdrops = new WeakMap();

/**
 * Among many points, a drag seldom changes anything but the point in hand. All the rest is then kept, and so
 * the painter can keep its pixels.
 * @param {Stage} stage
 * @param {Content} content
 * @param {import("./magnifier.js").Neighbourhood | null} near
 * @param {() => Shape[]} build
 */
function reuse(stage, { packing, fading, annotations }, near, build) {
  if (stage.state.points.count <= FEW || fading?.length || annotations?.length) return build();
  const causes = [
    stage.layout,
    stage.palette,
    stage.state.layers,
    tones(stage),
    ...packing.rectangles.flatMap(({ anchor }) => stage.state.points.at(anchor)),
    ...(near?.lines.flat() ?? []),
  ];
  const kept = backdrops.get(packing);
  if (kept?.causes.length === causes.length && causes.every((cause, i) => cause === kept.causes[i]))
    return kept.backdrop;
  const backdrop = build();
  backdrops.set(packing, { causes, backdrop });
  return backdrop;
}

/** @param {Stage} stage @param {import("../state/figure.js").Layer} layer */
const explains = ({ state }, layer) => isExplainable(state) && !state.attempt && state.layers.includes(layer);

/** @param {Stage} stage @param {Content} content */
const shadesHoles = (stage, { inspection }) => explains(stage, "holes") && !inspection?.packing;

/** @param {Stage} stage @param {Content} content @param {Packing} shown @returns {Shape[]} */
function layerShapes(stage, content, shown) {
  const { state, layout, palette } = stage;
  const { packing, inspection, fading = [], annotations = [] } = content;
  // Under the shades, the rectangles' full colours would only confuse.
  const ground = shadesHoles(stage, content)
    ? [...packingShapes(stage, shown, 0.07), ...possibleHoleShapes(stage)]
    : packingShapes(stage, shown);
  return [
    ...ground,
    ...fading,
    ...(state.layers.includes("grid") ? gridShapes(stage) : []),
    boxes([layout], { stroke: palette.ink, width: 3 * layout.unit }),
    ...annotations,
    ...(shown.hole ? holeShapes(stage, shown.hole) : []),
    ...(explains(stage, "structure") ? structureShapes(stage, packing) : []),
    ...(inspection?.obstruction ? obstructionShapes(stage, inspection.cell, inspection.obstruction) : []),
    ...(state.points.count > FEW ? rimShapes(stage) : []),
  ];
}
