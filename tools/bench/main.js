// Runs the benchmarks on dist/ and prints their tables. Name parts to run only those: everyday, solve, drag, start, search.

import { cpus } from "node:os";
import { launchChromium } from "../scripts/chromium.js";
import { startServer } from "../scripts/test-server.js";
import { benchDrag, benchStartup } from "./dragging.js";
import { benchEveryday } from "./everyday.js";
import { againstHighs, inOneSecond } from "./searching.js";

/** @typedef {{work: string, ours: number, against: string, theirs: number, unit?: string, atMost?: number, fasterBy?: number}} Row */

const PARTS = ["everyday", "solve", "drag", "start", "search"];
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (parts.some((part) => !PARTS.includes(part))) throw new Error(`The parts are: ${PARTS.join(", ")}.`);

/** @param {string[][]} table */
function print([head, ...rows]) {
  for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

/** @param {Row} row */
function cells({ work, ours, against, theirs, unit = "ms", atMost, fasterBy }) {
  const round = (/** @type {number} */ value) => Number(value.toPrecision(value < 1 ? 2 : 3));
  const met = atMost ? ours / theirs <= atMost : !fasterBy || theirs / ours >= fasterBy;
  const ratio = fasterBy ? `${round(theirs / ours)}× faster` : `${round(ours / theirs)}×`;
  const target = atMost ? `≤ ${atMost}×` : fasterBy ? `≥ ${fasterBy}×` : "";
  return [
    work,
    `${round(ours)} ${unit}`,
    `${against}: ${round(theirs)} ${unit}`,
    ratio,
    met ? target : `${target} MISSED`,
  ];
}

// Cross-origin isolation makes `performance.now()` precise enough to time single steps.
const server = await startServer({
  headers: { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" },
});
const browser = await launchChromium();
/** @type {import("./dragging.js").BenchContext} */
const context = {
  server,
  open: (device = { viewport: { width: 1280, height: 720 } }) => browser.newPage(device),
};
console.log(
  `${cpus().length} cores of ${cpus()[0].model.trim()}; headless Chromium ${browser.version()}; Node ${process.version}\n`,
);

/**
 * @param {string} call An expression in `bench` and `library`.
 * @returns {Promise<Row | Row[]>}
 */
async function inBrowser(call) {
  const page = await context.open();
  await page.goto(server.add("<!doctype html>"));
  const result = await page.evaluate(
    `Promise.all([import("/tools/bench/solving.js"), import("/dist/lib/index.js")]).then(async ([bench, library]) => ${call})`,
  );
  await page.close();
  return /** @type {Row | Row[]} */ (result);
}

/** @type {(Row | Row[])[]} */
const rows = [];
if (parts.includes("everyday")) rows.push(await benchEveryday(context));
if (parts.includes("solve"))
  rows.push(
    await inBrowser("(await library.init(), bench.speed(library))"),
    await inBrowser("bench.memory(library)"),
  );
if (parts.includes("drag")) rows.push(await benchDrag(context));
if (parts.includes("start")) rows.push(await benchStartup(context));
await browser.close();
server.close();

/** @type {typeof import("../../www/index.js")} */
const library = await import(new URL("../../dist/lib/index.js", import.meta.url).href);
await library.init();
if (parts.includes("search")) rows.push(await againstHighs(library));
print([["work", "ours", "against", "ratio", "target"], ...rows.flat().map(cells)]);
if (parts.includes("search")) print(inOneSecond(library));
