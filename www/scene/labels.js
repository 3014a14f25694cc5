// Names of points and areas of rectangles. A label goes where it touches no line and no other, or is left out.

import { gridStops } from "../solver/queries.js";
import { nearestSpot } from "../state/boundary.js";
import { around, boxes, meet, text } from "./shapes.js";
import { areaOf, pointName } from "./words.js";

/** @import { Pair } from "../solver/types.js" */
/** @import { Packing, Stage } from "./scene.js" */
/** @import { Area, Shape } from "./shapes.js" */

/** Outwards from each side, in pixels' axes. @type {Pair[]} */
const OUTWARDS = [
  [0, 1],
  [0, -1],
  [-1, 0],
  [1, 0],
];
/** @type {Pair[]} */
const DIAGONALS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/**
 * The room that a label needs, in any of the fonts it may be set in.
 * @param {string} words
 * @param {number} size
 * @returns {Pair}
 */
export const textSize = (words, size) => [size * (0.62 * words.length + 0.4), size * 1.15];

/**
 * @param {Stage} stage
 * @param {Packing} packing
 * @param {{named: number[], gridDrawn: boolean, taken: Area[]}} surroundings `named` is in order of importance.
 * @returns {Shape[]}
 */
export function labelShapes(stage, packing, { named, gridDrawn, taken }) {
  const { state, layout, palette } = stage;
  const size = 16 * layout.unit;
  const stops = [0, 1].map((axis) =>
    gridDrawn ? gridStops(state, axis).map((at) => layout.place([at, at])[axis]) : [],
  );
  const areas = packing.rectangles.map((rect) => layout.area(rect));
  const occupied = [...taken];
  if (state.free)
    occupied.push(...state.points.pairs().map((point) => around(layout.place(point), size * 0.7)));

  /** @type {Shape[]} */
  const shapes = [];
  /** @param {string} words @param {Pair} centre @param {number} height */
  const tryAt = (words, centre, height) => {
    const room = around(centre, ...textSize(words, height));
    if (occupied.some((other) => meet(room, other)) || crossesLine(room, layout, stops, areas)) return false;
    occupied.push(room);
    const onHatching =
      packing.hole === undefined && meet(room, layout) && !areas.some((area) => meet(room, area));
    if (onHatching) shapes.push(boxes([room], { fill: palette.paper }));
    shapes.push(text(words, centre, height, palette.ink));
    return true;
  };

  for (const index of named) {
    const name = pointName(index);
    const point = state.points.at(index);
    const [x, y] = layout.place(point);
    const inside = x > layout.left && x < layout.right && y > layout.top && y < layout.bottom;
    const { side } = nearestSpot(point, state);
    // A long name has no room beside Q.
    if (!inside && side > 1 && name.length > 1) continue;
    const reach = inside ? 0.62 * textSize(name, size)[0] + 6 * layout.unit : 24 * layout.unit;
    const directions = inside ? DIAGONALS : [OUTWARDS[side]];
    // The corner of its own rectangle has the wedge.
    const own = areas[packing.rectangles.findIndex(({ anchor }) => anchor === index)];
    const isClear = (/** @type {Pair} */ [dx, dy]) => !own || !meet(own, around([x + dx, y + dy], 0));
    if (name.length <= 3)
      directions.filter(isClear).some(([dx, dy]) => tryAt(name, [x + dx * reach, y + dy * reach], size));
  }

  packing.rectangles.forEach((rect, i) => {
    const value = (100 * areaOf(rect)) / (state.width * state.height);
    const { left, top, right, bottom } = areas[i];
    /** @param {number} decimals @param {number} height */
    const tryForm = (decimals, height) => {
      const rounded = value === 100 ? "100" : value.toFixed(decimals);
      if (Number(rounded) === 0 || (Number(rounded) === 100 && packing.hole)) return false;
      const [width, tall] = textSize(`${rounded}%`, height);
      const [xs, ys] = [gaps(left, right, stops[0], width), gaps(top, bottom, stops[1], tall)];
      return xs.some((x) => ys.some((y) => tryAt(`${rounded}%`, [x, y], height)));
    };
    tryForm(1, size) || tryForm(0, 0.85 * size);
  });
  return shapes;
}

/**
 * The middles of the gaps between lines that are at least `need` wide, the most central first.
 * @param {number} from
 * @param {number} to
 * @param {number[]} lines
 * @param {number} need
 */
function gaps(from, to, lines, need) {
  const walls = [from, ...lines.filter((at) => at > from && at < to), to].sort((a, b) => a - b);
  const middles = walls.slice(1).flatMap((at, i) => (at - walls[i] >= need + 4 ? [(at + walls[i]) / 2] : []));
  return middles.sort((a, b) => Math.abs(2 * a - from - to) - Math.abs(2 * b - from - to)).slice(0, 3);
}

/** @param {Area} room @param {Area} frame @param {number[][]} stops @param {Area[]} areas */
function crossesLine(room, frame, [xs, ys], areas) {
  /** @param {Area} area */
  const straddles = (area) =>
    meet(room, area) &&
    (room.left < area.left || room.right > area.right || room.top < area.top || room.bottom > area.bottom);
  const onGrid =
    xs.some((x) => x > room.left && x < room.right) || ys.some((y) => y > room.top && y < room.bottom);
  return straddles(frame) || areas.some(straddles) || (onGrid && meet(room, frame));
}
