// Rounding to the short decimals that a person would type.

/** @param {number} value @param {number} min @param {number} max */
export const clamp = (value, min, max) => Math.min(Math.max(value, min), max);

/**
 * @param {ArrayLike<number>} values At least one.
 * @param {number} target
 */
export function closest(values, target) {
  let best = values[0];
  for (let i = 1; i < values.length; i++)
    if (Math.abs(values[i] - target) < Math.abs(best - target)) best = values[i];
  return best;
}

/**
 * The largest of 1, 2 or 5 times a power of ten that is at most `limit`.
 * @param {number} limit
 */
export function niceStep(limit) {
  const [digits, exponent] = limit.toExponential(6).split("e").map(Number);
  return Number(`${digits >= 5 ? 5 : digits >= 2 ? 2 : 1}e${exponent}`);
}

/**
 * Removes floating-point error, as in 0.30000000000000004 → 0.3. A value that is not that close to a 12-digit
 * decimal is returned unchanged.
 * @param {number} value
 */
export function toShortDecimal(value) {
  const decimal = Number(value.toPrecision(12));
  return Math.abs(decimal - value) <= 2 * Number.EPSILON * Math.abs(value) ? decimal : value;
}

/**
 * The nearest multiple of `step`. The result is the same double that typing the number gives, such as 0.3 or
 * 2/3.
 * @param {number} value
 * @param {number} step
 */
export function roundTo(value, step) {
  const [steps, perUnit] = [Math.round(value / step), toShortDecimal(1 / step)];
  return toShortDecimal(Number.isInteger(perUnit) ? steps / perUnit : steps * step);
}
