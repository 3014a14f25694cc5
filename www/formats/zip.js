// Import this only when it is needed: on loading, fflate fills tables, which would delay the first figure.

import { strToU8, zipSync } from "fflate/browser";

/** @param {Record<string, string>} files The text of each, by name. */
export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
