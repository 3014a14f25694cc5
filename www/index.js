// The package's entry point. It touches no DOM.

/**
 * @typedef {import("./figure/solver/types.js").Points} Points
 * @typedef {import("./figure/state/geometry.js").Rect} Rect
 * @typedef {import("./figure/state/geometry.js").AnchoredRect} AnchoredRect
 * @typedef {import("./figure/solver/types.js").Solution} Solution
 * @typedef {import("./figure/solver/types.js").GeneralSolution} GeneralSolution
 * @typedef {import("./figure/solver/improve.js").Step} Step
 */

import { init as load } from "./figure/solver/wasm.js";

export { improve } from "./figure/solver/improve.js";
export { solve, solveGeneral } from "./figure/solver/solve.js";
export { parsePoints } from "./formats/import/index.js";

/**
 * Readies the solver. It fetches nothing, and may be called more than once.
 * @type {() => Promise<void>}
 */
export const init = load;
