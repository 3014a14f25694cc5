// Runs in the browser: `solve` on a million points, against plain JavaScript.

import { seededRandom } from "../../www/lessons/random.js";
import { boundaryPoints, interleavedMedians, LAYOUTS, time } from "./inputs.js";

/** @typedef {typeof import("../../www/index.js")} Library */

const MILLION = 1_000_000;
let sink = 0;

/** @param {Float64Array} numbers */
function sum(numbers) {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

/**
 * @param {Library} library
 * @returns {import("./main.js").Row[]}
 */
export function speed({ solve }) {
  const numbers = Float64Array.from({ length: MILLION }, seededRandom(1));
  const sorting = () => {
    const copy = numbers.slice();
    return time(() => copy.sort());
  };
  /** @type {import("./main.js").Row[]} */
  const rows = [];
  for (const ordered of [true, false]) {
    for (const layout of Object.keys(LAYOUTS)) {
      const points = boundaryPoints(MILLION, layout, ordered);
      const summing = () => time(() => (sink += sum(points)));
      const [ours, theirs] = interleavedMedians(
        31,
        () => time(() => solve(points)),
        ordered ? summing : sorting,
      );
      const work = `\`solve\`, 1M ${layout}, ${ordered ? "in order" : "shuffled"}`;
      rows.push({
        work,
        ours,
        against: ordered ? "summing the array" : "sorting 1M numbers",
        theirs,
        atMost: ordered ? 5 : 0.25,
      });
    }
  }
  const [few, many] = [MILLION, 10 * MILLION].map((count) => boundaryPoints(count, "uniform", true));
  const [ours, theirs] = interleavedMedians(
    7,
    () => time(() => solve(many)) / 10,
    () => time(() => solve(few)),
  );
  if (!(sink > 0)) throw new Error("The sums were not computed.");
  return [
    ...rows,
    { work: "`solve` per million at 10M, in order", ours, against: "at 1M", theirs, atMost: 1.3 },
  ];
}

/**
 * Needs a page of its own, since wasm memory never shrinks.
 * @param {Library} library
 * @returns {Promise<import("./main.js").Row>}
 */
export async function memory({ init, solve }) {
  const { instantiate } = WebAssembly;
  /** @type {WebAssembly.Memory | undefined} */
  let heap;
  const spy = async (/** @type {BufferSource} */ bytes, /** @type {WebAssembly.Imports} */ imports) => {
    const result = await instantiate(bytes, imports);
    heap = /** @type {WebAssembly.Memory} */ (result.instance.exports.memory);
    return result;
  };
  Object.assign(WebAssembly, { instantiate: spy });
  await init();
  for (const layout of Object.keys(LAYOUTS))
    for (const ordered of [true, false]) solve(boundaryPoints(MILLION, layout, ordered));
  const ours = (heap?.buffer.byteLength ?? Number.NaN) / 1e6;
  return {
    work: "peak wasm memory over all 1M inputs",
    ours,
    against: "the input",
    theirs: 16,
    unit: "MB",
    atMost: 2,
  };
}
