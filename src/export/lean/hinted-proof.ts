// A formula and its lemmas, held whole. Clauses have the ids 0, 1, ..., the formula's first.
import type { Budget } from "../../trusted/budget.ts";
import { WordList } from "./word-list.ts";

const BYTES_PER_VARIABLE = 80;

/** A literal is twice its variable's index in `variables`, plus one if it is negated. */
export const opposite = (literal: number): number => literal ^ 1;

/** In a lemma's hints, this comes before those for the RAT candidate `id`. It is its own inverse. */
export const groupMark = (id: number): number => ~id;

export class HintedProof {
  /** Each variable's number in the files, in the order of first use. */
  readonly variables: number[] = [];
  /** How many of the clauses, and of the variables, are the formula's. */
  formula = { clauses: 0, variables: 0 };
  readonly #budget: Budget;
  readonly #indices = new Map<number, number>();
  /** For each clause its literals, and then its hints. */
  readonly #words: WordList;
  /** For each clause where its literals start, where its hints start, and where they end. */
  readonly #bounds: WordList;
  /** For each literal, the id of the last clause that has it. */
  readonly #lastSeenIn: number[] = [];

  constructor(budget: Budget) {
    this.#budget = budget;
    this.#words = new WordList(budget);
    this.#bounds = new WordList(budget);
  }

  get size(): number {
    return this.#bounds.length / 3;
  }

  /** Takes literals as the files have them, and keeps the first of any that are repeated. Returns the id. */
  add(literals: Iterable<number>): number {
    const id = this.size;
    this.#bounds.push(this.#words.length);
    for (const signed of literals) {
      const literal = 2 * this.#indexOf(Math.abs(signed)) + Number(signed < 0);
      if (this.#lastSeenIn[literal] !== id) this.#words.push(literal);
      this.#lastSeenIn[literal] = id;
    }
    this.#bounds.push(this.#words.length);
    this.#bounds.push(this.#words.length);
    return id;
  }

  /** For the clause that was added last. */
  addHint(hint: number): void {
    this.#words.push(hint);
    this.#bounds.words[this.#bounds.length - 1]++;
  }

  endFormula(): void {
    this.formula = { clauses: this.size, variables: this.variables.length };
  }

  literalsOf(id: number): Int32Array {
    return this.#words.words.subarray(this.#bounds.words[3 * id], this.#bounds.words[3 * id + 1]);
  }

  hintsOf(id: number): Int32Array {
    return this.#words.words.subarray(this.#bounds.words[3 * id + 1], this.#bounds.words[3 * id + 2]);
  }

  /** There must be no more of them than before. */
  replaceHints(id: number, hints: number[]): void {
    this.hintsOf(id).set(hints);
    this.#bounds.words[3 * id + 2] = this.#bounds.words[3 * id + 1] + hints.length;
  }

  free(): void {
    this.#words.free();
    this.#bounds.free();
    this.#budget.release(this.variables.length * BYTES_PER_VARIABLE);
  }

  #indexOf(variable: number): number {
    let index = this.#indices.get(variable);
    if (index === undefined) {
      this.#budget.reserve(BYTES_PER_VARIABLE);
      index = this.variables.push(variable) - 1;
      this.#indices.set(variable, index);
      this.#lastSeenIn.push(-1, -1);
    }
    return index;
  }
}

/** A lemma's hints, taken apart. */
export function splitHints(hints: Int32Array): { shared: Int32Array; groups: Map<number, Int32Array> } {
  const groups = new Map<number, Int32Array>();
  let end = hints.length;
  for (let at = end - 1; at >= 0; at--) {
    if (hints[at] >= 0) continue;
    // Of two groups for one candidate, the proved engine has followed the later.
    if (!groups.has(groupMark(hints[at]))) groups.set(groupMark(hints[at]), hints.subarray(at + 1, end));
    end = at;
  }
  return { shared: hints.subarray(0, end), groups };
}
