// Compares `solveGeneral` with HiGHS, and measures what it achieves in one second. Runs in Node.

import { createRequire } from "node:module";
import { seededRandom } from "../../www/lessons/random.js";
import { median, time } from "./inputs.js";

/** @import { Anchoring } from "../../www/figure/solver/types.js" */
/** @import { Point } from "../../www/figure/state/geometry.js" */
/** @typedef {typeof import("../../www/index.js")} Library */

const SIDE = 10_000;
const BOX = { width: SIDE, height: SIDE };
const INSTANCES = 9;

/**
 * @param {number} count
 * @returns {Point[][]}
 */
function instances(count) {
  const random = seededRandom(1000 + count);
  const coordinate = () => 1 + Math.floor(random() * (SIDE - 1));
  return Array.from({ length: INSTANCES }, () =>
    Array.from({ length: count }, () => /** @type {Point} */ ([coordinate(), coordinate()])),
  );
}

/**
 * One binary for each empty anchored grid rectangle; at most one for each point and over each cell.
 * @param {Point[]} points
 */
function integerProgram(points) {
  const [xs, ys] = [0, 1].map((axis) =>
    [...new Set([0, SIDE, ...points.map((point) => point[axis])])].sort((a, b) => a - b),
  );
  const rects = points.flatMap(([px, py], anchor) =>
    xs.flatMap((x) =>
      ys.map((y) => ({
        anchor,
        x0: Math.min(x, px),
        x1: Math.max(x, px),
        y0: Math.min(y, py),
        y1: Math.max(y, py),
      })),
    ),
  );
  const options = rects
    .filter(
      (r) =>
        r.x0 < r.x1 && r.y0 < r.y1 && !points.some(([x, y]) => r.x0 < x && x < r.x1 && r.y0 < y && y < r.y1),
    )
    .map((rect, i) => ({ ...rect, name: `r${i}` }));
  const groups = [
    ...points.map((_, anchor) => options.filter((r) => r.anchor === anchor)),
    ...xs.flatMap((x) =>
      ys.map((y) => options.filter((r) => r.x0 <= x && x < r.x1 && r.y0 <= y && y < r.y1)),
    ),
  ];
  const objective = options.map((r) => `${(r.x1 - r.x0) * (r.y1 - r.y0)} ${r.name}`).join(" + ");
  const constraints = groups
    .filter((group) => group.length > 1)
    .map((group) => `${group.map((r) => r.name).join(" + ")} <= 1`);
  return `Maximize\n${objective}\nSubject To\n${constraints.join("\n")}\nBinary\n${options.map((r) => r.name).join("\n")}\nEnd`;
}

/**
 * @param {Library} library
 * @returns {Promise<import("./main.js").Row>}
 */
export async function againstHighs({ solveGeneral }) {
  const highs = await createRequire(import.meta.url)("highs")();
  const times = instances(12).map((points) => {
    const program = integerProgram(points);
    const areas = [0, 0];
    const ours = time(
      () => (areas[0] = solveGeneral(points, { ...BOX, timeLimitMs: Number.POSITIVE_INFINITY }).coveredArea),
    );
    const theirs = time(() => (areas[1] = highs.solve(program, { mip_rel_gap: 1e-9 }).ObjectiveValue));
    if (!(Math.abs(areas[0] - areas[1]) < 0.5))
      throw new Error(`The optima differ, ${areas}, on ${JSON.stringify(points)}`);
    return { ours, theirs };
  });
  const [ours, theirs] = [median(times.map((t) => t.ours)), median(times.map((t) => t.theirs))];
  return { work: "proof at 12 free points, any corner", ours, against: "HiGHS", theirs, fasterBy: 20 };
}

/**
 * @param {Library} library
 * @returns {string[][]} A table.
 */
export function inOneSecond({ solveGeneral }) {
  /** @type {[Anchoring, number[]][]} */
  const sizesByAnchor = [
    ["any", [14, 16, 17, 18, 19, 20, 21, 22, 24]],
    ["lower-left", [60, 80, 100, 110, 120, 130, 140, 160, 180, 200]],
  ];
  const rows = sizesByAnchor.map(([anchor, sizes]) => {
    const run = (/** @type {Point[]} */ points) =>
      solveGeneral(points, { ...BOX, anchor, timeLimitMs: 1000 });
    const firstTooHard = sizes.findIndex(
      (size) => 2 * instances(size).filter((points) => run(points).optimal).length < INSTANCES,
    );
    const largest = firstTooHard < 0 ? sizes.at(-1) : (sizes[firstTooHard - 1] ?? `under ${sizes[0]}`);
    const gaps = [50, 200].map((size) => {
      const results = instances(size).slice(0, 5).map(run);
      const gap = median(
        results.map(({ upperBound, coveredArea }) => (upperBound - coveredArea) / SIDE ** 2),
      );
      return `${(100 * median(results.map(({ coverage }) => coverage))).toFixed(1)}% covered, ${gap ? `gap ${(100 * gap).toPrecision(2)}%` : "proved"}`;
    });
    return [anchor, String(largest), ...gaps];
  });
  return [["anchor", "most points proved in 1 s", "50 points after 1 s", "200 points after 1 s"], ...rows];
}
