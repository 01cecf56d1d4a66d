import type { Database } from "../database/database.ts";
import type { Literal } from "./inequality.ts";
import type { Integer } from "./integer.ts";
import { applyScalar, type ScalarOperator, saturate, weaken } from "./operators.ts";
import type { TermStack } from "./term-stack.ts";

/** The operations of `pol`. Callers see to it that the stack is deep enough, and that each id may be used. */
export interface Operations {
  push(id: number): void;
  pushAxiom(literal: Literal): void;
  add(): void;
  apply(operator: ScalarOperator, operand: Integer): void;
  saturate(): void;
  weaken(variable: number): void;
}

/**
 * Calculates on the exact stack. An operand waits, with its factor, until the next operation shows what it is for: so
 * `id factor * +` adds straight into the sum so far.
 */
export class Calculation implements Operations {
  readonly #terms: TermStack;
  readonly #database: Database;
  /** A `ref`, the complement of an axiom's literal, or 0. */
  #waiting = 0;
  #factor: Integer = 1;

  constructor(terms: TermStack, database: Database) {
    this.#terms = terms;
    this.#database = database;
  }

  push(id: number): void {
    this.#settle();
    this.#waiting = this.#database.find(id);
  }

  /** A literal is 0 or 1, so it is at least 0. */
  pushAxiom(literal: Literal): void {
    this.#settle();
    this.#waiting = ~literal;
  }

  /** The sum of two true inequalities is true. */
  add(): void {
    if (this.#waiting !== 0) this.#addWaiting();
    else this.#terms.merge();
  }

  apply(operator: ScalarOperator, operand: Integer): void {
    if (operator === "*" && this.#waiting !== 0 && this.#factor === 1) this.#factor = operand;
    else applyScalar(this.#settle(), operator, operand);
  }

  saturate(): void {
    saturate(this.#settle());
  }

  weaken(variable: number): void {
    weaken(this.#settle(), variable);
  }

  /** Pops the one constraint on the stack, and stages it in the store. */
  stage(): void {
    this.#database.store.stage(this.#settle().take());
  }

  /** The stack, with nothing left waiting. */
  #settle(): TermStack {
    if (this.#waiting !== 0) {
      this.#terms.open();
      this.#addWaiting();
    }
    return this.#terms;
  }

  #addWaiting(): void {
    if (this.#waiting < 0) this.#terms.addTerm(~this.#waiting, this.#factor);
    else this.#terms.addStored(this.#database.store, this.#waiting, this.#factor);
    this.#terms.budget.spend(60);
    this.#waiting = 0;
    this.#factor = 1;
  }
}
