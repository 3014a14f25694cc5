// Points too many to draw, as tones: a wash for their lines, and a rim for the points themselves.

import { axisOf } from "../state/boundary.js";
import { extent } from "../state/geometry.js";
import { strip } from "./shapes.js";

/** @import { SceneInput } from "./scene-input.js" */

/**
 * Each point is spread over this many pixels either way. Evenly spaced ones would otherwise beat against the
 * pixels.
 */
const BLUR = 3;

/** @param {SceneInput} drawing */
export const gridWash = (drawing) =>
  tonesOf(drawing).grid.map((levels, axis) => strip(drawing.layout, axis, levels, drawing.palette.grid));

/** A band outside each side, darker where the points crowd. @param {SceneInput} drawing */
export function rimShapes(drawing) {
  const { left, top, right, bottom, scale } = drawing.layout;
  const [near, far] = [3 * scale, 10 * scale];
  const bands = [
    { left, right, top: bottom + near, bottom: bottom + far },
    { left, right, top: top - far, bottom: top - near },
    { top, bottom, left: left - far, right: left - near },
    { top, bottom, left: right + near, right: right + far },
  ];
  return tonesOf(drawing).rim.map((levels, side) =>
    strip(bands[side], axisOf(side), levels, drawing.palette.ink),
  );
}

/**
 * Opacity by pixel: the grid's by axis, the rim's by side. The painter knows these arrays by their identity.
 * @type {WeakMap<Int32Array[], {drawnSize: object, grid: Uint8Array[], rim: Uint8Array[]}>}
 */
const tones = new WeakMap();

/** @param {SceneInput} drawing */
function tonesOf({ density, layout: { drawnSize } }) {
  if (!density) return { grid: [], rim: [] };
  const known = tones.get(density);
  if (known?.drawnSize === drawnSize) return known;
  const sides = density.map((counts, side) => perPixel(counts, extent(drawnSize, axisOf(side))));
  const axes = [0, 2].map((low) => sides[low].map((value, i) => value + sides[low + 1][i]));
  const made = { drawnSize, grid: levelsOf(axes, 0.1), rim: levelsOf(sides, 0.55) };
  tones.set(density, made);
  return made;
}

/** @param {Int32Array} counts @param {number} pixels */
function perPixel(counts, pixels) {
  const binsPerPixel = counts.length / pixels;
  const reach = BLUR * binsPerPixel;
  return Float32Array.from({ length: pixels }, (_, pixel) => {
    const center = (pixel + 0.5) * binsPerPixel;
    const end = Math.min(counts.length, center + reach - 0.5);
    let points = 0;
    let weights = 0;
    for (let bin = Math.max(0, Math.ceil(center - reach)); bin < end; bin++) {
      const nearness = 1 - ((bin + 0.5 - center) / reach) ** 2;
      const weight = nearness * nearness * nearness;
      points += weight * counts[bin];
      weights += weight;
    }
    return (points / weights) * binsPerPixel;
  });
}

/** @param {Float32Array[]} densities @param {number} darkest */
function levelsOf(densities, darkest) {
  const peak = Math.max(0.3, ...densities.map((values) => Math.max(...values)));
  // Where single lines show, they need more weight than a flat wash does.
  const weight = 255 * Math.min(1, darkest * (1 + 1 / peak));
  return densities.map((values) =>
    Uint8Array.from(values, (value) => Math.round(weight * Math.sqrt(value / peak))),
  );
}
