// The package's entry point. It touches no DOM.

/**
 * @typedef {import("./figure/solver/types.js").Points} Points
 * @typedef {import("./figure/solver/types.js").Rect} Rect
 * @typedef {import("./figure/solver/types.js").AnchoredRect} AnchoredRect
 * @typedef {import("./figure/solver/types.js").Solution} Solution
 * @typedef {import("./figure/solver/types.js").GeneralSolution} GeneralSolution
 * @typedef {import("./figure/solver/types.js").Step} Step
 * @typedef {import("./figure/solver/types.js").Verdict} Verdict
 * @typedef {import("./figure/solver/types.js").RuleViolation} RuleViolation
 */

import { init as load } from "./figure/solver/wasm.js";

export { check, improve, solve, solveGeneral } from "./figure/solver/solve.js";
export { parsePoints } from "./formats/import/index.js";

/**
 * Loads the solver. Nothing is fetched, and calling this again is harmless.
 * @type {() => Promise<void>}
 */
export const init = load;
