import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Host } from "../core/host.ts";
import { distributed } from "./distribution.ts";

/** The most of the heap's limit that V8 keeps for new objects. */
const YOUNG_GENERATION = 192 * 2 ** 20;

export const nodeHost: Host = {
  compile: async (name) => new WebAssembly.Module(readFileSync(distributed(`${name}.wasm`))),
  sha256() {
    const hash = createHash("sha256");
    return { update: (bytes) => void hash.update(bytes), hex: () => hash.digest("hex") };
  },
  async *gunzip(compressed) {
    yield* (await import("./gunzip.ts")).gunzip(compressed);
  },
  pause: () => new Promise((resolve) => setImmediate(resolve)),
  isHeapNearlyFull() {
    // Loaded only by a check that has grown large.
    const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
    const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
    return used > 0.75 * (limit - Math.min(limit / 2, YOUNG_GENERATION));
  },
  threads: async () => (await import("./threads.ts")).nodeThreads,
};
