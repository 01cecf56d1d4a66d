import type { CubeDetails } from "../cubes/details.ts";
import type { Witness } from "../problems/witness.ts";

export const VERDICT_SCHEMA = "proofseal.verdict/v1";

export type Status = "verified" | "rejected" | "undecided";
export type Engine = "fast" | "proved";
export type Compression = "gzip" | "xz" | "zstd" | "bzip2";
export type InputRole = "formula" | "certificate" | "output-formula" | "graph" | "cubes" | "cover" | "leaves";

/** What a certificate proves. Bounds and counts are decimal strings; a bound may be `"INF"`. */
export type Conclusion =
  | { kind: "unsat" }
  | { kind: "sat" }
  | { kind: "bounds"; lower: string; upper: string }
  | { kind: "enumeration"; count: string; complete: boolean }
  | { kind: "transformation"; guarantee: string }
  | { kind: "shard"; index: number; count: number };

/** One file that the verdict speaks of. */
export interface InputRecord {
  role: InputRole;
  name: string;
  /** `"unknown"` where the check ended before the format was told. */
  format: string;
  binary?: true;
  compression?: Compression;
  /** Bytes read, as given: before decompression. */
  bytes: number;
  /** Of the bytes as given. Only an input read to its end has one. */
  sha256?: string;
}

/** The offending text, with the part to underline. */
export interface Excerpt {
  text: string;
  start: number;
  length: number;
}

/** Where a fault lies. */
export interface Place {
  /** The name of the input. */
  input?: string;
  /** In a text file, counted from 1. */
  line?: number;
  /** In a binary file, counted from 0, after decompression. */
  byte?: number;
  excerpt?: Excerpt;
}

export interface VerdictError extends Place {
  /** Stable and kebab-case; docs/verdict.md lists them. */
  code: string;
  message: string;
}

/** Counts that depend on the files alone, never on the machine. */
export interface Stats {
  steps: number;
  [name: string]: number;
}

/** What a verdict may say beyond its status, each part only where it applies. */
export interface VerdictDetails {
  /** The built-in problem, in its canonical spelling. */
  problem?: string;
  /** With a built-in problem: the sentence proved. */
  statement?: string;
  /** With a built-in problem: the object that the model describes. */
  witness?: Witness;
  /** With cubes. */
  cubes?: CubeDetails;
  /** The files were not checked again: a cache held the verdict for the same digests, options and build. */
  reused?: true;
}

interface VerdictBase extends VerdictDetails {
  schema: typeof VERDICT_SCHEMA;
  /** The manifest's name for this check. */
  name?: string;
  expected?: string;
  inputs: InputRecord[];
  checker: { name: "proofseal"; version: string; engine: Engine };
  stats: Stats;
  warnings: string[];
}

export type Verdict = VerdictBase &
  (
    | { status: "verified"; conclusion: Conclusion; error?: undefined }
    | { status: "rejected" | "undecided"; conclusion?: undefined; error: VerdictError }
  );
