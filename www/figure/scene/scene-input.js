// What every layer of a scene draws from.

import { colourNumber } from "../model/colors.js";

/**
 * @typedef {object} Medium
 * @property {import("./layout.js").Layout} layout
 * @property {import("./palette.js").Palette} palette
 *
 * @typedef {import("../model/display.js").Display & Medium} Drawing
 */

/** A highlighter's orange, which stands out on light paper and on dark. */
const GLOW = "#f07800";

/** @param {Drawing} drawing @param {import("../model/marks.js").Tone} tone */
export function colourOf({ palette, colours }, tone) {
  if (typeof tone === "number") return palette.anchors[colourNumber(colours, tone)];
  if (tone === "accent") return palette.anchors[0];
  return tone === "glow" ? GLOW : palette[tone];
}
