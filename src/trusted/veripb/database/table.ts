import type { MemoryAccount } from "../memory-account.ts";

/** A growable array of 32-bit words. It lies on the heap, until an `Arena` moves it into WebAssembly's memory. */
export class Table {
  /** Do not hold it while this table grows, or another in its arena: it is replaced then. */
  words: Int32Array = new Int32Array(0);
  arena: { grow(table: Table, length: number): void } | undefined = undefined;
  readonly memory: MemoryAccount;

  constructor(memory: MemoryAccount) {
    this.memory = memory;
  }

  /** New words are 0. */
  fit(length: number): void {
    if (length <= this.words.length) return;
    if (this.arena) this.arena.grow(this, length);
    else this.words = this.memory.fit(this.words, length);
  }
}
