// What Node loads from `dist/`. The build for users' bundlers takes embedded-distribution.ts in place of this file.
import { readFileSync } from "node:fs";
import type { Worker, WorkerOptions } from "node:worker_threads";
import { builtIn } from "./built-in.ts";

/** A file of `dist/`, whether this code runs from there or from the source. */
export function distributed(name: string): URL {
  return new URL(import.meta.url.endsWith(".ts") ? `../../../dist/${name}` : name, import.meta.url);
}

export function readWasm(name: string): Uint8Array<ArrayBuffer> {
  return readFileSync(distributed(`${name}.wasm`));
}

/** Runs `NAME-thread.ts` on a new thread. */
export function startWorker(name: string, options: WorkerOptions): Worker {
  return new (builtIn("node:worker_threads").Worker)(distributed(`${name}-thread.js`), options);
}
