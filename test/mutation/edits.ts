// Which files' guards are switched off, and the soundness conditions that have not the shape of a guard.
import { CLAUSAL_EDITS } from "./edits/clausal.ts";
import { INPUT_EDITS } from "./edits/input.ts";
import { PROVED_EDITS } from "./edits/proved.ts";
import { VERDICT_EDITS } from "./edits/verdict.ts";
import { VERIPB_EDITS } from "./edits/veripb.ts";

export const GUARDED = [
  "src/trusted/clausal/wasm/*.ts",
  "src/trusted/{checkers,cubes,problems,signatures,statements,stored,verdict,veripb}/**/*.ts",
  "src/trusted/proved/*.ts",
  "src/trusted/input/{bzip2,chunks,decompress,encoding,gzip,input,reservation,sha256,source,xz,zstd}.ts",
  "src/trusted/{decide,expectation,scope}.ts",
  "src/{claim,signing}/*.ts",
  "src/advice/{cover/*,leaf-schedule,proved-veripb/adviser,proved-veripb/step-writer}.ts",
];

/** The first two only run out of room. The last never refuses a step: it leaves that to the rules in TypeScript. */
export const UNGUARDED = [
  "src/trusted/clausal/wasm/memory.ts",
  "src/trusted/proved/heap-size.ts",
  "src/trusted/veripb/wasm/*.ts",
];

/** By file: source with a part in « », and what that part turns into (see `Edit`). */
export const EDITS: Record<string, string[][]> = {};
for (const list of [CLAUSAL_EDITS, VERIPB_EDITS, VERDICT_EDITS, PROVED_EDITS, INPUT_EDITS]) {
  for (const [file, edits] of Object.entries(list)) EDITS[file] = [...(EDITS[file] ?? []), ...edits];
}
