// The host under workerd, which compiles no WebAssembly at run time.

import { createHash } from "node:crypto";
import type { Host } from "../../trusted/host.ts";
import { gunzip } from "../zlib-gunzip.ts";

/** `onGarbage` is told of the bytes that are left to the garbage collector. */
export function workerdHost(modules: Record<string, WebAssembly.Module>, onGarbage: (bytes: number) => void): Host {
  return {
    compile: async (name) => modules[name],
    sha256() {
      const hash = createHash("sha256");
      return { update: (bytes) => void hash.update(bytes), hex: () => hash.digest("hex") };
    },
    async *gunzip(compressed) {
      for await (const chunk of gunzip(compressed)) {
        onGarbage(chunk.length);
        yield chunk;
      }
    },
    pause: () => new Promise((resolve) => setTimeout(resolve)),
    threads: async () => undefined,
  };
}
