import type { Chunks } from "../host.ts";

/** Reads fields of known length, wherever chunks divide them. Throws if the bytes end within one. */
export class ByteReader {
  /** How many bytes have been taken. */
  position = 0;
  readonly #chunks: Chunks;
  #rest: Uint8Array = new Uint8Array();

  constructor(chunks: Chunks) {
    this.#chunks = chunks;
  }

  async hasMore(): Promise<boolean> {
    while (this.#rest.length === 0) {
      const next = await this.#chunks.next();
      if (next.done) return false;
      this.#rest = next.value;
    }
    return true;
  }

  /** The next byte, which is left to be taken. */
  async peek(): Promise<number> {
    if (!(await this.hasMore())) throw new Error("unexpected end of file");
    return this.#rest[0];
  }

  /** The next bytes, in pieces that are each valid until the next. */
  async *pass(length: number): AsyncIterable<Uint8Array> {
    for (const end = this.position + length; this.position < end; ) {
      await this.peek();
      yield this.#advance(end - this.position);
    }
  }

  /** A copy of the next bytes. */
  async take(length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    const start = this.position;
    for await (const piece of this.pass(length)) bytes.set(piece, this.position - piece.length - start);
    return bytes;
  }

  /** The zeros that come next, as far as they have been read. */
  takeZeros(): Uint8Array {
    const count = this.#rest.findIndex((byte) => byte !== 0);
    return this.#advance(count < 0 ? this.#rest.length : count);
  }

  #advance(most: number): Uint8Array {
    const piece = this.#rest.subarray(0, most);
    this.#rest = this.#rest.subarray(piece.length);
    this.position += piece.length;
    return piece;
  }
}
