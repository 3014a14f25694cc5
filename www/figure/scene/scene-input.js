// The input that every part of a scene is built from, and the lookup of colours in it.

import { colorNumber } from "../model/colors.js";

/**
 * @typedef {object} RenderTarget
 * @property {import("./layout.js").Layout} layout
 * @property {import("./palette.js").Palette} palette
 *
 * @typedef {import("../model/display.js").Display & RenderTarget} SceneInput
 */

/** A highlighter's orange, which stands out on light paper and on dark. */
const HIGHLIGHT_COLOR = "#f07800";

/** @param {SceneInput} input @param {import("../model/marks.js").ColorRole} colorRole */
export function colorOf({ palette, colors }, colorRole) {
  if (typeof colorRole === "number") return palette.anchors[colorNumber(colors, colorRole)];
  if (colorRole === "accent") return palette.anchors[0];
  return colorRole === "highlight" ? HIGHLIGHT_COLOR : palette[colorRole];
}
