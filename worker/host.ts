// workerd takes WebAssembly only as imported files.

import backward from "../dist/backward.wasm";
import clausal from "../dist/clausal.wasm";
import pseudoBoolean from "../dist/pseudo-boolean.wasm";
import xz from "../dist/xz.wasm";
import zstd from "../dist/zstd.wasm";
import type { Host } from "../src/library/front-end.ts";
import { workerdHost } from "../src/library/front-end-service.ts";

export const workerHost: Host = workerdHost({ backward, clausal, "pseudo-boolean": pseudoBoolean, xz, zstd });
