// Written from ../definition/ by scripts/schemas.ts, which `npm run bundle` runs. Do not edit.

/**
 * What a verdict says of the check itself, whatever its status.
 */
export interface VerdictBase {
  schema: "proofseal.verdict/v1";
  /**
   * The name that a manifest or the caller gave this check.
   */
  name?: string;
  /**
   * The expectation that was in force; `rejected` marks a negative fixture.
   */
  expected?: string;
  /**
   * The files that the verdict speaks of.
   *
   * Items: One file that the verdict speaks of.
   */
  inputs: InputRecord[];
  checker: {
    name: "proofseal";
    version: string;
    /**
     * A digest of the checking code, in 64 hex digits. Verdicts of 0.1.0 lack it.
     */
    build?: string;
    /**
     * The tuned code, or the one proved sound in Coq.
     */
    engine: Engine;
  };
  /**
   * The workflow run that made the verdict, as its runner named it.
   */
  origin?: Origin;
  /**
   * Counts that depend on the files alone, never on the machine.
   */
  stats: Stats;
  /**
   * Oddities that change nothing.
   */
  warnings: string[];
}

/**
 * What a verdict may say beyond its status, each part only where it applies.
 */
export interface VerdictDetails {
  /**
   * The built-in problem, in its canonical spelling.
   */
  problem?: string;
  /**
   * With a built-in problem: the sentence proved.
   */
  statement?: string;
  /**
   * With a built-in problem: the object that the model describes.
   */
  witness?: Witness;
  /**
   * Of a cube-and-conquer run.
   */
  cubes?: CubeDetails;
  /**
   * The files were not checked again: a cache held the verdict for the same digests, options and build.
   */
  reused?: true;
}

/**
 * The files prove `conclusion`.
 */
export interface Verified {
  status: "verified";
  /**
   * What a certificate proves.
   */
  conclusion: Conclusion;
  error?: undefined;
}

/**
 * Nothing is proved, and `error` says why.
 */
export interface NotVerified {
  status: "rejected" | "undecided";
  conclusion?: undefined;
  /**
   * Why a verdict is not `verified`.
   */
  error: VerdictError;
}

/**
 * `verified`; `rejected`: the files do not prove it; `undecided`: this run cannot tell.
 */
export type Status = "verified" | "rejected" | "undecided";

/**
 * What a certificate proves.
 */
export type Conclusion =
  | {
      kind: "unsat";
    }
  | {
      kind: "sat";
      /**
       * With an objective: the best solution's value, as a decimal integer.
       */
      value?: string;
      /**
       * The objective is maximised, so the optimum is at least `value`, not at most.
       */
      maximized?: true;
    }
  | {
      kind: "bounds";
      /**
       * A decimal integer, `INF` or `-INF`.
       */
      lower: string;
      /**
       * A decimal integer, `INF` or `-INF`.
       */
      upper: string;
    }
  | {
      kind: "enumeration";
      /**
       * A decimal integer.
       */
      count: string;
      complete: boolean;
    }
  | {
      kind: "transformation";
      /**
       * Such as `equioptimal`.
       */
      guarantee: string;
    }
  | {
      kind: "shard";
      index: number;
      count: number;
    };

/**
 * The tuned code, or the one proved sound in Coq.
 */
export type Engine = "fast" | "proved";

/**
 * One file that the verdict speaks of.
 */
export interface InputRecord {
  role: InputRole;
  name: string;
  /**
   * Such as `dimacs` or `lrat`; `unknown` where the check ended before it was told.
   */
  format: string;
  binary?: true;
  compression?: Compression;
  /**
   * Bytes read, as given: before decompression.
   */
  bytes: number;
  /**
   * Of the bytes as given. Only an input read to its end has one.
   */
  sha256?: string;
}

export type InputRole = "formula" | "certificate" | "output-formula" | "graph" | "cubes" | "cover" | "leaves";

export type Compression = "gzip" | "xz" | "zstd" | "bzip2";

