import type { Chunks } from "../host.ts";

export interface Peeked {
  /** The first bytes: as many as asked for, or all that there are. */
  prefix: Uint8Array;
  /** Everything, the prefix included. */
  all: Chunks;
}

/** Up to this length, a prefix gets a buffer that just fits. A longer one gets its full length at once. */
const SHORT_PREFIX = 1 << 12;

/** Looks at the start of a stream without using it up. The prefix overwrites `spare`, if it fits there. */
export async function peek(chunks: Chunks, length: number, spare: Uint8Array = new Uint8Array()): Promise<Peeked> {
  let buffer = spare;
  let filled = 0;
  let rest: Uint8Array = new Uint8Array();
  while (filled < length) {
    const next = await chunks.next();
    if (next.done) break;
    const part = next.value.subarray(0, length - filled);
    if (filled + part.length > buffer.length) {
      const wanted = 2 * filled + part.length;
      const larger = new Uint8Array(wanted > SHORT_PREFIX ? length : Math.min(length, wanted));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.set(part, filled);
    filled += part.length;
    rest = next.value.subarray(part.length);
  }
  const prefix = buffer.subarray(0, filled);
  return { prefix, all: prepend([prefix, rest], chunks) };
}

/** `first`, then `chunks`. Not a generator, which would cost every later chunk several promises. */
export function prepend(first: Uint8Array[], chunks: Chunks): Chunks {
  const pending = first.filter((chunk) => chunk.length > 0);
  // Joins the two lists, so that peeking many times does not add a wrapper, and a call for each chunk, each time.
  if (chunks instanceof Prepended) return new Prepended([...pending, ...chunks.pending], chunks.rest);
  return new Prepended(pending, chunks);
}

class Prepended implements Chunks {
  readonly pending: Uint8Array[];
  readonly rest: Chunks;

  constructor(pending: Uint8Array[], rest: Chunks) {
    this.pending = pending;
    this.rest = rest;
  }

  next(): Promise<IteratorResult<Uint8Array>> {
    const value = this.pending.shift();
    return value ? Promise.resolve({ done: false, value }) : this.rest.next();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

export function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}
