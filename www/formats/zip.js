// Load this module with a dynamic import. fflate computes lookup tables when it loads, which would delay the
// first figure.

export { strToU8, zipSync } from "fflate/browser";
