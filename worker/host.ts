// workerd takes WebAssembly only as imported files.

import adviser from "../dist/adviser.wasm";
import backward from "../dist/backward.wasm";
import clausal from "../dist/clausal.wasm";
import provedClausal from "../dist/proved-clausal.wasm";
import pseudoBoolean from "../dist/pseudo-boolean.wasm";
import xz from "../dist/xz.wasm";
import zstd from "../dist/zstd.wasm";
import type { Host } from "../src/library/front-end.ts";
import { workerdHost } from "../src/library/front-end-service.ts";

export const workerHost: Host = workerdHost({
  adviser,
  backward,
  clausal,
  "proved-clausal": provedClausal,
  "pseudo-boolean": pseudoBoolean,
  xz,
  zstd,
});
