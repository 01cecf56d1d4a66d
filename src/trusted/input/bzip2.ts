// Calls the block decoder of unbzip2-stream directly. That package's own stream keeps its output in arrays of numbers,
// which take many times the memory.
import libraryDecoder, { type BlockDecoder } from "unbzip2-stream/lib/bzip2.js";
import type { Budget } from "../budget.ts";
import { Failure, Interruption } from "../failure.ts";
import type { Chunks } from "../host.ts";
import { Reservation } from "./reservation.ts";

/**
 * The most bytes that a compressed block takes: 900,000 symbols of at most 20 bits, and their tables. The decoder
 * cannot wait for input inside a block, so this much is buffered before each.
 */
const LONGEST_BLOCK = 2_400_000;
/** A stream's header gives its block size as 1 to 9 of these. */
const BLOCK_UNIT = 100_000;
const FIRST_TABLE_LENGTH = 1 << 16;
const LONGEST_PLAIN = 1 << 20;
const FULL_RUN = 0xff00;

/** Buffers compressed bytes, and gives them to the decoder bit by bit. */
class BitReader {
  readonly #chunks: Chunks;
  readonly #reservation: Reservation;
  #bytes = new Uint8Array();
  /** What is left of the latest chunk, not yet copied into `#bytes`. */
  #rest: Uint8Array = new Uint8Array();
  /** How many of `#bytes` are filled. */
  #end = 0;
  /** The next bit to read, counted from the start of `#bytes`. */
  bit = 0;
  isPastEnd = false;

  constructor(chunks: Chunks, reservation: Reservation) {
    this.#chunks = chunks;
    this.#reservation = reservation;
  }

  /** Buffers a whole block, or all that is left. Returns whether any byte is still unread. */
  async fill(): Promise<boolean> {
    while (this.#end - (this.bit >> 3) < LONGEST_BLOCK) {
      if (this.#rest.length === 0) {
        const next = await this.#chunks.next();
        if (next.done) break;
        this.#rest = next.value;
      }
      if (this.#end === this.#bytes.length) this.#makeRoom();
      const part = this.#rest.subarray(0, this.#bytes.length - this.#end);
      this.#bytes.set(part, this.#end);
      this.#end += part.length;
      this.#rest = this.#rest.subarray(part.length);
    }
    return this.bit >> 3 < this.#end;
  }

  /** The next `count` bits as a number; `null` skips to the next byte. */
  readonly read = (count: number | null): number => {
    if (count === null) this.bit = (this.bit + 7) & ~7;
    this.isPastEnd = this.bit + (count ?? 0) > this.#end * 8;
    if (this.isPastEnd) throw new RangeError();
    let value = 0;
    for (let left = count ?? 0; left > 0; left--, this.bit++) {
      value = (value << 1) | ((this.#bytes[this.bit >> 3] >> (7 - (this.bit & 7))) & 1);
    }
    return value;
  };

  /** Moves the unread bytes to the front, into a larger buffer if need be. */
  #makeRoom(): void {
    const unread = this.#bytes.subarray(this.bit >> 3, this.#end);
    const length = Math.min(2 * LONGEST_BLOCK, 2 * unread.length + this.#rest.length);
    this.#reservation.growTo(length);
    if (length > this.#bytes.length) {
      this.#bytes = new Uint8Array(length);
      this.#reservation.noteArray(this.#bytes, unread);
    }
    this.#bytes.set(unread);
    this.#end = unread.length;
    this.bit &= 7;
  }
}

/** A block's output can be fifty times the block's size, so what passes `LONGEST_PLAIN` is held as runs of equal bytes. */
class BlockOutput {
  readonly #reservation: Reservation;
  #plain = new Uint8Array(1 << 12);
  #length = 0;
  /** Each run is a byte, and above it the number of its further copies. */
  #runs = new Uint16Array();
  #count = 0;

  constructor(reservation: Reservation) {
    this.#reservation = reservation;
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  readonly write = (byte: number): void => {
    if (this.#length === this.#plain.length) {
      if (this.#length === LONGEST_PLAIN) {
        this.#addToRuns(byte);
        return;
      }
      this.#plain = this.#grown(this.#plain, Uint8Array);
    }
    this.#plain[this.#length++] = byte;
  };

  /** All that was written since the last call. */
  *take(): Iterable<Uint8Array> {
    const [chunk, runs] = [this.#plain, this.#runs];
    yield chunk.subarray(0, this.#length);
    for (let next = 0; next < this.#count; ) {
      let length = 0;
      for (; next < this.#count && length < chunk.length - 0xff; next++) {
        for (let copies = runs[next] >> 8; copies >= 0; copies--) chunk[length++] = runs[next];
      }
      yield chunk.subarray(0, length);
    }
    this.#length = 0;
    this.#count = 0;
  }

  #addToRuns(byte: number): void {
    const last = this.#count > 0 ? this.#runs[this.#count - 1] : FULL_RUN;
    if ((last & 0xff) === byte && last < FULL_RUN) this.#runs[this.#count - 1] += 1 << 8;
    else {
      if (this.#count === this.#runs.length) this.#runs = this.#grown(this.#runs, Uint16Array);
      this.#runs[this.#count++] = byte;
    }
  }

  #grown<T extends Uint8Array | Uint16Array>(array: T, Type: new (length: number) => T): T {
    this.#reservation.growTo(this.#plain.byteLength + this.#runs.byteLength + array.byteLength);
    const larger = new Type(Math.max(1, 2 * array.length));
    larger.set(array);
    this.#reservation.noteArray(larger, array);
    return larger;
  }
}

/** Decompresses a bzip2 file, which may hold several streams one after another. */
export async function* bunzip2(compressed: Chunks, budget: Budget): Chunks {
  // The library keeps its tables on `this`, so files that are read at the same time each need their own object.
  const decoder: BlockDecoder = Object.create(libraryDecoder);
  const reservations = [new Reservation(budget), new Reservation(budget), new Reservation(budget)];
  const [forInput, forTable, forOutput] = reservations;
  const bits = new BitReader(compressed, forInput);
  let table = new Int32Array();
  const output = new BlockOutput(forOutput);
  const growTable = (entries: number): void => {
    forTable.growTo(entries * Int32Array.BYTES_PER_ELEMENT);
    const larger = new Int32Array(entries);
    forTable.noteArray(larger, table);
    table = larger;
  };
  // A block does not give its length. One that overflows the table fails before it has written anything.
  const decodeBlock = (blockSize: number, checksum: number): number | null => {
    for (const start = bits.bit; ; bits.bit = start) {
      try {
        return decoder.decompress(bits.read, output.write, table, table.length, checksum);
      } catch (error) {
        if (!output.isEmpty || table.length >= blockSize) throw error;
        growTable(blockSize);
      }
    }
  };
  try {
    growTable(FIRST_TABLE_LENGTH);
    // `null` between streams, which is the only place where the file may end.
    let checksum: number | null = null;
    let blockSize = 0;
    while ((await bits.fill()) || checksum !== null) {
      if (checksum === null) blockSize = decoder.header(bits.read) * BLOCK_UNIT;
      checksum = decodeBlock(blockSize, checksum ?? 0);
      yield* output.take();
    }
  } catch (error) {
    if (error instanceof Failure || error instanceof Interruption) throw error;
    // The library's own messages do not say what is wrong.
    throw new Error(bits.isPastEnd ? "unexpected end of file" : "bad data");
  } finally {
    for (const reservation of reservations) reservation.release();
  }
}
