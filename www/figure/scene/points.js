// The points themselves.

import { hasManyPoints } from "../state/figure.js";
import { MAX_DETAILED } from "./packing.js";
import { colorOf } from "./scene-input.js";
import { circles, distance, text } from "./shapes.js";

/** @import { SceneInput } from "./scene-input.js" */

/** Points within this many of a layout's units look like one. */
export const OVERLAP_RADIUS = 6;
/** Among more points piles are everywhere, so only the selected point's is counted. */
const MAX_COUNTED = 40;

/** @param {SceneInput} drawing */
export function pointShapes(drawing) {
  const { figure, layout, palette, anchors, selected, ghost } = drawing;
  const { scale } = layout;
  const others = drawing.placedPoints.map(({ index }) => index).filter((index) => !anchors.includes(index));
  const at = (/** @type {number} */ index) => layout.toPixel(figure.points.at(index));
  const thinning = (/** @type {number} */ count) => Math.max(0.42, Math.min(1, Math.sqrt(20 / count)));
  const [hollow, solid] = [thinning(others.length) * scale, thinning(2 * anchors.length) * scale];
  const rim = anchors.length > MAX_DETAILED ? {} : { stroke: palette.paper, width: 2.5 * solid };
  const halo = colorOf(drawing, anchors.includes(selected) ? selected : "ink");
  return [
    circles(selected < 0 ? [] : [at(selected)], 19 * scale, { fill: halo, opacity: 0.2 }),
    circles(ghost ? [layout.toPixel(ghost)] : [], 8 * scale, { fill: palette.grid, opacity: 0.55 }),
    circles(others.map(at), 7 * hollow, { fill: palette.paper, stroke: palette.ink, width: 2 * hollow }),
    ...anchors.map((index) => circles([at(index)], 10 * solid, { fill: colorOf(drawing, index), ...rim })),
    ...piles(drawing).flatMap((pile) => countShapes(drawing, pile)),
  ];
}

/** The groups of points that hide one another. @param {SceneInput} drawing */
function piles({ figure, layout, placedPoints, selected }) {
  if (hasManyPoints(figure)) return [];
  const places = new Map(placedPoints.map(({ index, position }) => [index, layout.toPixel(position)]));
  const found = [];
  for (const seed of placedPoints.length > MAX_COUNTED ? [selected] : [...places.keys()]) {
    const center = places.get(seed);
    if (!center) continue;
    const members = [];
    for (const [index, place] of places) {
      if (distance(place, center) > OVERLAP_RADIUS * layout.scale) continue;
      members.push(index);
      places.delete(index);
    }
    if (members.length > 1) found.push({ center, members });
  }
  return found;
}

/**
 * A pile's number, ringed in the colour of an anchor in it.
 * @param {SceneInput} drawing
 * @param {{center: import("../state/geometry.js").Point, members: number[]}} pile
 */
function countShapes(drawing, { center, members }) {
  const { layout, palette, anchors } = drawing;
  const anchor = members.find((index) => anchors.includes(index));
  const ring = {
    stroke: colorOf(drawing, anchor ?? "ink"),
    width: (anchor === undefined ? 2 : 4) * layout.scale,
  };
  return [
    circles([center], 12 * layout.scale, { fill: palette.paper, ...ring }),
    text(String(members.length), center, 14 * layout.scale, palette.ink),
  ];
}
