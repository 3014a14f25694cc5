// Looks at the first lines of a text to tell a table from typed pairs, and reads it as one or the other.

import { quote } from "../../state/input-error.js";
import { axesIn } from "./axes.js";
import { findColumns, findDelimiter } from "./columns.js";
import { Lines } from "./lines.js";
import { isCount, isTitle, readPreamble, SAMPLE_WIDTH } from "./preamble.js";
import { refusal } from "./refusals.js";
import { readTable } from "./table.js";
import { Tally } from "./tally.js";
import { readPolygon, readTuples } from "./tuples.js";

/**
 * A line, with the last comment above it that mentions x and y.
 * @typedef {import("./lines.js").Line & { legend?: SampleLine }} SampleLine
 */

const SAMPLE_LINES = 100;
const EXPORT_HEADER = "label,x,y,rect_x0,rect_y0,rect_x1,rect_y1";
const BRACKETED = /[([{][^()[\]{}]*[)\]}]/g;
// A bracket that opens a list or a pair, unlike those of "X (mm)", "Points (2024)" and R's "[,1]" and "[1,]".
const OPENS_PAIR = new RegExp(
  [
    /[([{]\s*(?:$|[([{])/,
    /[([{]\s*(?:[-+−]?[.\d¼-¾]|nan|inf)[^\s,;|()[\]{}]*[\s,;|]+(?!points)[^\s,)\]}]/,
    /[([{][^,;()[\]{}]+[,;] *[-.\d]/,
  ]
    .map((part) => part.source)
    .join("|"),
  "i",
);
const POLYGON = /^\s*[-+−.\d/e]+,[-+−.\d/e]+ +[-+−.\d/e]+,/i;

/** @param {string} source */
export function* readText(source) {
  // NumPy 2 prints each number in a list of tuples as np.float64(0.4).
  const text = source.replace(/np\.(?:float|int)\d\d\(([^()]{1,40})\)/g, "$1");
  const { sample, declared } = yield* takeSample(new Lines(text));
  if (sample.length === 0)
    throw refusal(undefined, "There are no points. Give x and y on each line, like “0.4, 0”.");

  const list = new Tally();
  const lines = new Lines(text);
  const found = findDelimiter(sample.map((line) => line.text.replace(BRACKETED, "()")));
  const pairs = sample.filter((line) => OPENS_PAIR.test(line.text));
  const polygon = polygonStart(sample);
  const start = polygon ?? (pairs.length > found.rows ? pairs[0] : undefined);
  if (start) {
    const above = sample.slice(0, sample.indexOf(start));
    readPreamble(above, list, isTitle);
    const legend = [...above, start.legend].find((line) => line && axesIn(line.text) === "yx");
    if (legend) throw refusal(legend.number, `${quote(legend.text)} puts y first. Write pairs as (x, y).`);
    yield* (polygon ? readPolygon : readTuples)(lines, start.number, list);
  } else {
    const delimiter = declared ?? found.delimiter;
    list.suspectsDots = delimiter === ";";
    yield* readTable(lines, delimiter, findColumns(sample, delimiter, list), list);
  }
  const isExport = sample[0].text === EXPORT_HEADER;
  // Our export names its box unless that is the unit square.
  if (isExport) list.box = { width: 1, height: 1, ...list.box };
  if (list.count === 0 && !isExport) {
    throw refusal(sample[0].number, "no points follow this line. Give x and y on each line, like “0.4, 0”.");
  }
  return list.finish();
}

/**
 * The first lines that are neither empty nor comments, and the delimiter that Excel's "sep=;" declares.
 * @param {Lines} lines
 */
function* takeSample(lines) {
  /** @type {SampleLine[]} */
  const sample = [];
  let declared;
  let legend;
  for (let line = lines.next(); line && sample.length < SAMPLE_LINES; line = lines.next()) {
    if (lines.due(line.text.length)) yield 0;
    if (line.text === "") continue;
    const text = line.text.slice(0, SAMPLE_WIDTH);
    if (line.comment) {
      if (/x|lon/i.test(text) && /xy|yx/.test(axesIn(text))) legend = { ...line, text };
    } else if (sample.length === 0 && /^"?sep=[,;\t| ]/i.test(text)) declared = text[text.indexOf("=") + 1];
    else sample.push({ ...line, text, legend });
  }
  return { sample, declared };
}

/**
 * Tells the pairs of "0.4,0 0.52,1" from the decimal commas of "0,4 0,5".
 * @param {SampleLine[]} sample
 */
function polygonStart(sample) {
  const rows = sample.filter(({ text }) => !isCount(text) && !isTitle(text));
  const first = rows[0];
  // Our links part their pairs with semicolons, on one line.
  const asInLink = rows.length === 1 && /^[^\s,;]+,[^\s,;]+(?:;[^\s,;]+,[^\s,;]+)+$/.test(first.text.trim());
  if (!first || !POLYGON.test(asInLink ? first.text.replace(";", " ") : first.text)) return undefined;
  const words = rows.flatMap(({ text }) => text.trim().split(asInLink ? ";" : /\s+/));
  if (words.some((word) => /[./]/.test(word) && !/^[1-9]\d{0,2}\.\d{3},\d+$/.test(word))) return first;
  const named = first.legend || sample.some(({ text }) => /xy|yx/.test(axesIn(text)));
  // A lone number, or a zero as in "1,00" or "0,05", can only be a decimal.
  const couldBePairs = words.every((word) => /^[-−]?\d+,[-−]?(?:0|[1-9]\d*)$/.test(word));
  if (named || (rows.length > 1 && !couldBePairs)) return undefined;
  if (rows.length === 1 && words.length > 2) return first;
  const cause = `${quote(first.text)} could be two points, or one with decimal commas`;
  throw refusal(first.number, `${cause}. Add the header “x y”, or put each point in brackets, like (0, 1).`);
}
