// Draws points that are too many to show one by one as density: shading inside Q for their grid lines, and a
// band along each side for the points themselves.

import { axisOf } from "../state/boundary.js";
import { extent } from "../state/geometry.js";
import { strip } from "./shapes.js";

/** @import { SceneInput } from "./scene-input.js" */

/**
 * Each point is blurred over this many pixels in both directions. Without the blur, evenly spaced points
 * would form a moiré pattern with the pixel grid.
 */
const BLUR_RADIUS_PX = 3;

/** @param {SceneInput} input */
export const gridDensityShapes = (input) =>
  opacitiesOf(input).grid.map((levels, axis) => strip(input.layout, axis, levels, input.palette.grid));

/**
 * A band outside each side of Q, darker where there are more points.
 * @param {SceneInput} input
 */
export function edgeDensityShapes(input) {
  const { left, top, right, bottom, scale } = input.layout;
  const [inner, outer] = [3 * scale, 10 * scale];
  const bands = [
    { left, right, top: bottom + inner, bottom: bottom + outer },
    { left, right, top: top - outer, bottom: top - inner },
    { top, bottom, left: left - outer, right: left - inner },
    { top, bottom, left: right + inner, right: right + outer },
  ];
  return opacitiesOf(input).edges.map((levels, side) =>
    strip(bands[side], axisOf(side), levels, input.palette.ink),
  );
}

/**
 * The opacity of each pixel: `grid` has one array per axis, `edges` one per side. The arrays must be reused,
 * because paint.js and dirty-rects.js compare them by identity.
 * @type {WeakMap<Int32Array[], {drawnSize: object, grid: Uint8Array[], edges: Uint8Array[]}>}
 */
const opacityCache = new WeakMap();

/** @param {SceneInput} input */
function opacitiesOf({ density, layout: { drawnSize } }) {
  if (!density) return { grid: [], edges: [] };
  const cached = opacityCache.get(density);
  if (cached?.drawnSize === drawnSize) return cached;
  const sides = density.map((counts, side) => pointsPerPixel(counts, extent(drawnSize, axisOf(side))));
  const axes = [0, 2].map((firstSide) => sides[firstSide].map((value, i) => value + sides[firstSide + 1][i]));
  const opacities = { drawnSize, grid: toOpacityLevels(axes, 0.1), edges: toOpacityLevels(sides, 0.55) };
  opacityCache.set(density, opacities);
  return opacities;
}

/**
 * Resamples a histogram of points to one blurred value per pixel.
 * @param {Int32Array} counts
 * @param {number} pixels
 */
function pointsPerPixel(counts, pixels) {
  const binsPerPixel = counts.length / pixels;
  const radiusInBins = BLUR_RADIUS_PX * binsPerPixel;
  return Float32Array.from({ length: pixels }, (_, pixel) => {
    const center = (pixel + 0.5) * binsPerPixel;
    const end = Math.min(counts.length, center + radiusInBins - 0.5);
    let points = 0;
    let weights = 0;
    for (let bin = Math.max(0, Math.ceil(center - radiusInBins)); bin < end; bin++) {
      const falloff = 1 - ((bin + 0.5 - center) / radiusInBins) ** 2;
      const weight = falloff * falloff * falloff;
      points += weight * counts[bin];
      weights += weight;
    }
    return (points / weights) * binsPerPixel;
  });
}

/**
 * Scales densities to opacities from 0 to 255.
 * @param {Float32Array[]} densities
 * @param {number} maxOpacity
 */
function toOpacityLevels(densities, maxOpacity) {
  const peak = Math.max(0.3, ...densities.map((values) => Math.max(...values)));
  // At a low density single lines are visible, and they need more opacity than even shading does.
  const maxLevel = 255 * Math.min(1, maxOpacity * (1 + 1 / peak));
  return densities.map((values) =>
    Uint8Array.from(values, (value) => Math.round(maxLevel * Math.sqrt(value / peak))),
  );
}
