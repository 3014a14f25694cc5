// Runs the paper's three methods, and counts the steps that each takes.

import { Search } from "#wasm/bindings.js";
import { msg } from "../figure/i18n/words.js";
import { defineJob } from "../figure/solver/jobs.js";
import { withInstance } from "../figure/solver/wasm.js";
import { EMPTY_FIGURE } from "../figure/state/figure.js";
import { median, randomPoints, seededRandom } from "./random.js";

/** @import { Answer, Outcome } from "../figure/solver/types.js" */
/** @typedef {{search?: Outcome | null, cells: Outcome, linear: Outcome}} Outcomes `search` is null past its limit. */
/** @typedef {Record<keyof Outcomes, [size: number, work: number][]>} Growth */

export const METHODS = /** @type {const} */ ([
  {
    key: "search",
    label: msg("plot-search"),
    kind: "rule-4",
    name: msg("method-search"),
    how: msg("method-search-how"),
  },
  {
    key: "cells",
    label: msg("plot-cells"),
    kind: "rule-2b",
    name: msg("method-cells"),
    how: msg("method-cells-how"),
  },
  {
    key: "linear",
    label: msg("plot-linear"),
    kind: "rule-1",
    name: msg("method-linear"),
    how: msg("method-linear-how"),
  },
]);

/** The most points given to the independent-set search. */
export const SEARCH_LIMIT = 12;
const STEP_MS = 6;
const GROWTH_SIZES = [2, 3, 4, 6, 8, 12, 20, 40, 80, 160];
const GROWTH_TRIALS = 5;

/** @param {import("../figure/solver/wasm.js").InstanceData} instanceData @returns {Generator<Outcomes, Outcomes>} */
export function* compareMethods(instanceData) {
  const quick = withInstance(instanceData, (instance) => ({
    cells: instance.walkCells(),
    linear: instance.linear(),
  }));
  if (instanceData.coordinates.length / 2 > SEARCH_LIMIT) return { ...quick, search: null };
  const run = withInstance(instanceData, (instance) => new Search(instance, false));
  try {
    while (!run.advance(STEP_MS)) yield quick;
    const answer = withInstance(instanceData, (instance) => run.changedAnswer(instance));
    const { coveredArea, fullyCovered } = /** @type {Answer} */ (answer);
    return { ...quick, search: { coveredArea, fullyCovered, work: run.work() } };
  } finally {
    run.free();
  }
}

/**
 * The median work of each method on seeded random points.
 * @returns {Generator<unknown, Growth>}
 */
function* measureGrowth() {
  const random = seededRandom(2017);
  /** @type {Growth} */
  const growth = { search: [], cells: [], linear: [] };
  for (const size of GROWTH_SIZES) {
    const trials = [];
    for (let trial = 0; trial < GROWTH_TRIALS; trial++) {
      trials.push(
        yield* compareMethods({ ...EMPTY_FIGURE, coordinates: randomPoints(size, EMPTY_FIGURE, random) }),
      );
      yield;
    }
    for (const { key } of METHODS) {
      const works = trials.flatMap((outcomes) => outcomes[key]?.work ?? []);
      if (works.length) growth[key].push([size, median(works)]);
    }
  }
  return growth;
}

export const startComparison = defineJob("methods", compareMethods);
export const startGrowth = defineJob("growth", measureGrowth);
