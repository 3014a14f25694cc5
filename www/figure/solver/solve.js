// The package's public functions. The element does not use them, and its wasm lacks `solve`, `improve` and `check`.

import { Search, solve as solveInWasm } from "#wasm/bindings.js";
import { throwInputError } from "../state/input-error.js";
import { checkAnchor, checkBox, checkRectangles, flatten } from "./input.js";
import { flattenPacking } from "./queries.js";
import { requireReady, withInstance } from "./wasm.js";

/** @import { AnchoredRect, Anchoring, GeneralSolution, Points, Solution, Step, Verdict } from "./types.js" */

/**
 * Finds the packing of greatest area for points on the boundary of a box, exactly and in linear time.
 * @param {Points} points
 * @param {{width?: number, height?: number}} [options] Both default to 1.
 * @returns {Solution}
 * @throws {Error} With a `code`, and an `index` if one point is at fault.
 */
export function solve(points, options = {}) {
  const { width, height } = checkBox(options);
  requireReady();
  return solveInWasm(flatten(points), width, height);
}

/**
 * Searches for the best packing of up to 200 points anywhere in a box. It blocks until it has a proof or
 * the time is up.
 * @param {Points} points
 * @param {{width?: number, height?: number, anchor?: Anchoring, timeLimitMs?: number}} [options]
 *   `anchor` defaults to `"any"` and `timeLimitMs` to 2000.
 * @returns {GeneralSolution}
 * @throws {Error} With a `code`, and an `index` if one point is at fault.
 */
export function solveGeneral(points, options = {}) {
  const box = checkBox(options);
  const anchor = checkAnchor(options);
  const { timeLimitMs = 2000 } = options;
  if (typeof timeLimitMs !== "number" || !(timeLimitMs >= 0)) {
    throwInputError("Give timeLimitMs as a number of milliseconds, 0 or more.");
  }
  const instanceData = { ...box, problem: anchor, coordinates: flatten(points) };
  const search = withInstance(instanceData, (instance) => new Search(instance, true));
  try {
    search.advance(timeLimitMs);
    return search.best();
  } finally {
    search.free();
  }
}

/**
 * Says whether a packing of points anywhere in a box is legal, why not, and what it covers.
 * @param {Points} points
 * @param {readonly AnchoredRect[]} rectangles
 * @param {{width?: number, height?: number, anchor?: Anchoring}} [options] As for `solveGeneral`.
 * @returns {Verdict}
 * @throws {Error} For malformed input, with a `code`, and an `index` if one point is at fault.
 */
export function check(points, rectangles, options = {}) {
  const instanceData = { ...checkBox(options), problem: checkAnchor(options), coordinates: flatten(points) };
  const packing = flattenPacking(checkRectangles(rectangles));
  return withInstance(instanceData, (instance) => instance.check(packing));
}

/**
 * Turns a legal packing of up to 200 boundary points into the optimum, by steps that lose no area.
 * @param {Points} points
 * @param {readonly AnchoredRect[]} rectangles
 * @param {{width?: number, height?: number}} [options] Both default to 1.
 * @returns {Step[]} `start`, any number of `slide`, `rooms`, `fill`, any number of `split`, and `best`. With a
 *   point on a corner or two facing points, only `start` and `best`.
 * @throws {Error} With a `code`, and an `index` if one point is at fault.
 */
export function improve(points, rectangles, options = {}) {
  const instanceData = { ...checkBox(options), problem: "boundary", coordinates: flatten(points) };
  const packing = flattenPacking(checkRectangles(rectangles));
  return withInstance(instanceData, (instance) => instance.improve(packing));
}
