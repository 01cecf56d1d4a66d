import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import { assertExpectation, describeUnmet, meetsExpectation } from "../trusted/expectation.ts";
import { asInputFile } from "../trusted/input/source.ts";
import type { ByteSource, InputFile } from "../trusted/options.ts";
import type { Envelope } from "../trusted/signatures/dsse.ts";
import {
  EnvelopeError,
  type EnvelopeErrorCode,
  openEnvelope,
  type SignedVerdict,
  splitEnvelopes,
  type Unopened,
} from "../trusted/signatures/open.ts";
import { describeConclusion } from "../trusted/verdict/describe.ts";
import type { Expectation, InputRecord, Verdict } from "../trusted/verdict/types.ts";
import { importPublicKeys, type KeySource } from "./keys.ts";
import { type FileFault, matchFiles, type VerifiedFile } from "./match-files.ts";

/** Failures in a named text give that name as their `file`. */
export type EnvelopeSource = Envelope | string | { name: string; text: string };

export interface VerifyRequest {
  /** An envelope or the text of an `.intoto.jsonl` file, or several of these. */
  envelopes: EnvelopeSource | readonly EnvelopeSource[];
  /** The keys to trust: a JWK, a JWKS or SPKI PEM. */
  keys: KeySource;
  /** What every verdict must conclude, as for `check`. */
  expect?: Expectation;
  /** Each must have a signed digest, whatever its name. */
  files?: readonly (InputFile | ByteSource)[];
  /** The leaves of a cube-and-conquer proof, which together must have a signed digest. */
  leaves?: LeafFiles;
  signal?: AbortSignal;
}

export interface VerifyFailure {
  code: EnvelopeErrorCode | "not-verified" | "unexpected-conclusion" | FileFault["code"];
  message: string;
  /** The line of the envelope at fault, in text with several. */
  line?: number;
  /** The name of the file at fault. */
  file?: string;
}

export type { VerifiedFile };

export interface Verification {
  /** Every signature holds, every verdict is verified and as expected, and every file has a signed digest. */
  ok: boolean;
  /** Those whose signatures hold, rejections among them. */
  verdicts: SignedVerdict[];
  files: VerifiedFile[];
  failures: VerifyFailure[];
  /** Only where the request has keys that mean nothing. */
  warnings?: string[];
}

/** Why a verdict is not one to rely on or to release. A shard never is: it says nothing of the whole formula. */
export function objectionTo(verdict: Verdict, expect: string | undefined): VerifyFailure | undefined {
  if (verdict.status !== "verified") {
    return { code: "not-verified", message: `the verdict is ${verdict.status}: ${verdict.error.message}` };
  }
  const { conclusion } = verdict;
  if (conclusion.kind !== "shard" && meetsExpectation(conclusion, expect)) return undefined;
  const but =
    conclusion.kind === "shard"
      ? "a shard proves nothing by itself: merge the shards"
      : describeUnmet(conclusion, expect);
  return {
    code: "unexpected-conclusion",
    message: `the verdict is that ${describeConclusion(conclusion)}, but ${but}`,
  };
}

function unopened(source: EnvelopeSource): (Unopened & { file?: string })[] {
  const isNamed = typeof source === "object" && source !== null && "text" in source && !("payload" in source);
  const { name, text } = isNamed ? source : { name: undefined, text: source };
  const found = splitEnvelopes(typeof text === "string" ? text : JSON.stringify(text ?? null));
  // An empty file must fail, even among good ones.
  return (found.length > 0 ? found : [{ envelope: undefined }]).map((each) => ({ ...each, file: name }));
}

/**
 * Whether an unsigned copy of the verdict, beside the envelope, equals the signed one. People will read the copy, and
 * trust it once the file has passed.
 */
function isTrueCopy(copy: unknown, verdict: Verdict): boolean {
  const sorted = (_key: string, value: unknown): unknown =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const forms = [verdict, { ...verdict, checkedAt: undefined }].map((form) => JSON.stringify(form, sorted));
  return forms.includes(JSON.stringify(copy, sorted));
}

export async function verifyEnvelopes(request: VerifyRequest): Promise<Verification> {
  const { envelopes, expect, signal } = request;
  if (expect !== undefined) assertExpectation(expect);
  const keys = await importPublicKeys(request.keys);
  const given = (request.files ?? []).map((file) => asInputFile("file" as InputRecord["role"], file));
  const found = [envelopes].flat().flatMap(unopened);

  const verdicts: SignedVerdict[] = [];
  const failures: VerifyFailure[] = [];
  if (found.length === 0) failures.push({ code: "malformed-envelope", message: "there is no envelope" });
  for (const { envelope, copies = [], ...place } of found) {
    signal?.throwIfAborted();
    try {
      const signed = await openEnvelope(envelope, keys);
      verdicts.push(signed);
      if (!copies.every((copy) => isTrueCopy(copy, signed.verdict))) {
        throw new EnvelopeError("bad-signature", "the verdict beside the envelope is not the one that is signed");
      }
      const objection = objectionTo(signed.verdict, expect);
      if (objection) failures.push({ ...objection, ...place });
    } catch (error) {
      if (!(error instanceof EnvelopeError)) throw error;
      failures.push({ code: error.code, message: error.message, ...place });
    }
  }

  // With no verdict to match them against, reading gigabytes would only add noise to the failure.
  if (verdicts.length === 0) return { ok: false, verdicts, files: [], failures };
  const opened = verdicts.map(({ verdict }) => verdict);
  const { files, faults } = await matchFiles(given, request.leaves, opened, signal);
  failures.push(...faults);
  return { ok: failures.length === 0, verdicts, files, failures };
}
