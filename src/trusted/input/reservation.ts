import type { Budget } from "../budget.ts";

/** A decoder's share of the budget, which follows its memory. */
export class Reservation {
  readonly #budget: Budget;
  #held = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  growTo(bytes: number): void {
    if (bytes <= this.#held) return;
    this.#budget.reserve(bytes - this.#held);
    this.#held = bytes;
  }

  release(): void {
    this.#budget.release(this.#held);
    this.#held = 0;
  }
}
