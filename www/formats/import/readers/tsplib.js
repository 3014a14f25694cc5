// TSPLIB: "KEYWORD : value" lines, and then sections, of which one has "number x y" on each line.
import { splitCells } from "../shared/cells.js";
import { checkPlanar, fileError } from "../shared/errors.js";
import { forEachRow } from "../shared/lines.js";

const SECTION = /^\s*([A-Z_]+_SECTION|EOF)[\s:]*$/;
const DIMENSION = /^\s*DIMENSION[\s:]+(\d+)\s*$/;
const GEOGRAPHIC = /^\s*EDGE_WEIGHT_TYPE[\s:]+GEO\b/;

/** @param {import("../shared/lines.js").Source} source @returns {import("../index.js").Reading} */
export function* readTsplib(source) {
  const { sample, collector } = source;
  const sections = sample.map(({ text }) => SECTION.exec(text)?.[1]);
  const hasNodes = sections.includes("NODE_COORD_SECTION");
  if (!hasNodes && !sections.includes("EDGE_WEIGHT_SECTION")) return;
  // A table of distances may come with positions for drawing its nodes.
  const wanted = hasNodes ? "NODE_COORD_SECTION" : "DISPLAY_DATA_SECTION";
  // Bare pairs under the keyword are a table with a title.
  if (hasNodes && splitCells(sample[sections.indexOf(wanted) + 1]?.text ?? "", " ").length < 3) return;

  let section = "";
  yield* forEachRow(source, { start: 1 }, (text, line) => {
    const heading = SECTION.exec(text);
    if (heading) {
      section = heading[1];
    } else if (section === wanted) {
      const cells = splitCells(text, " ");
      if (cells.length === 4 && collector.count === 0) checkPlanar(3, line);
      collector.addRow(cells, 3, 1, line);
    } else if (DIMENSION.test(text)) {
      collector.statedCount = { count: Number(text.replace(DIMENSION, "$1")), line };
    } else if (GEOGRAPHIC.test(text)) {
      collector.guess(
        "The file has latitudes and longitudes in degrees and minutes, taken as plain x and y.",
      );
    }
  });
  if (collector.count > 0) return true;
  throw fileError("This TSPLIB file has distances but no coordinates. Choose one with a NODE_COORD_SECTION.");
}
