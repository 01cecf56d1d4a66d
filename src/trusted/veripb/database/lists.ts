import type { MemoryAccount } from "../memory-account.ts";

/** Growable lists of 32-bit integers, one for each small key, in one pool. Callers may read and shorten a list. */
export class Lists {
  /** A `push` may replace the pool, but moves only the list that it adds to. */
  pool = new Int32Array(0);
  starts = new Int32Array(0);
  sizes = new Int32Array(0);
  #capacities = new Int32Array(0);
  #top = 0;
  readonly #memory: MemoryAccount;

  constructor(memory: MemoryAccount) {
    this.#memory = memory;
  }

  /** Makes the keys below `count` usable. */
  fit(count: number): void {
    if (count <= this.starts.length) return;
    this.starts = this.#memory.fit(this.starts, count);
    this.sizes = this.#memory.fit(this.sizes, count);
    this.#capacities = this.#memory.fit(this.#capacities, count);
  }

  push(key: number, value: number): void {
    const size = this.sizes[key];
    if (size === this.#capacities[key]) this.#move(key, size);
    this.pool[this.starts[key] + size] = value;
    this.sizes[key] = size + 1;
  }

  /** Keeps the entries that pass `test`, and returns them. The view lasts until the next `push`. */
  filter(key: number, test: (value: number) => boolean): Int32Array {
    const { pool } = this;
    const start = this.starts[key];
    const end = start + this.sizes[key];
    let kept = start;
    for (let at = start; at < end; at++) if (test(pool[at])) pool[kept++] = pool[at];
    this.sizes[key] = kept - start;
    this.#memory.budget.spend(60 + 10 * (end - start));
    return pool.subarray(start, kept);
  }

  #move(key: number, size: number): void {
    const capacity = Math.max(2, 2 * size);
    this.pool = this.#memory.fit(this.pool, this.#top + capacity);
    const { pool } = this;
    for (let index = 0, start = this.starts[key]; index < size; index++) pool[this.#top + index] = pool[start + index];
    this.starts[key] = this.#top;
    this.#capacities[key] = capacity;
    this.#top += capacity;
  }
}
