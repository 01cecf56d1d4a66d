// A formula's clauses, kept small until the fast checker needs them. Under the proved engine it may never.
import type { Budget } from "../budget.ts";
import { clauseBatch } from "./clause-batch.ts";
import { StepCursor } from "./steps.ts";

function clausesOf(piece: Int32Array): Int32Array[] {
  const clauses: Int32Array[] = [];
  for (let at = 0; at < piece.length; at += 1 + piece[at]) clauses.push(piece.subarray(at + 1, at + 1 + piece[at]));
  return clauses;
}

export class PackedFormula {
  /** How many clauses it holds. */
  count = 0;
  readonly #budget: Budget;
  /** One for each batch: the length of each clause, and then its literals. */
  readonly #pieces: Int32Array[] = [];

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
    this.#pieces.push(words);
  }

  /** In order, each literal once. */
  *clauses(): Iterable<Int32Array> {
    for (const piece of this.#pieces) {
      for (const clause of clausesOf(piece)) yield Int32Array.from(new Set(clause));
    }
  }

  /** Gives the batches back in order, and holds none afterwards. */
  *takeBatches(): Iterable<Int32Array> {
    this.count = 0;
    const pieces = this.#pieces.splice(0).reverse();
    for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
      const batch = clauseBatch(clausesOf(piece));
      this.#budget.release(piece.byteLength);
      yield batch;
    }
  }
}
