// Random points, a seeded random number generator, and the median of samples.

import { pointAt } from "../figure/state/boundary.js";
import { isFree } from "../figure/state/figure.js";
import { niceStep, roundTo } from "../figure/state/rounding.js";

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * A repeatable generator of numbers in [0, 1): Park and Miller's "minimal standard".
 * @param {number} seed A positive integer.
 */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export const randomSeed = () => 1 + Math.floor(Math.random() * 9999);

/**
 * Uniformly random points, as flat x, y coordinates. If there are at most 1,000, they are rounded to short decimals
 * to keep links short, and no two share a grid line, because such a pair could cover Q completely by accident.
 * @param {number} count
 * @param {Pick<import("../figure/state/figure.js").Figure, "width" | "height" | "problem">} box
 * @param {() => number} [random]
 * @param {number[][]} [existing] Points whose grid lines the new points must not share either.
 */
export function randomPoints(count, box, random = Math.random, existing = []) {
  const total = count + existing.length;
  const lengths = [box.width, box.height];
  const used = lengths.map((length, axis) => new Set([0, length, ...existing.map((point) => point[axis])]));
  /** @param {number} axis @returns {number} */
  const randomCoordinate = (axis) => {
    const exact = random() * lengths[axis];
    if (count > 1000) return exact;
    const divisions = total <= 10 ? 100 : 10 * total * total;
    const rounded = roundTo(exact, niceStep(lengths[axis] / divisions));
    if (used[axis].has(rounded) || rounded > lengths[axis]) return randomCoordinate(axis);
    used[axis].add(rounded);
    return rounded;
  };
  const coordinates = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const axis = random() * (box.width + box.height) < box.width ? 0 : 1;
    const side = 2 * axis + (random() < 0.5 ? 0 : 1);
    coordinates.set(
      isFree(box)
        ? [randomCoordinate(0), randomCoordinate(1)]
        : pointAt({ side, at: randomCoordinate(axis) }, box),
      2 * i,
    );
  }
  return coordinates;
}
