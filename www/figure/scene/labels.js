// Names of points and areas of rectangles. A label goes where it touches no line and no other, or is left out.

import { isFree } from "../state/figure.js";
import { LETTER_COUNT, pointName } from "../state/format.js";
import { rectArea } from "../state/geometry.js";
import { linesInPixels } from "./grid.js";
import { MAX_DETAILED } from "./packing.js";
import { boundsAround, intersects, rects, text, textSize } from "./shapes.js";

/** @import { Point } from "../state/geometry.js" */
/** @import { SceneInput } from "./scene-input.js" */
/** @import { Bounds, Shape } from "./shapes.js" */
/** @typedef {(words: string, center: Point, size: number) => boolean} TryAt Puts a label there if it fits. */

// biome-ignore format: outwards from the bottom, top, left and right, in pixels' axes
const OUTWARDS = [[0, 1], [0, -1], [-1, 0], [1, 0]];
// biome-ignore format: a table
const DIAGONALS = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
const ASIDE = [0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9];

/** @param {SceneInput} drawing @param {{gridDrawn: boolean, taken: Bounds[]}} surroundings @returns {Shape[]} */
export function labelShapes(drawing, { gridDrawn, taken }) {
  const { figure, layout, palette, placedPoints } = drawing;
  const { rectangles, gaps = [] } = drawing.packing;
  if (rectangles.length > MAX_DETAILED) return [];
  const size = 16 * layout.scale;
  const lines = gridDrawn ? linesInPixels(drawing) : [[], []];
  const areas = rectangles.map((rect) => layout.toBounds(rect));
  const occupied = [...taken];
  if (isFree(figure))
    occupied.push(...placedPoints.map((pin) => boundsAround(layout.toPixel(pin.position), size * 0.7)));

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {TryAt} */
  const tryAt = (words, center, height) => {
    const extent = textSize(words, height);
    const room = boundsAround(center, extent[0], extent[1]);
    if (occupied.some((other) => intersects(room, other)) || crossesLine(room, layout, lines, areas))
      return false;
    occupied.push(room);
    if (gaps.some((gap) => intersects(room, layout.toBounds(gap))))
      shapes.push(rects([room], { fill: palette.paper }));
    shapes.push(text(words, center, height, palette.ink));
    return true;
  };
  for (const pin of namedPins(drawing)) placeName(drawing, pin, size, tryAt);
  if (!drawing.shadedCells) for (const rect of rectangles) placeArea(drawing, rect, size, lines, tryAt);
  return shapes;
}

/** Anchors first. Past the alphabet, only they are named, and only on the boundary. @param {SceneInput} drawing */
function namedPins({ figure, placedPoints, packing }) {
  const anchors = placedPoints.filter(({ index }) =>
    packing.rectangles.some(({ anchor }) => anchor === index),
  );
  if (figure.points.count <= LETTER_COUNT) return [...new Set([...anchors, ...placedPoints])];
  return isFree(figure) ? [] : anchors;
}

/** @type {(drawing: SceneInput, pin: import("../solver/types.js").PlacedPoint, size: number, tryAt: TryAt) => unknown} */
function placeName({ layout, packing }, { index, position, side }, size, tryAt) {
  const words = pointName(index);
  // A long name has no room beside Q.
  if (words.length > (side !== null && side > 1 ? 1 : 3)) return;
  const point = layout.toPixel(position);
  /** @type {(dx: number, dy: number, reach: number) => Point} */
  const off = (dx, dy, reach) => [point[0] + dx * reach, point[1] + dy * reach];
  if (side !== null) {
    // Outside Q, a name steps aside for its neighbours.
    const out = OUTWARDS[side];
    return ASIDE.some((step) => tryAt(words, off(out[0] || step, out[1] || step, 24 * layout.scale), size));
  }
  // The corner of its own rectangle has the wedge.
  const own = packing.rectangles.find(({ anchor }) => anchor === index);
  const clear = DIAGONALS.filter(
    ([dx, dy]) => !own || !intersects(layout.toBounds(own), boundsAround(off(dx, dy, 1), 0)),
  );
  const reach = 0.62 * textSize(words, size)[0] + 6 * layout.scale;
  return clear.some(([dx, dy]) => tryAt(words, off(dx, dy, reach), size));
}

/** @type {(drawing: SceneInput, rect: import("../state/geometry.js").Rect, size: number, lines: number[][], tryAt: TryAt) => unknown} */
function placeArea({ figure, layout, packing }, rect, fullSize, lines, tryAt) {
  const value = (100 * rectArea(rect)) / (figure.width * figure.height);
  const { left, top, right, bottom } = layout.toBounds(rect);
  /** @param {number} decimals @param {number} size */
  const tryForm = (decimals, size) => {
    const rounded = value === 100 ? "100" : value.toFixed(decimals);
    if (Number(rounded) === 0 || (Number(rounded) === 100 && (packing.hole || packing.gaps?.length)))
      return false;
    const words = `${rounded}%`;
    const extent = textSize(words, size);
    const rows = lanes(top, bottom, lines[1], extent[1]);
    return lanes(left, right, lines[0], extent[0]).some((x) => rows.some((y) => tryAt(words, [x, y], size)));
  };
  return tryForm(1, fullSize) || tryForm(0, 0.85 * fullSize);
}

/**
 * The middles of the lanes between lines that are at least `need` wide, the most central first.
 * @type {(from: number, to: number, lines: number[], need: number) => number[]}
 */
function lanes(from, to, lines, need) {
  const edges = [from, ...lines.filter((at) => at > from && at < to), to].sort((a, b) => a - b);
  const middles = [];
  for (let i = 1; i < edges.length; i++) {
    if (edges[i] - edges[i - 1] >= need + 4) middles.push((edges[i] + edges[i - 1]) / 2);
  }
  const offCenter = (/** @type {number} */ at) => Math.abs(at - (from + to) / 2);
  return middles.sort((a, b) => offCenter(a) - offCenter(b)).slice(0, 3);
}

/** @param {Bounds} room @param {Bounds} q @param {number[][]} lines @param {Bounds[]} areas */
function crossesLine(room, q, lines, areas) {
  /** @param {Bounds} area */
  const straddles = (area) =>
    intersects(room, area) &&
    (room.left < area.left || room.right > area.right || room.top < area.top || room.bottom > area.bottom);
  const onGrid =
    lines[0].some((x) => x > room.left && x < room.right) ||
    lines[1].some((y) => y > room.top && y < room.bottom);
  return straddles(q) || areas.some(straddles) || (onGrid && intersects(room, q));
}
