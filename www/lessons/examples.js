// Figures worth starting from, and random ones.

import { pointAt, roundStep, roundTo } from "../state/boundary.js";
import { EMPTY_FIGURE } from "../state/figure.js";
import { readPointList } from "../state/notation.js";

/** @import { Anchoring, Box } from "../solver/types.js" */
/** @import { FigureState } from "../state/figure.js" */

/** @param {string} points @param {Anchoring | null} [free] @returns {FigureState} */
const figure = (points, free = null) => ({ ...EMPTY_FIGURE, points: readPointList(points), free });

/** @param {number} count @param {(i: number) => number} place */
const diagonal = (count, place) =>
  Array.from({ length: count }, (_, i) => `${place(i)},${place(i)}`).join(" ");

export const EXAMPLES = {
  Edge: figure("0.22,0 0.65,1"),
  Corner: figure("0.35,1 0,0.3"),
  Slab: figure("0.42,0 0.58,1"),
  Notch: figure("0.4,0 0.58,1 0,0.3"),
  Pinwheel: figure("0.4,0 0.52,1 0,0.58 1,0.46 0.2,1 0.78,0"),
  Facing: figure("0.6,0 0.6,1 0,0.3"),
  "On a corner": figure("0,0 0.55,1 1,0.4"),
};

export const FREE_EXAMPLES = {
  Diagonal: figure(
    diagonal(8, (i) => i / 8),
    "lower-left",
  ),
  Halving: figure(
    diagonal(5, (i) => 2 ** -(i + 1)),
    "any",
  ),
  "Many holes": figure("0.18,0.26 0.33,0.8 0.47,0.42 0.64,0.67 0.76,0.16 0.87,0.55", "any"),
};

/** `count` points evenly spaced on one side: the worst case for the hole. @param {number} count */
export const evenlySpaced = (count) =>
  figure(Array.from({ length: count }, (_, i) => `${i + 1}/${count + 1},0`).join(" "));

/** Numbers in [0, 1) that a seed repeats: Park and Miller's minimal standard. @param {number} seed A positive integer. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/**
 * Uniformly random points. Up to a thousand are short decimals, for the sake of links, and no two of those
 * line up, which would cover Q by accident.
 * @param {number} count
 * @param {Box & {free?: Anchoring | null}} box
 * @param {() => number} [random]
 */
export function randomPoints(count, box, random = Math.random) {
  const lengths = [box.width, box.height];
  const used = lengths.map((length) => new Set([0, length]));
  /** @param {number} axis @returns {number} */
  const along = (axis) => {
    const exact = random() * lengths[axis];
    if (count > 1000) return exact;
    const at = roundTo(exact, roundStep(lengths[axis] / (count <= 10 ? 100 : 10 * count * count)));
    if (used[axis].has(at) || at > lengths[axis]) return along(axis);
    used[axis].add(at);
    return at;
  };
  const coordinates = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const side = (random() * (box.width + box.height) < box.width ? 0 : 2) + (random() < 0.5 ? 0 : 1);
    [coordinates[2 * i], coordinates[2 * i + 1]] = box.free
      ? [along(0), along(1)]
      : pointAt({ side, at: along(side >> 1) }, box);
  }
  return coordinates;
}
