// The points themselves.

import { isCrowded } from "../state/figure.js";
import { MOST_DETAILED } from "./packing.js";
import { colourOf } from "./scene-input.js";
import { discs, distance, text } from "./shapes.js";

/** @import { Drawing } from "./scene-input.js" */

/** Points within this many of a layout's units look like one. */
export const PILE_REACH = 6;
/** Among more points piles are everywhere, so only the selected point's is counted. */
const MOST_COUNTED = 40;

/** @param {Drawing} drawing */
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
    ...piles(drawing).flatMap((pile) => countShapes(drawing, pile)),
  ];
}

/** The groups of points that hide one another. @param {Drawing} drawing */
function piles({ figure, layout, pins, selected }) {
  if (isCrowded(figure)) return [];
  const places = new Map(pins.map(({ index, position }) => [index, layout.place(position)]));
  const found = [];
  for (const seed of pins.length > MOST_COUNTED ? [selected] : [...places.keys()]) {
    const centre = places.get(seed);
    if (!centre) continue;
    const members = [];
    for (const [index, place] of places) {
      if (distance(place, centre) > PILE_REACH * layout.unit) continue;
      members.push(index);
      places.delete(index);
    }
    if (members.length > 1) found.push({ centre, members });
  }
  return found;
}

/**
 * A pile's number, ringed in the colour of an anchor in it.
 * @param {Drawing} drawing
 * @param {{centre: import("../state/geometry.js").Pair, members: number[]}} pile
 */
function countShapes(drawing, { centre, members }) {
  const { layout, palette, anchors } = drawing;
  const anchor = members.find((index) => anchors.includes(index));
  const ring = {
    stroke: colourOf(drawing, anchor ?? "ink"),
    width: (anchor === undefined ? 2 : 4) * layout.unit,
  };
  return [
    discs([centre], 12 * layout.unit, { fill: palette.paper, ...ring }),
    text(String(members.length), centre, 14 * layout.unit, palette.ink),
  ];
}
