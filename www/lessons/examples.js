// The example figures.

import { times } from "../figure/state/arrays.js";
import { EMPTY_FIGURE } from "../figure/state/figure.js";
import { readPointList } from "../figure/state/notation.js";

/** @import { Figure, Problem } from "../figure/state/figure.js" */

/** @param {string} points @param {Problem} [problem] @returns {Figure} */
export const figureFromPoints = (points, problem = "boundary") => ({
  ...EMPTY_FIGURE,
  points: readPointList(points),
  problem,
});

/** @param {number} count @param {(i: number) => number} coordinateAt */
const diagonal = (count, coordinateAt) =>
  times(count, (i) => `${coordinateAt(i)},${coordinateAt(i)}`).join(" ");

export const EXAMPLES = {
  Edge: figureFromPoints("0.22,0 0.65,1"),
  Corner: figureFromPoints("0.35,1 0,0.3"),
  Slab: figureFromPoints("0.42,0 0.58,1"),
  Notch: figureFromPoints("0.4,0 0.58,1 0,0.3"),
  Pinwheel: figureFromPoints("0.4,0 0.52,1 0,0.58 1,0.46 0.2,1 0.78,0"),
  Facing: figureFromPoints("0.6,0 0.6,1 0,0.3"),
  "On a corner": figureFromPoints("0,0 0.55,1 1,0.4"),
};

export const FREE_EXAMPLES = {
  Diagonal: figureFromPoints(
    diagonal(8, (i) => i / 8),
    "lower-left",
  ),
  Halving: figureFromPoints(
    diagonal(5, (i) => 2 ** -(i + 1)),
    "any",
  ),
  "Many holes": figureFromPoints("0.18,0.26 0.33,0.8 0.47,0.42 0.64,0.67 0.76,0.16 0.87,0.55", "any"),
};

/**
 * The changes that load an example. They leave the user's choice of layers as it is.
 * @param {Figure} example
 */
export const exampleChanges = ({ points, width, height, problem }) => ({ points, width, height, problem });

/** @param {Figure} figure @param {Figure} example */
export const showsExample = (figure, example) => figure.points.equals(example.points);

/**
 * `count` points evenly spaced on one side: the worst case for the hole.
 * @param {number} count
 */
export const evenlySpaced = (count) =>
  figureFromPoints(times(count, (i) => `${i + 1}/${count + 1},0`).join(" "));
