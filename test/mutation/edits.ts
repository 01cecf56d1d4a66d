// Which files' guards are switched off, and the soundness conditions that have not the shape of a guard.
import { CLAUSAL_EDITS } from "./edits/clausal.ts";
import { PROVED_EDITS } from "./edits/proved.ts";
import { PSEUDO_BOOLEAN_EDITS } from "./edits/pseudo-boolean.ts";
import { VERDICT_EDITS } from "./edits/verdict.ts";

export const GUARDED = [
  "src/kernel/clausal/*.ts",
  "src/core/{cubes,problems,pseudo-boolean,signing,statements,verdict}/**/*.ts",
  "src/core/proved/*.ts",
];
/** The first only runs out of room. The others advise the proved engine, which believes none of it. */
export const UNGUARDED = [
  "src/kernel/clausal/memory.ts",
  "src/core/proved/clausal-{adviser,slots,memory}.ts",
  "src/core/proved/pseudo-boolean-{elaborator,hints,slots,wire}.ts",
];

/** By file: source with a part in « », and what that part turns into (see `Edit`). */
export const EDITS: Record<string, string[][]> = {};
for (const list of [CLAUSAL_EDITS, PSEUDO_BOOLEAN_EDITS, VERDICT_EDITS, PROVED_EDITS]) {
  for (const [file, edits] of Object.entries(list)) EDITS[file] = [...(EDITS[file] ?? []), ...edits];
}
