// Two insets that follow a hole too small to see. Among n points the nearest other lines are about n times
// further off than the hole is wide, so no single zoom can show both them and the hole.

import { axisOf, SIDES } from "../state/boundary.js";
import { textSize } from "./labels.js";
import { hatch } from "./packing.js";
import { tint } from "./palette.js";
import { around, between, boxes, centreOf, discs, strokes, text } from "./shapes.js";
import { measures, short } from "./words.js";

/** @import { Pair, Rect } from "../solver/types.js" */
/** @import { Packing, Stage } from "./scene.js" */
/** @import { Area, Shape } from "./shapes.js" */

/** Lines fetched from each side, in each direction. */
const NEIGHBOURS = 4;
const LENS = 124;
/** The close view is this many holes across. */
const CLOSE_SPAN = 3;

/** @typedef {{centre: Pair, lines: number[][], reach: number}} Neighbourhood `lines` is complete within `reach`. */

/**
 * The real grid lines next to the hole, by axis.
 * @param {Stage} stage
 * @param {Rect} hole
 * @returns {Neighbourhood}
 */
export function neighbourhood({ state, tracker }, { x0, y0, x1, y1 }) {
  /** @type {Pair} */
  const centre = [(x0 + x1) / 2, (y0 + y1) / 2];
  /** @type {number[][]} */
  const lines = [[], []];
  const complete = [state.width, state.height];
  for (const side of SIDES) {
    const axis = axisOf(side);
    for (const above of [false, true]) {
      let at = centre[axis];
      for (let found = 1; found <= NEIGHBOURS; found++) {
        const index = tracker.beyond(side, at, above);
        if (index === undefined) break;
        at = state.points.at(index)[axis];
        lines[axis].push(at);
        if (found === NEIGHBOURS) complete[axis] = Math.min(complete[axis], Math.abs(at - centre[axis]));
      }
    }
  }
  return { centre, lines, reach: Math.min(...complete) };
}

/** @param {import("./layout.js").Layout} layout */
function metrics({ unit, drawn }) {
  const pad = 8 * unit;
  return { pad, type: Math.max(10, 12 * unit), size: Math.min(LENS * unit, (drawn.width - 5 * pad) / 2.6) };
}

/**
 * The corner of Q furthest from the hole, if there is room.
 * @param {Stage} stage
 * @param {Rect} hole
 * @returns {Area | null}
 */
export function insetArea({ layout }, hole) {
  const { pad, type, size } = metrics(layout);
  const [width, height] = [2 * size + 3 * pad, size + 2 * pad + 2.6 * type];
  if (size < 50 || height + 2 * pad > layout.drawn.height / 1.8) return null;
  const [[x, y], [midX, midY]] = [centreOf(layout.area(hole)), centreOf(layout)];
  const left = x > midX ? layout.left + pad : layout.right - pad - width;
  const top = y > midY ? layout.top + pad : layout.bottom - pad - height;
  return { left, top, right: left + width, bottom: top + height };
}

/**
 * @param {Stage} stage
 * @param {Packing & {hole: Rect}} packing
 * @param {Neighbourhood} near
 * @param {Area} area
 * @returns {{shapes: Shape[], taken: Area[]}} With the room that labels must keep out of.
 */
export function magnifier(stage, packing, { centre, lines, reach }, area) {
  const { layout, palette } = stage;
  const [{ hole }, { unit }, { left, top }] = [packing, layout, area];
  const { pad, type, size } = metrics(layout);
  const target = centreOf(layout.area(hole));
  const close = [hole.x1 - hole.x0, hole.y1 - hole.y0].map((side) => (side * CLOSE_SPAN) / 2);
  const views = [
    { half: [reach, reach], captions: ["nearby lines", `${short(2 * reach, 2)} across`] },
    { half: close, captions: ["hole, stretched", measures(hole)] },
  ];
  const shapes = [
    strokes([[...centreOf(area), ...target]], { stroke: palette.hole, width: unit }),
    boxes([area], { fill: palette.paper, stroke: palette.ink, width: unit }),
  ];
  /** @type {Shape[]} */
  const insets = views.flatMap(({ half, captions }, i) => {
    const x = left + pad + i * (size + pad);
    const lens = { left: x, top: top + pad, right: x + size, bottom: top + pad + size };
    const caption = (/** @type {string} */ words, /** @type {number} */ row) =>
      text(
        words,
        [x + size / 2, lens.bottom + (0.95 + 1.25 * row) * type],
        Math.min(type, (1.2 * size) / textSize(words, 1)[0]),
        palette.ink,
      );
    return [...lensShapes(stage, packing, { lens, centre, half, lines }), ...captions.map(caption)];
  });
  const leader = Array.from({ length: 40 }, (_, i) => around(between(centreOf(area), target, i / 40), pad));
  return { shapes: [...shapes, ...insets], taken: [area, ...leader] };
}

/**
 * @param {Stage} stage
 * @param {Packing & {hole: Rect}} packing
 * @param {{lens: Area, centre: Pair, half: number[], lines: number[][]}} view `half` is how far it sees each way.
 * @returns {Shape[]}
 */
function lensShapes(stage, { rectangles, hole }, { lens, centre, half, lines }) {
  const { layout, palette, state } = stage;
  const middle = centreOf(lens);
  /** @param {number} axis @param {number} at */
  const place = (axis, at) => {
    const offset = Math.max(-1, Math.min(1, (at - centre[axis]) / half[axis] || 0));
    return middle[axis] + ((axis ? -offset : offset) * (lens.right - lens.left)) / 2;
  };
  /** @param {Rect} rect @returns {Area} */
  const areaOf = ({ x0, y0, x1, y1 }) => ({
    left: place(0, x0),
    right: place(0, x1),
    top: place(1, y1),
    bottom: place(1, y0),
  });
  const q = areaOf({ x0: 0, y0: 0, x1: state.width, y1: state.height });
  const [xs, ys] = lines.map((all, axis) =>
    all.filter((at) => Math.abs(at - centre[axis]) < half[axis]).map((at) => place(axis, at)),
  );
  const gap = areaOf(hole);
  const speck = Math.max(gap.right - gap.left, gap.bottom - gap.top) < 4;
  return [
    ...rectangles.map((rect) =>
      boxes([areaOf(rect)], { fill: tint(stage.colourOf(rect.anchor), palette.paper, 0.3) }),
    ),
    strokes([...xs.map((x) => [x, q.top, x, q.bottom]), ...ys.map((y) => [q.left, y, q.right, y])], {
      stroke: palette.grid,
      width: layout.unit,
    }),
    hatch(stage, gap, 6),
    boxes([gap], { stroke: palette.hole, width: 2 * layout.unit }),
    discs(speck ? [centreOf(gap)] : [], 6 * layout.unit, { stroke: palette.hole, width: 2 * layout.unit }),
    boxes([q], { stroke: palette.ink, width: layout.unit }),
  ];
}
