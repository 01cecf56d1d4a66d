// The memory that the threads of one proof share: a ring buffer with the latest bytes of the proof, and marks for the
// blocks that helpers have taken and checked. A block is known by its offset in the proof. Nothing here ever makes the
// coordinator wait.
import { BLOCK_SIZE } from "../wasm-codes.ts";

const RING_SIZE = 1 << 22;
const MARK_COUNT = 256;
export const MOST_HELPERS = 3;

/**
 * Indexes in the header: the offset up to which bytes are being written, the offset up to which they are written, the
 * coordinator's block, and a flag for each helper that wants a snapshot. Two tables of marks follow.
 */
const [WRITING, WRITTEN, COORDINATOR, SNAPSHOT_REQUESTS] = [0, 1, 2, 3];
const TAKEN = SNAPSHOT_REQUESTS + MOST_HELPERS;
const CHECKED = TAKEN + MARK_COUNT;
const HEADER_WORDS = CHECKED + MARK_COUNT;
const WORD = BigInt64Array.BYTES_PER_ELEMENT;

/**
 * Where a block's mark goes. Two blocks may share a slot, but a mark is the whole offset, so the older block only loses
 * its mark, and is never mistaken for the other.
 */
const slotOf = (offset: number): number => Math.floor((2 * offset) / BLOCK_SIZE) % MARK_COUNT;
const markOf = (offset: number): bigint => BigInt(offset + 1);

export class SharedProof {
  readonly buffer: SharedArrayBuffer;
  readonly #header: BigInt64Array<SharedArrayBuffer>;
  readonly #ring: Uint8Array;
  readonly #staging = new Uint8Array(BLOCK_SIZE + WORD);

  constructor(buffer = new SharedArrayBuffer(HEADER_WORDS * WORD + RING_SIZE)) {
    this.buffer = buffer;
    this.#header = new BigInt64Array(buffer, 0, HEADER_WORDS);
    this.#ring = new Uint8Array(buffer, HEADER_WORDS * WORD);
  }

  /** Appends at most a block of the proof's bytes. `offset` must be where the last write ended. */
  write(offset: number, bytes: Uint8Array): void {
    const end = BigInt(offset + bytes.length);
    const at = offset % RING_SIZE;
    Atomics.exchange(this.#header, WRITING, end);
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
    // Were the bytes overwritten during the copy? A writer announces its end in this word before it writes. Both sides
    // use a read-modify-write on it, so any write that is not announced here began after the copy.
    return Number(Atomics.add(this.#header, WRITING, 0n)) - offset <= RING_SIZE ? bytes : undefined;
  }

  /** Whether the proof is written up to `end`. If not, this thread first waits for a write, `timeout` ms at most. */
  isWrittenUpTo(end: number, timeout: number): boolean {
    const written = Atomics.load(this.#header, WRITTEN);
    if (written < end) Atomics.wait(this.#header, WRITTEN, written, timeout);
    return written >= end;
  }

  /** The offset of the block that the coordinator is at. */
  get coordinator(): number {
    return Number(Atomics.load(this.#header, COORDINATOR));
  }

  set coordinator(offset: number) {
    Atomics.store(this.#header, COORDINATOR, BigInt(offset));
  }

  /** Marks the block as one that a helper will check. Returns false if another helper has taken it already. */
  take(offset: number): boolean {
    return Atomics.exchange(this.#header, TAKEN + slotOf(offset), markOf(offset)) !== markOf(offset);
  }

  isTaken(offset: number): boolean {
    return Atomics.load(this.#header, TAKEN + slotOf(offset)) === markOf(offset);
  }

  /** Says that the block is well formed, and that every step which ends in it holds. */
  markChecked(offset: number): void {
    Atomics.store(this.#header, CHECKED + slotOf(offset), markOf(offset));
  }

  isChecked(offset: number): boolean {
    return Atomics.load(this.#header, CHECKED + slotOf(offset)) === markOf(offset);
  }

  /** A helper that has just started, or has fallen behind, asks for a copy of the coordinator's state. */
  requestSnapshot(helper: number): void {
    Atomics.store(this.#header, SNAPSHOT_REQUESTS + helper, 1n);
  }

  takeSnapshotRequest(helper: number): boolean {
    return Atomics.exchange(this.#header, SNAPSHOT_REQUESTS + helper, 0n) === 1n;
  }

  /**
   * A scratch buffer with the same alignment as `at` in the ring. Shared memory is copied a word at a time only between
   * equal alignments, and else byte by byte.
   */
  #alignedWith(at: number, length: number): Uint8Array {
    return this.#staging.subarray(at % WORD, (at % WORD) + length);
  }
}
