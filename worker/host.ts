// The host under workerd, which compiles no WebAssembly at run time.
import { createHash } from "node:crypto";
import clausal from "../dist/clausal.wasm";
import pseudoBoolean from "../dist/pseudo-boolean.wasm";
import xz from "../dist/xz.wasm";
import zstd from "../dist/zstd.wasm";
import { gunzip } from "../src/hosts/zlib-gunzip.ts";
import type { Host } from "../src/trusted/host.ts";
import { noteGarbage } from "./memory.ts";

const MODULES: Record<string, WebAssembly.Module> = { clausal, "pseudo-boolean": pseudoBoolean, xz, zstd };

export const workerHost: Host = {
  compile: async (name) => MODULES[name],
  sha256() {
    const hash = createHash("sha256");
    return { update: (bytes) => void hash.update(bytes), hex: () => hash.digest("hex") };
  },
  async *gunzip(compressed) {
    for await (const chunk of gunzip(compressed)) {
      noteGarbage(chunk.length);
      yield chunk;
    }
  },
  pause: () => new Promise((resolve) => setTimeout(resolve)),
  threads: async () => undefined,
};
