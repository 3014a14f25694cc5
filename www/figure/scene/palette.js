// Colours by role. The first four anchor colours stay distinct under the common kinds of colour blindness.
// Red is reserved for the hole, so no anchor is red or pink.

/** @typedef {{paper: string, ink: string, grid: string, hole: string, anchors: string[]}} Palette */

/** @type {Palette} */
export const LIGHT = {
  paper: "#fbfaf7",
  ink: "#1c2230",
  grid: "#646c7a",
  hole: "#c4213c",
  anchors: ["#0072b2", "#009468", "#c47e00", "#8a5fd3", "#8a6d3b", "#7d8a00", "#5d6b8c", "#1697b5"],
};

/** @type {Palette} */
export const PRINT = { ...LIGHT, paper: "#ffffff" };

/** @type {Palette} */
export const DARK = {
  paper: "#161a22",
  ink: "#e9ebf0",
  grid: "#9aa3b2",
  hole: "#ff7085",
  anchors: ["#58aef0", "#2fcf9e", "#f2b233", "#b395f5", "#c9ad7a", "#bcc94a", "#9fb0d6", "#5fd6e8"],
};

/** @param {string} color `#rrggbb` */
export const toRgb = (color) => [1, 3, 5].map((i) => Number.parseInt(color.slice(i, i + 2), 16));

/** @param {number[]} rgb */
export const toHex = (rgb) =>
  `#${rgb.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;

/**
 * The opaque colour that results from painting `color` over `background` with opacity `amount`.
 * @param {string} color
 * @param {string} background
 * @param {number} amount
 */
export function blend(color, background, amount) {
  const over = Number.parseInt(color.slice(1), 16);
  const under = Number.parseInt(background.slice(1), 16);
  /** @param {number} shift The bit offset of the channel. */
  const mix = (shift) =>
    Math.round(((over >> shift) & 255) * amount + ((under >> shift) & 255) * (1 - amount)) << shift;
  return `#${(mix(16) | mix(8) | mix(0)).toString(16).padStart(6, "0")}`;
}
