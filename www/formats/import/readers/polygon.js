// Points written as for an SVG polygon, "0.4,0 0.52,1", or as in our links, "0.4,0;0.52,1".
import { quote } from "../../../figure/state/input-error.js";
import { axesIn } from "../shared/axes.js";
import { lineError } from "../shared/errors.js";
import { isCount, isTitle, readAbovePairs } from "../shared/preamble.js";
import { forEachRow } from "../shared/source.js";
import { addPair, pairError } from "./tuples.js";

const MAX_PAIR_LENGTH = 1000;
const TWO_PAIRS = /^\s*[-+−.\d/e]+,[-+−.\d/e]+ +[-+−.\d/e]+,/i;
const LINK = /^[^\s,;]+,[^\s,;]+(?:;[^\s,;]+,[^\s,;]+)+$/;
const GROUPED_DECIMAL = /^[1-9]\d{0,2}\.\d{3},\d+$/;
// A lone number, or a zero as in "1,00" or "0,05", can only be a decimal.
const WHOLE_PAIR = /^[-−]?\d+,[-−]?(?:0|[1-9]\d*)$/;

/** @param {import("../shared/source.js").Source} source @returns {import("../index.js").Reading} */
export function* readPolygon(source) {
  const first = firstPairs(source.sample);
  if (!first) return undefined;
  readAbovePairs(source, first);
  yield* forEachRow(source, { start: first.number, pieces: /#.*|[^\s;]+/gs }, (pair, line) => {
    if (pair.startsWith("#")) return;
    if (pair.length > MAX_PAIR_LENGTH) throw pairError(pair, line);
    addPair(pair, line, source.collector);
  });
  return source.collector.finish();
}

/**
 * Tells the pairs of "0.4,0 0.52,1" from the decimal commas of "0,4 0,5".
 * @param {import("../shared/source.js").SampleLine[]} sample
 */
function firstPairs(sample) {
  const rows = sample.filter(({ text }) => !isCount(text) && !isTitle(text));
  const first = rows[0];
  const isLink = rows.length === 1 && LINK.test(first.text.trim());
  if (!first || !TWO_PAIRS.test(isLink ? first.text.replace(";", " ") : first.text)) return undefined;
  const words = rows.flatMap(({ text }) => text.trim().split(isLink ? ";" : /\s+/));
  if (words.some((word) => /[./]/.test(word) && !GROUPED_DECIMAL.test(word))) return first;

  const hasHeader = first.legend || sample.some(({ text }) => /xy|yx/.test(axesIn(text)));
  const couldBePairs = words.every((word) => WHOLE_PAIR.test(word));
  if (hasHeader || (rows.length > 1 && !couldBePairs)) return undefined;
  if (rows.length === 1 && words.length > 2) return first;
  const cause = `${quote(first.text)} could be two points, or one with decimal commas`;
  throw lineError(
    first.number,
    `${cause}. Add the header “x y”, or put each point in brackets, like (0, 1).`,
  );
}
