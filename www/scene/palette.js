// Colours by role. The first four anchor colours stay distinct under the common kinds of colour blindness.

/** @typedef {{paper: string, ink: string, grid: string, hole: string, anchors: string[]}} Palette */

/** @type {Palette} */
export const LIGHT = {
  paper: "#fbfaf7",
  ink: "#1c2230",
  grid: "#646c7a",
  hole: "#c4213c",
  anchors: ["#0072b2", "#009468", "#c47e00", "#8a5fd3", "#c2599b", "#7d8a00", "#9a6238", "#1697b5"],
};

/** @type {Palette} */
export const PRINT = { ...LIGHT, paper: "#ffffff" };

/** @type {Palette} */
export const DARK = {
  paper: "#161a22",
  ink: "#e9ebf0",
  grid: "#9aa3b2",
  hole: "#ff7085",
  anchors: ["#58aef0", "#2fcf9e", "#f2b233", "#b395f5", "#ee8fcb", "#bcc94a", "#d69e70", "#5fd6e8"],
};

/** @param {string} colour `#rrggbb` */
export const channels = (colour) => [1, 3, 5].map((i) => Number.parseInt(colour.slice(i, i + 2), 16));

/** @param {number[]} rgb */
export const hex = (rgb) =>
  `#${rgb.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;

/**
 * `amount` of a colour on a ground, as one opaque colour.
 * @param {string} colour
 * @param {string} ground
 * @param {number} amount
 */
export function tint(colour, ground, amount) {
  const [over, under] = [colour, ground].map((text) => Number.parseInt(text.slice(1), 16));
  const mix = (/** @type {number} */ shift) =>
    Math.round(((over >> shift) & 255) * amount + ((under >> shift) & 255) * (1 - amount)) << shift;
  return `#${(mix(16) | mix(8) | mix(0)).toString(16).padStart(6, "0")}`;
}

/**
 * Gives each anchor a colour: the one it has, else the one that goes with its index, else a free one.
 * @param {readonly {anchor: number}[]} rectangles
 * @param {Map<number, number>} before
 * @returns {Map<number, number>} From anchor to an index into `Palette.anchors`.
 */
export function assignColours(rectangles, before) {
  const count = LIGHT.anchors.length;
  if (rectangles.length > count) return new Map(rectangles.map(({ anchor }) => [anchor, anchor % count]));
  const colours = new Map([...before].filter(([point]) => rectangles.some(({ anchor }) => anchor === point)));
  for (const { anchor } of rectangles) {
    const taken = new Set(colours.values());
    const choices = [anchor % count, ...LIGHT.anchors.keys()];
    if (!colours.has(anchor)) colours.set(anchor, choices.find((colour) => !taken.has(colour)) ?? choices[0]);
  }
  return colours;
}
