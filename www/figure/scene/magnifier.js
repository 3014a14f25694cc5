// A ring round a hole that cannot be seen, and a lens on it. Among n points the nearest other lines are about
// n times further off than the hole is wide, so a second lens shows those.

import { measures, short } from "../state/format.js";
import { middleOf } from "../state/geometry.js";
import { clamp } from "../state/rounding.js";
import { hatch } from "./packing.js";
import { tint } from "./palette.js";
import { colourOf } from "./scene-input.js";
import {
  around,
  between,
  boxes,
  centreOf,
  discs,
  grown,
  meet,
  shorterSide,
  strokes,
  text,
  textSize,
} from "./shapes.js";

/** @import { Pair, Rect } from "../state/geometry.js" */
/** @import { Drawing } from "./scene-input.js" */
/** @import { Area, Shape } from "./shapes.js" */
/** @typedef {{shapes: Shape[], taken: Area[]}} Magnifier With the room that labels must keep out of. */

/** In units. A hole is lost if it is thinner than this, or if it is smaller than a point's disc and beside one. */
const VISIBLE = 8;
const DISC = 26;
const RING = 15;
const LENS = 124;
/** The close lens is this many holes across. */
const CLOSE_SPAN = 3;

/** @param {Drawing} drawing @param {Area} area */
function isLost({ layout, pins }, area) {
  const size = DISC * layout.unit;
  const isSmall = Math.max(area.right - area.left, area.bottom - area.top) < size;
  const isCovered = isSmall && pins.some(({ position }) => meet(area, around(layout.place(position), size)));
  return isCovered || shorterSide(area) < VISIBLE * layout.unit;
}

/** @param {Drawing} drawing @returns {Magnifier} */
export function magnify(drawing) {
  const { layout, palette, packing } = drawing;
  const { unit } = layout;
  if (!packing.hole || !isLost(drawing, layout.area(packing.hole))) return { shapes: [], taken: [] };
  const target = centreOf(layout.area(packing.hole));
  const card = lensCard(drawing, packing.hole, target);
  const ring = [
    discs([target], RING * unit, { stroke: palette.paper, width: 5 * unit }),
    discs([target], RING * unit, { stroke: palette.hole, width: 2.4 * unit }),
    discs([target], 2.5 * unit, { fill: palette.hole }),
  ];
  return {
    shapes: [...(card?.shapes ?? []), ...ring],
    taken: [around(target, 2 * RING * unit), ...(card?.taken ?? [])],
  };
}

/**
 * The lenses, in the corner furthest from the hole: of Q or, where that is too flat, of the whole picture.
 * @type {(drawing: Drawing, hole: Rect, target: Pair) => Magnifier | null}
 */
function lensCard(drawing, hole, target) {
  const { layout, palette, neighbourhood: near } = drawing;
  const { unit, drawn, picture } = layout;
  const close = [hole.x1 - hole.x0, hole.y1 - hole.y0].map((side) => (side * CLOSE_SPAN) / 2);
  const lenses = [{ half: close, captions: ["hole, stretched", measures(hole)] }];
  if (near)
    lenses.unshift({
      half: [near.reach, near.reach],
      captions: ["nearby lines", `${short(2 * near.reach, 2)} across`],
    });

  const [pad, type] = [8 * unit, Math.max(10, 12 * unit)];
  const size = Math.min(
    LENS * unit,
    Math.max(drawn.width, drawn.height) / 3.4,
    picture.height - 3 * pad - 2.6 * type,
  );
  const [width, height] = [lenses.length * (size + pad) + pad, size + 2 * pad + 2.6 * type];
  if (size < 30) return null;
  const fits = width + 2 * pad < drawn.width && height + 2 * pad < drawn.height;
  const room = fits ? grown(layout, -pad) : { left: 0, top: 0, right: picture.width, bottom: picture.height };
  const middle = centreOf(layout);
  const left = target[0] > middle[0] ? room.left : room.right - width;
  const top = target[1] > middle[1] ? room.top : room.bottom - height;
  const card = { left, top, right: left + width, bottom: top + height };
  /** @type {Shape[]} */
  const shapes = [
    strokes([[...centreOf(card), ...target]], { stroke: palette.hole, width: unit }),
    boxes([card], { fill: palette.paper, stroke: palette.ink, width: unit }),
  ];
  lenses.forEach(({ half, captions }, i) => {
    const x = left + pad + size / 2 + i * (size + pad);
    const lens = around([x, top + pad + size / 2], size);
    shapes.push(
      ...lensShapes(drawing, hole, {
        centre: middleOf(hole),
        lines: near?.lines ?? drawing.grid,
        lens,
        half,
      }),
    );
    captions.forEach((words, row) => {
      const fitted = Math.min(type, (1.2 * size) / textSize(words, 1)[0]);
      shapes.push(text(words, [x, lens.bottom + (0.95 + 1.25 * row) * type], fitted, palette.ink));
    });
  });
  const leader = Array.from({ length: 40 }, (_, i) => around(between(centreOf(card), target, i / 40), pad));
  return { shapes, taken: [card, ...leader] };
}

/**
 * `half` is how far the lens sees each way.
 * @type {(drawing: Drawing, hole: Rect, view: {lens: Area, centre: Pair, half: number[], lines: number[][]}) => Shape[]}
 */
function lensShapes(drawing, hole, { lens, centre, half, lines }) {
  const { layout, palette, figure, packing } = drawing;
  const middle = centreOf(lens);
  /** @param {number} axis @param {number} at */
  const place = (axis, at) => {
    const offset = clamp((at - centre[axis]) / half[axis] || 0, -1, 1);
    return middle[axis] + ((axis ? -offset : offset) * (lens.right - lens.left)) / 2;
  };
  /** @param {Rect} rect @returns {Area} */
  const seen = ({ x0, y0, x1, y1 }) => ({
    left: place(0, x0),
    right: place(0, x1),
    top: place(1, y1),
    bottom: place(1, y0),
  });
  const q = seen({ x0: 0, y0: 0, x1: figure.width, y1: figure.height });
  const [xs, ys] = lines.map((all, axis) =>
    all.filter((at) => Math.abs(at - centre[axis]) < half[axis]).map((at) => place(axis, at)),
  );
  const grid = [...xs.map((x) => [x, q.top, x, q.bottom]), ...ys.map((y) => [q.left, y, q.right, y])];
  const gap = seen(hole);
  const isSpeck = Math.max(gap.right - gap.left, gap.bottom - gap.top) < 4;
  const outline = { stroke: palette.hole, width: 2 * layout.unit };
  return [
    ...packing.rectangles.map((rect) =>
      boxes([seen(rect)], { fill: tint(colourOf(drawing, rect.anchor), palette.paper, 0.3) }),
    ),
    strokes(grid, { stroke: palette.grid, width: layout.unit }),
    hatch(drawing, gap, 6),
    boxes([gap], outline),
    discs(isSpeck ? [centreOf(gap)] : [], 6 * layout.unit, outline),
    boxes([q], { stroke: palette.ink, width: layout.unit }),
  ];
}
