// Runs the proved DIMACS reader, formal/Imperative/Reader.v, as `reads` in formal/WebAssembly/Host.v describes it.
import type { Budget } from "../budget.ts";
import { loadModule } from "../host.ts";
import { type Instance, instantiate } from "../webassembly/instance.ts";
import type { ClauseWords } from "./clause-words.ts";
import { enginesDisagree } from "./disagreement.ts";

/** The text goes into the first half of the memory, a byte to a word. Clause words come out in the second half. */
const OUTBOX = 65_536;
const WORD_BYTES = Uint32Array.BYTES_PER_ELEMENT;
const MEMORY_BYTES = 2 * OUTBOX * WORD_BYTES;

type ReaderExports = Record<"read" | "finish", (length: number, unused: 0) => void>;

/** Reads one text. The `byteLength` of each piece of the result stays reserved, for the caller to release. */
export class ProvedReader {
  readonly #budget: Budget;
  readonly #instance: Instance<ReaderExports>;
  readonly #pieces: Uint32Array[] = [];
  /** The words that have come out since the last piece. */
  #pending: Uint32Array[] = [];
  /** Bytes wait in the memory until its first half is full, so that short chunks do not make many small pieces. */
  #waiting = 0;
  /** After a trap, or the end of the text, the theorem says nothing of further calls. */
  #isStopped = false;

  private constructor(module: WebAssembly.Module, budget: Budget) {
    budget.reserve(MEMORY_BYTES);
    this.#budget = budget;
    this.#instance = instantiate(module, {}, budget);
    this.#instance.growTo(MEMORY_BYTES, MEMORY_BYTES);
  }

  static async create(budget: Budget): Promise<ProvedReader> {
    return new ProvedReader(await loadModule("proved-clausal"), budget);
  }

  /** Only `finish` reports a malformed text, so that the fast reader can explain it first. */
  read(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length && !this.#isStopped; ) {
      const part = chunk.subarray(start, start + OUTBOX - this.#waiting);
      this.#budget.spend(part.length);
      new Uint32Array(this.#instance.buffer).set(part, this.#waiting);
      this.#waiting += part.length;
      start += part.length;
      if (this.#waiting === OUTBOX) this.#call("read");
    }
  }

  finish(): ClauseWords {
    this.#call("read");
    this.#call("finish");
    if (this.#isStopped) throw enginesDisagree("the formula's text");
    this.#stop();
    return this.#pieces;
  }

  #call(entry: keyof ReaderExports): void {
    if (this.#isStopped) return;
    try {
      this.#instance.exports[entry](this.#waiting, 0);
      this.#waiting = 0;
      this.#keep(new Uint32Array(this.#instance.buffer, OUTBOX * WORD_BYTES, this.#instance.global("written")));
    } catch (error) {
      this.#stop();
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    }
  }

  #keep(words: Uint32Array): void {
    this.#budget.reserve(words.byteLength);
    const end = words.lastIndexOf(0) + 1;
    if (end > 0) {
      this.#pieces.push(this.#joinPending(words.subarray(0, end)));
      this.#pending = [];
    }
    if (end < words.length) this.#pending.push(words.slice(end));
  }

  /** The pending words exist twice for a moment, which matters for a very long clause. */
  #joinPending(last: Uint32Array): Uint32Array {
    const pendingLength = this.#pending.reduce((sum, part) => sum + part.length, 0);
    this.#budget.reserve(pendingLength * WORD_BYTES);
    const piece = new Uint32Array(pendingLength + last.length);
    let filled = 0;
    for (const part of [...this.#pending, last]) {
      piece.set(part, filled);
      filled += part.length;
    }
    this.#budget.release(pendingLength * WORD_BYTES);
    return piece;
  }

  #stop(): void {
    this.#isStopped = true;
    this.#instance.close();
    this.#budget.release(MEMORY_BYTES);
  }
}
