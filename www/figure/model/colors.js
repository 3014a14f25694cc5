// Which colour each anchor has. Colours are numbered, and the palette says what they look like.

const COLORS = 8;
/** The first few are the easiest to tell apart, and a best boundary packing needs no more. */
const CLEAREST = 4;

/** @typedef {Map<number, number>} Colors From a point to its colour. */

/** The colour that a point has, else the one that goes with its index, else an unused one. @param {Colors} colors @param {number} point */
export function colorNumber(colors, point) {
  const isUnused = (/** @type {number} */ color) => ![...colors.values()].includes(color);
  return colors.get(point) ?? [point % CLEAREST, ...Array(COLORS).keys()].find(isUnused) ?? point % COLORS;
}

/**
 * @param {number[]} anchors
 * @param {Colors} before
 * @param {boolean} remember Whether a point that stops anchoring keeps its colour until another takes it.
 * @returns {Colors}
 */
export function assignColors(anchors, before, remember) {
  if (anchors.length > COLORS) return new Map(anchors.map((anchor) => [anchor, anchor % COLORS]));
  const colors = new Map();
  const isUnused = (/** @type {number} */ color) => ![...colors.values()].includes(color);
  for (const [point, color] of before)
    if (anchors.includes(point) && isUnused(color)) colors.set(point, color);
  for (const anchor of anchors) colors.set(anchor, colorNumber(colors, anchor));
  const resting = remember ? [...before].filter(([, color]) => isUnused(color)) : [];
  return new Map([...resting, ...colors]);
}
