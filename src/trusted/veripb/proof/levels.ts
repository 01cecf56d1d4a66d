import type { Integer } from "../algebra/integer.ts";
import { ENTRY_BYTES, type MemoryAccount } from "../memory-account.ts";

/** Ids from `from` to before `to`. */
export interface IdRange {
  from: number;
  to: number;
}

/** Which ids were given out under which `setlvl`. */
export class Levels {
  readonly #memory: MemoryAccount;
  /** By rising level. */
  readonly #marked: { level: Integer; ranges: IdRange[] }[] = [];
  #current: Integer | undefined;
  #since = 0;

  constructor(memory: MemoryAccount) {
    this.#memory = memory;
  }

  set(level: Integer, nextId: number): void {
    this.#markUpTo(nextId);
    this.#current = level;
  }

  /** Forgets the ids of this level and the higher ones, and returns them. */
  wipe(level: Integer, nextId: number): IdRange[] {
    this.#markUpTo(nextId);
    const wiped = this.#marked.splice(this.#indexOf(level));
    const ranges = wiped.flatMap((entry) => entry.ranges);
    this.#memory.release(ENTRY_BYTES * (4 * wiped.length + ranges.length));
    return ranges;
  }

  #markUpTo(nextId: number): void {
    const level = this.#current;
    if (level !== undefined && nextId > this.#since) {
      const index = this.#indexOf(level);
      if (this.#marked[index]?.level !== level) {
        this.#memory.reserve(4 * ENTRY_BYTES);
        this.#marked.splice(index, 0, { level, ranges: [] });
      }
      this.#memory.reserve(ENTRY_BYTES);
      this.#marked[index].ranges.push({ from: this.#since, to: nextId });
    }
    this.#since = nextId;
  }

  /**
   * The index of the first entry at `level` or above. Solvers mostly use the highest level, so the search starts there.
   */
  #indexOf(level: Integer): number {
    let index = this.#marked.length;
    while (index > 0 && this.#marked[index - 1].level >= level) index--;
    this.#memory.budget.spend(10 * (this.#marked.length - index));
    return index;
  }
}
