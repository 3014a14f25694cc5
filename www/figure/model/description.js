// Describes a figure in words, for a reader who cannot see it.

import { list, msg, sentences } from "../i18n/words.js";
import { axisOf, SIDE_NAMES } from "../state/boundary.js";
import { formatAreaPercent, formatNumber, pointName } from "../state/format.js";
import { rectArea } from "../state/geometry.js";

/** @import { Words } from "../i18n/words.js" */
/** @import { PlacedPoint } from "../solver/types.js" */
/** @import { Point, Rect } from "../state/geometry.js" */
/** @import { Display } from "./display.js" */

/** A longer list ends with a count of the rest. */
const MAX_LISTED = 12;

/** @param {Point} point */
export const describePosition = ([x, y]) => msg("position", { x: formatNumber(x, 6), y: formatNumber(y, 6) });

/** @param {PlacedPoint} placed */
export const describePlace = ({ side, position }) =>
  side === null
    ? describePosition(position)
    : msg("place", { side: SIDE_NAMES[side], at: formatNumber(position[axisOf(side)], 6) });

/** @param {Rect} rect */
export function describeRect({ x0, y0, x1, y1 }) {
  /** @param {number} from @param {number} to */
  const range = (from, to) =>
    from === to
      ? formatNumber(from, 6)
      : msg("range", { from: formatNumber(from, 6), to: formatNumber(to, 6) });
  return msg("position", { x: range(x0, x1), y: range(y0, y1) });
}

/**
 * The first few items, and a count of the rest.
 * @template T
 * @param {readonly T[]} all
 * @param {(item: T) => Words} describe
 * @param {number} [count] How many there are, if not all are given.
 */
function listed(all, describe, count = all.length) {
  const items = all.slice(0, MAX_LISTED).map(describe);
  if (count > items.length) items.push(msg("list-more", { count: count - items.length }));
  return { items: list(items, "semicolon") };
}

/**
 * The names of the two points whose arrows cross at a position, the vertical arrow's first.
 * @param {PlacedPoint[]} placedPoints
 * @param {Point} at
 */
export const namesCrossingAt = (placedPoints, at) =>
  [0, 1].map((axis) =>
    pointName(placedPoints.find(({ position }) => position[axis] === at[axis])?.index ?? 0),
  );

/** @type {(isUpper: boolean, isRight: boolean) => string} */
export const cornerName = (isUpper, isRight) =>
  `${isUpper ? "upper" : "lower"}-${isRight ? "right" : "left"}`;

/**
 * The clashes, and the regions that the marks name.
 * @param {Display} display
 */
function describeMarks({ marks, placedPoints }) {
  /** @param {import("./marks.js").Clash} clash */
  const describeClash = ({ at, to }) => {
    const [first, second] = namesCrossingAt(placedPoints, at);
    return msg("description-clash", { corner: cornerName(to[1] > at[1], to[0] > at[0]), first, second });
  };
  /** @type {Map<string, {label: Words, rects: Rect[]}>} */
  const regions = new Map();
  const clashes = new Map();
  for (const mark of marks) {
    if (mark.kind === "clashes") for (const clash of mark.clashes) clashes.set(`${clash.at}`, clash);
    else if ("text" in mark && mark.text && mark.rect) {
      const key = JSON.stringify(mark.text);
      if (!regions.has(key)) regions.set(key, { label: mark.text, rects: [] });
      regions.get(key)?.rects.push(mark.rect);
    }
  }
  return [
    clashes.size > 0 && msg("description-clashes", listed([...clashes.values()], describeClash)),
    ...[...regions.values()]
      .slice(0, MAX_LISTED)
      .map(({ label, rects }) => msg("description-marked", { label, ...listed(rects, describeRect) })),
  ];
}

const POINT_KEYS = {
  move: msg("keys-move"),
  draw: msg("keys-draw"),
  fixed: msg("keys-fixed"),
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
  const area = (/** @type {Rect} */ rect) => ({
    rect: describeRect(rect),
    percent: formatAreaPercent(rectArea(rect), figure),
  });
  const describeArea = (/** @type {Rect} */ rect) => msg("description-area", area(rect));
  /** @param {PlacedPoint} placed */
  const describePoint = (placed) =>
    msg("description-point", { name: pointName(placed.index), place: describePlace(placed) });
  /** @param {Display["packing"]["rectangles"][number]} rect */
  const describeHeld = (rect) => msg("description-held", { name: pointName(rect.anchor), ...area(rect) });
  const holes = packing.hole ? [packing.hole] : (packing.gaps ?? []);
  return sentences(
    msg("description-box", {
      width: formatNumber(width, 6),
      height: formatNumber(height, 6),
      count: points.count,
    }),
    placedPoints.length > 0 && msg("description-points", listed(placedPoints, describePoint, points.count)),
    packing.rectangles.length
      ? msg("description-rectangles", listed(packing.rectangles, describeHeld))
      : msg("description-no-rectangle"),
    holes.length > 0 && msg("description-hole", listed(holes, describeArea)),
    shadedCells?.length && msg("description-cells", listed(shadedCells, describeArea)),
    ...describeMarks(display),
    POINT_KEYS[tool.kind === "move" && figure.fixed ? "fixed" : tool.kind],
    tool.sliders && msg("keys-slider"),
    hasKeys && msg("keys-description"),
  );
}
