import type { Inequality, Literal } from "../algebra/inequality.ts";
import { add, bytesOf, type Integer } from "../algebra/integer.ts";
import {
  BITS_SHIFT,
  CONTRADICTION,
  COPY_AMONG_ALL,
  COPY_AMONG_CORE,
  DEGREE,
  DELETED,
  FIRST,
  FLAGS,
  HEADER,
  ID,
  LARGEST_WORD,
  NARROW,
  SIZE,
  WEIGHTED,
} from "./record.ts";
import { Table } from "./table.ts";

/**
 * Constraints in one flat array, oldest first, as the records of record.ts. A new one is first *staged*, past the top,
 * where it can be read like any other, and then committed or overwritten.
 */
export class Store extends Table {
  /** Where the next record goes. */
  top = FIRST;
  /** The numbers that fit no word. A record holds the bitwise complement of such a number's index here. */
  #wide: Integer[] = [];
  #wideBytes = 0;
  #widest = 0;
  #committedWide = 0;

  size(ref: number): number {
    return this.words[ref + SIZE];
  }

  id(ref: number): number {
    return this.words[ref + ID];
  }

  has(ref: number, flags: number): boolean {
    return (this.words[ref + FLAGS] & flags) !== 0;
  }

  mark(ref: number, flags: number): void {
    this.words[ref + FLAGS] |= flags;
  }

  /** Whether even all its coefficients together fall short of the degree. */
  isContradiction(ref: number): boolean {
    return this.has(ref, CONTRADICTION);
  }

  isWeighted(ref: number): boolean {
    return (this.words[ref + FLAGS] & WEIGHTED) !== 0;
  }

  literal(ref: number, index: number): Literal {
    return this.words[ref + HEADER + index];
  }

  coefficient(ref: number, index: number): Integer {
    return this.decode(this.coefficientWord(ref, index));
  }

  degree(ref: number): Integer {
    return this.decode(this.degreeWord(ref));
  }

  coefficientWord(ref: number, index: number): number {
    return this.has(ref, WEIGHTED) ? this.words[ref + HEADER + this.size(ref) + index] : 1;
  }

  degreeWord(ref: number): number {
    return this.words[ref + DEGREE];
  }

  decode(word: number): Integer {
    return word >= 0 ? word : this.#decodeWide(word);
  }

  /** The record that follows. */
  after(ref: number): number {
    return ref + HEADER + (this.has(ref, WEIGHTED) ? 2 : 1) * this.size(ref);
  }

  /** Words in use, with the wide numbers at their size. */
  get footprint(): number {
    return this.top + this.#wideBytes / 4;
  }

  read(ref: number): Inequality {
    const literals: Literal[] = [];
    const coefficients: Integer[] = [];
    for (let index = 0, size = this.size(ref); index < size; index++) {
      literals.push(this.literal(ref, index));
      coefficients.push(this.coefficient(ref, index));
    }
    this.memory.budget.spend(50 + 10 * literals.length);
    return { literals, coefficients, degree: this.degree(ref) };
  }

  /** Writes a record with the id 0 past the top, where it lasts until the next is written. */
  stage({ literals, coefficients, degree }: Inequality): number {
    const size = literals.length;
    const ref = this.reserve(size);
    const { words } = this;
    let total: Integer = 0;
    let bits = 0;
    for (let index = 0; index < size; index++) {
      const word = this.#encode(coefficients[index]);
      words[ref + HEADER + index] = literals[index];
      words[ref + HEADER + size + index] = word;
      total = add(total, coefficients[index]);
      bits |= word;
    }
    this.writeHeader(size, total, bits, degree);
    this.memory.budget.spend(50 + 10 * size);
    return ref;
  }

  /** The first half of staging: makes room for `size` terms, and returns the record's `ref`. */
  reserve(size: number): number {
    while (this.#wide.length > this.#committedWide) this.#release(this.#wide.pop() as Integer);
    this.fit(this.top + HEADER + 2 * size);
    return this.top;
  }

  /** The second half, given the sum of the coefficients, and the bitwise or of their words. */
  writeHeader(size: number, total: Integer, bits: number, degree: Integer): void {
    const { words, top: ref } = this;
    const degreeWord = this.#encode(degree);
    const narrow = (bits | degreeWord) >= 0 ? NARROW | ((32 - Math.clz32(bits)) << BITS_SHIFT) : 0;
    words[ref + SIZE] = size;
    words[ref + FLAGS] = (total > size ? WEIGHTED : 0) | (total < degree ? CONTRADICTION : 0) | narrow;
    words[ref + DEGREE] = degreeWord;
    words[ref + ID] = words[ref + COPY_AMONG_ALL] = words[ref + COPY_AMONG_CORE] = 0;
  }

  /** Keeps the staged record. */
  commit(id: number, flags: number): void {
    const ref = this.top;
    this.words[ref + ID] = id;
    this.mark(ref, flags);
    this.top = this.after(ref);
    this.#committedWide = this.#wide.length;
  }

  /**
   * Drops the deleted records from `from` on. Every `ref` from there on, and every propagator's copy, is then invalid.
   */
  compact(from: number): void {
    const { words } = this;
    const wide = this.#wide;
    this.#wide = [];
    this.memory.release(this.#wideBytes);
    this.#wideBytes = this.#widest = 0;
    let kept = FIRST;
    for (let ref = FIRST, next = ref; ref < this.top; ref = next) {
      next = this.after(ref);
      if (ref >= from && this.has(ref, DELETED)) continue;
      words[ref + COPY_AMONG_ALL] = words[ref + COPY_AMONG_CORE] = 0;
      if (words[ref + DEGREE] < 0) words[ref + DEGREE] = this.#encode(wide[~words[ref + DEGREE]]);
      for (let at = this.has(ref, NARROW) ? next : ref + HEADER; at < next; at++) {
        if (words[at] < 0) words[at] = this.#encode(wide[~words[at]]);
      }
      if (kept < ref) words.copyWithin(kept, ref, next);
      kept += next - ref;
    }
    this.memory.budget.spend(4 * this.top);
    this.top = kept;
    this.#committedWide = this.#wide.length;
  }

  #encode(value: Integer): number {
    return typeof value === "number" && value >= 0 && value <= LARGEST_WORD ? value : this.#encodeWide(value);
  }

  /** Also counts the work of the arithmetic that the caller is about to do, as if on the largest number stored. */
  #decodeWide(word: number): Integer {
    const value = this.#wide[~word];
    if (typeof value !== "number") this.memory.budget.spend(50 + (this.#widest >> 1));
    return value;
  }

  #encodeWide(value: Integer): number {
    const bytes = bytesOf(value);
    this.#widest = Math.max(this.#widest, bytes);
    this.memory.budget.spend(4 * bytes);
    this.memory.reserve(bytes);
    this.#wideBytes += bytes;
    return ~(this.#wide.push(value) - 1);
  }

  #release(value: Integer): void {
    const bytes = bytesOf(value);
    this.memory.release(bytes);
    this.#wideBytes -= bytes;
  }
}
