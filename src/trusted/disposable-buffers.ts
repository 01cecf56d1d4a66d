import type { BufferDisposal } from "./options.ts";

/** Smaller buffers are not worth the bookkeeping. */
const LEAST_BYTES = 1 << 12;

/** Frees a buffer's memory now. Every view of it becomes empty. */
export function freeBuffer(buffer: ArrayBuffer): void {
  if (!buffer.detached) buffer.transfer(0);
}

/** Frees one check's tables as soon as it is done with them. V8 would let some 64 MB of them pile up. */
export class DisposableBuffers implements BufferDisposal {
  /** Weak, since a check may also just drop a table. */
  #tracked: { buffer: WeakRef<ArrayBuffer>; owner: object }[] = [];
  readonly #replaced: ArrayBuffer[] = [];

  track(table: ArrayBufferView, owner: object): void {
    if (table.byteLength >= LEAST_BYTES)
      this.#tracked.push({ buffer: new WeakRef(table.buffer as ArrayBuffer), owner });
  }

  noteReplaced(table: ArrayBufferView): void {
    if (table.byteLength >= LEAST_BYTES) this.#replaced.push(table.buffer as ArrayBuffer);
  }

  freeReplaced(): void {
    for (let buffer = this.#replaced.pop(); buffer; buffer = this.#replaced.pop()) freeBuffer(buffer);
  }

  freeAllOf(owner: object): void {
    for (const each of this.#tracked) {
      const buffer = each.owner === owner && each.buffer.deref();
      if (buffer) freeBuffer(buffer);
    }
    this.#tracked = this.#tracked.filter((each) => each.owner !== owner);
  }
}
