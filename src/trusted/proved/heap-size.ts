// What the extracted checker's values take on V8's heap, in bytes.
import type { Budget } from "../budget.ts";

export const LIST_CELL = 72;
export const MAP_ENTRY = 48;
/**
 * What is reserved for each live byte. A check that is by itself counts only the copy that growing a table makes, and
 * `Budget` watches the heap's own limit. In a pool nothing does, so garbage is counted too: V8 lets a heap that is limited
 * to 128 MB grow by about half between two full collections.
 */
const HEADROOM = { inPool: 2.5, alone: 2 };
/** What lives on takes fresh memory, and is copied twice on its way to the old generation. */
const WORK_PER_LIVE_BYTE = 6;

/** A share of the budget that follows the size of something on the heap. */
export class HeapReservation {
  readonly #budget: Budget;
  readonly #headroom: number;
  #reserved = 0;
  #mostBytes = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
    this.#headroom = budget.options.memoryPool ? HEADROOM.inPool : HEADROOM.alone;
  }

  resize(bytes: number): void {
    if (bytes > this.#mostBytes) {
      this.#budget.spend(WORK_PER_LIVE_BYTE * (bytes - this.#mostBytes));
      this.#mostBytes = bytes;
    }
    const change = bytes * this.#headroom - this.#reserved;
    if (change > 0) {
      // A part of what is reserved is made only later, and all at once, as when a formula has been read to its end.
      this.#budget.assertHeapRoom(change / this.#headroom, bytes / 2);
      this.#budget.reserve(change);
    } else this.#budget.release(-change);
    this.#reserved += change;
  }
}
