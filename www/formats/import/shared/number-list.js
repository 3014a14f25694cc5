// A growing list of numbers in a typed array, which takes no room on the JavaScript heap.

/** @template {Float64Array | Uint32Array} T */
export class NumberList {
  length = 0;
  #items;
  #Type;

  /** @param {new (length: number) => T} Type */
  constructor(Type) {
    this.#Type = Type;
    this.#items = new Type(64);
  }

  /** @param {number} value */
  push(value) {
    if (this.length === this.#items.length) {
      const larger = new this.#Type(2 * this.length);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = value;
  }

  /** @param {number} count */
  dropFirst(count) {
    this.#items.copyWithin(0, count, this.length);
    this.length = Math.max(0, this.length - count);
  }

  toTypedArray() {
    return /** @type {T} */ (this.#items.slice(0, this.length));
  }
}
