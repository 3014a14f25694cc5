import { boxOf, flatten } from "./input.js";
import { InputError } from "./input-error.js";
import { Run, withFrame } from "./wasm.js";

/** @import { Anchoring, GeneralSolution, Points, Solution } from "./types.js" */

/**
 * Finds the packing of greatest area for points on the boundary of a box, exactly and in linear time.
 * @param {Points} points
 * @param {{width?: number, height?: number}} [options] Both default to 1.
 * @returns {Solution}
 * @throws {Error} With a `code`, and an `index` if one point is at fault.
 */
export function solve(points, options = {}) {
  const box = boxOf(options);
  return withFrame(box, (frame) => frame.solve(flatten(points)));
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
  const box = boxOf(options);
  const { anchor = "any", timeLimitMs = 2000 } = options;
  if (anchor !== "any" && anchor !== "lower-left") {
    throw new InputError("bad-input", 'Give the anchor as "any" or "lower-left".');
  }
  if (typeof timeLimitMs !== "number" || !(timeLimitMs >= 0)) {
    throw new InputError("bad-input", "Give timeLimitMs as a number of milliseconds, 0 or more.");
  }
  const run = withFrame(box, (frame) => new Run(frame, flatten(points), anchor === "lower-left", true));
  try {
    run.advance(timeLimitMs);
    return run.best();
  } finally {
    run.free();
  }
}
