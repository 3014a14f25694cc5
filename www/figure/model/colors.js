// Assigns each anchor a colour number, which is an index into the palette's anchor colours.

const COLOR_COUNT = 8;
/** The first four colours are the easiest to tell apart, and an optimal boundary packing needs no more. */
const DISTINCT_COLOR_COUNT = 4;

/** @typedef {Map<number, number>} Colors Maps a point's index to its colour number. */

/** @param {Colors} colors @param {number} color */
const isUnused = (colors, color) => ![...colors.values()].includes(color);

/**
 * A point's assigned colour. A point without one gets the default for its index or, if that is in use, the
 * first unused colour.
 * @param {Colors} colors
 * @param {number} point
 */
export function colorNumber(colors, point) {
  const candidates = [point % DISTINCT_COLOR_COUNT, ...Array(COLOR_COUNT).keys()];
  return colors.get(point) ?? candidates.find((color) => isUnused(colors, color)) ?? point % COLOR_COUNT;
}

/**
 * @param {number[]} points
 * @returns {Colors}
 */
export const colorsByIndex = (points) => new Map(points.map((point) => [point, point % COLOR_COUNT]));

/**
 * @param {number[]} anchors
 * @param {Colors} previous
 * @param {boolean} keepFormerAnchors Whether a point that is no longer an anchor keeps its colour until
 *   another point takes that colour.
 * @returns {Colors}
 */
export function assignColors(anchors, previous, keepFormerAnchors) {
  if (anchors.length > COLOR_COUNT) return colorsByIndex(anchors);
  const colors = new Map();
  for (const [point, color] of previous)
    if (anchors.includes(point) && isUnused(colors, color)) colors.set(point, color);
  for (const anchor of anchors) colors.set(anchor, colorNumber(colors, anchor));
  const formerAnchors = keepFormerAnchors ? [...previous].filter(([, color]) => isUnused(colors, color)) : [];
  return new Map([...formerAnchors, ...colors]);
}
