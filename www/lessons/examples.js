// The example figures.

import { msg } from "../figure/i18n/words.js";
import { times } from "../figure/state/arrays.js";
import { EMPTY_FIGURE } from "../figure/state/figure.js";
import { readPointList } from "../figure/state/notation.js";

/** @import { Words } from "../figure/i18n/words.js" */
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
  edge: figureFromPoints("0.22,0 0.65,1"),
  corner: figureFromPoints("0.35,1 0,0.3"),
  slab: figureFromPoints("0.42,0 0.58,1"),
  notch: figureFromPoints("0.4,0 0.58,1 0,0.3"),
  pinwheel: figureFromPoints("0.4,0 0.52,1 0,0.58 1,0.46 0.2,1 0.78,0"),
  facing: figureFromPoints("0.6,0 0.6,1 0,0.3"),
  onCorner: figureFromPoints("0,0 0.55,1 1,0.4"),
};

export const FREE_EXAMPLES = {
  diagonal: figureFromPoints(
    diagonal(8, (i) => i / 8),
    "lower-left",
  ),
  halving: figureFromPoints(
    diagonal(5, (i) => 2 ** -(i + 1)),
    "any",
  ),
  manyHoles: figureFromPoints("0.18,0.26 0.33,0.8 0.47,0.42 0.64,0.67 0.76,0.16 0.87,0.55", "any"),
};

/** @type {Record<string, Words>} */
export const EXAMPLE_NAMES = {
  edge: msg("shape-edge"),
  corner: msg("shape-corner"),
  slab: msg("shape-slab"),
  notch: msg("shape-notch"),
  pinwheel: msg("shape-pinwheel"),
  facing: msg("example-facing"),
  onCorner: msg("example-on-corner"),
  diagonal: msg("example-diagonal"),
  halving: msg("example-halving"),
  manyHoles: msg("example-many-holes"),
};

export const RULE_NAMES = {
  1: EXAMPLE_NAMES.edge,
  "2a": EXAMPLE_NAMES.corner,
  "2b": EXAMPLE_NAMES.slab,
  3: EXAMPLE_NAMES.notch,
  4: EXAMPLE_NAMES.pinwheel,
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
