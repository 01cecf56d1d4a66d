// Readers and checkers meet in batches of steps, held in flat arrays of 32-bit words. A step is
//
//   kind, literal count, hint count, unused, place (2 words), id (2 words),
//   the literals as in DIMACS, padded to an even count, then the hints (2 words each).
//
// Two-word numbers are signed, low word first, and at most 2^53 in size. The place is a line or a byte offset.
// src/trusted/clausal/wasm/batch.ts writes this layout.
import { STEP_CLAUSE, STEP_DELETION, STEP_LEMMA, STEP_ORIGINAL, STEP_VALUES } from "./wasm-codes.ts";

export const StepKind = {
  /** A clause of the formula. It has no id: clauses are numbered as they come. */
  clause: STEP_CLAUSE,
  /** A clause to derive. Hints are as in LRAT: ids, negative where a goal's own hints begin. */
  lemma: STEP_LEMMA,
  /** Deletes the ids in its hints; in DRAT, the clause in its literals; in FRAT, its own id. */
  deletion: STEP_DELETION,
  /** GRIT and FRAT: gives an id to a clause that must equal, as a set, one of the formula's. */
  original: STEP_ORIGINAL,
  /** Literals that a model makes true. */
  values: STEP_VALUES,
} as const;

export const HEADER_WORDS = 8;

/** Walks a batch: `for (const step = new StepCursor(batch); step.advance(); ) ...` */
export class StepCursor {
  readonly words: Int32Array;
  /** Where the current step starts. */
  at = 0;
  #next = 0;

  constructor(words: Int32Array) {
    this.words = words;
  }

  advance(): boolean {
    this.at = this.#next;
    if (this.at >= this.words.length) return false;
    this.#next = this.#hintsAt + 2 * this.hintCount;
    return true;
  }

  get kind(): number {
    return this.words[this.at];
  }

  get literalCount(): number {
    return this.words[this.at + 1];
  }

  get hintCount(): number {
    return this.words[this.at + 2];
  }

  get place(): number {
    return this.#wide(this.at + 4);
  }

  get id(): number {
    return this.#wide(this.at + 6);
  }

  get literals(): Int32Array {
    return this.words.subarray(this.at + HEADER_WORDS, this.at + HEADER_WORDS + this.literalCount);
  }

  literal(index: number): number {
    return this.words[this.at + HEADER_WORDS + index];
  }

  hint(index: number): number {
    return this.#wide(this.#hintsAt + 2 * index);
  }

  /** Which hint stands at this word of the batch. */
  hintIndexAt(word: number): number {
    return (word - this.#hintsAt) / 2;
  }

  get #hintsAt(): number {
    return this.at + HEADER_WORDS + ((this.literalCount + 1) & ~1);
  }

  #wide(at: number): number {
    return (this.words[at] >>> 0) + this.words[at + 1] * 2 ** 32;
  }
}
