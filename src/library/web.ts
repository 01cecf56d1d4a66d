// The library, as every runtime has it.
import { webHost } from "../hosts/web/host.ts";
import { adoptDefaultHost } from "../trusted/host.ts";

adoptDefaultHost(webHost);

export type { CertificateFormat } from "../advice/systems/index.ts";
export { describeVerdict } from "../claim/describe.ts";
export type { EncodeRequest } from "../claim/encode.ts";
export type { CheckOptions } from "../claim/options.ts";
export type { TrimSizes } from "../export/trim.ts";
export { generateKeyPair, importSigningKey, type KeySource, type PrivateJwk } from "../signing/keys.ts";
export type { MergeRequest } from "../signing/merge-shards.ts";
export type { EnvelopeSource } from "../signing/read-envelopes.ts";
export type { Verification, VerifiedFile, VerifyFailure } from "../signing/verification.ts";
export type { VerifyRequest } from "../signing/verify.ts";
export type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
export type { EngineChoice } from "../trusted/engine-choice.ts";
export { UsageError } from "../trusted/failure.ts";
export { BUILD } from "../trusted/generated/build.ts";
export { DEFAULT_LIMITS, type Limits } from "../trusted/limits.ts";
export type { ByteSource, InputFile, MemoryPool, Progress } from "../trusted/options.ts";
export type { EncodingFormat } from "../trusted/problems/encoding-format.ts";
export type { Envelope } from "../trusted/signatures/dsse.ts";
export type { PublicJwk, SigningKey } from "../trusted/signatures/keys.ts";
export type { SignedList, UncheckedFiles, VerdictList } from "../trusted/signatures/list.ts";
export type { SignedVerdict } from "../trusted/signatures/open.ts";
export { signVerdict } from "../trusted/signatures/sign.ts";
export { type DatedVerdict, PREDICATE_TYPE } from "../trusted/signatures/statement.ts";
export type * from "../trusted/verdict/types.ts";
export { VERDICT_SCHEMA } from "../trusted/verdict/types.ts";
export { VERSION } from "../trusted/version.ts";
export { check, checkCubes, checkProblem, checkProblemCubes, checkValue } from "./check.ts";
export type {
  AnyCheckRequest,
  ChainFiles,
  CheckRequest,
  CubeFiles,
  CubesRequest,
  ProblemCubesRequest,
  ProblemRequest,
  StageFiles,
  ValueRequest,
} from "./requests.ts";
export { type CoqResult, encode, exportCoq, mergeShards, verify } from "./tasks.ts";
export { type TrimRequest, type TrimResult, trim } from "./trim.ts";
