// What the vector formats share.

import { Layout } from "../../figure/scene/layout.js";
import { piecesOf } from "../../figure/scene/shapes.js";
import { times } from "../../figure/state/arrays.js";
import { SUPERSCRIPTS } from "../../figure/state/format.js";

/** @import { Path, Scene, Shape, Strip } from "../../figure/scene/shapes.js" */

/** The longer side of an exported figure in points: 8.5 cm, about one column of a two-column paper. */
const PRINTED_SIZE = 241;

/**
 * Points on paper for each pixel of the scene.
 * @param {Scene} scene
 */
export const printScale = ({ width, height }) => PRINTED_SIZE / Math.max(width, height);

/**
 * LaTeX's own fonts come in whole points, and LaTeX warns of any other size.
 * @param {import("../../figure/scene/shapes.js").Text} text
 * @param {Scene} scene
 */
export const fontSize = ({ size }, scene) => Math.max(5, Math.round(size * printScale(scene)));

/** @param {number} value */
export const rounded = (value) => String(Number(value.toFixed(3)));

/**
 * Opacity in whole percent, since Ipe needs a name for each.
 * @param {{opacity?: number}} shape
 */
export const opacityPercent = ({ opacity = 1 }) => Math.round(100 * opacity);

/**
 * A scene's shapes, without empty ones and with each strip as bands.
 * @param {Scene} scene
 * @returns {Exclude<Shape, Strip>[]}
 */
export function vectorShapes({ shapes }) {
  return shapes
    .flatMap(
      (shape) => /** @type {Exclude<Shape, Strip>[]} */ (shape.kind === "strip" ? bands(shape) : [shape]),
    )
    .filter((shape) => shape.kind === "text" || piecesOf(shape).length > 0);
}

/** With more layers, a viewer's rounding errors in opacity would add up visibly. */
const MAX_OPACITY_LAYERS = 5;

/**
 * Draws a strip as overlapping translucent layers, one for each level of opacity. Bands side by side would
 * show seams.
 * @param {Strip} strip
 * @returns {Path[]}
 */
function bands({ area: { left, top, right, bottom }, axis, levels, fill }) {
  const step = Math.ceil(Math.max(1, ...levels) / 2.55 / MAX_OPACITY_LAYERS);
  const percents = [...levels].map((level) => step * Math.round(level / 2.55 / step));
  let previousPercent = 0;
  return [...new Set(percents)]
    .filter(Boolean)
    .sort((a, b) => a - b)
    .map((percent) => {
      const lines = [];
      const isCovered = [...percents.map((level) => level >= percent), false];
      for (let from = isCovered.indexOf(true), to = 0; from >= 0; from = isCovered.indexOf(true, to)) {
        to = isCovered.indexOf(false, from);
        const [a, b] = [from / levels.length, to / levels.length];
        const [x0, x1] = axis ? [left, right] : [left + (right - left) * a, left + (right - left) * b];
        const [y0, y1] = axis ? [bottom + (top - bottom) * a, bottom + (top - bottom) * b] : [top, bottom];
        lines.push([x0, y0, x1, y0, x1, y1, x0, y1]);
      }
      const opacity = (percent - previousPercent) / (100 - previousPercent);
      previousPercent = percent;
      return { kind: "path", lines, closed: true, fill, opacity };
    });
}

/** @param {number[]} line @param {(x: number, y: number, i: number) => string} write */
export const vertices = (line, write) =>
  times(line.length / 2, (i) => write(line[2 * i], line[2 * i + 1], i));

/** @type {Record<string, string>} */
const TEX = {
  "\u00a0": "~",
  "\u202f": "\\,",
  "’": "'",
  "×": "$\\times$",
  "·": "$\\cdot$",
  "−": "$-$",
  "↑": "$\\uparrow$",
  "↓": "$\\downarrow$",
  "→": "$\\rightarrow$",
  "←": "$\\leftarrow$",
  "|": "$|$",
  "–": "--",
  "—": "---",
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};

/** @type {Record<string, string>} */
const ACCENTS = { "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"', "\u0327": "c" };

/**
 * A label as LaTeX.
 * @param {string} text
 */
export function latex(text) {
  const lower = (/** @type {string} */ run) =>
    [...run].map((mark) => (mark === "⁻" ? "-" : SUPERSCRIPTS.indexOf(mark))).join("");
  return text
    .replace(/[\u00a0\u202f’×·−↑↓→←|–—\\~^%$#&_{}]/g, (mark) => TEX[mark] ?? `\\${mark}`)
    .replace(new RegExp(`[⁻${SUPERSCRIPTS}]+`, "g"), (run) => `$^{${lower(run)}}$`)
    .normalize("NFD")
    .replace(/([a-z])(\p{M})/giu, (whole, letter, accent) =>
      accent in ACCENTS ? `\\${ACCENTS[accent]}{${letter}}` : whole,
    );
}

/**
 * Whether pdfLaTeX can set every label of a scene, with no package.
 * @param {Scene} scene
 */
export const fitsLatex = ({ shapes }) =>
  shapes.every((shape) => shape.kind !== "text" || /^[ -~]*$/.test(latex(shape.text)));

/**
 * The layout for exports. Lines and text are enlarged, so that labels print at about 9 points.
 * @param {import("../../figure/state/geometry.js").Box} box
 */
export const printLayout = (box) => Layout.fitBox(box, 600, 1.6);
