// The marks that only the lessons draw. Each carries its own `draw`, so the element's script has none of this file.

import { clamp } from "../state/rounding.js";
import { shapeBounds } from "./dirty-rects.js";
import { quarterDisc } from "./mark-shapes.js";
import { blend } from "./palette.js";
import { textRows } from "./scene-input.js";
import {
  arrow,
  arrowhead,
  boundsAround,
  centerOf,
  circles,
  distance,
  inflate,
  intersects,
  lerp,
  polygons,
  polylines,
  rects,
  shorterSide,
  text,
  textSize,
} from "./shapes.js";

/** @import { Words } from "../i18n/words.js" */
/** @import { ColorRole, LessonMark } from "../model/marks.js" */
/** @import { Point, Rect } from "../state/geometry.js" */
/** @import { SceneInput } from "./scene-input.js" */
/** @import { Shape } from "./shapes.js" */

const MIN_LABEL_SIZE = 9;
const MAX_ARROWS_WITH_HEADS = 40;

/** @type {(kind: LessonMark["kind"], colorRole: ColorRole, draw: (input: SceneInput, color: string) => Shape[]) => LessonMark} */
const lessonMark = (kind, colorRole, draw) => ({ kind, colorRole, draw });

/** @type {(from: Point, to: Point, pixels: number) => Point} */
const towards = (from, to, pixels) => lerp(from, to, pixels / (distance(from, to) || 1));

/** @param {Point} at */
export const dot = (at) =>
  lessonMark("dot", "ink", ({ layout }, fill) => [
    circles([layout.toPixel(at)], 5.5 * layout.scale, { fill }),
  ]);

/**
 * A small square that shows where something can be dragged.
 * @type {(at: Point, colorRole: ColorRole) => LessonMark}
 */
export const grip = (at, colorRole) =>
  lessonMark("grip", colorRole, ({ layout, palette }, stroke) => [
    rects([boundsAround(layout.toPixel(at), 12 * layout.markScale)], {
      fill: palette.paper,
      stroke,
      width: 2.5 * layout.markScale,
    }),
  ]);

/**
 * A dashed outline just inside a rectangle, where the lines along the rectangle's sides do not hide it.
 * @param {Rect} rect
 */
export const insetOutline = (rect) =>
  lessonMark("outline", "ink", ({ layout }, stroke) => {
    const { scale } = layout;
    const area = layout.toBounds(rect);
    const inset = Math.min(8 * scale, shorterSide(area) / 16);
    return [rects([inflate(area, -inset)], { stroke, width: 2 * scale, dash: [9 * scale, 6 * scale] })];
  });

/**
 * One clash, drawn large between two thick arrows. The arrows end inside the clash's cell, unless that cell is thin.
 * @param {import("../model/marks.js").Clash} clash
 */
export const largeClash = ({ at, to }) =>
  lessonMark("arrows", "ink", ({ layout, palette }, color) => {
    const [[x, y], [farX, farY]] = [layout.toPixel(at), layout.toPixel(to)];
    const room = 0.9 * Math.min(Math.abs(farX - x), Math.abs(farY - y));
    const length = clamp(room, 28 * layout.markScale, 70 * layout.markScale);
    const width = Math.max(2.5, length / 14);
    const [dx, dy] = [Math.sign(farX - x) * length, Math.sign(farY - y) * length];
    return [
      polygons([quarterDisc([x, y], 0.6 * dx, 0.6 * dy)], { fill: blend(color, palette.paper, 0.55) }),
      ...arrow([x, y], [x + dx, y], color, width),
      ...arrow([x, y], [x, y + dy], color, width),
    ];
  });

/**
 * Text in a disc, a short way along a line.
 * @type {(line: {from: Point, to: Point}, content: Words) => LessonMark}
 */
export const badge = ({ from, to }, content) =>
  lessonMark("badge", "ink", ({ layout, palette, locale }, fill) => {
    const center = towards(layout.toPixel(from), layout.toPixel(to), 36 * layout.scale);
    return [
      circles([center], 12 * layout.scale, { fill }),
      text(locale.text(content), center, 14 * layout.scale, palette.paper),
    ];
  });

/**
 * Short text in a box or on a dark disc. With `to`, the text is moved diagonally towards that corner, clear of a clash.
 * @type {(place: {at: Point, to?: Point}, content: Words, colorRole: ColorRole, look?: "box" | "disc") => LessonMark}
 */
export const tag = ({ at, to = at }, content, colorRole, look = "box") =>
  lessonMark("label", colorRole, ({ layout, palette, locale }, stroke) => {
    const size = 13 * layout.scale;
    const [[x, y], [farX, farY]] = [layout.toPixel(at), layout.toPixel(to)];
    /** @type {Point} */
    const center = [x + 2.2 * size * Math.sign(farX - x), y + 1.5 * size * Math.sign(farY - y)];
    if (look === "disc")
      return [
        circles([center], 0.8 * size, { fill: palette.ink, stroke, width: 2 * layout.markScale }),
        text(locale.text(content), center, size, palette.paper),
      ];
    const patch = boundsAround(center, 2.1 * size, 1.35 * size);
    return [
      rects([patch], { fill: palette.paper, stroke, width: layout.markScale }),
      text(locale.text(content), center, size, palette.ink),
    ];
  });

