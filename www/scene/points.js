// The points themselves.

import { colourOf } from "./drawing.js";
import { MOST_DETAILED } from "./packing.js";
import { discs } from "./shapes.js";

/** @param {import("./drawing.js").Drawing} drawing */
export function pointShapes(drawing) {
  const { figure, layout, palette, anchors, selected, ghost } = drawing;
  const { unit } = layout;
  const others = drawing.pins.map(({ index }) => index).filter((index) => !anchors.includes(index));
  const at = (/** @type {number} */ index) => layout.place(figure.points.at(index));
  const thinning = (/** @type {number} */ count) => Math.max(0.42, Math.min(1, Math.sqrt(20 / count)));
  const [hollow, solid] = [thinning(others.length) * unit, thinning(2 * anchors.length) * unit];
  const rim = anchors.length > MOST_DETAILED ? {} : { stroke: palette.paper, width: 2.5 * solid };
  const halo = colourOf(drawing, anchors.includes(selected) ? selected : "ink");
  return [
    discs(selected < 0 ? [] : [at(selected)], 19 * unit, { fill: halo, opacity: 0.2 }),
    discs(ghost ? [layout.place(ghost)] : [], 8 * unit, { fill: palette.grid, opacity: 0.55 }),
    discs(others.map(at), 7 * hollow, { fill: palette.paper, stroke: palette.ink, width: 2 * hollow }),
    ...anchors.map((index) => discs([at(index)], 10 * solid, { fill: colourOf(drawing, index), ...rim })),
  ];
}
