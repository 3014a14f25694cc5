// Figures worth starting from.

import { EMPTY_FIGURE } from "../state/figure.js";
import { readPointList } from "../state/notation.js";

/** @import { Anchoring } from "../solver/types.js" */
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
