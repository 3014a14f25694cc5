// Weka's ARFF: a table whose header is an "@attribute name type" line for each column.
import { findAxes } from "../shared/axes.js";
import { findDelimiter } from "../shared/cells.js";
import { fileError, noPointsError } from "../shared/errors.js";
import { guessOrder } from "./columns.js";
import { readCells } from "./table.js";

const ATTRIBUTE = /^\s*@attribute\s+('[^']*'|"[^"]*"|\S+)\s+(numeric|real|integer)?/i;

/** @param {import("../shared/source.js").Source} source @returns {import("../index.js").Reading} */
export function* readArff(source) {
  const { sample, collector } = source;
  const data = sample.findIndex(({ text }) => /^\s*@data\s*$/i.test(text));
  if (data < 0 || !/^\s*@relation\b/i.test(sample[0].text)) return undefined;
  const attributes = sample.map(({ text }) => ATTRIBUTE.exec(text)).filter((match) => match !== null);
  const names = attributes.map(([, name]) => name.replace(/['"]/g, ""));
  const numeric = attributes.flatMap(([, , isNumeric], i) => (isNumeric ? [i] : []));

  const axes =
    numeric.length === 2 ? guessOrder({ x: numeric[0], y: numeric[1] }, names, collector) : findAxes(names);
  // A table can do without names, where the attributes are mistyped or the first one counts the rows.
  if (!axes && (numeric.length < 2 || /^\s*[01][\s,]/.test(sample[data + 1]?.text))) return undefined;
  if (!axes) throw fileError("This ARFF file does not say which attributes are x and y. Name them so.");
  const { delimiter } = findDelimiter(sample.slice(data + 1).map(({ text }) => text));
  const start = sample[data].number + 1;
  yield* readCells(source, delimiter, { ...axes, width: names.length, named: true, start });
  if (collector.count === 0) throw noPointsError(sample[data].number);
  return collector.finish();
}
