// Places the labels: point names, coordinates and rectangle areas. A label goes where it touches no line and no other
// label. If there is no such position, the label is left out.

import { numeric } from "../i18n/words.js";
import { axisOf } from "../state/boundary.js";
import { isFree } from "../state/figure.js";
import { formatBox, formatNumber, formatPair, LETTER_COUNT, pointName } from "../state/format.js";
import { rectArea } from "../state/geometry.js";
import { linesInPixels } from "./grid.js";
import { MAX_DETAILED } from "./packing.js";
import { boundsAround, intersects, rects, text, textSize } from "./shapes.js";

/** @import { Point } from "../state/geometry.js" */
/** @import { SceneInput } from "./scene-input.js" */
/** @import { Bounds, Shape } from "./shapes.js" */
/** @typedef {(label: string, center: Point, size: number) => boolean} TryPlace Adds the label if it fits, and says whether it did. */

// biome-ignore format: outwards from the bottom, top, left and right, in pixels' axes
const OUTWARD_DIRECTIONS = [[0, 1], [0, -1], [-1, 0], [1, 0]];
// biome-ignore format: a table
const DIAGONALS = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
const SIDEWAYS_OFFSETS = [0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9];

/**
 * @param {SceneInput} input
 * @param {{hasGridLines: boolean, occupied: Bounds[]}} surroundings
 * @returns {Shape[]}
 */
export function labelShapes(input, { hasGridLines, occupied: obstacles }) {
  const { figure, layout, palette, placedPoints } = input;
  const { rectangles, gaps = [] } = input.packing;
  const hasNames = input.layers.includes("labels") || input.layers.includes("names");
  const hasCoordinates = input.layers.includes("coordinates");
  if (rectangles.length > MAX_DETAILED || !(hasNames || hasCoordinates)) return [];
  const size = 16 * layout.scale;
  const lines = hasGridLines ? linesInPixels(input) : [[], []];
  const areas = rectangles.map((rect) => layout.toBounds(rect));
  const occupied = [...obstacles];
  if (isFree(figure))
    occupied.push(...placedPoints.map((placed) => boundsAround(layout.toPixel(placed.position), size * 0.7)));

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {TryPlace} */
  const tryPlace = (label, center, fontSize) => {
    const extent = textSize(label, fontSize);
    const bounds = boundsAround(center, extent[0], extent[1]);
    if (occupied.some((other) => intersects(bounds, other)) || crossesLine(bounds, layout, lines, areas))
      return false;
    occupied.push(bounds);
    if (gaps.some((gap) => intersects(bounds, layout.toBounds(gap))))
      shapes.push(rects([bounds], { fill: palette.paper }));
    shapes.push(text(label, center, fontSize, palette.ink));
    return true;
  };
  const points = pointsToName(input);
  if (hasNames) for (const placed of points) placeName(input, placed, size, tryPlace);
  if (hasCoordinates) {
    placeBoxSize(input, 0.8 * size, tryPlace);
    for (const placed of points) placeCoordinates(input, placed, 0.8 * size, tryPlace);
  }
  if (!input.shadedCells && input.layers.includes("labels"))
    for (const rect of rectangles) placeArea(input, rect, size, lines, tryPlace);
  return shapes;
}

/**
 * The points to label, anchors first. With more points than letters, only anchors are labelled, and none if
 * the points are free to leave the boundary.
 * @param {SceneInput} input
 */
function pointsToName({ figure, placedPoints, packing }) {
  const anchors = placedPoints.filter(({ index }) =>
    packing.rectangles.some(({ anchor }) => anchor === index),
  );
  if (figure.points.count <= LETTER_COUNT) return [...new Set([...anchors, ...placedPoints])];
  return isFree(figure) ? [] : anchors;
}

/** @type {(input: SceneInput, placed: import("../solver/types.js").PlacedPoint, size: number, tryPlace: TryPlace) => unknown} */
function placeName({ layout, packing }, { index, position, side }, size, tryPlace) {
  const label = pointName(index);
  // A long name does not fit in Q's margin: the limit is one character on the left and right, else three.
  const maxLength = side !== null && side > 1 ? 1 : 3;
  if (label.length > maxLength) return;
  const point = layout.toPixel(position);
  /** @type {(dx: number, dy: number, gap: number) => Point} */
  const offsetBy = (dx, dy, gap) => [point[0] + dx * gap, point[1] + dy * gap];
  if (side !== null) {
    // The name goes outside Q, and shifts along the side if another label is in the way.
    const outward = OUTWARD_DIRECTIONS[side];
    return SIDEWAYS_OFFSETS.some((step) =>
      tryPlace(label, offsetBy(outward[0] || step, outward[1] || step, 24 * layout.scale), size),
    );
  }
  // Skip the diagonal that points into the point's own rectangle, because the wedge is drawn there.
  const anchoredRect = packing.rectangles.find(({ anchor }) => anchor === index);
  const freeDiagonals = DIAGONALS.filter(
    ([dx, dy]) =>
      !anchoredRect || !intersects(layout.toBounds(anchoredRect), boundsAround(offsetBy(dx, dy, 1), 0)),
  );
  const gap = 0.62 * textSize(label, size)[0] + 6 * layout.scale;
  return freeDiagonals.some(([dx, dy]) => tryPlace(label, offsetBy(dx, dy, gap), size));
}

