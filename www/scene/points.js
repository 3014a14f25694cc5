// The points themselves.

import { FEW } from "../state/figure.js";
import { MOST_DETAILED } from "./packing.js";
import { discs } from "./shapes.js";

/** @import { Pair } from "../solver/types.js" */
/** @import { Packing, Stage } from "./scene.js" */
/** @import { Shape } from "./shapes.js" */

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

/**
 * @param {Stage} stage
 * @param {number[]} anchors
 * @param {number[]} others
 * @param {Pair | null | undefined} ghost
 * @returns {Shape[]}
 */
export function pointShapes({ state, layout, palette, colourOf, selected }, anchors, others, ghost) {
  const { unit } = layout;
  const at = (/** @type {number} */ index) => layout.place(state.points.at(index));
  const thinning = (/** @type {number} */ count) => Math.max(0.42, Math.min(1, Math.sqrt(20 / count)));
  const [hollow, solid] = [thinning(others.length) * unit, thinning(2 * anchors.length) * unit];
  const rim = anchors.length > MOST_DETAILED ? {} : { stroke: palette.paper, width: 2.5 * solid };
  const halo = anchors.includes(selected) ? colourOf(selected) : palette.ink;
  return [
    discs(selected < 0 ? [] : [at(selected)], 19 * unit, { fill: halo, opacity: 0.2 }),
    discs(ghost ? [layout.place(ghost)] : [], 8 * unit, { fill: palette.grid, opacity: 0.55 }),
    discs(others.map(at), 7 * hollow, { fill: palette.paper, stroke: palette.ink, width: 2 * hollow }),
    ...anchors.map((index) => discs([at(index)], 10 * solid, { fill: colourOf(index), ...rim })),
  ];
}
