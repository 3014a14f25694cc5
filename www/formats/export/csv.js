import { isFree } from "../../figure/state/figure.js";
import { pointName } from "../../figure/state/format.js";

export const RECTANGLE_COLUMNS = ["rect_x0", "rect_y0", "rect_x1", "rect_y1"];

/**
 * Writes one row for each point, with the rectangle that the point anchors, if any.
 * @param {import("../../figure/state/figure.js").Figure} figure
 * @param {readonly import("../../figure/state/geometry.js").AnchoredRect[]} rectangles
 * @param {boolean} [hasDecimalCommas] Whether to write semicolons and decimal commas, as many spreadsheets expect.
 * @returns {Generator<string>} The text, piece by piece.
 */
export function* toCsv({ width, height, points, problem }, rectangles, hasDecimalCommas) {
  const delimiter = hasDecimalCommas ? ";" : ",";
  // A zero after three decimals shows that the comma in 1,234 does not separate thousands.
  const write = (/** @type {number} */ value) =>
    hasDecimalCommas
      ? String(value)
          .replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0")
          .replace(".", ",")
      : value;
  const cells = new Map(
    rectangles.map(({ x0, y0, x1, y1, anchor }) => [anchor, [x0, y0, x1, y1].map(write).join(delimiter)]),
  );
  const noRectangle = delimiter.repeat(3);
  // Most CSV readers do not skip comments by default, so boundary points in the unit square have none.
  if (width !== 1 || height !== 1) yield `# box: ${write(width)} ${write(height)}\r\n`;
  if (isFree({ problem })) yield `# anchor: ${problem}\r\n`;
  yield `${["label", "x", "y", ...RECTANGLE_COLUMNS].join(delimiter)}\r\n`;
  for (let index = 0; index < points.count; index++) {
    const [x, y] = points.at(index);
    yield `${[pointName(index), write(x), write(y), cells.get(index) ?? noRectangle].join(delimiter)}\r\n`;
  }
}
