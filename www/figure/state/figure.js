// The `Figure` type and its limits. A figure is what one undo step of the element restores.

import { InputError, throwInputError } from "./input-error.js";
import { PointList } from "./point-list.js";

/**
 * @typedef {"packing" | "grid" | "holes" | "structure" | "labels" | "coordinates" | "names"} Layer
 *   `names` is `labels` without the rectangles' areas. Only the lessons use it.
 * @typedef {keyof typeof PROBLEMS} Problem
 *
 * @typedef {object} Attempt A student's own packing, drawn while the optimum is hidden.
 * @property {readonly import("./geometry.js").AnchoredRect[]} drawn
 * @property {number} hints
 * @property {boolean} showsAnswer Whether the answer is showing. Links call it `revealed`.
 * @property {boolean} hasSeenAnswer Whether the answer has ever been shown. Links call it `peeked`, and the element's
 *   `attempt` calls it `revealed`.
 *
 * @typedef {object} Figure The page adds fields of its own, which every edit copies unchanged.
 * @property {number} width
 * @property {number} height
 * @property {PointList} points
 * @property {readonly Layer[]} layers
 * @property {Problem} problem
 * @property {Attempt | null} attempt
 * @property {boolean} [fixed] Whether the user cannot add or remove points.
 * @property {string} [highlight] What is lit up: `hole`, or the name of a point.
 */

/** @type {readonly Layer[]} */
export const LAYERS = ["packing", "grid", "holes", "structure", "labels", "coordinates"];

export const MAX_POINTS = 10_000_000;
/** Up to this many points are drawn and explained one by one. */
export const MAX_EXPLAINED_POINTS = 200;
export const MAX_FREE_POINTS = 200;

/**
 * For each kind of problem: whether points may leave the boundary, the most points allowed, and its solver.
 */
export const PROBLEMS = /** @type {const} */ ({
  boundary: { free: false, maxPoints: MAX_POINTS, solver: "boundary" },
  any: { free: true, maxPoints: MAX_FREE_POINTS, solver: "search" },
  "lower-left": { free: true, maxPoints: MAX_FREE_POINTS, solver: "search" },
});

export const FREE_PROBLEMS = /** @type {Problem[]} */ (Object.keys(PROBLEMS)).filter(
  (key) => PROBLEMS[key].free,
);

export const MAX_HINTS = 3;
export const HINT_COUNTS = [...Array(MAX_HINTS + 1).keys()];

/** @type {Attempt} */
export const NEW_ATTEMPT = { drawn: [], hints: 0, showsAnswer: false, hasSeenAnswer: false };

/** @type {Figure} */
export const EMPTY_FIGURE = {
  width: 1,
  height: 1,
  points: PointList.of([]),
  layers: ["packing", "grid", "labels"],
  problem: "boundary",
  attempt: null,
};

/** @param {Pick<Figure, "problem">} figure */
export const isFree = ({ problem }) => PROBLEMS[problem].free;

/** @param {Pick<Figure, "points">} figure */
export const hasManyPoints = ({ points }) => points.count > MAX_EXPLAINED_POINTS;

/**
 * Whether the paper's ideas can be shown point by point.
 * @param {Figure} figure
 */
export const isExplainable = (figure) => figure.problem === "boundary" && !hasManyPoints(figure);

/**
 * Whether two figures have the same optimum.
 * @param {Figure} a
 * @param {Figure} b
 */
export const sameInstance = (a, b) => sameBoxAndProblem(a, b) && a.points === b.points;

/**
 * Whether two figures differ at most in their points.
 * @param {Figure} a
 * @param {Figure} b
 */
export const sameBoxAndProblem = (a, b) =>
  a.width === b.width && a.height === b.height && a.problem === b.problem;

/**
 * Throws if a figure has too many points. Edited and opened figures have these limits and no others.
 * @param {Figure} figure
 */
export function checkLimits(figure) {
  const { count } = figure.points;
  const { maxPoints, free } = PROBLEMS[figure.problem];
  if (count > maxPoints) {
    const limit = `At most ${maxPoints} can be ${free ? "free" : "solved"}.`;
    throw new InputError("too-many-points", `There are ${count} points. ${limit}`);
  }
  if (figure.attempt && hasManyPoints(figure))
    throwInputError(`A puzzle can have at most ${MAX_EXPLAINED_POINTS} points.`);
}