/**
 * Lines across Q, each with one head near its start and one at its end.
 * @type {(lines: {from: Point, to: Point}[], colorRole: ColorRole, width?: number) => LessonMark}
 */
export const arrows = (lines, colorRole, width = 1) =>
  lessonMark("arrows", colorRole, ({ layout }, color) => {
    const rays = lines.map(({ from, to }) => [layout.toPixel(from), layout.toPixel(to)]);
    const size = (10 + 2 * width) * layout.markScale;
    const hasHeads = rays.length <= MAX_ARROWS_WITH_HEADS;
    const heads = (hasHeads ? rays : []).flatMap(([from, to]) =>
      [towards(from, to, 32 * layout.markScale + size), to].map((tip) => arrowhead(from, tip, size)),
    );
    return [
      polylines(
        rays.map((ray) => ray.flat()),
        { stroke: color, width: width * layout.markScale, opacity: hasHeads ? 1 : 0.3 },
      ),
      polygons(heads, { fill: color }),
    ];
  });

/**
 * Lines of text in the middle of a rectangle. The text shrinks to fit, and is left out if it would be too small.
 * @param {Rect} rect If the rectangle is a part of Q's top or right side, the text goes on a grey patch just outside Q.
 * @param {Words} content
 * @param {{colorRole?: ColorRole, hasBackground?: boolean}} [style]
 * @returns {LessonMark}
 */
export function label(rect, content, { colorRole = "ink", hasBackground } = {}) {
  const mark = lessonMark("label", colorRole, (input, color) => {
    const { layout, palette } = input;
    const rows = textRows(input, content);
    const unitWidth = Math.max(...rows.map((row) => textSize(row, 1)[0]));
    const unitHeight = 1.15 * rows.length;
    const area = layout.toBounds(rect);
    if (rect.y0 === rect.y1) area.top -= 22 * layout.scale;
    if (rect.x0 === rect.x1) area.right += 32 * layout.scale;
    const size = Math.min(
      (rect.y0 === rect.y1 ? 14 : 17) * layout.scale,
      (area.right - area.left - 4) / unitWidth,
      (area.bottom - area.top - 4) / unitHeight,
    );
    if (size < MIN_LABEL_SIZE) return [];
    const [x, y] = centerOf(area);
    const isOutside = rect.x0 === rect.x1 || rect.y0 === rect.y1;
    const patch = boundsAround([x, y], size * unitWidth, size * unitHeight);
    const fill = isOutside ? blend(palette.grid, palette.paper, 0.2) : palette.paper;
    return [
      rects(hasBackground || isOutside ? [patch] : [], { fill, opacity: 0.9 }),
      ...rows.map((row, i) => text(row, [x, y + 1.15 * size * (i - (rows.length - 1) / 2)], size, color)),
    ];
  });
  return { ...mark, rect, text: content };
}

/** The steps by which a callout is tried away from its rectangle, in its own widths and heights. */
const CALLOUT_STEPS = [0, 1, -1, 2, -2, 3, -3];

/**
 * Draws those of the labels that do not fit their rectangles, each on a patch with a line to its rectangle.
 * @param {LessonMark[]} labels
 */
export const callouts = (labels) =>
  lessonMark("label", "ink", (input, color) => {
    const { layout, palette } = input;
    const size = 13 * layout.scale;
    const drawn = labels.map((each) => each.draw(input, color));
    const occupied = drawn.flat().flatMap(shapeBounds);
    return labels.flatMap(({ rect, text: words = "" }, i) => {
      const [content] = textRows(input, words);
      if (drawn[i].length || !rect) return [];
      const target = centerOf(layout.toBounds(rect));
      const [width, height] = textSize(content, size);
      const patch = CALLOUT_STEPS.flatMap((dy) =>
        CALLOUT_STEPS.map((dx) => [dx * (width + 8), dy * (height + 8)]),
      )
        .slice(1)
        .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
        .map(([dx, dy]) => boundsAround([target[0] + dx, target[1] + dy], width, height))
        .find(
          (area) =>
            intersects(boundsAround(centerOf(area), 0), layout) &&
            !occupied.some((other) => intersects(area, other)),
        );
      if (!patch) return [];
      occupied.push(patch);
      return [
        polylines([[...target, ...centerOf(patch)]], { stroke: color, width: 1 }),
        circles([target], 2, { fill: color }),
        rects([patch], { fill: palette.paper, stroke: color, width: 1 }),
        text(content, centerOf(patch), size, color),
      ];
    });
  });
