// A ring round a hole that cannot be seen, and a lens on it. Among n points the nearest other lines are about
// n times further off than the hole is wide, so a second lens shows those.

import { formatNumber, formatSize } from "../state/format.js";
import { rectCenter } from "../state/geometry.js";
import { clamp } from "../state/rounding.js";
import { hatch } from "./packing.js";
import { blend } from "./palette.js";
import { colorOf } from "./scene-input.js";
import {
  boundsAround,
  centerOf,
  circles,
  inflate,
  intersects,
  lerp,
  polylines,
  rects,
  shorterSide,
  text,
  textSize,
} from "./shapes.js";

/** @import { Point, Rect } from "../state/geometry.js" */
/** @import { SceneInput } from "./scene-input.js" */
/** @import { Bounds, Shape } from "./shapes.js" */
/** @typedef {{shapes: Shape[], taken: Bounds[]}} Magnifier With the room that labels must keep out of. */

/** In units. A hole is lost if it is thinner than this, or if it is smaller than a point's disc and beside one. */
const VISIBLE = 8;
const DISC = 26;
const RING = 15;
const LENS = 124;
/** The close lens is this many holes across. */
const CLOSE_SPAN = 3;

/** @param {SceneInput} drawing @param {Bounds} area */
function isLost({ layout, placedPoints }, area) {
  const size = DISC * layout.scale;
  const isSmall = Math.max(area.right - area.left, area.bottom - area.top) < size;
  const isCovered =
    isSmall &&
    placedPoints.some(({ position }) => intersects(area, boundsAround(layout.toPixel(position), size)));
  return isCovered || shorterSide(area) < VISIBLE * layout.scale;
}

/** @param {SceneInput} drawing @returns {Magnifier} */
export function magnify(drawing) {
  const { layout, palette, packing } = drawing;
  const { scale } = layout;
  if (!packing.hole || !isLost(drawing, layout.toBounds(packing.hole))) return { shapes: [], taken: [] };
  const target = centerOf(layout.toBounds(packing.hole));
  const card = lensCard(drawing, packing.hole, target);
  const ring = [
    circles([target], RING * scale, { stroke: palette.paper, width: 5 * scale }),
    circles([target], RING * scale, { stroke: palette.hole, width: 2.4 * scale }),
    circles([target], 2.5 * scale, { fill: palette.hole }),
  ];
  return {
    shapes: [...(card?.shapes ?? []), ...ring],
    taken: [boundsAround(target, 2 * RING * scale), ...(card?.taken ?? [])],
  };
}

/**
 * The lenses, in the corner furthest from the hole: of Q or, where that is too flat, of the whole picture.
 * @type {(drawing: SceneInput, hole: Rect, target: Point) => Magnifier | null}
 */
function lensCard(drawing, hole, target) {
  const { layout, palette, neighborhood: near } = drawing;
  const { scale, drawnSize, canvasSize } = layout;
  const close = [hole.x1 - hole.x0, hole.y1 - hole.y0].map((side) => (side * CLOSE_SPAN) / 2);
  const lenses = [{ half: close, captions: ["hole, stretched", formatSize(hole)] }];
  if (near)
    lenses.unshift({
      half: [near.radius, near.radius],
      captions: ["nearby lines", `${formatNumber(2 * near.radius, 2)} across`],
    });

  const [pad, type] = [8 * scale, Math.max(10, 12 * scale)];
  const size = Math.min(
    LENS * scale,
    Math.max(drawnSize.width, drawnSize.height) / 3.4,
    canvasSize.height - 3 * pad - 2.6 * type,
  );
  const [width, height] = [lenses.length * (size + pad) + pad, size + 2 * pad + 2.6 * type];
  if (size < 30) return null;
  const fits = width + 2 * pad < drawnSize.width && height + 2 * pad < drawnSize.height;
  const room = fits
    ? inflate(layout, -pad)
    : { left: 0, top: 0, right: canvasSize.width, bottom: canvasSize.height };
  const middle = centerOf(layout);
  const left = target[0] > middle[0] ? room.left : room.right - width;
  const top = target[1] > middle[1] ? room.top : room.bottom - height;
  const card = { left, top, right: left + width, bottom: top + height };
  /** @type {Shape[]} */
  const shapes = [
    polylines([[...centerOf(card), ...target]], { stroke: palette.hole, width: scale }),
    rects([card], { fill: palette.paper, stroke: palette.ink, width: scale }),
  ];
  lenses.forEach(({ half, captions }, i) => {
    const x = left + pad + size / 2 + i * (size + pad);
    const lens = boundsAround([x, top + pad + size / 2], size);
    shapes.push(
      ...lensShapes(drawing, hole, {
        center: rectCenter(hole),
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
  const leader = Array.from({ length: 40 }, (_, i) =>
    boundsAround(lerp(centerOf(card), target, i / 40), pad),
  );
  return { shapes, taken: [card, ...leader] };
}

/**
 * `half` is how far the lens sees each way.
 * @type {(drawing: SceneInput, hole: Rect, view: {lens: Bounds, center: Point, half: number[], lines: number[][]}) => Shape[]}
 */
function lensShapes(drawing, hole, { lens, center, half, lines }) {
  const { layout, palette, figure, packing } = drawing;
  const middle = centerOf(lens);
  /** @param {number} axis @param {number} at */
  const place = (axis, at) => {
    const offset = clamp((at - center[axis]) / half[axis] || 0, -1, 1);
    return middle[axis] + ((axis ? -offset : offset) * (lens.right - lens.left)) / 2;
  };
  /** @param {Rect} rect @returns {Bounds} */
  const seen = ({ x0, y0, x1, y1 }) => ({
    left: place(0, x0),
    right: place(0, x1),
    top: place(1, y1),
    bottom: place(1, y0),
  });
  const q = seen({ x0: 0, y0: 0, x1: figure.width, y1: figure.height });
  const [xs, ys] = lines.map((all, axis) =>
    all.filter((at) => Math.abs(at - center[axis]) < half[axis]).map((at) => place(axis, at)),
  );
  const grid = [...xs.map((x) => [x, q.top, x, q.bottom]), ...ys.map((y) => [q.left, y, q.right, y])];
  const gap = seen(hole);
  const isSpeck = Math.max(gap.right - gap.left, gap.bottom - gap.top) < 4;
  const outline = { stroke: palette.hole, width: 2 * layout.scale };
  return [
    ...packing.rectangles.map((rect) =>
      rects([seen(rect)], { fill: blend(colorOf(drawing, rect.anchor), palette.paper, 0.3) }),
    ),
    polylines(grid, { stroke: palette.grid, width: layout.scale }),
    hatch(drawing, gap, 6),
    rects([gap], outline),
    circles(isSpeck ? [centerOf(gap)] : [], 6 * layout.scale, outline),
    rects([q], { stroke: palette.ink, width: layout.scale }),
  ];
}
