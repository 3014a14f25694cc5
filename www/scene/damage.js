// Which part of a picture a new scene changes, so that only that is repainted.

import { around, grown, textSize } from "./shapes.js";

/** @import { Area, Shape } from "./shapes.js" */

/** @param {Shape[]} before @param {Shape[]} after @returns {Area | null} Null if they look the same. */
export function damage(before, after) {
  /** @type {Area[]} */
  const areas = [];
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    if (!same(before[i], after[i])) areas.push(...[before[i], after[i]].filter(Boolean).map(reachOf));
  }
  const inked = areas.filter(({ left, right }) => left <= right);
  return inked.length
    ? hull(inked.flatMap(({ left, top, right, bottom }) => [left, top, right, bottom]))
    : null;
}

/** All that a shape can touch. @param {Shape} shape @returns {Area} */
export function reachOf(shape) {
  if (shape.kind === "strip") return shape.area;
  if (shape.kind === "text")
    return grown(around([shape.x, shape.y], ...textSize(shape.text, shape.size)), shape.size / 2);
  const [parts, radius] = shape.kind === "discs" ? [shape.centres, shape.radius] : [shape.lines, 0];
  return grown(hull(parts.flat()), radius + (shape.width ?? 1));
}

/** @param {number[]} coordinates x, y, x, y, …. @returns {Area} */
function hull(coordinates) {
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < coordinates.length; i += 2) {
    area.left = Math.min(area.left, coordinates[i]);
    area.right = Math.max(area.right, coordinates[i]);
    area.top = Math.min(area.top, coordinates[i + 1]);
    area.bottom = Math.max(area.bottom, coordinates[i + 1]);
  }
  return area;
}

/**
 * Deep equality. Typed arrays are long, and count as equal only when they are the same one.
 * @type {(a: any, b: any) => boolean}
 */
function same(a, b) {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || ArrayBuffer.isView(a)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key]));
}
