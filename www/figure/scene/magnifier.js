// Draws a ring around a hole that is too small to see, and a lens that magnifies the hole. With n points, the
// nearest other grid lines are about n times further away than the hole is wide, so a second lens with less
// magnification shows those lines.

import { msg } from "../i18n/words.js";
import { times } from "../state/arrays.js";
import { formatNumber, formatSize } from "../state/format.js";
import { rectCenter } from "../state/geometry.js";
import { clamp } from "../state/rounding.js";
import { hatch } from "./packing.js";
import { blend } from "./palette.js";
import { colorOf, textRows } from "./scene-input.js";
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
/** @typedef {{shapes: Shape[], occupied: Bounds[]}} Magnifier `occupied` is where no label may go. */

/** These four sizes are in pixels, before multiplying by `layout.scale`. */
const MIN_VISIBLE_SIZE = 8;
const POINT_SIZE = 26;
const RING_RADIUS = 15;
const LENS_SIZE = 124;
/** The close-up lens shows an area this many times as wide and as high as the hole. */
const CLOSE_UP_SPAN = 3;

/**
 * Whether the hole is very thin, or is smaller than a point's disc and overlapped by one.
 * @param {SceneInput} input
 * @param {Bounds} area
 */
function isHardToSee({ layout, placedPoints }, area) {
  const size = POINT_SIZE * layout.scale;
  const isSmall = Math.max(area.right - area.left, area.bottom - area.top) < size;
  const isCovered =
    isSmall &&
    placedPoints.some(({ position }) => intersects(area, boundsAround(layout.toPixel(position), size)));
  return isCovered || shorterSide(area) < MIN_VISIBLE_SIZE * layout.scale;
}

/** @param {SceneInput} input @returns {Magnifier} */
export function magnify(input) {
  const { layout, palette, packing } = input;
  const { scale } = layout;
  if (!packing.hole || !isHardToSee(input, layout.toBounds(packing.hole)))
    return { shapes: [], occupied: [] };
  const target = centerOf(layout.toBounds(packing.hole));
  const card = lensCard(input, packing.hole, target);
  const ring = [
    circles([target], RING_RADIUS * scale, { stroke: palette.paper, width: 5 * scale }),
    circles([target], RING_RADIUS * scale, { stroke: palette.hole, width: 2.4 * scale }),
    circles([target], 2.5 * scale, { fill: palette.hole }),
  ];
  return {
    shapes: [...(card?.shapes ?? []), ...ring],
    occupied: [boundsAround(target, 2 * RING_RADIUS * scale), ...(card?.occupied ?? [])],
  };
}

/**
 * A card with the lenses, in the corner of Q furthest from the hole. If the card does not fit in Q, it goes
 * in that corner of the canvas. Null if the lenses would be too small to read.
 * @type {(input: SceneInput, hole: Rect, target: Point) => Magnifier | null}
 */
