// What the extracted checker's values take on V8's heap, in bytes.
import type { Budget } from "../budget.ts";

export const TABLE_CELL = 12;
export const LIST_CELL = 72;
export const MAP_ENTRY = 48;
const ROW = 56;
const LITERAL = 24;
/** The collector lets garbage grow to about the size of what is live, and growing a table copies it. */
const HEADROOM = 2;

export function rowBytes(rows: number, literals: number): number {
  return rows * ROW + literals * LITERAL;
}

/** A share of the budget that follows the size of something on the heap. */
export class HeapReservation {
  readonly #budget: Budget;
  #reserved = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  resize(bytes: number): void {
    const change = bytes * HEADROOM - this.#reserved;
    if (change > 0) {
      // A part of what is reserved is made only later, and all at once, as when a formula has been read to its end.
      this.#budget.assertHeapRoom(change / HEADROOM, bytes / 2);
      this.#budget.reserve(change);
    } else this.#budget.release(-change);
    this.#reserved += change;
  }
}
