// Describes a figure in words, for a reader who cannot see it.

import { axisOf, SIDE_NAMES } from "../state/boundary.js";
import { formatAreaPercent, formatInteger, formatNumber, pluralize, pointName } from "../state/format.js";
import { rectArea } from "../state/geometry.js";

/** @import { PlacedPoint } from "../solver/types.js" */
/** @import { Point, Rect } from "../state/geometry.js" */
/** @import { Display } from "./display.js" */

/** A longer list ends with a count of the rest. */
const MAX_LISTED = 12;

/** @param {Point} point */
export const describePosition = ([x, y]) => `x ${formatNumber(x, 6)}, y ${formatNumber(y, 6)}`;

/** @param {PlacedPoint} placed */
export const describePlace = ({ side, position }) =>
  side === null
    ? describePosition(position)
    : `${SIDE_NAMES[side]} side, ${"xy"[axisOf(side)]} ${formatNumber(position[axisOf(side)], 6)}`;

/** @param {Rect} rect */
export function describeRect({ x0, y0, x1, y1 }) {
  const span = (/** @type {number[]} */ ends) =>
    [...new Set(ends)].map((at) => formatNumber(at, 6)).join(" to ");
  return `x ${span([x0, x1])}, y ${span([y0, y1])}`;
}

/**
 * One sentence that lists the items, or nothing if there are none.
 * @template T
 * @param {string} heading
 * @param {readonly T[]} items
 * @param {(item: T) => string} describe
 * @param {number} [count] How many there are, if not all are given.
 */
function list(heading, items, describe, count = items.length) {
  const listed = items.slice(0, MAX_LISTED).map(describe);
  if (count > listed.length) listed.push(`and ${formatInteger(count - listed.length)} more`);
  return items.length ? `${heading}: ${listed.join("; ")}.` : "";
}

/**
 * The clashes, and the regions that the marks name.
 * @param {Display} display
 */
function describeMarks({ marks, placedPoints }) {
  /** @param {import("./marks.js").Clash} clash */
  const describeClash = ({ at, to }) => {
    const names = [0, 1].map((axis) =>
      pointName(placedPoints.find(({ position }) => position[axis] === at[axis])?.index ?? 0),
    );
    return `${to[1] > at[1] ? "upper" : "lower"} ${to[0] > at[0] ? "right" : "left"} of where ${names.join(" and ")} cross`;
  };
  /** @type {Map<string, Rect[]>} */
  const regions = new Map();
  const clashes = new Map();
  for (const mark of marks) {
    if (mark.kind === "clashes") for (const clash of mark.clashes) clashes.set(`${clash.at}`, clash);
    else if ("text" in mark && mark.text && mark.rect) {
      if (!regions.has(mark.text)) regions.set(mark.text, []);
      regions.get(mark.text)?.push(mark.rect);
    }
  }
  const named = [...regions].slice(0, MAX_LISTED);
  return [
    list("Clashes", [...clashes.values()], describeClash),
    ...named.map(([text, rects]) => list(`Marked “${text.replaceAll("\n", " ")}”`, rects, describeRect)),
  ];
}

const POINT_KEYS = {
  move: "On a point, the arrow keys move the point, plus adds one, and Delete removes it. Control Z undoes.",
  draw: "On a point, the arrow keys move the far corner of its rectangle, Enter draws the rectangle, and Delete erases it. Control Z undoes.",
  fixed: "On a point, the arrow keys move the point. Control Z undoes.",
  locked: "",
};

/**
 * The box, the points, each rectangle with its point, the hole, the marks and the keys. The length is bounded,
 * however many points there are.
 * @param {Display} display
 * @param {{hasKeys?: boolean}} [options] A printed figure has no keys.
 */
export function describeFigure(display, { hasKeys = true } = {}) {
  const { figure, placedPoints, packing, shadedCells, tool } = display;
  const { width, height, points } = figure;
  const describeArea = (/** @type {Rect} */ rect) =>
    `${describeRect(rect)}, ${formatAreaPercent(rectArea(rect), figure)}`;
  const sentences = [
    `A box ${formatNumber(width, 6)} wide and ${formatNumber(height, 6)} high, with x to the right and y up, has ${pluralize(points.count, "point")}.`,
    list(
      "Points",
      placedPoints,
      (placed) => `${pointName(placed.index)}, ${describePlace(placed)}`,
      points.count,
    ),
    list(
      "Rectangles",
      packing.rectangles,
      (rect) => `${pointName(rect.anchor)} holds ${describeArea(rect)}`,
    ) || "No rectangle is drawn.",
    list("The hole", packing.hole ? [packing.hole] : (packing.gaps ?? []), describeArea),
    list("Cells that can be the hole", shadedCells ?? [], describeArea),
    ...describeMarks(display),
    POINT_KEYS[tool.kind === "move" && figure.fixed ? "fixed" : tool.kind],
    tool.sliders && "On a line, the arrow keys move the line.",
    hasKeys && "D reads this description.",
  ];
  return sentences.filter(Boolean).join(" ");
}
