// Stands in for distribution.ts in the build for users' bundlers, which can count on no file beside it.
import threadProgram from "virtual:thread-program";
import { builtIn } from "./built-in.ts";
import type * as onDisk from "./distribution.ts";

export { embeddedWasm as readWasm } from "../embedded-wasm.ts";

export const distributed: typeof onDisk.distributed = (name) => {
  throw new Error(`a bundled proofseal has no file ${name}: leave the package out of the bundle to use this feature`);
};

export const startWorker: typeof onDisk.startWorker = (name, options) =>
  new (builtIn("node:worker_threads").Worker)(`(${threadProgram})(${JSON.stringify(name)})`, {
    ...options,
    eval: true,
  });
