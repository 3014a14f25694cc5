// The paper's three methods, really run, each with a count of its work.

import { defineJob } from "../solver/jobs.js";
import { Run, withFrame } from "../solver/wasm.js";
import { randomPoints, seeded } from "./random.js";

/** @import { Box } from "../solver/types.js" */
/** @typedef {{coveredArea: number, work: number}} Outcome */
/** @typedef {{search?: Outcome | null, cells: Outcome, linear: Outcome}} Outcomes `search` is null past its limit. */

/** The most points given to the independent-set search. */
export const SEARCH_LIMIT = 12;
const SLICE_MS = 6;
const GROWTH_SIZES = [2, 3, 4, 6, 8, 12, 20, 40, 80, 160];
const GROWTH_TRIALS = 5;

/** @param {Box & {coordinates: Float64Array}} problem @returns {Generator<Outcomes, Outcomes>} */
export function* compareMethods(problem) {
  const { coordinates } = problem;
  const quick = withFrame(problem, (frame) => ({
    cells: frame.walkCells(coordinates),
    linear: frame.linear(coordinates),
  }));
  if (coordinates.length / 2 > SEARCH_LIMIT) return { ...quick, search: null };
  const run = withFrame(problem, (frame) => new Run(frame, coordinates, false, false));
  try {
    while (!run.advance(SLICE_MS)) yield quick;
    return { ...quick, search: { coveredArea: run.best().coveredArea, work: run.work() } };
  } finally {
    run.free();
  }
}

/** @typedef {Record<keyof Outcomes, [size: number, work: number][]>} Growth */

/** The median work of each method on seeded random points. @returns {Generator<unknown, Growth>} */
function* measureGrowth() {
  const box = { width: 1, height: 1 };
  const random = seeded(2017);
  /** @type {Growth} */
  const growth = { search: [], cells: [], linear: [] };
  for (const size of GROWTH_SIZES) {
    const trials = [];
    for (let trial = 0; trial < GROWTH_TRIALS; trial++) {
      trials.push(yield* compareMethods({ ...box, coordinates: randomPoints(size, box, random) }));
      yield;
    }
    for (const method of /** @type {const} */ (["search", "cells", "linear"])) {
      const works = trials.flatMap((outcomes) => outcomes[method]?.work ?? []).sort((a, b) => a - b);
      if (works.length) growth[method].push([size, works[works.length >> 1]]);
    }
  }
  return growth;
}

export const startComparison = defineJob("methods", compareMethods);
export const startGrowth = defineJob("growth", measureGrowth);
