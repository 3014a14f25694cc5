const ROWS_AT_ONCE = 10_000;

/**
 * A long text a few rows at a time, so that the page can breathe between them.
 * @param {number} count
 * @param {(index: number) => string} row
 */
export function* inBatches(count, row) {
  for (let start = 0; start < count; start += ROWS_AT_ONCE) {
    const length = Math.min(ROWS_AT_ONCE, count - start);
    yield Array.from({ length }, (_, i) => row(start + i)).join("");
  }
}
