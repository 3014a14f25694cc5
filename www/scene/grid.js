// The grid Λ and the points' rim: line by line while they can be told apart, as density beyond that.

import { axisOf, nearestSpot, opposite, pointAt, SIDES } from "../state/boundary.js";
import { FEW, gridStops } from "../state/figure.js";
import { arrowhead, polygons, strokes } from "./shapes.js";

/** @import { Pair } from "../solver/types.js" */
/** @import { Stage } from "./scene.js" */
/** @import { Area, Shape } from "./shapes.js" */

/** Lines that are on average closer than this many pixels would shimmer. */
const CLOSEST_LINES = 6;
const MOST_ARROWS = 30;

/** @param {Stage} stage */
export const isDense = ({ state, layout: { drawn } }) =>
  !state.free && state.points.count > Math.min(FEW, Math.max(drawn.width, drawn.height) / CLOSEST_LINES);

/** The line of a boundary point, from it across Q, in pixels. @param {Stage} stage @param {number} index @returns {[Pair, Pair]} */
export function rayOf({ state, layout }, index) {
  const { side, at } = nearestSpot(state.points.at(index), state);
  return [
    layout.place(pointAt({ side, at }, state)),
    layout.place(pointAt({ side: opposite(side), at }, state)),
  ];
}

/** @param {Stage} stage @returns {Shape[]} */
export function gridShapes(stage) {
  const { state, layout, palette } = stage;
  const { unit } = layout;
  const sparse = state.points.count <= MOST_ARROWS;
  const style = {
    stroke: palette.grid,
    width: unit,
    ...(sparse ? { dash: [3 * unit, 4 * unit], opacity: 0.8 } : { opacity: 0.25 }),
  };
  if (state.free) {
    const [xs, ys] = [0, 1].map((axis) => gridStops(state, axis).slice(1, -1));
    const across = (/** @type {Pair} */ a, /** @type {Pair} */ b) => [...layout.place(a), ...layout.place(b)];
    const lines = [
      ...xs.map((x) => across([x, 0], [x, state.height])),
      ...ys.map((y) => across([0, y], [state.width, y])),
    ];
    return [strokes(lines, sparse ? style : { ...style, opacity: 0.1 })];
  }
  const dense = isDense(stage);
  const indices = dense
    ? [stage.selected].filter((index) => index >= 0)
    : [...Array(state.points.count).keys()];
  const rays = indices.map((index) => rayOf(stage, index));
  const heads = sparse ? rays.map(([from, to]) => arrowhead(from, to, 11 * unit)) : [];
  return [
    ...(dense ? SIDES.map((side) => strip(stage, side, layout, palette.grid, 0.08)) : []),
    strokes(
      rays.map((ray) => ray.flat()),
      style,
    ),
    polygons(heads, { fill: palette.grid }),
  ];
}

/** A band outside each side, darker where the points crowd. @param {Stage} stage @returns {Shape[]} */
export function rimShapes(stage) {
  const { left, top, right, bottom, unit } = stage.layout;
  const [near, far] = [3 * unit, 10 * unit];
  const bands = [
    { left, right, top: bottom + near, bottom: bottom + far },
    { left, right, top: top - far, bottom: top - near },
    { top, bottom, left: left - far, right: left - near },
    { top, bottom, left: right + near, right: right + far },
  ];
  return SIDES.map((side) => strip(stage, side, bands[side], stage.palette.ink, 0.55));
}

/** The painter caches by the identity of `levels`, so equal input must give the same array. @type {WeakMap<Float32Array[], Map<string, Uint8Array>>} */
const toned = new WeakMap();

/** @param {Stage} stage @param {number} side @param {Area} area @param {string} fill @param {number} darkest @returns {Shape} */
function strip({ tracker, layout: { drawn }, selected }, side, { left, top, right, bottom }, fill, darkest) {
  const density = tracker.density([drawn.width, drawn.height], selected);
  const cache = toned.get(density) ?? new Map();
  toned.set(density, cache);
  const key = `${side} ${darkest}`;
  if (!cache.has(key)) {
    const peak = Math.max(0.3, ...density.map((values) => Math.max(...values)));
    // Where single lines show, they need more weight than a flat wash does.
    const weight = Math.min(1, darkest * (1 + 1 / peak));
    cache.set(
      key,
      Uint8Array.from(density[side] ?? [0], (value) => Math.round(255 * weight * Math.sqrt(value / peak))),
    );
  }
  return {
    kind: "strip",
    area: { left, top, right, bottom },
    axis: axisOf(side),
    levels: cache.get(key),
    fill,
  };
}
