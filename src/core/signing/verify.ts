import { Budget } from "../budget.ts";
import type { LeafFiles } from "../cubes/leaf.ts";
import { LeafTree } from "../cubes/leaf-tree.ts";
import { Failure, Interruption, rejected } from "../failure.ts";
import { formulaFormatNamed } from "../file-names.ts";
import { asInputFile, Source } from "../input/source.ts";
import type { ByteSource, InputFile } from "../options.ts";
import { describeConclusion } from "../verdict/describe.ts";
import { assertExpectation, meetsExpectation } from "../verdict/expectation.ts";
import type { InputRecord, Verdict } from "../verdict/types.ts";
import type { Envelope } from "./dsse.ts";
import { importPublicKeys, type KeySource } from "./keys.ts";
import {
  EnvelopeError,
  type EnvelopeErrorCode,
  openEnvelope,
  type SignedVerdict,
  splitEnvelopes,
  type Unopened,
} from "./open.ts";

/** Failures in a named text give that name as their `file`. */
export type EnvelopeSource = Envelope | string | { name: string; text: string };

export interface VerifyRequest {
  /** An envelope or the text of an `.intoto.jsonl` file, or several of these. */
  envelopes: EnvelopeSource | readonly EnvelopeSource[];
  /** The keys to trust: a JWK, a JWKS or SPKI PEM. */
  keys: KeySource;
  /** What every verdict must conclude, as for `check`. */
  expect?: string;
  /** Each must have a signed digest, whatever its name. */
  files?: readonly (InputFile | ByteSource)[];
  /** The leaves of a cube-and-conquer proof, which together must have a signed digest. */
  leaves?: LeafFiles;
  signal?: AbortSignal;
}

export interface VerifyFailure {
  code: EnvelopeErrorCode | "not-verified" | "unexpected-conclusion" | "digest-mismatch" | "wrong-role";
  message: string;
  /** The line of the envelope at fault, in text with several. */
  line?: number;
  /** The name of the file at fault. */
  file?: string;
}

export interface VerifiedFile {
  name: string;
  sha256: string;
  /** The signed inputs with this digest. */
  matches: InputRecord[];
}

export interface Verification {
  /** Every signature holds, every verdict is verified and as expected, and every file has a signed digest. */
  ok: boolean;
  /** Those whose signatures hold, rejections among them. */
  verdicts: SignedVerdict[];
  files: VerifiedFile[];
  failures: VerifyFailure[];
}

