// Marks are annotations drawn over a figure, as plain data in Q's coordinates. Widths are in pixels, before
// multiplying by `layout.scale`.

/** @import { Point, Rect } from "../state/geometry.js" */

/**
 * @typedef {"ink" | "paper" | "grid" | "hole" | "accent" | "highlight" | number} ColorRole A number means the colour of the point with that index.
 * @typedef {{kind: "rect", rect: Rect, colorRole: ColorRole, fillOpacity?: number, width?: number, dashed?: boolean, hatched?: boolean}} RectMark
 *   `width` is the width of the outline.
 * @typedef {{kind: "line", from: Point, to: Point, colorRole: ColorRole, width: number, head?: "middle" | "end"}} Line
 * @typedef {{kind: "ring" | "dot" | "grip", at: Point, colorRole: ColorRole}} Ring
 * @typedef {{kind: "badge", at: Point, colorRole: ColorRole, text: string, towards?: Point}} Badge
 *   If `towards` is given, the badge is offset a short distance from `at` in that direction.
 *   A badge in the colour of the paper has an outline.
 * @typedef {{kind: "label", rect: Rect, colorRole: ColorRole, text: string, towards?: Point}} Label
 *   Text in the middle of `rect`, left out if it does not fit. With `towards`, the text is offset in that
 *   direction instead, and is always drawn.
 * @typedef {RectMark | Line | Ring | Badge | Label} Mark
 */

/** @type {(rect: Rect, colorRole: ColorRole, style: Partial<RectMark>) => RectMark} */
export const rectMark = (rect, colorRole, style) => ({ kind: "rect", rect, colorRole, ...style });

/** @type {(from: Point, to: Point, colorRole: ColorRole, width: number, head?: Line["head"]) => Line} */
export const line = (from, to, colorRole, width, head) => ({
  kind: "line",
  from,
  to,
  colorRole,
  width,
  head,
});

/** @type {(at: Point, colorRole?: ColorRole) => Ring} */
export const dot = (at, colorRole = "ink") => ({ kind: "dot", at, colorRole });

/** @type {(at: Point, colorRole?: ColorRole) => Ring} */
export const ring = (at, colorRole = "ink") => ({ kind: "ring", at, colorRole });

/** @type {(at: Point, text: string, colorRole?: ColorRole, towards?: Point) => Badge} */
export const badge = (at, text, colorRole = "ink", towards) => ({
  kind: "badge",
  at,
  text,
  colorRole,
  towards,
});

/**
 * A small square that shows where something can be dragged.
 * @type {(at: Point, colorRole: ColorRole) => Ring}
 */
export const grip = (at, colorRole) => ({ kind: "grip", at, colorRole });

/** @type {(rect: Rect, text: string, towards?: Point) => Label} */
export const label = (rect, text, towards) => ({ kind: "label", rect, text, colorRole: "ink", towards });
