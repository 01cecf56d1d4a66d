import { HEADER, LARGEST_WORD, MOST_NARROW_TERMS, type Store } from "../database/store.ts";
import type { Memory } from "../memory.ts";
import { type Literal, positive, variableOf } from "./inequality.ts";
import type { TermStack } from "./term-stack.ts";

/** Below this, a degree can take any one operation and stay exact in a double. */
const LARGEST_DEGREE = 2 ** 52;
const FEW_TERMS = 16;

const magnitude = (weight: number): number => (weight ^ (weight >> 31)) - (weight >> 31);
const literalOf = (variable: number, weight: number): Literal => positive(variable) | (weight >>> 31);

/**
 * A constraint under construction whose coefficients fit machine words: the fast path of `pol`. An operation that could
 * leave that range changes nothing and returns false. Its loops have no branch that depends on the terms.
 */
export class WordSum {
  /** How many variables are listed. */
  size = 0;
  #degree = 0;
  /** No coefficient is above this, which is at most `LARGEST_WORD`. */
  #largest = 0;
  #pruneAbove = FEW_TERMS;
  /** By variable: its coefficient, negative for its negation. */
  #weights = new Int32Array(0);
  /** Among them, each variable whose weight is not 0, once. */
  #listed = new Int32Array(0);
  /** By variable: 1 or 0. */
  #isListed = new Uint8Array(0);
  readonly #memory: Memory;

  constructor(memory: Memory) {
    this.#memory = memory;
  }