/** Why a verdict is not one to rely on or to release. A shard never is: it says nothing of the whole formula. */
export function objectionTo(verdict: Verdict, expect: string | undefined): VerifyFailure | undefined {
  if (verdict.status !== "verified") {
    return { code: "not-verified", message: `the verdict is ${verdict.status}: ${verdict.error.message}` };
  }
  const { conclusion } = verdict;
  if (conclusion.kind !== "shard" && meetsExpectation(conclusion, expect)) return undefined;
  const unmet = expect ? `${expect} was expected` : `that passes only with the expectation ${conclusion.kind}`;
  const but = conclusion.kind === "shard" ? "a shard proves nothing by itself: merge the shards" : unmet;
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

/** Whoever sees a file pass will read the verdict that stands in it in the clear, so that must be the signed one. */
function isTrueCopy(copy: unknown, verdict: Verdict): boolean {
  const sorted = (_key: string, value: unknown): unknown =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const forms = [verdict, { ...verdict, checkedAt: undefined }].map((form) => JSON.stringify(form, sorted));
  return forms.includes(JSON.stringify(copy, sorted));
}

async function digestOf(file: InputFile, signal: AbortSignal | undefined): Promise<string> {
  const source = new Source(new Budget({ signal }), "certificate", file);
  try {
    await source.drain();
    return source.record.sha256 as string;
  } catch (error) {
    throw error instanceof Interruption ? error.cause : error;
  } finally {
    source.close();
  }
}

function mismatch({ name, sha256 }: VerifiedFile, signed: InputRecord[]): VerifyFailure {
  const baseName = (path: string): string | undefined => path.split(/[\\/]/).at(-1);
  const namesake = signed.find((input) => input.sha256 && baseName(input.name) === baseName(name));
  const instead = namesake
    ? `but the signed ${namesake.name} has ${namesake.sha256}`
    : "which no verdict signs (a compressed file is signed as it was given)";
  return { code: "digest-mismatch", message: `${name} has the SHA-256 ${sha256}, ${instead}`, file: name };
}

/**
 * Whoever can have a check signed can have any formula signed in another role: a refutation may have any output
 * formula, and text that a model's reader passes over may be a formula too. The conclusion says nothing of those.
 */
function misplaced(file: VerifiedFile, verdicts: Verdict[], given: VerifiedFile[]): VerifyFailure | undefined {
  const isGiven = ({ sha256 }: InputRecord): boolean => given.some((each) => each.sha256 === sha256);
  const isInPlace = ({ role }: InputRecord, { conclusion, inputs }: Verdict): boolean => {
    if (role === "output-formula") return conclusion?.kind === "transformation" || inputs.every(isGiven);
    return !(role === "certificate" || role === "cover") || formulaFormatNamed(file.name) === undefined;
  };
  const fits = (verdict: Verdict): boolean =>
    verdict.inputs.some((input) => file.matches.includes(input) && isInPlace(input, verdict));
  if (file.matches.length === 0 || verdicts.some(fits)) return undefined;
  const message = `${file.name} is signed only as the ${file.matches[0].role} of a verdict about another formula`;
  return { code: "wrong-role", message, file: file.name };
}

async function digestOfLeaf(leaves: LeafFiles, number: number, signal: AbortSignal | undefined): Promise<string> {
  const leaf = await leaves.open(number);
  if (leaf === undefined) throw rejected("missing-leaf", `there is no leaf ${number}`);
  return digestOf(asInputFile("leaves", leaf), signal);
}

/** The digest depends on how many leaves there are, so it is taken at each signed number of cubes. */
async function compareLeaves(
  leaves: LeafFiles,
  verdicts: Verdict[],
  signal: AbortSignal | undefined,
): Promise<VerifiedFile | VerifyFailure> {
  const signed = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role === "leaves"));
  const tree = new LeafTree();
  let cause = "no verdict speaks of leaves";
  try {
    for (const count of verdicts.flatMap(({ cubes }) => cubes?.count ?? []).sort((a, b) => a - b)) {
      while (tree.last < count) await tree.add(await digestOfLeaf(leaves, tree.last + 1, signal));
      const sha256 = await tree.digest();
      const matches = signed.filter((input) => input.sha256 === sha256);
      if (matches.length > 0) return { name: leaves.name, sha256, matches };
      cause = `the first ${count} have the digest ${sha256}, which no verdict signs`;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    cause = error.message;
  }
  return { code: "digest-mismatch", message: `the leaves do not match: ${cause}`, file: leaves.name };
}

/**
 * Verifies signed verdicts without checking any proof again. Whatever the envelopes hold, it resolves; it rejects
 * only for a request that has no meaning (`UsageError`), a stream that fails, or an abort.
 *
 * @example
 * const { ok, failures } = await verify({ envelopes: text, keys: publicJwk, expect: "unsat", files: [formula] });
 */
export async function verify(request: VerifyRequest): Promise<Verification> {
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
  const signedInputs = opened.flatMap(({ inputs }) => inputs.filter(({ role }) => role !== "leaves"));
  const files: VerifiedFile[] = [];
  for (const file of given) {
    const sha256 = await digestOf(file, signal);
    const verified = { name: file.name, sha256, matches: signedInputs.filter((input) => input.sha256 === sha256) };
    files.push(verified);
    if (verified.matches.length === 0) failures.push(mismatch(verified, signedInputs));
  }
  failures.push(...files.flatMap((file) => misplaced(file, opened, files) ?? []));
  if (request.leaves) {
    const result = await compareLeaves(request.leaves, opened, signal);
    if ("code" in result) failures.push(result);
    else files.push(result);
  }
  return { ok: failures.length === 0, verdicts, files, failures };
}
