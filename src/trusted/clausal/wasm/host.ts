// What the kernel calls in TypeScript (src/trusted/clausal/wasm-instance.ts). Each may throw, which ends the check.

/** Asks leave to grow the memory by this many bytes. */
export declare function reserve(bytes: f64): void;
export declare function spend(units: f64): void;
/** Never returns. `hint` is the address of the hint to blame, or 0; `subject` a clause's id or a literal. */
export declare function fail(fault: i32, hint: usize, subject: f64): void;
/** A deletion named no live clause. */
export declare function deletedAbsent(id: f64): void;
