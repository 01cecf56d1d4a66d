import type { EngineChoice } from "./engine-choice.ts";
import type { Limits } from "./limits.ts";
import type { Expectation, InputRole } from "./verdict/types.ts";
import type { InstanceSource } from "./webassembly/instance.ts";

export type FormulaFormat = "dimacs" | "opb" | "wcnf";

/** An iterable may reuse its buffer: a chunk is not touched once the next has been asked for. */
export type ByteSource =
  ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array> | Blob | Uint8Array | string;

export interface InputFile {
  /** For the verdict and for messages. Read only once the first bytes are in, so it may be a getter. */
  readonly name: string;
  readonly data: ByteSource;
  /** In bytes, if known: for progress and speed only. */
  readonly size?: number;
}

export interface Progress {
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
export interface MemoryPool {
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
export interface BufferDisposal {
  track(table: ArrayBufferView, owner: object): void;
  /** The step under way may still read it. */
  noteReplaced(table: ArrayBufferView): void;
  /** Called when no step is under way, as before more input is read. */
  freeReplaced(): void;
  freeAllOf(owner: object): void;
}

/** The options that a person can set, in any front end that offers them. They are plain data. */
export interface PlainOptions {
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

export interface RunOptions extends PlainOptions {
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
