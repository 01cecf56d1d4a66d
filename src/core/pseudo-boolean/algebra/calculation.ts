import type { Store } from "../database/store.ts";
import type { Inequality, Literal } from "./inequality.ts";
import type { Integer } from "./integer.ts";
import { applyScalar, type ScalarOperator, saturate, weaken } from "./operators.ts";
import type { TermStack } from "./term-stack.ts";

/**
 * The stack machine of `pol`. An operand waits, with its factor, until the next operation shows what it is for: so
 * `id factor * +` adds straight into the sum so far. Callers see to it that the stack is deep enough.
 */
export class Calculation {
  /** Constraints on the stack, the waiting one included. */
  depth = 0;
  readonly #terms: TermStack;
  readonly #store: Store;
  /** At most one of these is not 0. */
  #waitingRef = 0;
  #waitingAxiom: Literal = 0;
  #factor: Integer = 1;

  constructor(terms: TermStack, store: Store) {
    this.#terms = terms;
    this.#store = store;
  }

  push(ref: number): void {
    this.#settle();
    this.#waitingRef = ref;
    this.depth++;
  }

  /** A literal is 0 or 1, so it is at least 0. */
  pushAxiom(literal: Literal): void {
    this.#settle();
    this.#waitingAxiom = literal;
    this.depth++;
  }

  /** The sum of two true inequalities is true. */
  add(): void {
    if (this.#isWaiting) this.#addWaiting();
    else this.#terms.merge();
    this.depth--;
  }

  apply(operator: ScalarOperator, operand: Integer): void {
    if (operator === "*" && this.#isWaiting && this.#factor === 1) {
      this.#factor = operand;
      return;
    }
    this.#settle();
    applyScalar(this.#terms, operator, operand);
  }

  saturate(): void {
    this.#settle();
    saturate(this.#terms);
  }

  weaken(variable: number): void {
    this.#settle();
    weaken(this.#terms, variable);
  }

  /** Pops the top constraint. */
  take(): Inequality {
    this.#settle();
    this.depth--;
    return this.#terms.take();
  }

  get #isWaiting(): boolean {
    return (this.#waitingRef | this.#waitingAxiom) !== 0;
  }

  #settle(): void {
    if (!this.#isWaiting) return;
    this.#terms.open();
    this.#addWaiting();
  }

  #addWaiting(): void {
    if (this.#waitingRef !== 0) this.#terms.addStored(this.#store, this.#waitingRef, this.#factor);
    else this.#terms.addTerm(this.#waitingAxiom, this.#factor);
    this.#waitingRef = this.#waitingAxiom = 0;
    this.#factor = 1;
  }
}
