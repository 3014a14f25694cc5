// Which colour each anchor has. Colours are numbered, and the palette says what they look like.

const COLOR_COUNT = 8;
/** The first few are the easiest to tell apart, and a best boundary packing needs no more. */
const DISTINCT_COLOR_COUNT = 4;

/** @typedef {Map<number, number>} Colors From a point to its colour. */

/** The colour that a point has, else the one that goes with its index, else an unused one. @param {Colors} colors @param {number} point */
export function colorNumber(colors, point) {
  const isUnused = (/** @type {number} */ color) => ![...colors.values()].includes(color);
  return (
    colors.get(point) ??
    [point % DISTINCT_COLOR_COUNT, ...Array(COLOR_COUNT).keys()].find(isUnused) ??
    point % COLOR_COUNT
  );
}

/**
 * @param {number[]} anchors
 * @param {Colors} previous
 * @param {boolean} keepFormerAnchors Whether a point that stops anchoring keeps its colour until another takes it.
 * @returns {Colors}
 */
export function assignColors(anchors, previous, keepFormerAnchors) {
  if (anchors.length > COLOR_COUNT) return new Map(anchors.map((anchor) => [anchor, anchor % COLOR_COUNT]));
  const colors = new Map();
  const isUnused = (/** @type {number} */ color) => ![...colors.values()].includes(color);
  for (const [point, color] of previous)
    if (anchors.includes(point) && isUnused(color)) colors.set(point, color);
  for (const anchor of anchors) colors.set(anchor, colorNumber(colors, anchor));
  const formerAnchors = keepFormerAnchors ? [...previous].filter(([, color]) => isUnused(color)) : [];
  return new Map([...formerAnchors, ...colors]);
}
