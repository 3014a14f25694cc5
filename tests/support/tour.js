// The names of stops that releases have put into links.

const UNCHANGED = "problem draw slide rooms full good fill split best which shapes scan size walls open";

/** Each released name, and the stop that it opens. */
export const RELEASED_STOPS = new Map([
  ...UNCHANGED.split(" ").map((name) => [name, name]),
  ["grid", "slide"],
  ["cell", "split"],
  ["pairs", "scan"],
  ["bound", "size"],
]);
