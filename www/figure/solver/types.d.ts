// The solver's types. All but the two below are generated from the Rust types.

export type * from "#wasm/bindings.js";

/** Pairs, objects, or one flat array x, y, x, y, …. The y axis points up. */
export type Points = ReadonlyArray<ArrayLike<number> | { x: number; y: number }> | Float64Array;

/** Which corner of its rectangle a point may be. */
export type Anchoring = "any" | "lower-left";
