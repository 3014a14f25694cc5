// The layers that show why: the possible holes, and the packing's graph G(S).

import { maxSegments, possibleHoles } from "../solver/queries.js";
import { arrow, arrowhead, between, boxes, centreOf, discs, polygons, strokes } from "./shapes.js";
import { areaOf } from "./words.js";

/** @import { Rect } from "../solver/types.js" */
/** @import { Packing, Stage } from "./scene.js" */
/** @import { Area, Shape } from "./shapes.js" */

const SHADES = 8;

/**
 * The smaller a cell that can be the hole, the deeper its shade.
 * @param {Stage} stage
 * @returns {Shape[]}
 */
export function possibleHoleShapes({ state, layout, palette }) {
  const cells = possibleHoles(state);
  const sizes = cells.map((cell) => Math.log(Math.max(areaOf(cell), Number.MIN_VALUE)));
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  /** @type {Area[][]} */
  const byShade = Array.from({ length: SHADES }, () => []);
  cells.forEach((cell, i) => {
    const depth = most - least > 1e-9 ? (most - sizes[i]) / (most - least) : 1;
    byShade[Math.round(depth * (SHADES - 1))].push(layout.area(cell));
  });
  return byShade.map((areas, shade) => boxes(areas, { fill: palette.hole, opacity: 0.14 + 0.06 * shade }));
}

/**
 * A cell that cannot be the hole, with the two edges that lead out of a corner.
 * @param {Stage} stage
 * @param {Rect} cell
 * @param {{x: number, y: number}} corner
 * @returns {Shape[]}
 */
export function obstructionShapes({ layout, palette: { ink, paper } }, cell, { x, y }) {
  const { unit } = layout;
  const [cx, cy] = layout.place([x, y]);
  const [farX, farY] = layout.place([x === cell.x0 ? cell.x1 : cell.x0, y === cell.y0 ? cell.y1 : cell.y0]);
  const arm = 4 * unit;
  const cross = [-arm, arm].map((dx) => [cx + dx, cy - arm, cx - dx, cy + arm]);
  return [
    boxes([layout.area(cell)], { fill: ink, opacity: 0.15 }),
    ...arrow([cx, cy], [farX, cy], ink, 3.2 * unit),
    ...arrow([cx, cy], [cx, farY], ink, 3.2 * unit),
    discs([[cx, cy]], 9 * unit, { fill: ink }),
    strokes(cross, { stroke: paper, width: 2 * unit }),
  ];
}

/**
 * Max-segments as arrows, doubled for a guillotine cut, and the cycle round an inner hole.
 * @param {Stage} stage
 * @param {Packing} packing
 * @returns {Shape[]}
 */
export function structureShapes({ state, layout, palette }, { rectangles, hole }) {
  const { unit } = layout;
  /** @type {Shape[]} */
  const shapes = [];
  const segments = maxSegments(state, rectangles).map(({ from, to, ...rest }) => ({
    tail: layout.place([from.x, from.y]),
    tip: layout.place([to.x, to.y]),
    ...rest,
  }));
  for (const { tail, tip, introduced, guillotine } of segments) {
    const line = [[...tail, ...tip]];
    shapes.push(strokes(line, { stroke: palette.ink, width: (guillotine ? 8 : 3.5) * unit }));
    if (guillotine) shapes.push(strokes(line, { stroke: palette.paper, width: 2.5 * unit }));
    if (introduced)
      shapes.push(polygons([arrowhead(tail, between(tail, tip, 0.45), 20 * unit)], { fill: palette.ink }));
  }
  if (hole && rectangles.length === 4) {
    // Each max-segment of a pinwheel ends with one edge of the hole.
    const area = layout.area(hole);
    const [cx, cy] = centreOf(area);
    for (const { tail, tip } of segments) {
      const upright = tail[0] === tip[0];
      shapes.push(
        ...arrow(
          upright ? [tip[0], 2 * cy - tip[1]] : [2 * cx - tip[0], tip[1]],
          tip,
          palette.hole,
          4 * unit,
        ),
      );
    }
  }
  return shapes;
}
