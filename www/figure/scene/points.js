// Draws the points: anchors filled, unused points hollow, and a count where several overlap.

import { hasManyPoints } from "../state/figure.js";
import { MAX_DETAILED } from "./packing.js";
import { colorOf } from "./scene-input.js";
import { circles, distance, text } from "./shapes.js";

/** @import { SceneInput } from "./scene-input.js" */

/** Points closer than this look like one point. In pixels, before multiplying by `layout.scale`. */
export const OVERLAP_RADIUS = 6;
/**
 * With more points than this, clusters are everywhere, so only the selected point's cluster shows a count.
 */
const MAX_CLUSTERED_POINTS = 40;

/** @param {SceneInput} input */
export function pointShapes(input) {
  const { figure, layout, palette, anchors, selected, ghost } = input;
  const { scale } = layout;
  const unused = input.placedPoints.map(({ index }) => index).filter((index) => !anchors.includes(index));
  const pixelOf = (/** @type {number} */ index) => layout.toPixel(figure.points.at(index));
  const shrinkFactor = (/** @type {number} */ count) => Math.max(0.42, Math.min(1, Math.sqrt(20 / count)));
  const unusedScale = shrinkFactor(unused.length) * scale;
  const anchorScale = shrinkFactor(2 * anchors.length) * scale;
  const outline = anchors.length > MAX_DETAILED ? {} : { stroke: palette.paper, width: 2.5 * anchorScale };
  const haloColor = colorOf(input, anchors.includes(selected) ? selected : "ink");
  return [
    circles(selected < 0 ? [] : [pixelOf(selected)], 19 * scale, { fill: haloColor, opacity: 0.2 }),
    circles(ghost ? [layout.toPixel(ghost)] : [], 8 * scale, { fill: palette.grid, opacity: 0.55 }),
    circles(unused.map(pixelOf), 7 * unusedScale, {
      fill: palette.paper,
      stroke: palette.ink,
      width: 2 * unusedScale,
    }),
    ...anchors.map((index) =>
      circles([pixelOf(index)], 10 * anchorScale, { fill: colorOf(input, index), ...outline }),
    ),
    ...findClusters(input).flatMap((cluster) => clusterShapes(input, cluster)),
  ];
}

/**
 * The groups of points that are drawn on top of one another.
 * @param {SceneInput} input
 */
function findClusters({ figure, layout, placedPoints, selected }) {
  if (hasManyPoints(figure)) return [];
  const pixels = new Map(placedPoints.map(({ index, position }) => [index, layout.toPixel(position)]));
  const clusters = [];
  for (const seed of placedPoints.length > MAX_CLUSTERED_POINTS ? [selected] : [...pixels.keys()]) {
    const center = pixels.get(seed);
    if (!center) continue;
    const members = [];
    for (const [index, pixel] of pixels) {
      if (distance(pixel, center) > OVERLAP_RADIUS * layout.scale) continue;
      members.push(index);
      pixels.delete(index);
    }
    if (members.length > 1) clusters.push({ center, members });
  }
  return clusters;
}

/**
 * The number of points in a cluster, in a ring. If one of them is an anchor, the ring has its colour.
 * @param {SceneInput} input
 * @param {{center: import("../state/geometry.js").Point, members: number[]}} cluster
 */
function clusterShapes(input, { center, members }) {
  const { layout, palette, anchors } = input;
  const anchor = members.find((index) => anchors.includes(index));
  const ring = {
    stroke: colorOf(input, anchor ?? "ink"),
    width: (anchor === undefined ? 2 : 4) * layout.scale,
  };
  return [
    circles([center], 12 * layout.scale, { fill: palette.paper, ...ring }),
    text(input.locale.text(members.length), center, 14 * layout.scale, palette.ink),
  ];
}
