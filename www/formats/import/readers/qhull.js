// Qhull and rbox: a line with the dimension and a remark, a line with the count, and then one point on each
// line.
import { isNumber, splitCells } from "../shared/cells.js";
import { checkPlanar } from "../shared/errors.js";
import { forEachRow } from "../shared/lines.js";

const DIMENSION = /^\s*(\d+)(?:\s+([^\s\d.+-].*))?$/;
// Option "o" puts the numbers of facets and ridges after the count, and the facets after the points.
const COUNTS = /^(\d+)( \d+ \d+)?$/;

/** @param {import("../shared/lines.js").Source} source @returns {import("../index.js").Reading} */
export function* readQhull(source) {
  const { sample, collector } = source;
  if (sample.length < 3 || sample[2].legend) return;
  const [, dimension, remark] = DIMENSION.exec(sample[0].text.trimEnd()) ?? [];
  const [, count, hasFacets] = COUNTS.exec(splitCells(sample[1].text, " ").join(" ")) ?? [];
  const first = splitCells(sample[2].text, " ");
  if (!count || first.length !== Number(dimension) || !first.every(isNumber)) return;
  // Any other remark may be a title, and a lone 3 over three columns may be a count.
  const isCertain = remark ? remark.startsWith("rbox") : !hasFacets;
  if (first.length < 2 || (first.length > 2 && !isCertain)) return;
  checkPlanar(first.length, sample[0].number);

  collector.statedCount = { count: Number(count), line: sample[1].number };
  yield* forEachRow(source, { start: sample[2].number }, (text, line) => {
    if (hasFacets && collector.count === Number(count)) return;
    collector.addRow(splitCells(text, " "), 2, 0, line);
  });
  return true;
}
