// A ring round a hole too small to see, and two lenses on it. Among n points the nearest other lines are about
// n times further off than the hole is wide, so no single zoom can show both them and the hole.

import { clamp } from "../state/rounding.js";
import { measures, short } from "../state/words.js";
import { colourOf } from "./drawing.js";
import { hatch } from "./packing.js";
import { tint } from "./palette.js";
import { around, between, boxes, centreOf, discs, shorterSide, strokes, text, textSize } from "./shapes.js";

/** @import { Neighbourhood } from "../model/display.js" */
/** @import { Pair, Rect } from "../state/geometry.js" */
/** @import { Drawing } from "./drawing.js" */
/** @import { Area, Shape } from "./shapes.js" */
/** @typedef {{shapes: Shape[], taken: Area[]}} Magnifier With the room that labels must keep out of. */

/** A hole thinner than this many units cannot be seen. */
const VISIBLE = 6;
const RING = 15;
const LENS = 124;
/** The close lens is this many holes across. */
const CLOSE_SPAN = 3;

/** @param {Drawing} drawing @returns {Magnifier} */
export function magnify(drawing) {
  const { layout, palette, packing, neighbourhood } = drawing;
  const { unit } = layout;
  if (!packing.hole || shorterSide(layout.area(packing.hole)) >= VISIBLE * unit)
    return { shapes: [], taken: [] };
  const target = centreOf(layout.area(packing.hole));
  const card = neighbourhood && lensCard(drawing, packing.hole, neighbourhood, target);
  const ring = [
    discs([target], RING * unit, { stroke: palette.paper, width: 5 * unit }),
    discs([target], RING * unit, { stroke: palette.hole, width: 2.4 * unit }),
    discs([target], 2.5 * unit, { fill: palette.hole }),
  ];
  return {
    shapes: [...(card?.shapes ?? []), ...ring],
    taken: [around(target, 2.2 * RING * unit), ...(card?.taken ?? [])],
  };
}

/**
 * The lenses, in the corner of Q furthest from the hole, if there is room.
 * @type {(drawing: Drawing, hole: Rect, near: Neighbourhood, target: Pair) => Magnifier | null}
 */
function lensCard(drawing, hole, near, target) {
  const { layout, palette } = drawing;
  const { unit, drawn } = layout;
  const [pad, type] = [8 * unit, Math.max(10, 12 * unit)];
  const size = Math.min(LENS * unit, (drawn.width - 5 * pad) / 2.6);
  const [width, height] = [2 * size + 3 * pad, size + 2 * pad + 2.6 * type];
  if (size < 50 || height + 2 * pad > drawn.height / 1.8) return null;
  const middle = centreOf(layout);
  const left = target[0] > middle[0] ? layout.left + pad : layout.right - pad - width;
  const top = target[1] > middle[1] ? layout.top + pad : layout.bottom - pad - height;
  const card = { left, top, right: left + width, bottom: top + height };

  const close = [hole.x1 - hole.x0, hole.y1 - hole.y0].map((side) => (side * CLOSE_SPAN) / 2);
  const lenses = [
    { half: [near.reach, near.reach], captions: ["nearby lines", `${short(2 * near.reach, 2)} across`] },
    { half: close, captions: ["hole, stretched", measures(hole)] },
  ];
  /** @type {Shape[]} */
  const shapes = [
    strokes([[...centreOf(card), ...target]], { stroke: palette.hole, width: unit }),
    boxes([card], { fill: palette.paper, stroke: palette.ink, width: unit }),
  ];
  lenses.forEach(({ half, captions }, i) => {
    const x = left + pad + size / 2 + i * (size + pad);
    const lens = around([x, top + pad + size / 2], size);
    shapes.push(...lensShapes(drawing, hole, { ...near, lens, half }));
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
 * @type {(drawing: Drawing, hole: Rect, view: Neighbourhood & {lens: Area, half: number[]}) => Shape[]}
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