/** @type {(input: SceneInput, size: number, tryPlace: TryPlace) => unknown} */
function placeBoxSize({ figure, layout, locale }, size, tryPlace) {
  const label = locale.text(formatBox(figure));
  const x = layout.right + layout.margin - textSize(label, size)[0] / 2;
  return [layout.bottom + 52 * layout.scale, layout.top - 52 * layout.scale].some((y) =>
    tryPlace(label, [x, y], size),
  );
}

/**
 * A point on the boundary gets the one coordinate that varies along its side, in the margin. Any other point gets both.
 * @type {typeof placeName}
 */
function placeCoordinates({ layout, locale }, { position, side }, size, tryPlace) {
  const [x, y] = layout.toPixel(position);
  const { scale } = layout;
  if (side === null) {
    const label = locale.text(formatPair(position, 4));
    const dx = textSize(label, size)[0] / 2 + 3 * scale;
    return [18, 34].some((dy) =>
      DIAGONALS.some(([u, v]) => tryPlace(label, [x + u * dx, y + v * dy * scale], size)),
    );
  }
  const [outX, outY] = OUTWARD_DIRECTIONS[side];
  const texts = [6, 4, 3, 2].map((digits) => locale.text(formatNumber(position[axisOf(side)], digits)));
  const label = texts.find((each) => outY || textSize(each, size)[0] < 54 * scale) ?? "";
  const width = textSize(label, size)[0];
  /** @type {Point[]} */
  const offsets = outY
    ? [0, 0.55, -0.55, 1.1, -1.1].map((step) => [step * width, outY * 43 * scale])
    : [0, 18, -18, 34, -34].map((step) => [outX * Math.max(35 * scale, width / 2 + 8 * scale), step * scale]);
  return label && offsets.some(([dx, dy]) => tryPlace(label, [x + dx, y + dy], size));
}

/** @type {(input: SceneInput, rect: import("../state/geometry.js").Rect, size: number, lines: number[][], tryPlace: TryPlace) => unknown} */
function placeArea({ figure, layout, packing, locale }, rect, fullSize, lines, tryPlace) {
  const percent = (100 * rectArea(rect)) / (figure.width * figure.height);
  const { left, top, right, bottom } = layout.toBounds(rect);
  /** @param {number} decimals @param {number} size */
  const tryFormat = (decimals, size) => {
    const rounded = percent === 100 ? "100" : percent.toFixed(decimals);
    const falselyReadsFull = Number(rounded) === 100 && (packing.hole || packing.gaps?.length);
    if (Number(rounded) === 0 || falselyReadsFull) return false;
    const label = locale.text(numeric(rounded, true));
    const extent = textSize(label, size);
    const rows = laneCenters(top, bottom, lines[1], extent[1]);
    return laneCenters(left, right, lines[0], extent[0]).some((x) =>
      rows.some((y) => tryPlace(label, [x, y], size)),
    );
  };
  return tryFormat(1, fullSize) || tryFormat(0, 0.85 * fullSize);
}

/**
 * Splits a range at the grid lines, and returns the centres of up to three intervals that are wide enough,
 * the most central first.
 * @type {(from: number, to: number, lines: number[], minWidth: number) => number[]}
 */
function laneCenters(from, to, lines, minWidth) {
  const edges = [from, ...lines.filter((at) => at > from && at < to), to].sort((a, b) => a - b);
  const centers = [];
  for (let i = 1; i < edges.length; i++) {
    if (edges[i] - edges[i - 1] >= minWidth + 4) centers.push((edges[i] + edges[i - 1]) / 2);
  }
  const offCenter = (/** @type {number} */ at) => Math.abs(at - (from + to) / 2);
  return centers.sort((a, b) => offCenter(a) - offCenter(b)).slice(0, 3);
}

/**
 * Whether a label would cross a side of Q, a side of a rectangle or a grid line.
 * @param {Bounds} bounds
 * @param {Bounds} qBounds
 * @param {number[][]} lines
 * @param {Bounds[]} areas
 */
function crossesLine(bounds, qBounds, lines, areas) {
  /** @param {Bounds} area */
  const straddles = (area) =>
    intersects(bounds, area) &&
    (bounds.left < area.left ||
      bounds.right > area.right ||
      bounds.top < area.top ||
      bounds.bottom > area.bottom);
  const crossesGrid =
    lines[0].some((x) => x > bounds.left && x < bounds.right) ||
    lines[1].some((y) => y > bounds.top && y < bounds.bottom);
  return straddles(qBounds) || areas.some(straddles) || (crossesGrid && intersects(bounds, qBounds));
}
