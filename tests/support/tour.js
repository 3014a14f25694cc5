// The names of stops that releases have put into links.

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
