// Stores a figure's points.

import { times } from "./arrays.js";

/** @import { Point } from "./geometry.js" */

/**
 * Points per chunk. With a million points, an edit copies one chunk and the list of chunks, about 8 kB each.
 */
const CHUNK_SIZE = 512;
/**
 * Up to this many points, a removal keeps the others in order. With more, the last point takes the removed
 * index.
 */
const MAX_ORDERED_REMOVAL = 4096;

/**
 * An immutable list of points. An edit copies one chunk and shares the rest, so undo can keep every version
 * of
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
    for (let start = 0; start < count; start += CHUNK_SIZE)
      chunks.push(flat.subarray(2 * start, 2 * (start + CHUNK_SIZE)));
    return new PointList(count, chunks, { size: count });
  }

  /** @param {number} index @returns {Point} */
  at(index) {
    const chunk = this.chunks[Math.floor(index / CHUNK_SIZE)];
    const offset = 2 * (index % CHUNK_SIZE);
    return [chunk[offset], chunk[offset + 1]];
  }

  /**
   * @param {number} index Use `count` to add a point.
   * @param {Point} point
   */
  with(index, point) {
    const [chunkIndex, offset] = [Math.floor(index / CHUNK_SIZE), 2 * (index % CHUNK_SIZE)];
    const chunks = [...this.chunks];
    const old = chunks[chunkIndex] ?? [];
    chunks[chunkIndex] = new Float64Array(Math.max(old.length, offset + 2));
    chunks[chunkIndex].set(old);
    chunks[chunkIndex].set(point, offset);
    return new PointList(Math.max(this.count, index + 1), chunks, this.origin);
  }

  /** @param {number} index */
  without(index) {
    const count = this.count - 1;
    if (count > MAX_ORDERED_REMOVAL)
      return new PointList(count, this.with(index, this.at(count)).chunks, this.origin);
    const shifted = this.flat().copyWithin(2 * index, 2 * index + 2);
    return PointList.of(shifted.subarray(0, 2 * count));
  }

  flat() {
    const flat = new Float64Array(2 * this.count);
    for (let start = 0; start < this.count; start += CHUNK_SIZE)
      flat.set(this.chunks[start / CHUNK_SIZE].subarray(0, 2 * (this.count - start)), 2 * start);
    return flat;
  }

  toArray() {
    return times(this.count, (index) => this.at(index));
  }

  /** @param {Point} point */
  includes([x, y]) {
    return this.flat().some((at, i, flat) => i % 2 === 0 && at === x && flat[i + 1] === y);
  }

  /** @param {PointList} other */
  equals(other) {
    return this.changesSince(other, 0) !== null;
  }

  /**
   * @param {PointList} old
   * @param {number} limit
   * @returns {number[] | null} The indices that were moved, added or removed, ascending; null if over
   *   `limit`.
   */
  changesSince(old, limit) {
    const [commonCount, end] = [Math.min(this.count, old.count), Math.max(this.count, old.count)];
    const changes = [];
    for (let start = 0; start < end && changes.length <= limit; start += CHUNK_SIZE) {
      const [chunk, oldChunk] = [this.chunks[start / CHUNK_SIZE], old.chunks[start / CHUNK_SIZE]];
      if (chunk === oldChunk && start + CHUNK_SIZE <= commonCount) continue;
      for (let index = start, i = 0; index < end && i < 2 * CHUNK_SIZE; index++, i += 2) {
        if (index >= commonCount || chunk[i] !== oldChunk[i] || chunk[i + 1] !== oldChunk[i + 1])
          changes.push(index);
      }
    }
    return changes.length > limit ? null : changes;
  }
}
