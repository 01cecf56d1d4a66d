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

  release(): void {
    this.#budget.release(this.#reserved);
    this.#reserved = 0;
  }
}
