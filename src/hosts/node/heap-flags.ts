// V8's flags hold for the whole process, so only a program may allow them, and not a library.
import { builtIn } from "./built-in.ts";

const ALLOWED_KEY = "proofseal heap flags";

/** Threads that start later inherit it. */
export function allowHeapFlags(): void {
  builtIn("node:worker_threads").setEnvironmentData(ALLOWED_KEY, true);
}

/** Call it late: with changed flags Node compiles its own modules anew, and a thread starts three times slower. */
export function slowHeapGrowth(): void {
  if (!builtIn("node:worker_threads").getEnvironmentData(ALLOWED_KEY)) return;
  builtIn("node:v8").setFlagsFromString("--heap-growing-percent=50 --semi-space-growth-factor=1");
}
