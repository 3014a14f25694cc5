// Joins scenes into one looping SVG. They are stacked in a column, and a CSS animation shows each in turn.

import { FONT } from "../../www/figure/scene/shapes.js";
import { toSvg } from "../../www/formats/export/svg.js";

/** @typedef {{scene: import("../../www/figure/scene/shapes.js").Scene, seconds: number}} Frame */

/**
 * @param {Frame[]} frames Only the first is shown where animation is off.
 * @param {string} title
 */
export function flipBook(frames, title) {
  const { width, height } = frames[0].scene;
  const drawn = frames.map(({ scene }) => elementsOf(scene).join("\n"));
  const pages = [...new Set(drawn)];

  const duration = frames.reduce((sum, { seconds }) => sum + seconds, 0);
  let elapsed = 0;
  const keyframes = frames.map(({ seconds }, i) => {
    const start = ((100 * elapsed) / duration).toFixed(2);
    elapsed += seconds;
    return `${start}%{transform:translateY(${-height * pages.indexOf(drawn[i])}px)}`;
  });

  const { definitions, bodies } = shareRepeats(pages.map((page) => page.split("\n")));
  const column = bodies.map((body, i) => `<g transform="translate(0 ${i * height})">${body}</g>`);
  // The inner <svg> hides the other pages even in a window of another shape.
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family='${FONT}' text-anchor="middle">
<title>${title}</title>
<style>
@media (prefers-reduced-motion:no-preference){#pages{animation:flip ${duration.toFixed(2)}s step-end infinite}}
@keyframes flip{${keyframes.join("")}}
</style>
<defs>${definitions.join("\n")}</defs>
<rect width="${width}" height="${height}" rx="14" fill="#ffffff"/>
<svg width="${width}" height="${height}"><g id="pages">
${column.join("\n")}
</g></svg>
</svg>
`;
}

/**
 * The export's shapes, to a tenth of a pixel.
 * @param {Frame["scene"]} scene
 */
function elementsOf(scene) {
  const shapes = toSvg(scene).match(/^<(path|circle|text)\b.*/gm) ?? [];
  const shorten = (/** @type {string} */ tag) => tag.replace(/(\d\.\d)\d+/g, "$1");
  return shapes.map((shape) => shape.replace(/^<[^>]*/, shorten));
}

/**
 * Defines each repeated element once, and replaces its copies with <use>.
 * @param {string[][]} pages
 */
function shareRepeats(pages) {
  const all = pages.flat();
  const repeats = [...new Set(all.filter((element, i) => all.indexOf(element) < i))];
  const reference = (/** @type {string} */ element) =>
    repeats.includes(element) ? `<use href="#e${repeats.indexOf(element)}"/>` : element;
  return {
    definitions: repeats.map((element, i) => element.replace(" ", ` id="e${i}" `)),
    bodies: pages.map((page) => page.map(reference).join("")),
  };
}
