// The grid Λ and the points' rim: line by line while they can be told apart, as density beyond that.

import { gridStops } from "../solver/queries.js";
import { axisOf, BOTTOM, LEFT, nearestSpot, opposite, pointAt } from "../state/boundary.js";
import { FEW } from "../state/figure.js";
import { arrowhead, meet, polygons, strokes } from "./shapes.js";

/** @import { Pair } from "../solver/types.js" */
/** @import { Stage } from "./scene.js" */
/** @import { Area, Shape } from "./shapes.js" */

/** Lines that are on average closer than this many pixels would shimmer. */
const CLOSEST_LINES = 6;
const MOST_ARROWS = 30;

/** @param {Stage} stage */
export const isDense = ({ state, layout: { drawn } }) =>
  !state.free && state.points.count > Math.min(FEW, Math.max(drawn.width, drawn.height) / CLOSEST_LINES);

/**
 * The line of a boundary point, from it across Q, in pixels.
 * @param {Stage} stage
 * @param {number} index
 * @returns {[Pair, Pair]}
 */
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
    return [strokes(lines, sparse ? style : { ...style, width: 1, opacity: 0.1 })];
  }
  if (isDense(stage))
    return tones(stage).grid.map((levels, axis) => strip(layout, axis, levels, palette.grid));
  const rays = Array.from({ length: state.points.count }, (_, index) => rayOf(stage, index));
  const heads = sparse ? rays.map(([from, to]) => arrowhead(from, to, 11 * unit)) : [];
  return [
    strokes(
      rays.map((ray) => ray.flat()),
      style,
    ),
    polygons(heads, { fill: palette.grid }),
  ];
}

/**
 * The density leaves the selected point out, so its line is drawn by itself.
 * @param {Stage} stage
 * @param {Area | null} inset The line passes behind this.
 * @returns {Shape[]}
 */
export function selectedLine(stage, inset) {
  const { state, selected, palette, layout } = stage;
  if (selected < 0 || !isDense(stage) || !state.layers.includes("grid")) return [];
  const [[left, top], [right, bottom]] = rayOf(stage, selected).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  let lines = [[left, top, right, bottom]];
  if (inset && meet(inset, { left, top, right, bottom })) {
    lines =
      left === right
        ? [
            [left, top, left, inset.top],
            [left, inset.bottom, left, bottom],
          ]
        : [
            [left, top, inset.left, top],
            [inset.right, top, right, top],
          ];
  }
  return [strokes(lines, { stroke: palette.grid, width: layout.unit, opacity: 0.6 })];
}

/**
 * A band outside each side, darker where the points crowd.
 * @param {Stage} stage
 * @returns {Shape[]}
 */
export function rimShapes(stage) {
  const { left, top, right, bottom, unit } = stage.layout;
  const [near, far] = [3 * unit, 10 * unit];
  const bands = [
    { left, right, top: bottom + near, bottom: bottom + far },
    { left, right, top: top - far, bottom: top - near },
    { top, bottom, left: left - far, right: left - near },
    { top, bottom, left: right + near, right: right + far },
  ];
  return tones(stage).rim.map((levels, side) => strip(bands[side], axisOf(side), levels, stage.palette.ink));
}

/** @typedef {{grid: Uint8Array[], rim: Uint8Array[]}} Tones Opacity by pixel: the grid's by axis, the rim's by side. */

/**
 * The painter caches by the identity of these arrays, so the same density must give the same ones.
 * @type {WeakMap<Float32Array[], Tones>}
 */
const toned = new WeakMap();

/** @param {Stage} stage @returns {Tones} */
export function tones({ tracker, layout: { drawn }, selected }) {
  const sides = tracker.density([drawn.width, drawn.height], selected);
  /** @param {Float32Array[]} densities @param {number} darkest */
  const tone = (densities, darkest) => {
    const peak = Math.max(0.3, ...densities.map((values) => Math.max(...values)));
    // Where single lines show, they need more weight than a flat wash does.
    const weight = 255 * Math.min(1, darkest * (1 + 1 / peak));
    return densities.map((values) =>
      Uint8Array.from(values, (value) => Math.round(weight * Math.sqrt(value / peak))),
    );
  };
  const bothSides = (/** @type {number} */ low) =>
    sides[low].map((value, i) => value + sides[opposite(low)][i]);
  const known = toned.get(sides) ?? {
    grid: tone([BOTTOM, LEFT].map(bothSides), 0.1),
    rim: tone(sides, 0.55),
  };
  toned.set(sides, known);
  return known;
}

/**
 * @param {Area} area
 * @param {number} axis
 * @param {Uint8Array} levels
 * @param {string} fill
 * @returns {Shape}
 */
const strip = (area, axis, levels, fill) => ({ kind: "strip", area, axis, levels, fill });
