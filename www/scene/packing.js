// Rectangles and what they leave uncovered.

import { uncovered } from "../solver/queries.js";
import { tint } from "./palette.js";
import { boxes, centreOf, discs, hatching, polygons, strokes } from "./shapes.js";

/** @import { Area, Shape } from "./shapes.js" */
/** @import { Packing, Stage } from "./scene.js" */

/** A hole thinner than this many units is marked with a ring. */
const VISIBLE = 6;
export const MARKER_RADIUS = 15;

/** @param {Stage} stage @param {Area} area */
export const isTiny = ({ layout }, area) =>
  Math.min(area.right - area.left, area.bottom - area.top) < VISIBLE * layout.unit;

/** @param {Stage} stage @param {Area} area @param {number} [spacing] @returns {Shape} */
export const hatch = ({ layout: { unit }, palette }, area, spacing = 9) =>
  strokes(hatching(area, spacing * unit), { stroke: palette.hole, width: 1.4 * unit });

/** With more rectangles than this, each is drawn plainly and has no label. */
export const MOST_DETAILED = 30;

/**
 * @param {Stage} stage
 * @param {Packing} packing
 * @param {number} [strength] How much colour the rectangles get.
 * @returns {Shape[]}
 */
export function packingShapes(stage, { rectangles, hole }, strength = 0.24) {
  const { layout, palette, state } = stage;
  const { unit } = layout;
  const detailed = rectangles.length <= MOST_DETAILED;
  const areas = rectangles.map((rect) => layout.area(rect));
  /** @type {Shape[]} */
  const shapes = [];
  if (hole === undefined) {
    shapes.push(
      ...uncovered(state, rectangles).map((rect) => hatch(stage, layout.area(rect), detailed ? 9 : 6)),
    );
    // The rectangles cover this outline except where it borders a hole.
    if (detailed)
      shapes.push(...areas.map((area) => boxes([area], { stroke: palette.hole, width: 3 * unit })));
  }
  const width = detailed ? 2 * unit : 1;
  rectangles.forEach(({ anchor }, i) => {
    const colour = stage.colourOf(anchor);
    shapes.push(
      boxes([inset(areas[i], width / 2)], {
        fill: tint(colour, palette.paper, strength),
        stroke: colour,
        width,
      }),
    );
    if (detailed)
      shapes.push(
        polygons([wedge(layout.place(state.points.at(anchor)), areas[i], 26 * unit)], { fill: colour }),
      );
  });
  return shapes;
}

/** @param {Stage} stage @param {import("../solver/types.js").Rect} hole @returns {Shape[]} */
export function holeShapes(stage, hole) {
  const { layout, palette } = stage;
  const area = layout.area(hole);
  // Open hatching lets the grid show through a large hole.
  const isLarge = Math.min(area.right - area.left, area.bottom - area.top) > 150 * layout.unit;
  return [
    hatch(stage, area, isLarge ? 18 : 9),
    boxes([area], { stroke: palette.hole, width: 2.4 * layout.unit }),
  ];
}

/** @param {Stage} stage @param {Area} area @returns {Shape[]} */
export function markerShapes({ layout: { unit }, palette }, area) {
  const ring = (/** @type {string} */ stroke, /** @type {number} */ width) =>
    discs([centreOf(area)], MARKER_RADIUS * unit, { stroke, width: width * unit });
  return [
    ring(palette.paper, 5),
    ring(palette.hole, 2.4),
    discs([centreOf(area)], 2.5 * unit, { fill: palette.hole }),
  ];
}

/** @param {Area} area @param {number} by @returns {Area} */
function inset({ left, top, right, bottom }, by) {
  const [dx, dy] = [Math.min(by, (right - left) / 2), Math.min(by, (bottom - top) / 2)];
  return { left: left + dx, top: top + dy, right: right - dx, bottom: bottom - dy };
}

/**
 * A filled corner at the anchor. It tells without colour which of two neighbours a point holds.
 * @param {number[]} corner @param {Area} area @param {number} size
 */
function wedge([x, y], area, size) {
  const [cx, cy] = centreOf(area);
  const reach = Math.min(size, area.right - area.left, area.bottom - area.top);
  return [x, y, x + Math.sign(cx - x) * reach, y, x, y + Math.sign(cy - y) * reach];
}
