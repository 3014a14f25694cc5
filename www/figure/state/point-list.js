/** @import { Point } from "./geometry.js" */

/** Points to a chunk. An edit of a million copies one chunk and a list, each of 8 kB. */
const CHUNK = 512;
/** Up to this size a removal keeps the others in order. Past it, the last point fills the gap. */
const ORDERLY_REMOVAL = 4096;

/**
 * An immutable list of points. An edit copies one chunk and shares the rest, so undo can keep every version of
 * a million points, and two versions can be compared by looking only where they differ.
 */
export class PointList {
  /** @param {number} count @param {readonly Float64Array[]} chunks @param {{size: number}} origin */
  constructor(count, chunks, origin) {
    this.count = count;
    this.chunks = chunks;
    /** Lists with the same origin share most of their memory. */
    this.origin = origin;
  }

  /** @param {ArrayLike<number>} coordinates x, y, x, y, …, which are copied. */
  static of(coordinates) {
    const flat = new Float64Array(coordinates);
    const count = flat.length / 2;
    const chunks = [];
    for (let start = 0; start < count; start += CHUNK)
      chunks.push(flat.subarray(2 * start, 2 * (start + CHUNK)));
    return new PointList(count, chunks, { size: count });
  }

  /** @param {number} index @returns {Point} */
  at(index) {
    const chunk = this.chunks[Math.floor(index / CHUNK)];
    const offset = 2 * (index % CHUNK);
    return [chunk[offset], chunk[offset + 1]];
  }

  /** @param {number} index Use `count` to add a point. @param {Point} point */
  with(index, point) {
    const [slot, offset] = [Math.floor(index / CHUNK), 2 * (index % CHUNK)];
    const chunks = [...this.chunks];
    const old = chunks[slot] ?? [];
    chunks[slot] = new Float64Array(Math.max(old.length, offset + 2));
    chunks[slot].set(old);
    chunks[slot].set(point, offset);
    return new PointList(Math.max(this.count, index + 1), chunks, this.origin);
  }

  /** @param {number} index */
  without(index) {
    const count = this.count - 1;
    if (count > ORDERLY_REMOVAL)
      return new PointList(count, this.with(index, this.at(count)).chunks, this.origin);
    const closedUp = this.flat().copyWithin(2 * index, 2 * index + 2);
    return PointList.of(closedUp.subarray(0, 2 * count));
  }

  flat() {
    const flat = new Float64Array(2 * this.count);
    for (let start = 0; start < this.count; start += CHUNK)
      flat.set(this.chunks[start / CHUNK].subarray(0, 2 * (this.count - start)), 2 * start);
    return flat;
  }

  toArray() {
    return Array.from({ length: this.count }, (_, index) => this.at(index));
  }

  /** @param {Point} point */
  includes([x, y]) {
    return this.flat().some((at, i, flat) => i % 2 === 0 && at === x && flat[i + 1] === y);
  }

  /**
   * @param {PointList} old
   * @param {number} limit
   * @returns {number[] | null} The indices that were moved, added or removed, ascending; null if over `limit`.
   */
  changesSince(old, limit) {
    const [shared, end] = [Math.min(this.count, old.count), Math.max(this.count, old.count)];
    const changes = [];
    for (let start = 0; start < end && changes.length <= limit; start += CHUNK) {
      const [ours, theirs] = [this.chunks[start / CHUNK], old.chunks[start / CHUNK]];
      if (ours === theirs && start + CHUNK <= shared) continue;
      for (let index = start, i = 0; index < end && i < 2 * CHUNK; index++, i += 2) {
        if (index >= shared || ours[i] !== theirs[i] || ours[i + 1] !== theirs[i + 1]) changes.push(index);
      }
    }
    return changes.length > limit ? null : changes;
  }
}
