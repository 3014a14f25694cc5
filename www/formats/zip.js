// Load this module with a dynamic import. fflate computes lookup tables when it loads, which would delay the
// first figure.

import { strToU8, zipSync } from "fflate/browser";

/** @param {Record<string, string>} files The text of each file, by name. */
export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
