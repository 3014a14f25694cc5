// Names of points and areas of rectangles. A label goes where it touches no line and no other, or is left out.

import { isFree } from "../state/figure.js";
import { LETTERS, pointName } from "../state/format.js";
import { areaOf } from "../state/geometry.js";
import { linesInPixels } from "./grid.js";
import { MOST_DETAILED } from "./packing.js";
import { around, boxes, meet, text, textSize } from "./shapes.js";

/** @import { Pair } from "../state/geometry.js" */
/** @import { Drawing } from "./scene-input.js" */
/** @import { Area, Shape } from "./shapes.js" */
/** @typedef {(words: string, centre: Pair, size: number) => boolean} TryAt Puts a label there if it fits. */

// biome-ignore format: outwards from the bottom, top, left and right, in pixels' axes
const OUTWARDS = [[0, 1], [0, -1], [-1, 0], [1, 0]];
// biome-ignore format: a table
const DIAGONALS = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
const ASIDE = [0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9];

/** @param {Drawing} drawing @param {{gridDrawn: boolean, taken: Area[]}} surroundings @returns {Shape[]} */
export function labelShapes(drawing, { gridDrawn, taken }) {
  const { figure, layout, palette, pins } = drawing;
  const { rectangles, gaps = [] } = drawing.packing;
  if (rectangles.length > MOST_DETAILED) return [];
  const size = 16 * layout.unit;
  const lines = gridDrawn ? linesInPixels(drawing) : [[], []];
  const areas = rectangles.map((rect) => layout.area(rect));
  const occupied = [...taken];
  if (isFree(figure)) occupied.push(...pins.map((pin) => around(layout.place(pin.position), size * 0.7)));

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {TryAt} */
  const tryAt = (words, centre, height) => {
    const extent = textSize(words, height);
    const room = around(centre, extent[0], extent[1]);
    if (occupied.some((other) => meet(room, other)) || crossesLine(room, layout, lines, areas)) return false;
    occupied.push(room);
    if (gaps.some((gap) => meet(room, layout.area(gap)))) shapes.push(boxes([room], { fill: palette.paper }));
    shapes.push(text(words, centre, height, palette.ink));
    return true;
  };
  for (const pin of namedPins(drawing)) placeName(drawing, pin, size, tryAt);
  if (!drawing.shaded) for (const rect of rectangles) placeArea(drawing, rect, size, lines, tryAt);
  return shapes;
}

/** Anchors first. Past the alphabet, only they are named, and only on the boundary. @param {Drawing} drawing */
function namedPins({ figure, pins, packing }) {
  const anchors = pins.filter(({ index }) => packing.rectangles.some(({ anchor }) => anchor === index));
  if (figure.points.count <= LETTERS) return [...new Set([...anchors, ...pins])];
  return isFree(figure) ? [] : anchors;
}

/** @type {(drawing: Drawing, pin: import("../solver/types.js").Pin, size: number, tryAt: TryAt) => unknown} */
function placeName({ layout, packing }, { index, position, side }, size, tryAt) {
  const words = pointName(index);
  // A long name has no room beside Q.
  if (words.length > (side !== null && side > 1 ? 1 : 3)) return;
  const point = layout.place(position);
  /** @type {(dx: number, dy: number, reach: number) => Pair} */
  const off = (dx, dy, reach) => [point[0] + dx * reach, point[1] + dy * reach];
  if (side !== null) {
    // Outside Q, a name steps aside for its neighbours.
    const out = OUTWARDS[side];
    return ASIDE.some((step) => tryAt(words, off(out[0] || step, out[1] || step, 24 * layout.unit), size));
  }
  // The corner of its own rectangle has the wedge.
  const own = packing.rectangles.find(({ anchor }) => anchor === index);
  const clear = DIAGONALS.filter(([dx, dy]) => !own || !meet(layout.area(own), around(off(dx, dy, 1), 0)));
  const reach = 0.62 * textSize(words, size)[0] + 6 * layout.unit;
  return clear.some(([dx, dy]) => tryAt(words, off(dx, dy, reach), size));
}

/** @type {(drawing: Drawing, rect: import("../state/geometry.js").Rect, size: number, lines: number[][], tryAt: TryAt) => unknown} */
function placeArea({ figure, layout, packing }, rect, fullSize, lines, tryAt) {
  const value = (100 * areaOf(rect)) / (figure.width * figure.height);
  const { left, top, right, bottom } = layout.area(rect);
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
  const offCentre = (/** @type {number} */ at) => Math.abs(at - (from + to) / 2);
  return middles.sort((a, b) => offCentre(a) - offCentre(b)).slice(0, 3);
}

/** @param {Area} room @param {Area} q @param {number[][]} lines @param {Area[]} areas */
function crossesLine(room, q, lines, areas) {
  /** @param {Area} area */
  const straddles = (area) =>
    meet(room, area) &&
    (room.left < area.left || room.right > area.right || room.top < area.top || room.bottom > area.bottom);
  const onGrid =
    lines[0].some((x) => x > room.left && x < room.right) ||
    lines[1].some((y) => y > room.top && y < room.bottom);
  return straddles(q) || areas.some(straddles) || (onGrid && meet(room, q));
}
