import type { Memory } from "../memory.ts";

/** A growable array of words. It lies on the heap, unless the kernel's arena has taken it in. */
export class Table {
  /** Void once this table has grown, or another in its arena. */
  words: Int32Array = new Int32Array(0);
  arena: { grow(table: Table, length: number): void } | undefined = undefined;
  readonly memory: Memory;

  constructor(memory: Memory) {
    this.memory = memory;
  }

  /** New words are 0. */
  fit(length: number): void {
    if (length <= this.words.length) return;
    if (this.arena) this.arena.grow(this, length);
    else this.words = this.memory.fit(this.words, length);
  }
}
