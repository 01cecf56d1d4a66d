// Which files' guards are switched off, and the soundness conditions that have not the shape of a guard.
import { CLAUSAL_EDITS } from "./edits/clausal.ts";
import { PSEUDO_BOOLEAN_EDITS } from "./edits/pseudo-boolean.ts";
import { VERDICT_EDITS } from "./edits/verdict.ts";

export const GUARDED = [
  "src/kernel/clausal/*.ts",
  "src/core/{cubes,problems,pseudo-boolean,signing,statements,verdict}/**/*.ts",
];
/** These only run out of room. */
export const UNGUARDED = ["src/kernel/clausal/memory.ts"];

/** By file: source with a part in « », and what that part turns into (see `Edit`). */
export const EDITS: Record<string, string[][]> = { ...CLAUSAL_EDITS, ...PSEUDO_BOOLEAN_EDITS, ...VERDICT_EDITS };
