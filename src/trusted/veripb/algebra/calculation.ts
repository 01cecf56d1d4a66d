// Carries out the operations of `pol` exactly, at any size: the tuned form of plain/cutting-planes.ts.

import type { Pausable } from "../../pausable.ts";
import type { Database } from "../database/database.ts";
import type { Literal } from "./inequality.ts";
import type { Integer } from "./integer.ts";
import { applyScalar, type ScalarOperator, saturate, weaken } from "./operators.ts";
import type { TermStack } from "./term-stack.ts";

/** A product with a factor below this takes about as long as a sum. */
const LONG_FACTOR = 1n << 256n;

/** The operations of `pol`. Callers see to it that the stack is deep enough, and that each id may be used. */
export interface Operations {
  push(id: number): void;
  pushAxiom(literal: Literal): void;
  add(): void;
  /** The caller must run what this returns, if anything. */
  // biome-ignore lint/suspicious/noConfusingVoidType: an observer has nothing to return.
  apply(operator: ScalarOperator, operand: Integer): Pausable | void;
  saturate(): void;
  weaken(variable: number): void;
}

/**
 * Calculates on a `TermStack`. A constraint that is pushed is not copied at once: it is kept pending, with its factor,
 * until the next operation is known. So `id factor * +` adds straight into the sum below.
 */
export class Calculation implements Operations {
  readonly #terms: TermStack;
  readonly #database: Database;
  /** The pending operand: a stored constraint's `ref`, the bitwise complement of an axiom's literal, or 0 for none. */
  #pending = 0;
  #factor: Integer = 1;

  constructor(terms: TermStack, database: Database) {
    this.#terms = terms;
    this.#database = database;
  }

  push(id: number): void {
    this.#flush();
    this.#pending = this.#database.find(id);
  }

  /** A literal is 0 or 1, so it is at least 0. */
  pushAxiom(literal: Literal): void {
    this.#flush();
    this.#pending = ~literal;
  }

  /** The sum of two true inequalities is true. */
  add(): void {
    if (this.#pending !== 0) this.#addPending();
    else this.#terms.merge();
  }

  apply(operator: ScalarOperator, operand: Integer): Pausable | undefined {
    const isShort = typeof operand === "number" || operand < LONG_FACTOR;
    const canWait = operator === "*" && isShort && this.#pending !== 0 && this.#factor === 1;
    if (!canWait) return applyScalar(this.#flush(), operator, operand);
    this.#factor = operand;
    return undefined;
  }

  saturate(): void {
    saturate(this.#flush());
  }

  weaken(variable: number): void {
    weaken(this.#flush(), variable);
  }

  /** Pops the one constraint on the stack, and stages it in the store. */
  stage(): void {
    this.#database.store.stage(this.#flush().take());
  }

  /** Pushes the pending operand, if there is one, and returns the stack. */
  #flush(): TermStack {
    if (this.#pending !== 0) {
      this.#terms.open();
      this.#addPending();
    }
    return this.#terms;
  }

  #addPending(): void {
    if (this.#pending < 0) this.#terms.addAxiom(~this.#pending, this.#factor);
    else this.#terms.addStored(this.#database.store, this.#pending, this.#factor);
    this.#terms.budget.spend(60);
    this.#pending = 0;
    this.#factor = 1;
  }
}
