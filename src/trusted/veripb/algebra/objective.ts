import { ENTRY_BYTES, type MemoryAccount } from "../memory-account.ts";
import {
  FALSE,
  type Inequality,
  isNegated,
  type Literal,
  opposite,
  positive,
  type Substitution,
  TRUE,
  variableOf,
} from "./inequality.ts";
import { add, bytesOf, type Integer, multiply, negative, subtract } from "./integer.ts";
import type { Values } from "./relations.ts";
import type { TermStack } from "./term-stack.ts";
import { Weights } from "./weights.ts";

/** A linear function to be minimised: a constant, and a weight other than 0 for some variables. */
export class Objective {
  constant: Integer = 0;
  readonly weights = new Weights();
  readonly #memory: MemoryAccount;

  constructor(memory: MemoryAccount) {
    this.#memory = memory;
  }

  addTerm(literal: Literal, coefficient: Integer): void {
    const variable = variableOf(literal);
    if (isNegated(literal)) this.constant = add(this.constant, coefficient);
    const held = this.weights.get(variable);
    const weight = (isNegated(literal) ? subtract : add)(held ?? 0, coefficient);
    if (held !== undefined) this.#memory.release(ENTRY_BYTES + bytesOf(held));
    if (weight !== 0) this.#memory.reserve(ENTRY_BYTES + bytesOf(weight));
    this.weights.set(variable, weight);
    this.#memory.budget.spend(100);
  }

  addConstant(constant: Integer): void {
    this.constant = add(this.constant, constant);
    this.#memory.budget.spend(bytesOf(this.constant));
  }

  /** Adds `other`, or subtracts it. */
  addAll(other: Objective, sign: 1 | -1): this {
    other.weights.forEach((weight, variable) => {
      this.addTerm(positive(variable), multiply(weight, sign));
    });
    this.constant = add(this.constant, multiply(other.constant, sign));
    return this;
  }

  /** Gives its memory back. */
  discard(): void {
    this.weights.forEach((weight) => {
      this.#memory.release(ENTRY_BYTES + bytesOf(weight));
    });
    this.weights.clear();
  }

  /** The least value under any assignment. */
  get least(): Integer {
    let value = this.constant;
    this.weights.forEach((weight) => {
      if (weight < 0) value = add(value, weight);
    });
    return value;
  }

  atLeast(terms: TermStack, bound: Integer): Inequality {
    return this.#bounded(terms, bound, 1);
  }

  atMost(terms: TermStack, bound: Integer): Inequality {
    return this.#bounded(terms, bound, -1);
  }

  /**
   * The constraint that the objective's value after `witness` is at most its value before. Only the variables that the
   * witness maps have terms in it.
   */
  notRaisedBy(terms: TermStack, witness: Substitution): Inequality {
    terms.open();
    for (const [variable, image] of witness) {
      const weight = this.weights.get(variable);
      if (weight === undefined) continue;
      terms.addSignedTerm(positive(variable), weight);
      if (image === TRUE) terms.degree = add(terms.degree, weight);
      else if (image !== FALSE) terms.addSignedTerm(image, negative(weight));
    }
    return terms.take();
  }

  /** For each variable that `values` leave open, the literal that costs less. */
  cheapestCompletion(values: Values): Literal[] {
    const literals: Literal[] = [];
    this.weights.forEach((weight, variable) => {
      const literal = positive(variable);
      if (!values[literal]) literals.push(weight < 0 ? literal : opposite(literal));
    });
    return literals;
  }

  /** The least value that the objective takes under any completion of `values`. */
  valueAt(values: Values): Integer {
    let value = this.constant;
    this.weights.forEach((weight, variable) => {
      const assigned = values[positive(variable)];
      if (assigned ? assigned > 0 : weight < 0) value = add(value, weight);
    });
    this.#memory.budget.spend(20 * this.weights.size);
    return value;
  }

  #bounded(terms: TermStack, bound: Integer, sign: 1 | -1): Inequality {
    this.#memory.budget.spend(30 * this.weights.size);
    terms.open(multiply(subtract(bound, this.constant), sign));
    this.weights.forEach((weight, variable) => {
      terms.addSignedTerm(positive(variable), multiply(weight, sign));
    });
    return terms.take();
  }
}
