// Which parts of a picture a new scene changes, so that only those are repainted.

import { boundsAround, inflate, intersects, isRect, piecesOf, textSize } from "./shapes.js";

/** @import { Bounds, Circles, Path, Shape } from "./shapes.js" */

/** Past this many parts, painting everything is quicker than keeping track. */
const MAX_PARTS = 100;
const MAX_APART = 8;

/**
 * @param {Shape[]} before
 * @param {Shape[]} after
 * @returns {Bounds[] | null} They do not overlap. Null if too much has changed.
 */
export function dirtyRects(before, after) {
  /** @type {Bounds[]} */
  const parts = [];
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    if (before[i] !== after[i]) addChanges(parts, before[i], after[i]);
    if (parts.length > MAX_PARTS) return null;
  }
  const merged = merge(parts);
  return merged.length > MAX_APART ? null : merged;
}

/** Joins the areas that meet. @param {Bounds[]} areas */
function merge(areas) {
  /** @type {Bounds[]} */
  const apart = [];
  for (let area = areas.pop(); area; area = areas.pop()) {
    const { left, top, right, bottom } = area;
    const met = apart.findIndex((other) => intersects(other, area));
    if (met < 0) {
      apart.push(area);
      continue;
    }
    const [other] = apart.splice(met, 1);
    areas.push({
      left: Math.min(left, other.left),
      top: Math.min(top, other.top),
      right: Math.max(right, other.right),
      bottom: Math.max(bottom, other.bottom),
    });
  }
  return apart;
}

/** @param {Bounds[]} parts @param {Shape | undefined} old @param {Shape | undefined} now */
function addChanges(parts, old, now) {
  if (old && now && sameLook(old, now)) {
    if (!("lines" in old || "centers" in old)) return;
    const shape = /** @type {Path | Circles} */ (now);
    const olds = piecesOf(old);
    const nows = piecesOf(shape);
    for (let i = 0; i < Math.max(olds.length, nows.length) && parts.length <= MAX_PARTS; i++) {
      if (sameNumbers(olds[i], nows[i])) continue;
      for (const moved of movedParts(shape, olds[i] ?? [], nows[i] ?? []))
        parts.push(pieceReach(shape, moved));
    }
  } else {
    for (const shape of [old, now]) if (shape) parts.push(...shapeBounds(shape));
  }
}

/**
 * A box changes only where its sides have swept. Any other piece changes wherever it was or is.
 * @type {(shape: Path | Circles, old: number[], now: number[]) => number[][]}
 */
function movedParts(shape, old, now) {
  if (shape.dash || !isRect(shape, old) || !isRect(shape, now)) return [old.concat(now)];
  const sweeps = [];
  for (let corner = 0; corner < 8; corner += 2) {
    // The top comes first, and moves in y. The sides then alternate.
    const moving = corner + (corner % 4 ? 0 : 1);
    if (old[moving] !== now[moving]) sweeps.push(sideFrom(old, corner).concat(sideFrom(now, corner)));
  }
  return sweeps;
}

/** @type {(box: number[], corner: number) => number[]} */
const sideFrom = (box, corner) => [
  box[corner],
  box[corner + 1],
  box[(corner + 2) % 8],
  box[(corner + 3) % 8],
];

/** All that one of a shape's pieces can touch. @param {Path | Circles} shape @param {number[]} piece x, y, x, y, …. @returns {Bounds} */
function pieceReach(shape, piece) {
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < piece.length; i += 2) {
    area.left = Math.min(area.left, piece[i]);
    area.right = Math.max(area.right, piece[i]);
    area.top = Math.min(area.top, piece[i + 1]);
    area.bottom = Math.max(area.bottom, piece[i + 1]);
  }
  return inflate(area, (shape.kind === "circles" ? shape.radius : 0) + (shape.width ?? 0) + 1);
}

/** All that a shape can touch, piece by piece. @param {Shape} shape @returns {Bounds[]} */
export function shapeBounds(shape) {
  if (shape.kind === "strip") return [shape.area];
  if (shape.kind === "text")
    return [inflate(boundsAround([shape.x, shape.y], ...textSize(shape.text, shape.size)), shape.size / 3)];
  return piecesOf(shape).map((piece) => pieceReach(shape, piece));
}

/** Whether two shapes differ at most in their pieces. @param {Record<string, any>} a @param {Record<string, any>} b */
function sameLook(a, b) {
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
