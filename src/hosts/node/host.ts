import type { Host } from "../../trusted/host.ts";
import { portableSha256 } from "../../trusted/input/sha256.ts";
import { builtIn } from "./built-in.ts";
import { readWasm } from "./distribution.ts";
import { nodeHeap } from "./heap.ts";

/** Below this many bytes, hashing in JavaScript takes less time than loading node:crypto. */
const WORTH_NATIVE_HASH = 8192;

export const nodeHost: Host = {
  compile: async (name) => new WebAssembly.Module(readWasm(name)),
  sha256(expectedBytes = Infinity) {
    if (expectedBytes < WORTH_NATIVE_HASH) return portableSha256();
    const hash = builtIn("node:crypto").createHash("sha256");
    return { update: (bytes) => void hash.update(bytes), hex: () => hash.digest("hex") };
  },
  async *gunzip(compressed) {
    yield* (await import("../zlib-gunzip.ts")).gunzip(compressed);
  },
  pause: () => new Promise((resolve) => setImmediate(resolve)),
  heap: nodeHeap,
  threads: async () => (await import("./threads.ts")).nodeThreads,
};
