// Marks are annotations drawn over a figure, as plain data in Q's coordinates. Widths are in pixels, before
// multiplying by `layout.scale`.

import { msg } from "../i18n/words.js";

/** @import { Words } from "../i18n/words.js" */
/** @import { Point, Rect } from "../state/geometry.js" */

/**
 * @typedef {"ink" | "paper" | "grid" | "hole" | "accent" | "highlight" | number} ColorRole A number means the colour of the point with that index.
 * @typedef {{kind: "rect", rect: Rect, colorRole: ColorRole, fillOpacity?: number, width?: number, dashed?: boolean, hatched?: boolean, text?: Words}} RectMark
 *   `width` is the width of the outline. `text` names the region in the figure's description, and is not drawn.
 * @typedef {{kind: "line", from: Point, to: Point, colorRole: ColorRole, width: number, head?: "middle" | "end", dashed?: boolean}} Line
 * @typedef {{kind: "ring", at: Point, colorRole: ColorRole}} Ring
 * @typedef {{at: Point, to: Point}} Clash A crossing, and the opposite corner of the cell that its clash lies in.
 * @typedef {{kind: "clashes", clashes: readonly Clash[], colorRole: ColorRole, hasArrows?: boolean}} Clashes
 *   With `hasArrows`, the two directions that leave each crossing are drawn too.
 * @typedef {RectMark | Line | Ring | Clashes | LessonMark} Mark
 * @typedef {{kind: "label" | "badge" | "grip" | "dot" | "arrows" | "outline", colorRole: ColorRole, rect?: Rect, text?: Words, draw(input: any, color: string): any[]}} LessonMark
 *   A mark that turns itself into shapes. See scene/lesson-marks.js.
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
export const ring = (at, colorRole = "ink") => ({ kind: "ring", at, colorRole });

/** @type {(clashes: readonly Clash[], colorRole?: ColorRole, hasArrows?: boolean) => Clashes} */
export const clashMarks = (clashes, colorRole = "ink", hasArrows) => ({
  kind: "clashes",
  clashes,
  colorRole,
  hasArrows,
});

/**
 * The tint of a cell that has no clash.
 * @param {Rect} cell
 */
export const goodCellMark = (cell) =>
  rectMark(cell, "hole", { fillOpacity: 0.16, text: msg("mark-good-cell") });
