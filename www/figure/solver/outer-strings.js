// A few candidate rectangles as strings. Only the full page's module can answer.

import { instanceDataOf, withInstance } from "./wasm.js";

/** @import { AnchoredRect, Point } from "../state/geometry.js" */

/**
 * @typedef {{rectangle: AnchoredRect, chosen: boolean, path: Point[]}} Curve
 *   Its path starts outside Q. It is `chosen` if its rectangle belongs to the optimum.
 */

/** @type {(figure: import("../state/figure.js").Figure) => {strings: Curve[], crossings: Point[]}} */
export const outerStrings = (figure) => withInstance(instanceDataOf(figure), (rust) => rust.strings());
