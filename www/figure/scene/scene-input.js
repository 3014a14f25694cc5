// The input that every part of a scene is built from, and the lookup of colours in it.

import { isolate } from "../i18n/locale.js";
import { colorNumber } from "../model/colors.js";

/** @import { Words } from "../i18n/words.js" */

/**
 * @typedef {object} RenderTarget
 * @property {import("./layout.js").Layout} layout
 * @property {import("./palette.js").Palette} palette
 * @property {import("../i18n/locale.js").Locale} locale
 *
 * @typedef {import("../model/display.js").Display & RenderTarget} SceneInput
 */

/** A highlighter's orange, which stands out on light paper and on dark. */
const HIGHLIGHT_COLOR = "#f07800";

/**
 * The lines of a label. The canvas and the exports lay text out from left to right, so a right-to-left line is marked.
 * @param {SceneInput} input
 * @param {Words} words
 */
export function textRows({ locale }, words) {
  const rows = locale.text(words).split("\n");
  if (locale.dir === "ltr" || typeof words === "string") return rows;
  return rows.map((row) => isolate(row, "rtl"));
}

/** @param {SceneInput} input @param {import("../model/marks.js").ColorRole} colorRole */
export function colorOf({ palette, colors }, colorRole) {
  if (typeof colorRole === "number") return palette.anchors[colorNumber(colors, colorRole)];
  if (colorRole === "accent") return palette.anchors[0];
  return colorRole === "highlight" ? HIGHLIGHT_COLOR : palette[colorRole];
}