function lensCard(input, hole, target) {
  const { layout, palette, neighborhood } = input;
  const { scale, drawnSize, canvasSize } = layout;
  const closeUpRadii = [hole.x1 - hole.x0, hole.y1 - hole.y0].map((side) => (side * CLOSE_UP_SPAN) / 2);
  const lenses = [{ radii: closeUpRadii, captions: [msg("lens-hole"), formatSize(hole)] }];
  if (neighborhood)
    lenses.unshift({
      radii: [neighborhood.radius, neighborhood.radius],
      captions: [msg("lens-lines"), msg("lens-width", { width: formatNumber(2 * neighborhood.radius, 2) })],
    });

  const padding = 8 * scale;
  const fontSize = Math.max(10, 12 * scale);
  const captionHeight = 2.6 * fontSize;
  const size = Math.min(
    LENS_SIZE * scale,
    Math.max(drawnSize.width, drawnSize.height) / 3.4,
    canvasSize.height - 3 * padding - captionHeight,
  );
  const width = lenses.length * (size + padding) + padding;
  const height = size + 2 * padding + captionHeight;
  if (size < 30) return null;
  const fits = width + 2 * padding < drawnSize.width && height + 2 * padding < drawnSize.height;
  const container = fits
    ? inflate(layout, -padding)
    : { left: 0, top: 0, right: canvasSize.width, bottom: canvasSize.height };
  const middle = centerOf(layout);
  const left = target[0] > middle[0] ? container.left : container.right - width;
  const top = target[1] > middle[1] ? container.top : container.bottom - height;
  const card = { left, top, right: left + width, bottom: top + height };
  /** @type {Shape[]} */
  const shapes = [
    polylines([[...centerOf(card), ...target]], { stroke: palette.hole, width: scale }),
    rects([card], { fill: palette.paper, stroke: palette.ink, width: scale }),
  ];
  lenses.forEach(({ radii, captions }, i) => {
    const x = left + padding + size / 2 + i * (size + padding);
    const lens = boundsAround([x, top + padding + size / 2], size);
    shapes.push(
      ...lensShapes(input, hole, {
        center: rectCenter(hole),
        lines: neighborhood?.lines ?? input.grid,
        lens,
        radii,
      }),
    );
    captions.forEach((words, row) => {
      const [caption] = textRows(input, words);
      const fittedSize = Math.min(fontSize, (1.2 * size) / textSize(caption, 1)[0]);
      shapes.push(text(caption, [x, lens.bottom + (0.95 + 1.25 * row) * fontSize], fittedSize, palette.ink));
    });
  });
  const leaderLineBounds = times(40, (i) => boundsAround(lerp(centerOf(card), target, i / 40), padding));
  return { shapes, occupied: [card, ...leaderLineBounds] };
}

/**
 * The contents of one lens. `radii` is how far the lens shows from `center` along each axis, in Q's units.
 * @type {(input: SceneInput, hole: Rect, view: {lens: Bounds, center: Point, radii: number[], lines: number[][]}) => Shape[]}
 */
function lensShapes(input, hole, { lens, center, radii, lines }) {
  const { layout, palette, figure, packing } = input;
  const middle = centerOf(lens);
  /** @param {number} axis @param {number} at */
  const toLensPixel = (axis, at) => {
    const offset = clamp((at - center[axis]) / radii[axis] || 0, -1, 1);
    return middle[axis] + ((axis ? -offset : offset) * (lens.right - lens.left)) / 2;
  };
  /** @param {Rect} rect @returns {Bounds} */
  const toLensBounds = ({ x0, y0, x1, y1 }) => ({
    left: toLensPixel(0, x0),
    right: toLensPixel(0, x1),
    top: toLensPixel(1, y1),
    bottom: toLensPixel(1, y0),
  });
  const qBounds = toLensBounds({ x0: 0, y0: 0, x1: figure.width, y1: figure.height });
  const [xs, ys] = lines.map((axisLines, axis) =>
    axisLines.filter((at) => Math.abs(at - center[axis]) < radii[axis]).map((at) => toLensPixel(axis, at)),
  );
  const grid = [
    ...xs.map((x) => [x, qBounds.top, x, qBounds.bottom]),
    ...ys.map((y) => [qBounds.left, y, qBounds.right, y]),
  ];
  const holeBounds = toLensBounds(hole);
  const isTiny = Math.max(holeBounds.right - holeBounds.left, holeBounds.bottom - holeBounds.top) < 4;
  const outline = { stroke: palette.hole, width: 2 * layout.scale };
  return [
    ...packing.rectangles.map((rect) =>
      rects([toLensBounds(rect)], { fill: blend(colorOf(input, rect.anchor), palette.paper, 0.3) }),
    ),
    polylines(grid, { stroke: palette.grid, width: layout.scale }),
    hatch(input, holeBounds, 6),
    rects([holeBounds], outline),
    circles(isTiny ? [centerOf(holeBounds)] : [], 6 * layout.scale, outline),
    rects([qBounds], { stroke: palette.ink, width: layout.scale }),
  ];
}