/**
 * The workflow run that made the verdict, as its runner named it.
 */
export interface Origin {
  /**
   * Such as `owner/name`.
   */
  repository: string;
  /**
   * The full hash of the commit that the run was started for.
   */
  commit: string;
  /**
   * The id of the run.
   */
  run?: string;
}

/**
 * Counts that depend on the files alone, never on the machine.
 */
export interface Stats {
  steps: number;
  [k: string]: number;
}

/**
 * Why a verdict is not `verified`.
 */
export interface VerdictError {
  /**
   * Stable; docs/verdict.md lists them. Later versions may add codes.
   */
  code: ErrorCode | (string & {});
  /**
   * For people; its wording may change.
   */
  message: string;
  /**
   * The name of the file at fault.
   */
  input?: string;
  /**
   * In a text file, counted from 1.
   */
  line?: number;
  /**
   * In a binary file, counted from 0, after decompression.
   */
  byte?: number;
  /**
   * The offending text, with the part to underline.
   */
  excerpt?: Excerpt;
}

/**
 * Where a fault lies.
 */
export interface Place {
  /**
   * The name of the file at fault.
   */
  input?: string;
  /**
   * In a text file, counted from 1.
   */
  line?: number;
  /**
   * In a binary file, counted from 0, after decompression.
   */
  byte?: number;
  /**
   * The offending text, with the part to underline.
   */
  excerpt?: Excerpt;
}

/**
 * The offending text, with the part to underline.
 */
export interface Excerpt {
  text: string;
  start: number;
  length: number;
}

/**
 * What a verdict says about a cube-and-conquer run.
 */
export interface CubeDetails {
  /**
   * The cubes in the file, whichever of them this run checked.
   */
  count: number;
  /**
   * Whether a leaf's formula has the cube's unit clauses before or after the base's clauses.
   */
  units: CubeUnits;
  /**
   * How it was proved that the cubes cover every assignment. Absent where this run did not prove it.
   */
  cover?: "certificate" | "search";
  /**
   * Literals that no cube agrees with, however the other variables are set.
   */
  gap?: number[];
  /**
   * The number of the cube whose leaf failed.
   */
  failed?: number;
  /**
   * Of a shard: what `merge` needs to join it to the others.
   */
  share?: {
    /**
     * The number of its first cube.
     */
    first: number;
    /**
     * `first - 1` where there are more shards than cubes and this one has none.
     */
    last: number;
    /**
     * The roots of the whole subtrees that these leaves fill in the tree of digests, from left to right.
     */
    subtrees: string[];
    /**
     * With a built-in problem: the sentence that all shards together will prove.
     */
    goal?: string;
  };
  /**
   * Leaves that were taken from a journal, and the key that had signed its entries.
   */
  resumed?: {
    leaves: number;
    keyId?: string;
  };
  /**
   * Of a merged verdict: on what grounds the shards were believed, and what checked them.
   */
  merged?: {
    shards: number;
    trust: "signed" | "unsigned";
    /**
     * The keys that signed the shards.
     */
    keyIds?: string[];
    /**
     * The version that checked the shards.
     */
    version?: string;
    /**
     * The builds that checked the shards, as far as they name one.
     */
    builds?: string[];
  };
}

/**
 * Whether a leaf's formula has the cube's unit clauses before or after the base's clauses.
 */
export type CubeUnits = "first" | "last";

/**
 * Share `index` of `count`, numbered from 1.
 */
export interface Shard {
  index: number;
  count: number;
}

/**
 * The object that a model describes. Numbers, vertices, colors and items all count from 1.
 */
export type Witness = NumberColoring | EdgeColoring | VertexColoring | VertexSet | Sequence | Packing;

/**
 * The number i has the color `coloring[i - 1]`.
 */
export interface NumberColoring {
  kind: "number-coloring";
  colors: number;
  coloring: number[];
}

/**
 * Of a complete graph. Every edge that is not red is blue.
 */
