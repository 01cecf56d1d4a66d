// What the threads of one backward search share. Each walks back through the whole proof, and takes the needed lemmas
// that no other has taken. A thread tells the others which clauses its lemmas use, since that makes those needed.
import type { BackwardWasm } from "./wasm-instance.ts";

/** Words of the header, and then for each thread a row of its own cache line. */
const [ABANDONED, JOINED] = [0, 1];
const [POSITION, USES_SIZE, HAS_TAKEN] = [0, 1, 2];
const ROW_WORDS = 16;
const BEFORE_ANY_LEMMA = 2 ** 31 - 1;
const SPINS = 5000;
const PAUSE_MS = 0.2;

export interface SharedLayout {
  buffer: SharedArrayBuffer;
  threads: number;
  clauses: number;
}

/** A thread reports each clause at most once, in two words, and a lemma's flag takes a byte. */
export function sharedSize(threads: number, clauses: number): number {
  return 4 * ((threads + 1) * ROW_WORDS + threads * 2 * clauses) + clauses + 1;
}

export class SharedSearch {
  readonly #words: Int32Array<SharedArrayBuffer>;
  readonly #taken: Uint8Array<SharedArrayBuffer>;
  readonly #layout: SharedLayout;
  readonly #own: number;
  /** How many words of each thread's uses this one has adopted. */
  readonly #adopted: number[];

  constructor(layout: SharedLayout, thread: number) {
    this.#layout = layout;
    this.#words = new Int32Array(layout.buffer, 0, this.#usesOf(layout.threads));
    this.#taken = new Uint8Array(layout.buffer, this.#words.byteLength);
    this.#own = thread;
    this.#adopted = new Array(layout.threads).fill(0);
  }

  /** Call it before anything else. */
  join(): void {
    this.moveTo(BEFORE_ANY_LEMMA);
    Atomics.add(this.#words, JOINED, 1);
  }

  /** Says that this thread is done with every later lemma. 0 is the end. */
  moveTo(lemma: number): void {
    Atomics.store(this.#words, this.#rowOf(this.#own) + POSITION, lemma);
  }

  /** Returns false if another thread has taken the lemma. */
  take(lemma: number): boolean {
    if (Atomics.exchange(this.#taken, lemma, 1)) return false;
    this.#words[this.#rowOf(this.#own) + HAS_TAKEN] = 1;
    return true;
  }

  hasTakenAny(thread: number): boolean {
    return Atomics.load(this.#words, this.#rowOf(thread) + HAS_TAKEN) === 1;
  }

  /** Whether every thread is done with the lemmas after this one. If not, it has first waited a moment. */
  havePassed(lemma: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) {
      const joined = Atomics.load(this.#words, JOINED);
      const isPast = (_: number, thread: number): boolean =>
        Atomics.load(this.#words, this.#rowOf(thread) + POSITION) <= lemma;
      // A thread that joins meanwhile may take a lemma from one that is read after it.
      if (this.#adopted.every(isPast) && Atomics.load(this.#words, JOINED) === joined) return true;
    }
    Atomics.wait(this.#words, ABANDONED, 0, PAUSE_MS);
    return false;
  }

  /** Gives the others this thread's new uses, and adopts theirs. */
  exchangeUses(wasm: BackwardWasm): void {
    const { exports } = wasm;
    for (let thread = 0; thread < this.#adopted.length; thread++) {
      const sizeAt = this.#rowOf(thread) + USES_SIZE;
      const start = this.#usesOf(thread);
      const size = Atomics.load(this.#words, sizeAt);
      if (thread === this.#own) {
        const bytes = exports.takeNewUses();
        if (bytes === 0) continue;
        this.#words.set(wasm.words(exports.newUsesAddress(), bytes), start + size);
        Atomics.store(this.#words, sizeAt, size + bytes / 4);
      } else if (size > this.#adopted[thread]) {
        const uses = this.#words.subarray(start + this.#adopted[thread], start + size);
        wasm.words(exports.supplyUses(uses.byteLength), uses.byteLength).set(uses);
        exports.adoptUses();
        this.#adopted[thread] = size;
      }
    }
  }

  /** Ends the search of every thread. */
  abandon(): void {
    Atomics.store(this.#words, ABANDONED, 1);
  }

  get isAbandoned(): boolean {
    return Atomics.load(this.#words, ABANDONED) === 1;
  }

  #rowOf(thread: number): number {
    return (thread + 1) * ROW_WORDS;
  }

  #usesOf(thread: number): number {
    return this.#rowOf(this.#layout.threads) + thread * 2 * this.#layout.clauses;
  }
}
