// The memory that the threads of one proof share: the latest bytes of the proof, and which of its blocks hold.
// A block is known by its offset in the proof. Nothing here ever makes the lead wait.
import { BLOCK_SIZE } from "../wasm-codes.ts";

const RING_SIZE = 1 << 22;
const MARK_COUNT = 256;
export const MOST_HELPERS = 3;

/** Words of the header. */
const [RESERVED, WRITTEN, LEAD, WISHES] = [0, 1, 2, 3];
const CLAIMS = WISHES + MOST_HELPERS;
const VOUCHERS = CLAIMS + MARK_COUNT;
const HEADER_WORDS = VOUCHERS + MARK_COUNT;
const WORD = BigInt64Array.BYTES_PER_ELEMENT;

/** Blocks that meet in one slot only lose a mark, since the slot holds the whole offset. */
const slotOf = (offset: number): number => Math.floor((2 * offset) / BLOCK_SIZE) % MARK_COUNT;
const markOf = (offset: number): bigint => BigInt(offset + 1);

export class Board {
  readonly buffer: SharedArrayBuffer;
  readonly #header: BigInt64Array<SharedArrayBuffer>;
  readonly #ring: Uint8Array;
  readonly #staging = new Uint8Array(BLOCK_SIZE + WORD);

  constructor(buffer = new SharedArrayBuffer(HEADER_WORDS * WORD + RING_SIZE)) {
    this.buffer = buffer;
    this.#header = new BigInt64Array(buffer, 0, HEADER_WORDS);
    this.#ring = new Uint8Array(buffer, HEADER_WORDS * WORD);
  }

  /** Puts down at most a block of the proof's bytes, which follow those last written. */
  write(offset: number, bytes: Uint8Array): void {
    const end = BigInt(offset + bytes.length);
    const at = offset % RING_SIZE;
    Atomics.exchange(this.#header, RESERVED, end);
    const source = (bytes.byteOffset - at) % WORD === 0 ? bytes : this.#alignedWith(at, bytes.length);
    if (source !== bytes) source.set(bytes);
    this.#ring.set(source.subarray(0, RING_SIZE - at), at);
    this.#ring.set(source.subarray(RING_SIZE - at));
    Atomics.store(this.#header, WRITTEN, end);
    Atomics.notify(this.#header, WRITTEN);
  }

  /** At most a block of written bytes, valid until the next call; `undefined` if they have been overwritten. */
  read(offset: number, length: number): Uint8Array | undefined {
    const at = offset % RING_SIZE;
    const bytes = this.#alignedWith(at, length);
    const first = this.#ring.subarray(at, at + length);
    bytes.set(first);
    bytes.set(this.#ring.subarray(0, length - first.length), first.length);
    // Both sides read and write this word at once, so the copy is ordered before any write that it does not show.
    return Number(Atomics.add(this.#header, RESERVED, 0n)) - offset <= RING_SIZE ? bytes : undefined;
  }

  /** Whether the proof is written up to `end`. If not, it first blocks this thread for a write, `patience` ms at most. */
  reaches(end: number, patience: number): boolean {
    const written = Atomics.load(this.#header, WRITTEN);
    if (written < end) Atomics.wait(this.#header, WRITTEN, written, patience);
    return written >= end;
  }

  /** The block that the lead is at. */
  get lead(): number {
    return Number(Atomics.load(this.#header, LEAD));
  }

  set lead(offset: number) {
    Atomics.store(this.#header, LEAD, BigInt(offset));
  }

  /** Returns false if another helper has the block already. */
  claim(offset: number): boolean {
    return Atomics.exchange(this.#header, CLAIMS + slotOf(offset), markOf(offset)) !== markOf(offset);
  }

  isClaimed(offset: number): boolean {
    return Atomics.load(this.#header, CLAIMS + slotOf(offset)) === markOf(offset);
  }

  /** Says that the block is well formed, and that every step which ends in it holds. */
  vouchFor(offset: number): void {
    Atomics.store(this.#header, VOUCHERS + slotOf(offset), markOf(offset));
  }

  isVouchedFor(offset: number): boolean {
    return Atomics.load(this.#header, VOUCHERS + slotOf(offset)) === markOf(offset);
  }

  /** A helper that has just started, or has fallen behind, asks for a copy of the lead's kernel. */
  wishForImage(helper: number): void {
    Atomics.store(this.#header, WISHES + helper, 1n);
  }

  takeWish(helper: number): boolean {
    return Atomics.exchange(this.#header, WISHES + helper, 0n) === 1n;
  }

  /** Shared memory is copied a word at a time only between equal alignments, and else byte by byte. */
  #alignedWith(at: number, length: number): Uint8Array {
    return this.#staging.subarray(at % WORD, (at % WORD) + length);
  }
}
