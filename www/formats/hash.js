// Short hashes that tell one text or figure from another. Stored work depends on their exact values.

/**
 * The 32-bit FNV-1a hash.
 * @param {string} text
 */
export function hashText(text) {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash >>> 0;
}

/** @param {import("../figure/state/figure.js").Figure} figure */
export const hashFigure = ({ problem, width, height, points }) =>
  hashText([problem, width, height, ...points.flat()].join());
