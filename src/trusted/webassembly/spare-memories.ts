import { INITIAL_PAGES } from "./instance.ts";

interface Spare {
  bytes: number;
  memory: WeakRef<WebAssembly.Memory>;
}

/**
 * The memories that no instance is using. A WebAssembly memory can neither shrink nor be freed: it stays until the
 * garbage collector finds it, which may be long after the next check has grown another. So it is used again until then.
 * The references are weak, so that the collector can still take it when the JavaScript heap needs the room.
 */
export class SpareMemories {
  /** From small to large. */
  readonly #spares: Spare[] = [];
  readonly #references = new WeakMap<WebAssembly.Memory, WeakRef<WebAssembly.Memory>>();

  /**
   * Sound because nothing of the last user remains or can come back: the memory is all zeros, as a new one is, and
   * every view of it is detached. The caller must never run an instance on it again.
   */
  put(memory: WebAssembly.Memory): void {
    new Uint8Array(memory.buffer).fill(0);
    // The standard has `grow` detach the buffer, even for no pages.
    memory.grow(0);
    const bytes = memory.buffer.byteLength;
    const index = this.#spares.findLastIndex((spare) => spare.bytes < bytes) + 1;
    this.#spares.splice(index, 0, { bytes, memory: this.#referenceTo(memory) });
  }

  /** The largest of at least `leastBytes` and at most `mostBytes`. */
  take(leastBytes: number, mostBytes: number): WebAssembly.Memory | undefined {
    for (;;) {
      const index = this.#spares.findLastIndex(({ bytes }) => bytes >= leastBytes && bytes <= mostBytes);
      if (index < 0) return undefined;
      const memory = this.#spares.splice(index, 1)[0].memory.deref();
      if (memory) return memory;
    }
  }

  /** For a new instance. */
  takeOrCreate(mostBytes: number): WebAssembly.Memory {
    const memory = this.take(0, mostBytes) ?? new WebAssembly.Memory({ initial: INITIAL_PAGES });
    this.#referenceTo(memory);
    return memory;
  }

  /** Making a weak reference keeps its target alive for the moment, so that is done while the memory is in use. */
  #referenceTo(memory: WebAssembly.Memory): WeakRef<WebAssembly.Memory> {
    const reference = this.#references.get(memory) ?? new WeakRef(memory);
    this.#references.set(memory, reference);
    return reference;
  }
}
