// The library, as every runtime has it.

import { webHost } from "../hosts/web/host.ts";
import { adoptDefaultHost } from "../trusted/host.ts";

adoptDefaultHost(webHost);

export * from "../signing/index.ts";
export * from "../trusted/cubes/index.ts";
export { UsageError } from "../trusted/failure.ts";
export { DEFAULT_LIMITS, type Limits } from "../trusted/limits.ts";
export type {
  ByteSource,
  CertificateFormat,
  CheckOptions,
  InputFile,
  MemoryPool,
  Progress,
} from "../trusted/options.ts";
export * from "../trusted/statements/index.ts";
export { describeVerdict } from "../trusted/verdict/describe.ts";
export type * from "../trusted/verdict/types.ts";
export { VERSION } from "../trusted/version.ts";
export { type CheckRequest, check } from "./check.ts";
