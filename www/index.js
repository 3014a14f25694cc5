// The package's entry point. It touches no DOM.

/**
 * @typedef {import("./solver/types.js").Points} Points
 * @typedef {import("./solver/types.js").Rect} Rect
 * @typedef {import("./solver/types.js").AnchoredRect} AnchoredRect
 * @typedef {import("./solver/types.js").Solution} Solution
 * @typedef {import("./solver/types.js").GeneralSolution} GeneralSolution
 */

import { init as load } from "./solver/wasm.js";

export { parsePoints } from "./files/import/index.js";
export { solve, solveGeneral } from "./solver/solve.js";

/**
 * Readies the solver. It fetches nothing, and may be called more than once.
 * @type {() => Promise<void>}
 */
export const init = load;
