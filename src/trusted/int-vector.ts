import type { Budget } from "./budget.ts";

/** A growing array of 32-bit integers, charged to a budget. */
export class IntVector {
  /** Replaced when the vector grows. */
  data = new Int32Array();
  length = 0;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  push(word: number): void {
    if (this.length === this.data.length) {
      const capacity = Math.ceil(1.5 * this.length) + 256;
      this.#budget.reserve((capacity - this.length) * Int32Array.BYTES_PER_ELEMENT);
      const larger = new Int32Array(capacity);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = word;
  }

  /** Empties it, and gives its memory back. */
  free(): void {
    this.#budget.release(this.data.byteLength);
    this.data = new Int32Array();
    this.length = 0;
  }
}
