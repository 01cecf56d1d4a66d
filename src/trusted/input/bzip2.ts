// Drives the block decoder of unbzip2-stream, whose own stream keeps its output in arrays of numbers.
import shared, { type BlockDecoder } from "unbzip2-stream/lib/bzip2.js";
import type { Budget } from "../budget.ts";
import { Failure, Interruption } from "../failure.ts";
import type { Chunks } from "../host.ts";
import { Reservation } from "./reservation.ts";

/** 900,000 symbols of at most 20 bits, and their tables. The decoder cannot wait for input inside a block. */
const LONGEST_BLOCK = 2_400_000;
const BLOCK_UNIT = 100_000;

class BitWindow {
  readonly #chunks: Chunks;
  #bytes = new Uint8Array();
  #rest: Uint8Array = new Uint8Array();
  #end = 0;
  #bit = 0;
  ranOut = false;

  constructor(chunks: Chunks) {
    this.#chunks = chunks;
  }

  /** Buffers a whole block, or all that is left. Returns whether there is anything. */
  async fill(): Promise<boolean> {
    while (this.#end - (this.#bit >> 3) < LONGEST_BLOCK) {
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
    return this.#bit >> 3 < this.#end;
  }

  readonly read = (count: number | null): number => {
    if (count === null) this.#bit = (this.#bit + 7) & ~7;
    this.ranOut = this.#bit + (count ?? 0) > this.#end * 8;
    if (this.ranOut) throw new RangeError();
    let value = 0;
    for (let left = count ?? 0; left > 0; left--, this.#bit++) {
      value = (value << 1) | ((this.#bytes[this.#bit >> 3] >> (7 - (this.#bit & 7))) & 1);
    }
    return value;
  };

  #makeRoom(): void {
    const unread = this.#bytes.subarray(this.#bit >> 3, this.#end);
    const length = Math.min(2 * LONGEST_BLOCK, 2 * unread.length + this.#rest.length);
    if (length > this.#bytes.length) this.#bytes = new Uint8Array(length);
    this.#bytes.set(unread);
    this.#end = unread.length;
    this.#bit &= 7;
  }
}

/** Every stream of a bzip2 file. */
export async function* bunzip2(compressed: Chunks, budget: Budget): Chunks {
  const decoder: BlockDecoder = Object.create(shared);
  const window = new BitWindow(compressed);
  const reservation = new Reservation(budget);
  const fixedSize = 2 * LONGEST_BLOCK + 9 * BLOCK_UNIT * Int32Array.BYTES_PER_ELEMENT;
  let table = new Int32Array();
  let output = new Uint8Array(1 << 12);
  let length = 0;
  // Runs of one byte can make a block fifty times its nominal size.
  const write = (byte: number): void => {
    if (length === output.length) {
      reservation.growTo(fixedSize + 2 * length);
      const larger = new Uint8Array(2 * length);
      larger.set(output);
      output = larger;
    }
    output[length++] = byte;
  };
  try {
    reservation.growTo(fixedSize);
    let checksum: number | null = null;
    while ((await window.fill()) || checksum !== null) {
      if (checksum === null) {
        const size = decoder.header(window.read) * BLOCK_UNIT;
        if (size > table.length) table = new Int32Array(size);
      }
      length = 0;
      checksum = decoder.decompress(window.read, write, table, table.length, checksum ?? 0);
      yield output.subarray(0, length);
    }
  } catch (error) {
    if (error instanceof Failure || error instanceof Interruption) throw error;
    // The library's own messages do not say what is wrong.
    throw new Error(window.ranOut ? "unexpected end of file" : "bad data");
  } finally {
    reservation.release();
  }
}
