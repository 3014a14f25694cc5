// Triangle's .node: "count dimension attributes markers", and then "number x y attributes marker" on each
// line.
import { quote } from "../../../figure/state/input-error.js";
import { splitCells } from "../shared/cells.js";
import { checkPlanar, lineError } from "../shared/errors.js";
import { forEachRow } from "../shared/lines.js";

const HEADER = /^([1-9]\d*) ([23])(?: (\d+) ([01]))?$/;

/**
 * In this format, # starts a comment anywhere on a line.
 * @param {string} text
 */
const fields = (text) => splitCells(text.split("#", 1)[0], " ");

/** @param {import("../shared/lines.js").Source} source @returns {import("../index.js").Reading} */
export function* readTriangle(source) {
  const { sample, collector } = source;
  const header = fields(sample[0].text);
  const [, count, dimension, attributes = 0, markers = 0] = HEADER.exec(header.join(" ")) ?? [];
  const first = fields(sample[1]?.text ?? "");
  const width = 1 + Number(dimension) + Number(attributes) + Number(markers);
  if (first.length !== width || !/^[01]$/.test(first[0])) return;
  // Under a comment that names the columns, rows of one width are a table.
  if (sample[0].legend && header.length === width) return;
  checkPlanar(Number(dimension), sample[0].number);

  collector.statedCount = { count: Number(count), line: sample[0].number };
  yield* forEachRow(source, { start: sample[1].number }, (text, line) => {
    const cells = fields(text);
    const expected = Number(first[0]) + collector.count;
    collector.addRow(cells, width, 1, line);
    if (Number(cells[0]) !== expected) {
      throw lineError(
        line,
        `${quote(text)} should be vertex ${expected} of this .node file. Correct the row.`,
      );
    }
  });
  return true;
}
