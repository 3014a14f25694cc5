// Each character can match in only one way, so a failure takes linear time.
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** @param {string} text */
function parseDecimal(text) {
  const plain = text.trim();
  const value = DECIMAL.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/**
 * Reads a decimal ("-1.5e3", ".5", "5.") or a fraction ("1/3").
 * @param {string} text
 * @returns {number} a finite number, or NaN for anything else ("", "0x10", "1e999", "1/0")
 */
export function parseNumber(text) {
  // A fraction of two decimals with exponents has at most four signs.
  const plain = text.includes("−") ? text.split("−", 6).join("-") : text;
  const slash = plain.indexOf("/");
  if (slash < 0) return parseDecimal(plain);
  const value = parseDecimal(plain.slice(0, slash)) / parseDecimal(plain.slice(slash + 1));
  return Number.isFinite(value) ? value : NaN;
}
