// Not through wasm.js, which the element shares: its module lacks this.
import { solveBoundary } from "../../../build/full/bindings.js";
import { throwInputError } from "../state/input-error.js";
import { checkBox, flatten } from "./input.js";
import { Run, requireReady, withInstance } from "./wasm.js";

/** @import { Anchoring, GeneralSolution, Points, Solution } from "./types.js" */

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
  return solveBoundary(flatten(points), width, height);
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
  const { anchor = "any", timeLimitMs = 2000 } = options;
  if (anchor !== "any" && anchor !== "lower-left") {
    throwInputError('Give the anchor as "any" or "lower-left".');
  }
  if (typeof timeLimitMs !== "number" || !(timeLimitMs >= 0)) {
    throwInputError("Give timeLimitMs as a number of milliseconds, 0 or more.");
  }
  const instanceData = { ...box, problem: anchor, coordinates: flatten(points) };
  const run = withInstance(instanceData, (instance) => new Run(instance, true));
  try {
    run.advance(timeLimitMs);
    return run.best();
  } finally {
    run.free();
  }
}