export interface EdgeColoring {
  kind: "edge-coloring";
  vertices: number;
  red: Edge[];
}

/**
 * Vertex v has the color `coloring[v - 1]`.
 */
export interface VertexColoring {
  kind: "vertex-coloring";
  colors: number;
  coloring: number[];
  /**
   * For drawing. Only a small graph has it.
   */
  edges?: Edge[];
}

/**
 * Some of a graph's vertices. `members` ascend.
 */
export interface VertexSet {
  kind: "vertex-set";
  vertices: number;
  members: number[];
  /**
   * For drawing. Only a small graph has it.
   */
  edges?: Edge[];
}

/**
 * Numbers in a row.
 */
export interface Sequence {
  kind: "sequence";
  sequence: number[];
}

/**
 * Each bin lists its items; item i has the size `sizes[i - 1]`.
 */
export interface Packing {
  kind: "packing";
  capacity: number;
  sizes: number[];
  bins: number[][];
}

/**
 * Two vertices.
 *
 * @minItems 2
 * @maxItems 2
 */
export type Edge = [number, number];

/**
 * The codes that this version gives; docs/verdict.md says what each means.
 */
export type ErrorCode =
  | "unsupported"
  | "limit-memory"
  | "limit-time"
  | "limit-variables"
  | "limit-step-length"
  | "limit-depth"
  | "limit-digits"
  | "limit-size"
  | "limit-work"
  | "limit-number"
  | "limit-cover-search"
  | "engines-disagree"
  | "solver-failed"
  | "solver-gave-up"
  | "remote-failed"
  | "untrusted-answer"
  | "internal-error"
  | "unexpected-conclusion"
  | "digest-mismatch"
  | "nothing-to-check"
  | "missing-formula"
  | "missing-certificate"
  | "unaccounted-file"
  | "missing-part"
  | "invalid-manifest"
  | "invalid-claim"
  | "unreadable-file"
  | "outside-workspace"
  | "swapped-arguments"
  | "format-mismatch"
  | "lfs-pointer"
  | "web-page"
  | "damaged-compression"
  | "cut-file"
  | "line-ends-converted"
  | "empty-certificate"
  | "syntax-error"
  | "bad-header"
  | "clause-count"
  | "variable-above-header"
  | "unknown-hint"
  | "hint-not-unit"
  | "no-conflict"
  | "not-implied"
  | "rat-failed"
  | "witness-failed"
  | "foreign-original"
  | "no-empty-clause"
  | "inconsistent-model"
  | "clause-not-satisfied"
  | "constraint-not-satisfied"
  | "constraint-count"
  | "unknown-constraint"
  | "unknown-label"
  | "unknown-goal"
  | "bad-operand"
  | "misplaced-rule"
  | "wrong-scope"
  | "open-goal"
  | "no-contradiction"
  | "bad-order"
  | "no-order"
  | "auxiliary-out-of-scope"
  | "not-equal"
  | "not-deleted"
  | "not-in-core"
  | "not-derived"
  | "unchecked-deletion"
  | "unchecked-assertion"
  | "fail-rule"
  | "no-objective"
  | "not-preserved"
  | "no-solution"
  | "incomplete-solution"
  | "wrong-value"
  | "wrong-count"
  | "forfeited-claim"
  | "no-output-formula"
  | "output-mismatch"
  | "no-conclusion"
  | "no-cubes"
  | "missing-leaf"
  | "satisfiable-leaf"
  | "leaf-count"
  | "cube-units-order"
  | "cover-gap"
  | "not-a-shard"
  | "damaged-shard"
  | "missing-shard"
  | "repeated-shard"
  | "foreign-shard"
  | "malformed-envelope"
  | "no-signature"
  | "unknown-key"
  | "bad-signature"
  | "foreign-statement"
  | "malformed-graph"
  | "wrong-encoding"
  | "wrong-witness"
  | "wrong-refutation-count"
  | "solver-contradiction";
