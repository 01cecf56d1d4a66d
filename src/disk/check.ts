// A `Check` is a claim whose files are on disk, with its options and where it was listed. It is plain data, so that it
// can go to another thread.

import type { Claim, ClaimFields, CubeProof } from "../claim/claim.ts";
import { cubeProofsOf, fieldsOf } from "../claim/claim.ts";
import { filesOf } from "../claim/files.ts";
import type { ClaimOptions, SettableOptions } from "../claim/options.ts";
import type { FileOrigin } from "../hosts/node/workspace.ts";
import { EXPECT_REJECTED } from "../trusted/expectation.ts";
import type { Envelope } from "../trusted/signatures/dsse.ts";
import type { SigningKey } from "../trusted/signatures/keys.ts";
import type { ErrorCode, Shard, Verdict, VerdictError } from "../trusted/verdict/types.ts";

export interface Check extends FileOrigin {
  /** Only a check with a `fault` has none. */
  claim?: Claim<string>;
  /** What a manifest or a file's name says of this check. */
  options?: SettableOptions;
  /** Why there is nothing to check, such as a certificate with no formula. */
  fault?: { status: "rejected" | "undecided"; error: VerdictError };
  /** Set where a manifest's pattern matches no file: that pattern, so that excluding its folder drops the fault too. */
  unmatched?: string;
  /** Set where the check's work is to be counted: the most that it may take. */
  workLimit?: number;
}

/** What the caller asks of every check. */
export interface Settings extends SettableOptions, Pick<ClaimOptions, "limits" | "origin"> {
  /** Only the caller can ask for a shard or a journal, never a manifest, since both leave leaves unchecked. */
  shard?: Shard;
  /** The path of a journal. */
  journal?: string;
  /** Signs each verdict, on the thread that made it. */
  signingKey?: SigningKey;
}

export type Hooks = Pick<ClaimOptions, "signal" | "onProgress" | "onTrace" | "onLrat" | "onWork" | "warnings">;

export interface Outcome {
  verdict: Verdict;
  seconds: number;
  /** With a signing key, or from a service. */
  envelope?: Envelope;
  /** Only for a check whose work was to be counted. */
  work?: number;
}

export function faultyCheck(code: ErrorCode, message: string, input?: string, line?: number): Check {
  return { fault: { status: "rejected", error: { code, message, input, line } } };
}

export function pathFieldsOf({ claim }: Check): ClaimFields<string> {
  return claim ? fieldsOf(claim) : {};
}

/** What `export --name` calls it: its own name, or else a path or a problem. */
export function nameOfCheck(check: Check): string | undefined {
  const { certificate, problem, formula } = pathFieldsOf(check);
  return check.options?.name ?? certificate ?? problem ?? formula;
}

/** The paths that a check names, but for its leaves. */
export function pathsOf({ claim }: Check): string[] {
  return claim ? filesOf(claim).map(({ file }) => file) : [];
}

/** The same, but with its parts in place of each file that has some. */
export function storedPathsOf(check: Check): string[] {
  return pathsOf(check).flatMap((path) => check.parts?.find(({ whole }) => whole === path)?.parts ?? path);
}

export function cubeProofsIn({ claim }: Check): CubeProof<string>[] {
  return claim ? cubeProofsOf(claim) : [];
}

export function isNegativeFixture({ options }: Check): boolean {
  return options?.expect === EXPECT_REJECTED;
}
