import { type Failure, undecided } from "../../failure.ts";
import { type Instance, PAGE_BYTES } from "../../webassembly/instance.ts";
import type { Table } from "../database/table.ts";
import type { MemoryAccount } from "../memory-account.ts";

/** A page short of 4 GiB, so that no end address wraps. */
const MOST_PAGES = 65535;
/** The other tables take about as much again, so a much larger spare memory is better left to the collector. */
const MOST_SPARE_RATIO = 4;

function outOfAddresses(): Failure {
  const cure = "have the solver log its deletions";
  return undecided(
    "limit-memory",
    `the live constraints need more memory than WebAssembly gives (4 GiB at most): ${cure}`,
  );
}

/** Keeps tables end to end in WebAssembly's memory. One that grows moves those after it, so the largest goes last. */
export class Arena {
  readonly #space: Instance<unknown>;
  readonly #start: number;
  readonly #memory: MemoryAccount;
  readonly #tables: readonly Table[];
  readonly #onMoved: () => void;

  /**
   * Moves the tables, with their contents, to the addresses from `start` on. `onMoved` is called for each new layout.
   */
  constructor(
    space: Instance<unknown>,
    start: number,
    memory: MemoryAccount,
    tables: readonly Table[],
    onMoved: () => void,
  ) {
    this.#space = space;
    this.#start = start;
    this.#memory = memory;
    this.#tables = tables;
    this.#onMoved = onMoved;
    memory.reserve(space.size);
    const contents = tables.map(({ words }) => words);
    this.#layOut(contents.map(({ length }) => length));
    for (const [index, table] of tables.entries()) {
      table.words.set(contents[index]);
      table.memory.releaseTable(contents[index]);
      table.arena = this;
    }
  }

  grow(table: Table, length: number): void {
    const tables = this.#tables;
    const lengths = tables.map(({ words }) => words.length);
    const index = tables.indexOf(table);
    const before = lengths[index];
    const gap = table.words.byteOffset / 4 + before;
    const end = lengths.reduce((sum, each) => sum + each, this.#start / 4);
    // The last table grows where it lies, so small steps cost nothing.
    lengths[index] = Math.max(length, index === tables.length - 1 ? before + (before >> 2) + PAGE_BYTES : 2 * before);
    this.#layOut(lengths);
    const added = lengths[index] - before;
    new Int32Array(this.#space.buffer).copyWithin(gap + added, gap, end).fill(0, gap, Math.min(gap + added, end));
  }

  #layOut(lengths: number[]): void {
    const space = this.#space;
    const pages = Math.ceil(lengths.reduce((sum, length) => sum + 4 * length, this.#start) / PAGE_BYTES);
    const missing = pages - space.size / PAGE_BYTES;
    if (missing > 0) {
      this.#memory.reserve(missing * PAGE_BYTES);
      if (pages > MOST_PAGES) throw outOfAddresses();
      try {
        space.growTo(pages * PAGE_BYTES, MOST_SPARE_RATIO * pages * PAGE_BYTES);
      } catch {
        throw outOfAddresses();
      }
    }
    let address = this.#start;
    for (const [index, table] of this.#tables.entries()) {
      table.words = new Int32Array(space.buffer, address, lengths[index]);
      address += table.words.byteLength;
    }
    this.#onMoved();
  }
}
