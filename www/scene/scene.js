// Turns a figure into shapes, back to front.

import { FEW, isExplainable } from "../state/figure.js";
import { gridShapes, isDense, rimShapes } from "./grid.js";
import { obstructionShapes, possibleHoleShapes, structureShapes } from "./insight.js";
import { labelShapes } from "./labels.js";
import { magnifier } from "./magnifier.js";
import { holeShapes, isTiny, MARKER_RADIUS, markerShapes, packingShapes } from "./packing.js";
import { around, boxes, centreOf, discs } from "./shapes.js";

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
export function buildScene(stage, { packing, inspection, fading = [], annotations = [], ghost }) {
  const { state, layout, palette } = stage;
  const { layers } = state;
  const explains = isExplainable(state) && !state.attempt;
  const shadesHoles = explains && layers.includes("holes") && !inspection?.packing;
  const shown = layers.includes("packing") || inspection?.packing || state.attempt ? packing : NO_PACKING;

  /** @type {Shape[]} */
  const shapes = [];
  // Under the shades, the rectangles' own colours would only confuse.
  shapes.push(...packingShapes(stage, shown, shadesHoles ? 0 : undefined));
  if (shadesHoles) shapes.push(...possibleHoleShapes(stage));
  shapes.push(...fading);
  if (layers.includes("grid")) shapes.push(...gridShapes(stage));
  shapes.push(boxes([layout], { stroke: palette.ink, width: 3 * layout.unit }));
  shapes.push(...annotations);
  if (shown.hole) shapes.push(...holeShapes(stage, shown.hole));
  if (explains && layers.includes("structure")) shapes.push(...structureShapes(stage, packing));
  if (inspection?.obstruction)
    shapes.push(...obstructionShapes(stage, inspection.cell, inspection.obstruction));
  if (state.points.count > FEW) shapes.push(...rimShapes(stage));

  const taken = [];
  if (shown.hole && isTiny(stage, layout.area(shown.hole))) {
    const area = layout.area(shown.hole);
    const inset = state.points.count >= MAGNIFY_FROM ? magnifier(stage, shown, shown.hole) : null;
    shapes.push(...(inset?.shapes ?? []), ...markerShapes(stage, area));
    taken.push(around(centreOf(area), 2.2 * MARKER_RADIUS * layout.unit), ...(inset ? [inset.area] : []));
  }

  const anchors = shown.rectangles.map(({ anchor }) => anchor);
  const others = pointsThatMatter(stage, shown).filter((index) => !anchors.includes(index));
  shapes.push(...pointShapes(stage, anchors, others, ghost));
  if (layers.includes("labels")) {
    const crowded = state.points.count > 26;
    const named = crowded ? (state.free ? [] : anchors) : [...anchors, ...others];
    const gridDrawn = layers.includes("grid") && !isDense(stage);
    shapes.push(...labelShapes(stage, shadesHoles ? NO_PACKING : shown, { named, gridDrawn, taken }));
  }
  return { ...layout.picture, shapes };
}

/**
 * All the points while they are few; after that, the anchors and the selected one.
 * @param {Pick<Stage, "state" | "selected">} stage
 * @param {Packing} packing
 * @returns {number[]}
 */
export function pointsThatMatter({ state: { points }, selected }, packing) {
  if (points.count <= FEW) return [...Array(points.count).keys()];
  return [...new Set([...packing.rectangles.map(({ anchor }) => anchor), selected])].filter(
    (index) => index >= 0,
  );
}

/** @param {Stage} stage @param {number[]} anchors @param {number[]} others @param {Pair | null | undefined} ghost @returns {Shape[]} */
function pointShapes({ state, layout, palette, colourOf, selected }, anchors, others, ghost) {
  const { unit } = layout;
  const at = (/** @type {number} */ index) => layout.place(state.points.at(index));
  const thinning = (/** @type {number} */ count) => Math.max(0.42, Math.min(1, Math.sqrt(20 / count)));
  const [hollow, solid] = [thinning(others.length) * unit, thinning(2 * anchors.length) * unit];
  const halo = anchors.includes(selected) ? colourOf(selected) : palette.ink;
  return [
    discs(selected < 0 ? [] : [at(selected)], 19 * unit, { fill: halo, opacity: 0.2 }),
    discs(ghost ? [layout.place(ghost)] : [], 8 * unit, { fill: palette.grid, opacity: 0.55 }),
    discs(others.map(at), 7 * hollow, { fill: palette.paper, stroke: palette.ink, width: 2 * hollow }),
    ...anchors.map((index) =>
      discs([at(index)], 10 * solid, { fill: colourOf(index), stroke: palette.paper, width: 2.5 * solid }),
    ),
  ];
}
