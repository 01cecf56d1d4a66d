import type { CertificateFormat, CheckOptions } from "../core/options.ts";
import type { Envelope } from "../core/signing/dsse.ts";
import type { PublicJwk, SigningKey } from "../core/signing/keys.ts";
import type { Place, Verdict, VerdictError } from "../core/verdict/types.ts";
import type { CubeFields, CubeSettings } from "./cubes/fields.ts";
import type { ProblemFields } from "./statements-claim.ts";

/** One thing to check, with its files by path. Plain data, so that it can go to another thread. */
export interface Claim extends ProblemFields, CubeFields {
  name?: string;
  formula?: string;
  certificate?: string;
  outputFormula?: string;
  format?: CertificateFormat;
  expect?: string;
  sha256?: string;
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
