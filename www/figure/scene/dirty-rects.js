// Compares two scenes to find the rectangles of the canvas that changed, so that only those are repainted.

import { boundsAround, inflate, intersects, isRect, piecesOf, textSize } from "./shapes.js";

/** @import { Bounds, Circles, Path, Shape } from "./shapes.js" */

/** Past either of these limits, repainting the whole canvas is faster. */
const MAX_CHANGES = 100;
const MAX_DIRTY_RECTS = 8;

/**
 * @param {Shape[]} before
 * @param {Shape[]} after
 * @returns {Bounds[] | null} Rectangles that do not overlap, or null if everything should be repainted.
 */
export function dirtyRects(before, after) {
  /** @type {Bounds[]} */
  const changes = [];
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    if (before[i] !== after[i]) addChanges(changes, before[i], after[i]);
    if (changes.length > MAX_CHANGES) return null;
  }
  const merged = mergeOverlapping(changes);
  return merged.length > MAX_DIRTY_RECTS ? null : merged;
}

/**
 * Replaces overlapping areas by their bounding box until none overlap. Empties `areas`.
 * @param {Bounds[]} areas
 */
function mergeOverlapping(areas) {
  /** @type {Bounds[]} */
  const disjoint = [];
  for (let area = areas.pop(); area; area = areas.pop()) {
    const { left, top, right, bottom } = area;
    const overlapIndex = disjoint.findIndex((other) => intersects(other, area));
    if (overlapIndex < 0) {
      disjoint.push(area);
      continue;
    }
    const [other] = disjoint.splice(overlapIndex, 1);
    areas.push({
      left: Math.min(left, other.left),
      top: Math.min(top, other.top),
      right: Math.max(right, other.right),
      bottom: Math.max(bottom, other.bottom),
    });
  }
  return disjoint;
}

/**
 * Appends to `changes` the areas where two versions of a shape differ.
 * @param {Bounds[]} changes
 * @param {Shape | undefined} before
 * @param {Shape | undefined} after
 */
function addChanges(changes, before, after) {
  if (before && after && sameStyle(before, after)) {
    if (!("lines" in before || "centers" in before)) return;
    const shape = /** @type {Path | Circles} */ (after);
    const piecesBefore = piecesOf(before);
    const piecesAfter = piecesOf(shape);
    for (
      let i = 0;
      i < Math.max(piecesBefore.length, piecesAfter.length) && changes.length <= MAX_CHANGES;
      i++
    ) {
      if (sameNumbers(piecesBefore[i], piecesAfter[i])) continue;
      for (const region of changedRegions(shape, piecesBefore[i] ?? [], piecesAfter[i] ?? []))
        changes.push(pieceBounds(shape, region));
    }
  } else {
    for (const shape of [before, after]) if (shape) changes.push(...shapeBounds(shape));
  }
}

/**
 * The regions that change when a piece moves, each as x, y, x, y, …. An undashed rectangle changes only
 * between the old and new position of each side. Any other piece changes everywhere it was or now is.
 * @type {(shape: Path | Circles, before: number[], after: number[]) => number[][]}
 */
function changedRegions(shape, before, after) {
  if (shape.dash || !isRect(shape, before) || !isRect(shape, after)) return [before.concat(after)];
  const sweeps = [];
  for (let corner = 0; corner < 8; corner += 2) {
    // The sides come in the order top, right, bottom, left, so they move in y, x, y, x.
    const moving = corner + (corner % 4 ? 0 : 1);
    if (before[moving] !== after[moving])
      sweeps.push(sideFrom(before, corner).concat(sideFrom(after, corner)));
  }
  return sweeps;
}

/** @type {(rect: number[], corner: number) => number[]} */
const sideFrom = (rect, corner) => [
  rect[corner],
  rect[corner + 1],
  rect[(corner + 2) % 8],
  rect[(corner + 3) % 8],
];

/**
 * The bounds of one piece of a shape, including its stroke and antialiasing.
 * @param {Path | Circles} shape
 * @param {number[]} piece x, y, x, y, ….
 * @returns {Bounds}
 */
function pieceBounds(shape, piece) {
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < piece.length; i += 2) {
    area.left = Math.min(area.left, piece[i]);
    area.right = Math.max(area.right, piece[i]);
    area.top = Math.min(area.top, piece[i + 1]);
    area.bottom = Math.max(area.bottom, piece[i + 1]);
  }
  return inflate(area, (shape.kind === "circles" ? shape.radius : 0) + (shape.width ?? 0) + 1);
}

/**
 * The bounds of each piece of a shape. Painting the shape changes no pixel outside them.
 * @param {Shape} shape
 * @returns {Bounds[]}
 */
export function shapeBounds(shape) {
  if (shape.kind === "strip") return [shape.area];
  if (shape.kind === "text")
    return [inflate(boundsAround([shape.x, shape.y], ...textSize(shape.text, shape.size)), shape.size / 3)];
  return piecesOf(shape).map((piece) => pieceBounds(shape, piece));
}

/**
 * Whether two shapes differ at most in their pieces.
 * @param {Record<string, any>} a
 * @param {Record<string, any>} b
 */
function sameStyle(a, b) {
  if (Object.keys(a).length !== Object.keys(b).length) return false;
  for (const key in a) {
    if (a[key] === b[key] || key === "lines" || key === "centers") continue;
    // A strip's levels are long, and count as equal only when they are the same array.
    if (key === "levels" || typeof a[key] !== "object" || JSON.stringify(a[key]) !== JSON.stringify(b[key]))
      return false;
  }
  return true;
}

/** @param {number[] | undefined} a @param {number[] | undefined} b */
function sameNumbers(a, b) {
  if (!a || a.length !== b?.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
