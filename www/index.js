// The package's entry point. It touches no DOM.

/**
 * @typedef {import("./solver/types.js").Points} Points
 * @typedef {import("./state/geometry.js").Rect} Rect
 * @typedef {import("./state/geometry.js").AnchoredRect} AnchoredRect
 * @typedef {import("./solver/types.js").Solution} Solution
 * @typedef {import("./solver/types.js").GeneralSolution} GeneralSolution
 * @typedef {import("./solver/improve.js").Step} Step
 */

import { init as load } from "./solver/wasm.js";

export { parsePoints } from "./formats/import/index.js";
export { improve } from "./solver/improve.js";
export { solve, solveGeneral } from "./solver/solve.js";

/**
 * Readies the solver. It fetches nothing, and may be called more than once.
 * @type {() => Promise<void>}
 */
export const init = load;
