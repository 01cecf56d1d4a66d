import type { CubeFields, CubeSettings } from "../hosts/node/fields.ts";
import type { CubeRefutation, ProblemFields } from "../hosts/node/statements-claim.ts";
import type { PublicJwk, SigningKey } from "../signing/keys.ts";
import type { CertificateFormat, CheckOptions } from "../trusted/options.ts";
import type { Envelope } from "../trusted/signatures/dsse.ts";
import type { Place, Verdict, VerdictError } from "../trusted/verdict/types.ts";

/** One thing to check, with its files by path. Plain data, so that it can go to another thread. */
export interface Claim extends ProblemFields, CubeFields {
  name?: string;
  formula?: string;
  certificate?: string;
  outputFormula?: string;
  format?: CertificateFormat;
  expect?: string;
  sha256?: string;
  /** Those of the files above that are made of other files, end to end. */
  parts?: { whole: string; parts: string[] }[];
  /** Set where a manifest or a search named the files: they must lie in this directory. */
  workspace?: string;
  /** The manifest's entry, to blame where a file that it names is missing. */
  listedAt?: Place;
  /** Why there is nothing to check, such as a certificate with no formula. */
  fault?: { status: "rejected" | "undecided"; error: VerdictError };
}

/** What the caller asks of every claim. Plain data too. */
export interface Settings
  extends Pick<CheckOptions, "expect" | "engine" | "format" | "limits" | "threads">,
    CubeSettings {
  /** Signs each verdict, on the thread that made it. */
  signingKey?: SigningKey;
  /** Has this service check and sign instead. */
  remote?: Remote;
}

export interface Remote {
  /** With no final slash. */
  url: string;
  token?: string;
  /** Whose signature counts. By default, that of any key that the service lists. */
  keys?: PublicJwk[];
}

export type Hooks = Pick<CheckOptions, "signal" | "onProgress" | "onTrace" | "onLrat">;

export interface Outcome {
  verdict: Verdict;
  seconds: number;
  /** With a signing key. */
  envelope?: Envelope;
}

export function faultyClaim(code: string, message: string, input?: string, line?: number): Claim {
  return { fault: { status: "rejected", error: { code, message, input, line } } };
}

/** The paths that a claim names, but for its leaves. */
export function pathsOf(claim: Claim): string[] {
  const { formula, certificate, outputFormula, cubes, cover, graph, witness, refutations = [] } = claim;
  const parts = refutations.flatMap((part) => (typeof part === "string" ? part : pathsOf(part)));
  return [formula, certificate, outputFormula, cubes, cover, graph, witness, ...parts].flatMap((path) => path ?? []);
}

/** The same, but with its parts in place of each file that has some. */
export function storedPathsOf(claim: Claim): string[] {
  return pathsOf(claim).flatMap((path) => claim.parts?.find(({ whole }) => whole === path)?.parts ?? path);
}

/** The proofs by cube-and-conquer that a claim rests on. */
export function cubeProofsOf({ cubes, leaves, refutations = [] }: Claim): CubeRefutation[] {
  if (cubes !== undefined && leaves !== undefined) return [{ cubes, leaves }];
  return refutations.filter((part) => typeof part !== "string");
}
