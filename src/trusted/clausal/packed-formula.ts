// A formula's clauses, kept small until the fast checker needs them. Under the proved engine it may never.
import type { Budget } from "../budget.ts";
import { HEADER_WORDS, StepCursor, StepKind } from "./steps.ts";

export class PackedFormula {
  /** How many clauses it holds. */
  count = 0;
  readonly #budget: Budget;
  /** One for each batch: the length of each clause, and then its literals. */
  readonly #pieces: { words: Int32Array; batchLength: number }[] = [];

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** The batch holds only clauses of a formula. */
  add(batch: Int32Array): void {
    let length = 0;
    for (const step = new StepCursor(batch); step.advance(); this.count++) length += 1 + step.literalCount;
    this.#budget.reserve(length * Int32Array.BYTES_PER_ELEMENT);
    this.#budget.spend(batch.length);
    const words = new Int32Array(length);
    let at = 0;
    for (const step = new StepCursor(batch); step.advance(); ) {
      words[at++] = step.literalCount;
      for (let index = 0; index < step.literalCount; index++) words[at++] = step.literal(index);
    }
    this.#pieces.push({ words, batchLength: batch.length });
  }

  /** In order, each literal once. */
  *clauses(): Iterable<Int32Array> {
    for (const { words } of this.#pieces) {
      for (let at = 0; at < words.length; at += 1 + words[at]) {
        yield Int32Array.from(new Set(words.subarray(at + 1, at + 1 + words[at])));
      }
    }
  }

  /** Gives the batches back in order, and holds none afterwards. */
  *takeBatches(): Iterable<Int32Array> {
    this.count = 0;
    const pieces = this.#pieces.splice(0).reverse();
    for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
      const { words, batchLength } = piece;
      const batch = new Int32Array(batchLength);
      for (let at = 0, out = 0; at < words.length; ) {
        const length = words[at++];
        batch[out] = StepKind.clause;
        batch[out + 1] = length;
        for (let index = 0; index < length; index++) batch[out + HEADER_WORDS + index] = words[at++];
        out += HEADER_WORDS + ((length + 1) & ~1);
      }
      this.#budget.release(words.byteLength);
      yield batch;
    }
  }
}
