// The Tour's slides, and the names of stops that releases have put into links.

import { EXTRAS, STOPS } from "../../www/lessons/tour/stops.js";

/** Every slide's link, and its number and count as the page shows them. */
export const SLIDES = [false, true].flatMap((isExtra) =>
  STOPS.filter((stop) => EXTRAS.stops.includes(stop) === isExtra)
    .flatMap(({ id, steps }) => steps.map((_, step) => ({ id, link: `#view=tour&stop=${id}&step=${step}` })))
    .map((slide, i, all) => ({ ...slide, position: [i + 1, all.length] })),
);

const UNCHANGED = "problem hole draw slide fill best which shapes scan size walls open";

/** Each released name, and the stop that it opens. */
export const RELEASED_STOPS = new Map([
  ...UNCHANGED.split(" ").map((name) => [name, name]),
  ["grid", "slide"],
  ["cell", "shapes"],
  ["split", "shapes"],
  ["rooms", "score"],
  ["good", "best"],
  ["full", "best"],
  ["pairs", "scan"],
  ["bound", "size"],
]);
