/** @import { Pair } from "../solver/types.js" */
/** @typedef {Float64Array | Branch} Node */
/** @typedef {Node[]} Branch */

const BITS = 6;
const FANOUT = 1 << BITS;
/** Three levels of branches over the leaves hold 64⁴ points, more than the solver takes. */
const TOP_SHIFT = 3 * BITS;
/** Up to this size a removal keeps the others in order. Past it, the last point fills the gap. */
const ORDERLY_REMOVAL = 4096;

/**
 * An immutable list of points. An edit copies one path of a tree and shares the rest, so undo can keep every
 * version of a million points, and two versions can be compared by looking only where they differ.
 */
export class PointList {
  #root;

  /** @param {number} count @param {Node} root @param {{size: number}} origin */
  constructor(count, root, origin) {
    this.count = count;
    this.#root = root;
    /** Lists with the same origin share most of their memory. */
    this.origin = origin;
  }

  /** @param {ArrayLike<number>} coordinates x, y, x, y, …, which are copied. */
  static of(coordinates) {
    const flat = new Float64Array(coordinates);
    const count = flat.length / 2;
    /** @param {number} start @param {number} shift @returns {Node} */
    const build = (start, shift) => {
      if (shift === 0) return flat.subarray(2 * start, 2 * (start + FANOUT));
      const length = Math.min(FANOUT, Math.ceil((count - start) / (1 << shift)));
      return Array.from({ length }, (_, slot) => build(start + (slot << shift), shift - BITS));
    };
    return new PointList(count, build(0, TOP_SHIFT), { size: count });
  }

  /** @param {number} index */
  #leaf(index) {
    let node = this.#root;
    for (let shift = TOP_SHIFT; shift > 0; shift -= BITS)
      node = /** @type {Branch} */ (node)[(index >> shift) % FANOUT];
    return /** @type {Float64Array} */ (node);
  }

  /** @param {number} index @returns {Pair} */
  at(index) {
    const leaf = this.#leaf(index);
    const offset = 2 * (index % FANOUT);
    return [leaf[offset], leaf[offset + 1]];
  }

  /** @param {number} index Use `count` to add a point. @param {Pair} point */
  with(index, point) {
    /** @param {Node | undefined} node @param {number} shift @returns {Node} */
    const rewrite = (node, shift) => {
      const slot = (index >> shift) % FANOUT;
      if (shift === 0) {
        const leaf = new Float64Array(2 * FANOUT);
        leaf.set(/** @type {Float64Array} */ (node ?? []));
        leaf.set(point, 2 * slot);
        return leaf;
      }
      const branch = [.../** @type {Branch} */ (node ?? [])];
      branch[slot] = rewrite(branch[slot], shift - BITS);
      return branch;
    };
    return new PointList(Math.max(this.count, index + 1), rewrite(this.#root, TOP_SHIFT), this.origin);
  }

  /** @param {number} index */
  without(index) {
    const count = this.count - 1;
    if (count > ORDERLY_REMOVAL)
      return new PointList(count, this.with(index, this.at(count)).#root, this.origin);
    return PointList.of(
      this.flat()
        .copyWithin(2 * index, 2 * index + 2)
        .subarray(0, 2 * count),
    );
  }

  flat() {
    const flat = new Float64Array(2 * this.count);
    for (let index = 0; index < this.count; index += FANOUT) {
      flat.set(this.#leaf(index).subarray(0, 2 * (this.count - index)), 2 * index);
    }
    return flat;
  }

  pairs() {
    return Array.from({ length: this.count }, (_, index) => this.at(index));
  }

  /**
   * @param {PointList} old
   * @param {number} limit
   * @returns {number[] | null} The indices that were moved, added or removed, ascending; null if over `limit`.
   */
  changesSince(old, limit) {
    const shared = Math.min(this.count, old.count);
    /** @type {number[]} */
    const changes = [];
    /** @param {Node} a @param {Node} b @param {number} start @param {number} shift */
    const compare = (a, b, start, shift) => {
      for (let slot = 0; slot < FANOUT && changes.length <= limit; slot++) {
        const index = start + (slot << shift);
        if (index >= shared) return;
        if (shift === 0) {
          if (a[2 * slot] !== b[2 * slot] || a[2 * slot + 1] !== b[2 * slot + 1]) changes.push(index);
        } else if (a[slot] !== b[slot]) {
          compare(/** @type {Branch} */ (a)[slot], /** @type {Branch} */ (b)[slot], index, shift - BITS);
        }
      }
    };
    compare(this.#root, old.#root, 0, TOP_SHIFT);
    const end = Math.max(this.count, old.count);
    for (let index = shared; index < end && changes.length <= limit; index++) changes.push(index);
    return changes.length > limit ? null : changes;
  }
}
