// Indexes that find stored constraints by their content. Each takes in new records only when it is next used.

import { PAUSE, type Pausable } from "../../pausable.ts";
import type { Inequality, Literal } from "../algebra/inequality.ts";
import type { Integer } from "../algebra/integer.ts";
import type { MemoryAccount } from "../memory-account.ts";
import { Lists } from "./lists.ts";
import { DELETED, FIRST } from "./record.ts";
import type { Store } from "./store.ts";

abstract class Index {
  protected readonly store: Store;
  protected readonly lists: Lists;
  #next = FIRST;
  readonly #isLive: (ref: number) => boolean;

  constructor(store: Store, memory: MemoryAccount) {
    this.store = store;
    this.lists = new Lists(memory);
    this.#isLive = (ref) => !store.has(ref, DELETED);
  }

  protected abstract enter(ref: number): void;

  /** Takes in the new records. A lookup would do that too, but with no pause. */
  *update(): Pausable {
    while (this.#next < this.store.top) {
      this.#enterNext();
      if (this.store.memory.budget.isPauseDue) yield PAUSE;
    }
  }

  #enterNext(): void {
    const ref = this.#next;
    if (this.#isLive(ref)) this.enter(ref);
    this.#next = this.store.after(ref);
    this.store.memory.budget.spend(30 + 20 * this.store.size(ref));
  }

  protected liveUnder(key: number): Int32Array {
    while (this.#next < this.store.top) this.#enterNext();
    this.lists.fit(key + 1);
    return this.lists.filter(key, this.#isLive);
  }
}

export class Occurrences extends Index {
  readonly #leftOut: number;

  /** Records with one of the flags `leftOut` are not indexed. */
  constructor(store: Store, memory: MemoryAccount, leftOut: number) {
    super(store, memory);
    this.#leftOut = leftOut;
  }

  /** The live constraints that hold `literal`. */
  of(literal: Literal): Int32Array {
    return this.liveUnder(literal);
  }

  protected enter(ref: number): void {
    if (this.store.has(ref, this.#leftOut)) return;
    for (let index = 0, size = this.store.size(ref); index < size; index++) {
      const literal = this.store.literal(ref, index);
      this.lists.fit(literal + 1);
      this.lists.push(literal, ref);
    }
  }
}

/** Random, so that no file can be written to fill one bucket. */
const SEED = (Math.random() * 2 ** 30) | 0;

function hashOfTerm(literal: Literal, coefficient: Integer): number {
  const low = typeof coefficient === "number" ? coefficient | 0 : Number(BigInt.asIntN(32, coefficient));
  let hash = Math.imul(literal ^ SEED, 0x9e3779b1) ^ Math.imul(low, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
  return hash ^ (hash >>> 13);
}

/** A hash table whose hash is a sum over the terms, so that their order does not matter. */
export class HashIndex extends Index {
  /** A power of 2. */
  readonly buckets: number;

  constructor(store: Store, memory: MemoryAccount, buckets: number) {
    super(store, memory);
    this.buckets = buckets;
    this.lists.fit(buckets);
  }

  /** Some live constraints, among them all that equal `constraint`. */
  of({ literals, coefficients, degree }: Inequality): Int32Array {
    let hash = hashOfTerm(0, degree);
    for (let index = 0; index < literals.length; index++)
      hash = (hash + hashOfTerm(literals[index], coefficients[index])) | 0;
    return this.liveUnder(hash & (this.buckets - 1));
  }

  protected enter(ref: number): void {
    const { store } = this;
    let hash = hashOfTerm(0, store.degree(ref));
    for (let index = 0, size = store.size(ref); index < size; index++) {
      hash = (hash + hashOfTerm(store.literal(ref, index), store.coefficient(ref, index))) | 0;
    }
    this.lists.push(hash & (this.buckets - 1), ref);
  }
}
