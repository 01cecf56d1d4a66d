// The TypeScript functions that this module calls (see ../wasm-bridge/instance.ts).

/** May throw, which ends the check. */
export declare function spend(units: f64): void;
/** The variable with this name, if it is known and may stand here; or 0. Both ends are offsets in the text. */
export declare function variableNamed(start: usize, end: usize): i32;
/** The id that has this label, or 0. */
export declare function idLabelled(start: usize, end: usize): i32;
