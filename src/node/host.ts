import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Host } from "../core/host.ts";
import { distributed } from "./distribution.ts";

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
  threads: async () => (await import("./threads.ts")).nodeThreads,
};
