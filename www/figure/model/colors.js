// Which colour each anchor has. Colours are numbered, and the palette says what they look like.

const COLOURS = 8;
/** The first few are the easiest to tell apart, and a best boundary packing needs no more. */
const CLEAREST = 4;

/** @typedef {Map<number, number>} Colours From a point to its colour. */

/** The colour that a point has, else the one that goes with its index, else an unused one. @param {Colours} colours @param {number} point */
export function colourNumber(colours, point) {
  const isUnused = (/** @type {number} */ colour) => ![...colours.values()].includes(colour);
  return colours.get(point) ?? [point % CLEAREST, ...Array(COLOURS).keys()].find(isUnused) ?? point % COLOURS;
}

/**
 * @param {number[]} anchors
 * @param {Colours} before
 * @param {boolean} remember Whether a point that stops anchoring keeps its colour until another takes it.
 * @returns {Colours}
 */
export function assignColours(anchors, before, remember) {
  if (anchors.length > COLOURS) return new Map(anchors.map((anchor) => [anchor, anchor % COLOURS]));
  const colours = new Map();
  const isUnused = (/** @type {number} */ colour) => ![...colours.values()].includes(colour);
  for (const [point, colour] of before)
    if (anchors.includes(point) && isUnused(colour)) colours.set(point, colour);
  for (const anchor of anchors) colours.set(anchor, colourNumber(colours, anchor));
  const resting = remember ? [...before].filter(([, colour]) => isUnused(colour)) : [];
  return new Map([...resting, ...colours]);
}
