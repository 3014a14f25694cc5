// Which colour each anchor has. Colours are numbered, and the palette says what they look like.

const COLOURS = 8;

/** @typedef {Map<number, number>} Colours From a point to its colour. */

/** @param {Colours} colours @param {number} point */
export const colourNumber = (colours, point) => colours.get(point) ?? point % COLOURS;

/**
 * Gives each anchor the colour that it has, else the one that goes with its index, else an unused one.
 * @param {number[]} anchors
 * @param {Colours} before
 * @param {boolean} remember Whether a point that stops anchoring keeps its colour until another takes it.
 * @returns {Colours}
 */
export function assignColours(anchors, before, remember) {
  if (anchors.length > COLOURS) return new Map();
  const colours = new Map([...before].filter(([point]) => anchors.includes(point)));
  const isUnused = (/** @type {number} */ colour) => ![...colours.values()].includes(colour);
  for (const anchor of anchors) {
    const choices = [anchor % COLOURS, ...Array(COLOURS).keys()];
    if (!colours.has(anchor)) colours.set(anchor, choices.find(isUnused) ?? choices[0]);
  }
  const resting = remember ? [...before].filter(([, colour]) => isUnused(colour)) : [];
  return new Map([...resting, ...colours]);
}
