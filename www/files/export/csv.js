import { pointName } from "../../scene/words.js";
import { ROWS_AT_ONCE } from "../saved.js";

/**
 * One row a point, with its rectangle if it anchors one. The importer reads it back.
 * @param {import("../../state/figure.js").FigureState} figure
 * @param {readonly import("../../solver/types.js").AnchoredRect[]} rectangles
 * @returns {Generator<string>} The text, piece by piece.
 */
export function* toCsv({ width, height, points }, rectangles) {
  const cells = new Map(rectangles.map(({ x0, y0, x1, y1, anchor }) => [anchor, [x0, y0, x1, y1].join()]));
  // Few readers skip comments unasked, so the unit square goes without.
  if (width !== 1 || height !== 1) yield `# box: ${width} ${height}\r\n`;
  yield "label,x,y,rect_x0,rect_y0,rect_x1,rect_y1\r\n";
  for (let start = 0; start < points.count; start += ROWS_AT_ONCE) {
    const row = (/** @type {number} */ index) =>
      `${pointName(index)},${points.at(index)},${cells.get(index) ?? ",,,"}\r\n`;
    yield Array.from({ length: Math.min(ROWS_AT_ONCE, points.count - start) }, (_, i) => row(start + i)).join(
      "",
    );
  }
}
