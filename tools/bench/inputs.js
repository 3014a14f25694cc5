// Seeded inputs and timing, for Node and the browser alike.

import { seededRandom } from "../../www/lessons/random.js";

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Each gives a point's distance along the unit square's boundary, from 0 to 4.
 * @type {Record<string, (random: () => number, i: number, count: number) => number>}
 */
export const LAYOUTS = {
  uniform: (random) => 4 * random(),
  clustered: (random) => (Math.floor(20 * random()) + 0.3 + 1e-4 * random()) / 5,
  "evenly spaced": (_, i, count) => (4 * (i + 0.25)) / count,
  "one-sided": (random) => random(),
};

/**
 * @param {number} count
 * @param {string} layout
 * @param {boolean} ordered
 */
export function boundaryPoints(count, layout, ordered) {
  const draw = seededRandom(count + 1);
  // Two draws fill a double, so that a million points do not face each other by accident.
  const random = () => draw() * (1 - 2 ** -30) + draw() * 2 ** -31;
  const distances = Float64Array.from({ length: count }, (_, i) => LAYOUTS[layout](random, i, count)).sort();
  for (let i = count - 1; i > 0 && !ordered; i--) {
    const j = Math.floor(random() * (i + 1));
    [distances[i], distances[j]] = [distances[j], distances[i]];
  }
  const flat = new Float64Array(2 * count);
  distances.forEach((distance, i) => {
    const [side, at] = [Math.floor(distance), distance % 1];
    flat[2 * i] = [at, 1, 1 - at, 0][side];
    flat[2 * i + 1] = [0, at, 1, 1 - at][side];
  });
  return flat;
}

/** @param {number} count */
export const innerPoints = (count) => Float64Array.from({ length: 2 * count }, seededRandom(count));

/**
 * @param {() => unknown} work
 * @returns {number} Milliseconds.
 */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The median of each measurement, interleaved so that other load on the machine affects all equally.
 * @param {number} rounds
 * @param {(() => number)[]} measurements
 */
export function interleavedMedians(rounds, ...measurements) {
  const all = Array.from({ length: rounds + 2 }, () => measurements.map((measure) => measure())).slice(2);
  return measurements.map((_, i) => median(all.map((round) => round[i])));
}
