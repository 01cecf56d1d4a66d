// The library, as every runtime has it.
export { type CheckRequest, check } from "./check.ts";
export * from "./cubes/index.ts";
export { UsageError } from "./failure.ts";
export { DEFAULT_LIMITS, type Limits } from "./limits.ts";
export type { ByteSource, CertificateFormat, CheckOptions, InputFile, MemoryPool, Progress } from "./options.ts";
export * from "./signing/index.ts";
export * from "./statements/index.ts";
export { describeVerdict } from "./verdict/describe.ts";
export type * from "./verdict/types.ts";
export { VERSION } from "./version.ts";
