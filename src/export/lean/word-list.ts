import type { Budget } from "../../trusted/budget.ts";

const FIRST_CAPACITY = 256;

/** A growing list of 32-bit integers, within a budget. */
export class WordList {
  length = 0;
  /** Replaced when the list grows. */
  words = new Int32Array();
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  push(word: number): void {
    if (this.length === this.words.length) this.#resize(Math.max(FIRST_CAPACITY, Math.ceil(1.5 * this.length)));
    this.words[this.length++] = word;
  }

  free(): void {
    this.length = 0;
    this.#resize(0);
  }

  #resize(capacity: number): void {
    const old = this.words;
    this.#budget.reserve(capacity * old.BYTES_PER_ELEMENT);
    this.words = new Int32Array(capacity);
    this.words.set(old.subarray(0, this.length));
    this.#budget.release(old.byteLength);
  }
}
