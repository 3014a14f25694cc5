// Marks over a figure, as data in Q's coordinates. Widths are in the scene's units.

/** @import { Pair, Rect } from "../state/geometry.js" */

/**
 * @typedef {"ink" | "paper" | "grid" | "hole" | "accent" | "glow" | number} Tone A number is that point's colour.
 * @typedef {{kind: "patch", rect: Rect, tone: Tone, wash?: number, width?: number, dashed?: boolean, hatched?: boolean}} Patch
 *   `wash` is the opacity of its fill, and `width` that of its outline.
 * @typedef {{kind: "line", from: Pair, to: Pair, tone: Tone, width: number, head?: "middle" | "end"}} Line
 * @typedef {{kind: "ring" | "dot", at: Pair, tone: Tone}} Ring
 * @typedef {{kind: "badge", at: Pair, tone: Tone, text: string, towards?: Pair}} Badge
 *   It stands a little way from `at` if it has somewhere to go `towards`.
 * @typedef {Patch | Line | Ring | Badge} Mark
 */

/** @type {(rect: Rect, tone: Tone, look: Partial<Patch>) => Patch} */
export const patch = (rect, tone, look) => ({ kind: "patch", rect, tone, ...look });

/** @type {(from: Pair, to: Pair, tone: Tone, width: number, head?: Line["head"]) => Line} */
export const line = (from, to, tone, width, head) => ({ kind: "line", from, to, tone, width, head });

/** @type {(at: Pair, tone?: Tone) => Ring} */
export const dot = (at, tone = "ink") => ({ kind: "dot", at, tone });

/** @type {(at: Pair, tone?: Tone) => Ring} */
export const ring = (at, tone = "ink") => ({ kind: "ring", at, tone });

/** @type {(at: Pair, text: string, tone?: Tone, towards?: Pair) => Badge} */
export const badge = (at, text, tone = "ink", towards) => ({ kind: "badge", at, text, tone, towards });
