// Makes a minified script smaller still. It is slow, but the element needs it to stay under its limit.

import { minify } from "terser";

/** The string literal of the compressed wasm. Base64 of any gzip data starts with these four letters. */
const WASM_LITERAL = /"H4sI[\w+/=]{1000,}"/;

/** @param {string} script The result must be put inside a function, because it declares `packedWasm`. */
export async function shrink(script) {
  const { code = "" } = await minify(script, { ecma: 2020, compress: { passes: 3 } });
  const [literal] = WASM_LITERAL.exec(code) ?? [];
  if (!literal) throw new Error("The script has no wasm in it.");
  // gzip finds repeats only within 32 kB, so the code compresses better if the wasm does not divide it.
  return `${code.replace(literal, " packedWasm()")}function packedWasm(){return${literal}}`;
}
