// A few candidate rectangles as strings. Only the full page's module can answer.

import { ask, statementOf } from "./wasm.js";

/** @import { AnchoredRect, Pair } from "../state/geometry.js" */

/**
 * @typedef {{rectangle: AnchoredRect, chosen: boolean, path: Pair[]}} Curve
 *   Its path starts outside Q. It is `chosen` if its rectangle belongs to the optimum.
 */

/** @type {(figure: import("../state/figure.js").Figure) => {strings: Curve[], crossings: Pair[]}} */
export const outerStrings = (figure) => ask(statementOf(figure), (rust) => rust.strings());
