// The host for a runtime that has only Web standards, such as a browser.

import type { Host } from "../../trusted/host.ts";
import { portableSha256 } from "../../trusted/input/sha256.ts";

export const webHost: Host = {
  compile: async (name) => WebAssembly.compile((await import("../embedded-wasm.ts")).embeddedWasm(name)),
  sha256: portableSha256,
  async *gunzip(compressed) {
    yield* (await import("../../trusted/input/gzip.ts")).gunzip(compressed);
  },
  pause: () => new Promise((resolve) => setTimeout(resolve)),
  threads: async () => undefined,
};
