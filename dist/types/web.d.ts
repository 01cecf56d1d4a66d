/** `best` is the proved engine where that covers the files, and else the fast one. */
declare const ENGINE_CHOICES: readonly ["fast", "proved", "best"];
type EngineChoice = (typeof ENGINE_CHOICES)[number];
/**
 * What a verdict says of the check itself, whatever its status.
 */
interface VerdictBase {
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
interface VerdictDetails {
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
interface Verified {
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
interface NotVerified {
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
type Status = "verified" | "rejected" | "undecided";
/**
 * What a certificate proves.
 */
type Conclusion = {
  kind: "unsat";
} | {
  kind: "sat";
  /**
   * With an objective: the best solution's value, as a decimal integer.
   */
  value?: string;
  /**
   * The objective is maximised, so the optimum is at least `value`, not at most.
   */
  maximized?: true;
} | {
  kind: "bounds";
  /**
   * A decimal integer, `INF` or `-INF`.
   */
  lower: string;
  /**
   * A decimal integer, `INF` or `-INF`.
   */
  upper: string;
} | {
  kind: "enumeration";
  /**
   * A decimal integer.
   */
  count: string;
  complete: boolean;
} | {
  kind: "transformation";
  /**
   * Such as `equioptimal`.
   */
  guarantee: string;
} | {
  kind: "shard";
  index: number;
  count: number;
};
/**
 * The tuned code, or the one proved sound in Coq.
 */
type Engine = "fast" | "proved";
/**
 * One file that the verdict speaks of.
 */
interface InputRecord {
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
type InputRole = "formula" | "certificate" | "output-formula" | "graph" | "cubes" | "cover" | "leaves";
type Compression = "gzip" | "xz" | "zstd" | "bzip2";
/**
 * The workflow run that made the verdict, as its runner named it.
 */
interface Origin {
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
interface Stats {
  steps: number;
  [k: string]: number;
}
/**
 * Why a verdict is not `verified`.
 */
interface VerdictError {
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
interface Place {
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
interface Excerpt {
  text: string;
  start: number;
  length: number;
}
/**
 * What a verdict says about a cube-and-conquer run.
 */
interface CubeDetails {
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
type CubeUnits = "first" | "last";
/**
 * Share `index` of `count`, numbered from 1.
 */
interface Shard {
  index: number;
  count: number;
}
/**
 * The object that a model describes. Numbers, vertices, colors and items all count from 1.
 */
type Witness = NumberColoring | EdgeColoring | VertexColoring | VertexSet | Sequence | Packing;
/**
 * The number i has the color `coloring[i - 1]`.
 */
interface NumberColoring {
  kind: "number-coloring";
  colors: number;
  coloring: number[];
}
/**
 * Of a complete graph. Every edge that is not red is blue.
 */
interface EdgeColoring {
  kind: "edge-coloring";
  vertices: number;
  red: Edge[];
}
/**
 * Vertex v has the color `coloring[v - 1]`.
 */
interface VertexColoring {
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
interface VertexSet {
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
interface Sequence {
  kind: "sequence";
  sequence: number[];
}
/**
 * Each bin lists its items; item i has the size `sizes[i - 1]`.
 */
interface Packing {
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
type Edge = [number, number];
/**
 * The codes that this version gives; docs/verdict.md says what each means.
 */
type ErrorCode = "unsupported" | "limit-memory" | "limit-time" | "limit-variables" | "limit-step-length" | "limit-depth" | "limit-digits" | "limit-size" | "limit-work" | "limit-number" | "limit-cover-search" | "engines-disagree" | "solver-failed" | "solver-gave-up" | "remote-failed" | "untrusted-answer" | "internal-error" | "unexpected-conclusion" | "digest-mismatch" | "nothing-to-check" | "missing-formula" | "missing-certificate" | "unaccounted-file" | "missing-part" | "invalid-manifest" | "invalid-claim" | "unreadable-file" | "outside-workspace" | "swapped-arguments" | "format-mismatch" | "lfs-pointer" | "web-page" | "damaged-compression" | "cut-file" | "line-ends-converted" | "empty-certificate" | "syntax-error" | "bad-header" | "clause-count" | "variable-above-header" | "unknown-hint" | "hint-not-unit" | "no-conflict" | "not-implied" | "rat-failed" | "witness-failed" | "foreign-original" | "no-empty-clause" | "inconsistent-model" | "clause-not-satisfied" | "constraint-not-satisfied" | "constraint-count" | "unknown-constraint" | "unknown-label" | "unknown-goal" | "bad-operand" | "misplaced-rule" | "wrong-scope" | "open-goal" | "no-contradiction" | "bad-order" | "no-order" | "auxiliary-out-of-scope" | "not-equal" | "not-deleted" | "not-in-core" | "not-derived" | "unchecked-deletion" | "unchecked-assertion" | "fail-rule" | "no-objective" | "not-preserved" | "no-solution" | "incomplete-solution" | "wrong-value" | "wrong-count" | "forfeited-claim" | "no-output-formula" | "output-mismatch" | "no-conclusion" | "no-cubes" | "missing-leaf" | "satisfiable-leaf" | "leaf-count" | "cube-units-order" | "cover-gap" | "not-a-shard" | "damaged-shard" | "missing-shard" | "repeated-shard" | "foreign-shard" | "malformed-envelope" | "no-signature" | "unknown-key" | "bad-signature" | "foreign-statement" | "malformed-graph" | "wrong-encoding" | "wrong-witness" | "wrong-refutation-count" | "solver-contradiction";
export declare const VERDICT_SCHEMA = "proofseal.verdict/v1";
/** What a check found. */
type Verdict = VerdictBase & VerdictDetails & (Verified | NotVerified);
/** The conclusion that a check must reach. Any other string compiles too, and is refused when the check starts. */
type Expectation = "unsat" | "sat" | "bounds" | "optimal" | `optimal=${bigint}` | `at-least=${bigint}` | `at-most=${bigint}` | "enumeration" | `enumeration=${bigint}` | "transformation" | "shard" | (string & {});
/** The caller asked for something that has no meaning, such as an unknown expectation. */
export declare class UsageError extends Error {
  readonly name = "UsageError";
}
/** Past any of these a check ends `undecided`. `Infinity` lifts a limit. */
interface Limits {
  /** Bytes held for constraints, tables and buffers. */
  maxMemory: number;
  /** Seconds of wall time. */
  timeout: number;
  /** Distinct variables in use, whatever their numbers. */
  maxVariables: number;
  /** Literals and hints of one step or clause; terms of one constraint. */
  maxStepLength: number;
  /** Subproofs open inside each other. */
  maxDepth: number;
  /** Decimal digits of one number. */
  maxDigits: number;
  /** Bytes of one input after decompression. */
  maxBytes: number;
  /**
   * Counted work, for hosts such as workerd whose clock does not advance while code runs. A unit takes a few
   * nanoseconds on a recent CPU.
   */
  maxWork: number;
}
export declare const DEFAULT_LIMITS: Readonly<Limits>;
/** The functions that a module imports. Any of them may throw, which stops the module. */
type HostFunctions = Record<string, (...values: number[]) => unknown>;
/** A running module. Its memory starts as zeros, but for the module's static data. */
interface Instance<Exports> {
  readonly exports: Exports;
  /** All the mutable ones: the build exports them. */
  readonly globals: WebAssembly.Global[];
  /** The value of the global that is exported under this name. */
  global(name: string): number;
  /** The bytes of memory that it may use. */
  readonly size: number;
  /** At least `size` bytes. Views of it are valid until `growTo` is next called, or a function that may call it. */
  readonly buffer: ArrayBuffer;
  /**
   * To a whole number of pages, which the caller has reserved. Throws a `RangeError` if the runtime refuses.
   * It takes no reused memory of more than `mostBytes`.
   */
  growTo(bytes: number, mostBytes?: number): void;
  /** Neither it nor a view of its memory may be used afterwards. */
  close(): void;
}
/** Makes the instances of one check, in place of `instantiate`'s own way. */
interface InstanceSource {
  open<Exports>(module: WebAssembly.Module, host: HostFunctions, owner: object): Instance<Exports>;
  closeAllOf(owner: object): void;
}
/** An iterable may reuse its buffer: a chunk is not touched once the next has been asked for. */
type ByteSource = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array> | Blob | Uint8Array | string;
interface InputFile {
  /** For the verdict and for messages. Read only once the first bytes are in, so it may be a getter. */
  readonly name: string;
  readonly data: ByteSource;
  /** In bytes, if known: for progress and speed only. */
  readonly size?: number;
}
interface Progress {
  /** The input being read. */
  role: InputRole;
  /** Read so far from all inputs, before decompression. */
  bytes: number;
  /** Known when every input has a size. */
  totalBytes?: number;
  steps: number;
  liveConstraints: number;
}
/** Memory shared between checks that run side by side. */
interface MemoryPool {
  /** Throws if there is no room; the check then ends with that error and no verdict. */
  take(bytes: number): void;
  give(bytes: number): void;
  /**
   * Awaited wherever the check can pause. A pool that has let it take more than its share can hold it here, or
   * end it as `take` does, by rejecting.
   */
  waitForRoom?(): Promise<void> | undefined;
  /** For a pool that reuses WebAssembly memories. */
  readonly instances?: InstanceSource;
  /** For a pool that does not leave large tables to the garbage collector. */
  readonly buffers?: BufferDisposal;
}
/** Each table must have a buffer of its own. */
interface BufferDisposal {
  track(table: ArrayBufferView, owner: object): void;
  /** The step under way may still read it. */
  noteReplaced(table: ArrayBufferView): void;
  /** Called when no step is under way, as before more input is read. */
  freeReplaced(): void;
  freeAllOf(owner: object): void;
}
/** The options that a person can set, in any front end that offers them. They are plain data. */
interface PlainOptions {
  /** A label, copied into the verdict. */
  name?: string;
  /** `unsat`, `sat`, `bounds`, `optimal[=VALUE]`, `at-least=VALUE`, `at-most=VALUE`, `enumeration[=COUNT]`, `transformation` or `shard`. */
  expect?: Expectation;
  /** By default `fast`. */
  engine?: EngineChoice;
  /** Checks only the lemmas that the refutation needs, in a proof without hints. It has no effect on other formats. */
  backward?: boolean;
  /** Overrides the detection of the certificate's format. */
  format?: string;
  /** The SHA-256 that the formula's file must have, in hex. */
  formulaSha256?: string;
  /** The most threads to use, where the runtime has them. By default, one for each core. */
  threads?: number;
}
interface RunOptions extends PlainOptions {
  limits?: Partial<Limits>;
  /** Ends a limit's message in place of the pointer to its command-line option. */
  limitAdvice?: string;
  memoryPool?: MemoryPool;
  /** Reads and hashes every input to its end after a failure too, as a verdict must before it is signed. */
  readToEnd?: boolean;
  /** Aborting rejects the check's promise with the signal's reason. */
  signal?: AbortSignal;
  /** Called after each chunk read. */
  onProgress?: (progress: Progress) => void;
  /** Samples the number of live constraints along one proof, finely enough for a plot however short it is. */
  onLive?: (steps: number, liveConstraints: number) => void;
  /** Gets each constraint that a VeriPB proof derives, with its id, as a line of text. */
  onTrace?: (line: string) => void;
  /** Gets a DRAT proof with the hints found for it, as text LRAT. The bytes are the callee's to keep. */
  onLrat?: (bytes: Uint8Array) => void | Promise<void>;
}
declare const CERTIFICATE_FORMATS: ("dpr" | "drat" | "dsr" | "frat" | "grit" | "lpr" | "lrat" | "lsr" | "model" | "veripb")[];
type CertificateFormat = (typeof CERTIFICATE_FORMATS)[number];
/** What a verdict proves, or why it proves nothing. It may hold users' text: escape it for where it goes. */
export declare function describeVerdict(verdict: Verdict): string;
declare const ENCODING_FORMATS: readonly ["cnf", "opb"];
type EncodingFormat = (typeof ENCODING_FORMATS)[number];
interface PublicJwk {
  kty: "OKP";
  crv: "Ed25519";
  x: string;
  /** The RFC 7638 thumbprint. */
  kid: string;
}
/** It can be sent to another thread, and its private half cannot be read back. */
interface SigningKey {
  readonly privateKey: CryptoKey;
  readonly publicJwk: PublicJwk;
}
/** The certificates of the leaves, in any clausal format, compressed or not. */
interface LeafFiles {
  /** What the verdict calls them all, such as `leaf{n}.lrat`. */
  readonly name: string;
  /** Where leaves are matched to cubes by their order alone: how many there are, which must be one for each cube. */
  readonly count?: number;
  /**
   * The certificate for cube `number`, counted from 1, or `undefined` if there is none. Numbers never go down. Bytes,
   * text, a Blob or a file with a `size` may be asked for twice in a row, to explain a failure.
   */
  open(number: number): InputFile | ByteSource | undefined | Promise<InputFile | ByteSource | undefined>;
}
type Bytes = InputFile | ByteSource;
interface CheckOptions extends RunOptions {
  format?: CertificateFormat;
}
interface EncodeRequest extends Pick<CheckOptions, "limits" | "signal"> {
  problem: string;
  /** The `.col` file, if the problem names one. */
  graph?: InputFile | ByteSource;
  /** `cnf` by default. */
  format?: EncodingFormat;
}
/** What is left of a proof. */
interface TrimSizes {
  format: string;
  bytes: number;
  lemmas: number;
  /** Of the formula's. */
  clauses: number;
}
interface PrivateJwk extends PublicJwk {
  d: string;
}
/** The text of a key file (JWK, JWKS or PEM), or its JSON parsed. */
type KeySource = string | object;
/** Reads a private key, as JWK or PKCS#8 PEM. Throws a `UsageError` for anything else. */
export declare function importSigningKey(source: KeySource): Promise<SigningKey>;
/** A new Ed25519 key. */
export declare function generateKeyPair(): Promise<{
  privateJwk: PrivateJwk;
  publicJwk: PublicJwk;
}>;
interface MergeRequest extends Pick<CheckOptions, "expect" | "engine" | "signal"> {
  /** The text of files that hold the shards' envelopes, one a line, or their verdicts as JSON. */
  shards: readonly (InputFile | ByteSource)[];
  /** Takes only shards that one of these keys has signed: a JWK, a JWKS or SPKI PEM. */
  keys?: KeySource;
  /** Takes shards on trust instead. The verdict says so, and cannot be signed. */
  trustUnsigned?: boolean;
}
interface Envelope {
  payloadType: string;
  /** In base64. */
  payload: string;
  signatures: {
    keyid?: string;
    sig: string;
  }[];
}
export declare const PREDICATE_TYPE = "urn:proofseal:verdict:v1";
/** A verdict with the time of its check, in RFC 3339. */
type DatedVerdict = Verdict & {
  checkedAt: string;
};
type EnvelopeErrorCode = "malformed-envelope" | "no-signature" | "unknown-key" | "bad-signature" | "foreign-statement";
interface SignedVerdict {
  verdict: DatedVerdict;
  /** The thumbprints of the keys that signed it. */
  keyIds: string[];
}
declare const SCHEMA = "proofseal.list/v1";
interface ListedVerdict {
  /** Of the envelope's payload. */
  sha256: string;
  /** The names of the verdict's inputs. */
  inputs: string[];
}
interface UncheckedFiles {
  /** Follows their count, as in "2 formulas ignored: no proof yet". */
  reason: string;
  files: {
    path: string;
    kind: string;
  }[];
}
interface VerdictList {
  schema: typeof SCHEMA;
  /** Of the run as a whole, which can also fail at a check that has no envelope. */
  status: Status;
  origin?: Origin;
  verdicts: ListedVerdict[];
  unchecked: UncheckedFiles[];
  /** In RFC 3339. */
  checkedAt: string;
}
interface SignedList {
  list: VerdictList;
  /** The thumbprints of the keys that signed it. */
  keyIds: string[];
}
interface VerifiedFile {
  name: string;
  sha256: string;
  /** The signed inputs with this digest. */
  matches: InputRecord[];
}
interface VerifyFailure {
  code: EnvelopeErrorCode | "unsigned-text" | "not-verified" | "unexpected-conclusion" | "wrong-origin" | "wrong-engine" | "missing-verdict" | "unlisted-verdict" | "digest-mismatch" | "wrong-role" | "format-mismatch" | "unsigned-formula" | "unreadable-file" | "nothing-matched";
  message: string;
  /** The line of the envelope at fault, in text with several. */
  line?: number;
  /** The name of the file at fault. */
  file?: string;
}
interface Verification {
  /** Every signature holds, every verdict is verified and as expected, and every file has a signed digest. */
  ok: boolean;
  /** Those whose signatures hold, rejections among them. */
  verdicts: SignedVerdict[];
  /** The signed lists that the verdicts were held to. With none, verdicts may have been removed unnoticed. */
  lists: SignedList[];
  /** Those given, in their order; then the leaves, and those found in directories. */
  files: VerifiedFile[];
  /** Only for directories: the files in them of which nothing is proved, and which fail nothing. */
  unchecked?: UncheckedFiles[];
  failures: VerifyFailure[];
  /** Only where the request has keys that mean nothing. */
  warnings?: string[];
}
/** Failures in a named text give that name as their `file`. */
type EnvelopeSource = Envelope | string | {
  name: string;
  text: string;
};
type EnvelopeSources = EnvelopeSource | readonly EnvelopeSource[];
interface OriginDemand {
  /** The `owner/name` that every verdict must come from, in any case. */
  repository?: string;
  /** The commit that every verdict must come from: its hash, or at least 7 of its first digits. */
  commit?: string;
}
interface VerifyRequest extends OriginDemand {
  /** An envelope or the text of an `.intoto.jsonl` file, or several of these. */
  envelopes: EnvelopeSources;
  /** The signed list of their run, or several. The verdicts must then be just those that are listed. */
  list?: EnvelopeSources;
  /** The keys to trust: a JWK, a JWKS or SPKI PEM. */
  keys: KeySource;
  /** What every verdict must conclude, as for `check`. With a list and files, only the verdicts about those must. */
  expect?: Expectation;
  /** The engine that must have decided each verdict of which `expect` is demanded. */
  engine?: Engine;
  /** Each must have a signed digest, whatever its name. */
  files?: readonly (InputFile | ByteSource)[];
  /** The leaves of a cube-and-conquer proof, which together must have a signed digest. */
  leaves?: LeafFiles;
  signal?: AbortSignal;
}
/** A digest of the checking code. */
export declare const BUILD: string;
/**
 * Signs a verdict of any status, as a DSSE envelope around an in-toto Statement. It must be the object that a check
 * on this thread resolved to, with `readToEnd` set.
 *
 * @example
 * const key = await importSigningKey(process.env.SIGNING_KEY);
 * const envelope = await signVerdict(await check({ formula, certificate, readToEnd: true }), key);
 */
export declare function signVerdict(verdict: Verdict, key: SigningKey): Promise<Envelope>;
/** The release; a test holds it equal to the one in package.json. */
export declare const VERSION: string;
/** One stage of a chain. */
interface StageFiles {
  /** A clausal or VeriPB proof about the formula before it. */
  certificate: InputFile | ByteSource;
  /** The formula that it derives. */
  outputFormula: InputFile | ByteSource;
}
interface Stages {
  /**
   * The stages between the formula and the proof, read in this order. The proof is then about the last stage's output,
   * and the verdict about the first formula.
   */
  via?: StageFiles[];
}
/** A refutation that comes after stages. */
interface ChainFiles extends Required<Stages> {
  certificate: InputFile | ByteSource;
}
/** The files are read once each, in the order listed here. Any may be compressed. */
interface CheckRequest extends CheckOptions, Stages {
  /** DIMACS, OPB or WCNF. */
  formula: InputFile | ByteSource;
  /** A proof or a model. */
  certificate: InputFile | ByteSource;
  /** The formula that the proof derives, or that its `output` section speaks of. */
  outputFormula?: InputFile | ByteSource;
}
/** The files are read once each, in the order listed here. Any may be compressed. */
interface ProblemRequest extends CheckOptions, Stages {
  /** Such as `schur:colors=3,n=14`. */
  problem: string;
  /** The `.col` file, if the problem names one. */
  graph?: InputFile | ByteSource;
  /** Not needed. If given, it must be the problem's encoding. */
  formula?: InputFile | ByteSource;
  /** A refutation of either encoding, or a model. */
  certificate: InputFile | ByteSource;
  /** Which encoding the certificate is of. By default the certificate tells. */
  encoding?: EncodingFormat;
}
/** A cube-and-conquer proof. */
interface CubeFiles extends Stages {
  /** iCNF: `a literals 0` for each cube. */
  cubes: InputFile | ByteSource;
  leaves: LeafFiles;
  /** A refutation of the negated cubes. Without one, the checker searches for its own. */
  cover?: InputFile | ByteSource;
  /** By default `first`. */
  cubeUnits?: CubeUnits;
}
/** The formula, the cubes and the cover are read once each, in this order, and then the leaves. */
interface CubesRequest extends CheckOptions, CubeFiles {
  /** DIMACS. */
  formula: InputFile | ByteSource;
  /** Checks one share of the leaves, for `mergeShards`. Shard 1 proves the cover, as does any that is given a `cover`. */
  shard?: Shard;
}
/** The graph, the formula, the cubes and the cover are read once each, in this order, and then the leaves. */
interface ProblemCubesRequest extends Omit<ProblemRequest, "certificate">, CubeFiles, Pick<CubesRequest, "shard"> {}
/** The files are read once each, in the order listed here. Any may be compressed. */
interface ValueRequest<Refutation = InputFile | ByteSource> extends Omit<CheckOptions, "format" | "formulaSha256" | "onLrat"> {
  /** Without the parameter whose value is claimed: `schur:colors=3`. */
  problem: string;
  value: number;
  /** The `.col` file, if the problem names one. */
  graph?: InputFile | ByteSource;
  /** A model, or a proof that concludes `sat`. */
  witness: InputFile | ByteSource;
  /** One, but for an equitable chromatic number: there one for each smaller count, in ascending order. */
  refutations: Refutation[];
}
type AnyCheckRequest = CheckRequest | ProblemRequest | CubesRequest | ProblemCubesRequest | ValueRequest<InputFile | ByteSource | CubeFiles | ChainFiles>;
/**
 * Checks a certificate against a formula, or any other claim that the functions below take. Whatever the files hold,
 * it resolves to a verdict. It rejects only for a request that has no meaning (`UsageError`), a stream that fails, or
 * an abort.
 *
 * @example
 * const verdict = await check({ formula: "p cnf 1 2\n1 0\n-1 0\n", certificate: "3 0 1 2 0\n", expect: "unsat" });
 * if (verdict.status !== "verified") throw new Error(verdict.error.message);
 */
export declare function check(request: AnyCheckRequest): Promise<Verdict>;
/** The last signature is what `Parameters<typeof check>` gives. */
export declare function check(request: CheckRequest): Promise<Verdict>;
/**
 * As `check`, but the checker makes the formula itself. The verdict's `statement` is the sentence proved, and after a
 * model its `witness` is the object found.
 *
 * @example
 * const verdict = await checkProblem({ problem: "schur:colors=2,n=4", certificate: "v 1 -2 -3 4 -5 6 7 -8 0\n" });
 * verdict.witness; // { kind: "number-coloring", colors: 2, coloring: [1, 2, 2, 1] }
 */
export declare function checkProblem(request: ProblemRequest): Promise<Verdict>;
/**
 * Checks a cube-and-conquer proof, or one shard of it. It resolves and rejects as `check` does.
 *
 * @example
 * const leaves = { name: "leaf{n}.lrat", open: async (n) => (await bucket.get(`leaf${n}.lrat`))?.body };
 * const verdict = await checkCubes({ formula, cubes, leaves });
 */
export declare function checkCubes(request: CubesRequest): Promise<Verdict>;
/** As `checkCubes`, but the checker makes the formula itself, and the verdict's `statement` is the sentence proved. */
export declare function checkProblemCubes(request: ProblemCubesRequest): Promise<Verdict>;
/**
 * Joins a witness and refutations into one verdict on an exact value. Its conclusion is `bounds`, both the value.
 *
 * @example
 * const verdict = await checkValue({ problem: "schur:colors=3", value: 13, witness: model13, refutations: [proof14] });
 * verdict.statement; // "the Schur number S(3) is 13"
 */
export declare function checkValue(request: ValueRequest<InputFile | ByteSource | CubeFiles | ChainFiles>): Promise<Verdict>;
/**
 * The formula of a built-in problem, made as it is read. Before the first bytes it throws if the problem or its graph
 * is faulty, or if the formula would not fit the limits.
 *
 * @example
 * await pipeline(encode({ problem: "ramsey:s=3,t=4,n=9" }), createWriteStream("r34.cnf"));
 */
export declare function encode(request: EncodeRequest): AsyncIterable<Uint8Array>;
/**
 * Joins the verdicts of shards. There is one result for each `name` among them, as a manifest gives its checks, so one
 * where they have none; and a single rejection if any file cannot be believed.
 *
 * @example
 * const [verdict] = await mergeShards({ shards: [firstEnvelopeText, secondEnvelopeText], keys: publicJwk });
 */
export declare function mergeShards(request: MergeRequest): Promise<Verdict[]>;
/**
 * Verifies signed verdicts without checking any proof again. Whatever the envelopes hold, it resolves; it rejects
 * only for a request that has no meaning (`UsageError`), a stream that fails, or an abort.
 *
 * @example
 * const { ok, failures } = await verify({ envelopes: text, keys: publicJwk, expect: "unsat", files: [formula] });
 */
export declare function verify(request: VerifyRequest): Promise<Verification>;
interface CoqResult {
  verdict: Verdict;
  /** The text of a `.v` file, in pieces. Only a verified check has one. */
  coq?: Iterable<string>;
}
/**
 * Checks a claim with the proved engine, and writes it as a theorem that Coq 8.16 checks.
 *
 * @example
 * const { verdict, coq } = await exportCoq({ formula, certificate });
 * if (coq) await writeFile("Php.v", coq);
 */
export declare function exportCoq(request: AnyCheckRequest): Promise<CoqResult>;
interface TrimRequest extends Omit<CheckOptions, "expect" | "backward" | "onLrat"> {
  formula: Bytes;
  certificate: Bytes;
  /** Writes the binary form. */
  binary?: boolean;
}
/** Only a verified proof has more than its verdict. */
interface TrimResult {
  verdict: Verdict;
  /** The needed steps as LRAT, or as LSR where witnesses remain, in pieces. */
  proof?: Uint8Array[];
  /** The formula's clauses that they rest on, as DIMACS, in pieces. */
  core?: Uint8Array[];
  sizes?: TrimSizes;
}
/**
 * Checks a clausal refutation backward, and gives the steps that it needs, with hints.
 *
 * @example
 * const { proof } = await trim({ formula: fromFile("php.cnf"), certificate: fromFile("php.drat") });
 * if (proof) await writeFile("php.lrat", proof);
 */
export declare function trim(request: TrimRequest): Promise<TrimResult>;
export type { AnyCheckRequest, ByteSource, CertificateFormat, ChainFiles, CheckOptions, CheckRequest, Compression, Conclusion, CoqResult, CubeDetails, CubeFiles, CubeUnits, CubesRequest, DatedVerdict, EncodeRequest, EncodingFormat, Engine, EngineChoice, Envelope, EnvelopeSource, ErrorCode, Excerpt, Expectation, InputFile, InputRecord, InputRole, KeySource, LeafFiles, Limits, MemoryPool, MergeRequest, Origin, Place, PrivateJwk, ProblemCubesRequest, ProblemRequest, Progress, PublicJwk, Shard, SignedList, SignedVerdict, SigningKey, StageFiles, Stats, Status, TrimRequest, TrimResult, TrimSizes, UncheckedFiles, ValueRequest, Verdict, VerdictDetails, VerdictError, VerdictList, Verification, VerifiedFile, VerifyFailure, VerifyRequest, Witness };