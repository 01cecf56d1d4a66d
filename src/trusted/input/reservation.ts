import type { Budget } from "../budget.ts";

/** The memory that one decoder has reserved from the budget: raised as the decoder grows, and released at its end. */
export class Reservation {
  readonly #budget: Budget;
  #reserved = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  growTo(bytes: number): void {
    if (bytes <= this.#reserved) return;
    this.#budget.reserve(bytes - this.#reserved);
    this.#reserved = bytes;
  }

  /** Call with each array that the decoder makes, and the one that it replaces, so that a pool can free both early. */
  noteArray(array: ArrayBufferView, replaced: ArrayBufferView): void {
    const buffers = this.#budget.options.memoryPool?.buffers;
    buffers?.track(array, this.#budget);
    buffers?.noteReplaced(replaced);
  }

  release(): void {
    this.#budget.release(this.#reserved);
    this.#reserved = 0;
  }
}
