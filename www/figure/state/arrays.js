// Prototype.js replaces `Array.from` by a function that ignores its second argument, so our scripts do not call it.

/**
 * The results of `make` for 0, 1, … up to `length` - 1.
 * @template T
 * @param {number} length
 * @param {(index: number) => T} make
 */
export function times(length, make) {
  const items = [];
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
}