  /** Makes room for the variables up to `count`. */
  fit(count: number): void {
    if (count < this.#weights.length) return;
    this.#weights = this.#memory.fit(this.#weights, count + 1);
    this.#listed = this.#memory.resize(this.#listed, this.#weights.length);
    this.#isListed = this.#memory.resize(this.#isListed, this.#weights.length);
  }

  addStored(store: Store, ref: number, factor: number): boolean {
    if (!store.isNarrow(ref)) return false;
    const size = store.size(ref);
    if (!this.#admit(size, store.largest(ref) * factor, store.degreeWord(ref) * factor)) return false;
    const { words } = store;
    const weights = this.#weights;
    const listed = this.#listed;
    const isListed = this.#isListed;
    const isWeighted = store.isWeighted(ref);
    let count = this.size;
    let twiceCancelled = 0;
    for (let at = ref + HEADER, end = at + size; at < end; at++) {
      const literal = words[at];
      const variable = literal >> 1;
      const coefficient = isWeighted ? Math.imul(words[at + size], factor) : factor;
      const before = weights[variable];
      const after = (before + ((coefficient ^ (0 - (literal & 1))) + (literal & 1))) | 0;
      weights[variable] = after;
      twiceCancelled += (magnitude(before) + coefficient - magnitude(after)) | 0;
      listed[count] = variable;
      count += isListed[variable] ^ 1;
      isListed[variable] = 1;
    }
    this.size = count;
    this.#degree -= twiceCancelled / 2;
    return true;
  }

  addAxiom(literal: Literal, factor: number): boolean {
    if (!this.#admit(1, factor, 0)) return false;
    this.#addWeight(variableOf(literal), literal & 1 ? 0 - factor : factor);
    return true;
  }

  /** Leaves `other` empty. */
  absorb(other: WordSum): boolean {
    if (!this.#admit(other.size, other.#largest, other.#degree)) return false;
    other.#drain((variable, weight) => this.#addWeight(variable, weight));
    return true;
  }

  multiply(factor: number): boolean {
    if (this.#largest * factor > LARGEST_WORD || Math.abs(this.#degree) * factor > LARGEST_DEGREE) return false;
    const weights = this.#weights;
    const listed = this.#listed;
    for (let index = 0; index < this.size; index++) weights[listed[index]] = Math.imul(weights[listed[index]], factor);
    this.#largest *= factor;
    this.#degree = this.#degree * factor + 0;
    return true;
  }

  /** Below 2^53, a quotient that is no integer is never rounded to one. */
  divide(divisor: number): void {
    const weights = this.#weights;
    const listed = this.#listed;
    for (let index = 0; index < this.size; index++) {
      const weight = weights[listed[index]];
      weights[listed[index]] = (Math.ceil(magnitude(weight) / divisor) ^ (weight >> 31)) - (weight >> 31);
    }
    this.#largest = Math.ceil(this.#largest / divisor);
    this.#degree = Math.ceil(this.#degree / divisor) + 0;
  }

  saturate(): void {
    if (this.#largest <= this.#degree) return;
    if (this.size > this.#pruneAbove) this.#prune();
    const bound = Math.max(this.#degree, 0) | 0;
    const weights = this.#weights;
    const listed = this.#listed;
    for (let index = 0, size = this.size; index < size; index++) {
      const variable = listed[index];
      const weight = weights[variable];
      const above = (bound - weight) | 0;
      const below = (bound + weight) | 0;
      weights[variable] = weight + (above & (above >> 31)) - (below & (below >> 31));
    }
    this.#largest = bound;
  }

  weaken(variable: number): boolean {
    if (this.#degree < -LARGEST_DEGREE) return false;
    this.#degree -= magnitude(this.#weights[variable]);
    this.#weights[variable] = 0;
    return true;
  }

  /** Pushes it onto the exact stack, and leaves it empty. */
  spill(terms: TermStack): void {
    terms.open(this.#degree);
    this.#drain((variable, weight) => terms.addTerm(literalOf(variable, weight), magnitude(weight)));
  }

  /** As `Store.stage` does, and leaves it empty. */
  stage(store: Store): number {
    const ref = store.reserve(this.size);
    const { words } = store;
    const weights = this.#weights;
    const listed = this.#listed;
    const isListed = this.#isListed;
    let size = 0;
    let total = 0;
    let largest = 0;
    for (let index = 0; index < this.size; index++) {
      const variable = listed[index];
      const weight = weights[variable];
      const coefficient = magnitude(weight);
      weights[variable] = isListed[variable] = 0;
      words[ref + HEADER + size] = literalOf(variable, weight);
      // The list is free up to here, and holds the coefficients until their place is known.
      listed[size] = coefficient;
      size += (0 - coefficient) >>> 31;
      total += coefficient;
      largest |= coefficient;
    }
    if (total > size) for (let index = 0; index < size; index++) words[ref + HEADER + size + index] = listed[index];
    store.writeHeader(size, total, largest, this.#degree);
    this.#reset();
    return ref;
  }

  /** Whether terms up to `largest` and a degree can be added. If so, it takes account of both. */
  #admit(size: number, largest: number, degree: number): boolean {
    const fits = this.#largest + largest <= LARGEST_WORD && Math.abs(this.#degree) + Math.abs(degree) <= LARGEST_DEGREE;
    if (!fits || this.size + size > MOST_NARROW_TERMS) return false;
    this.#largest += largest;
    this.#degree += degree;
    return true;
  }

  /** Opposite literals cancel, since x + ~x = 1. */
  #addWeight(variable: number, weight: number): void {
    const before = this.#weights[variable];
    this.#weights[variable] = before + weight;
    this.#degree -= (magnitude(before) + magnitude(weight) - magnitude(before + weight)) / 2;
    if (this.#isListed[variable] === 0) this.#listed[this.size++] = variable;
    this.#isListed[variable] = 1;
  }

  /** Stops listing what has cancelled, so that a long chain of resolutions takes linear time. */
  #prune(): void {
    const weights = this.#weights;
    const listed = this.#listed;
    const isListed = this.#isListed;
    let kept = 0;
    for (let index = 0, size = this.size; index < size; index++) {
      const variable = listed[index];
      const stays = (0 - magnitude(weights[variable])) >>> 31;
      listed[kept] = variable;
      isListed[variable] = stays;
      kept += stays;
    }
    this.size = kept;
    this.#pruneAbove = kept + (kept >> 1) + FEW_TERMS;
  }

  #reset(): void {
    this.size = this.#degree = this.#largest = 0;
    this.#pruneAbove = FEW_TERMS;
  }

  #drain(take: (variable: number, weight: number) => void): void {
    for (let index = 0; index < this.size; index++) {
      const variable = this.#listed[index];
      if (this.#weights[variable] !== 0) take(variable, this.#weights[variable]);
      this.#weights[variable] = this.#isListed[variable] = 0;
    }
    this.#reset();
  }
}
