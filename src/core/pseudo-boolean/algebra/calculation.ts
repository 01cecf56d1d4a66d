import type { Store } from "../database/store.ts";
import type { Memory } from "../memory.ts";
import { type Literal, variableOf } from "./inequality.ts";
import type { Integer } from "./integer.ts";
import { applyScalar, type ScalarOperator, saturate, weaken } from "./operators.ts";
import type { TermStack } from "./term-stack.ts";
import { WordSum } from "./word-sum.ts";

/** Each sum has tables by variable. Past the second, there are only as many as have this many entries together. */
const SUM_ENTRIES = 1 << 18;
const MOST_SUMS = 64;

/**
 * The stack machine of `pol`. An operand waits, with its factor, until the next operation shows what it is for: so
 * `id factor * +` adds straight into the sum so far. The stack is of machine words until an operation does not fit
 * them, and exact from there to the end of that step. Callers see to it that the stack is deep enough.
 */
export class Calculation {
  /** Constraints on the stack, the waiting one included. */
  depth = 0;
  readonly #terms: TermStack;
  readonly #store: Store;
  readonly #memory: Memory;
  #variables = 0;
  /** The first `#height` are the stack, unless it is exact. The others are empty. */
  readonly #sums: WordSum[] = [];
  #height = 0;
  #isExact = false;
  /** At most one of these is not 0. */
  #waitingRef = 0;
  #waitingAxiom: Literal = 0;
  #factor: Integer = 1;
  #work = 0;

  constructor(terms: TermStack, store: Store, memory: Memory) {
    this.#terms = terms;
    this.#store = store;
    this.#memory = memory;
  }

  /** Makes room for the variables up to `count`, which must cover those of every constraint that is pushed. */
  fit(count: number): void {
    if (count <= this.#variables) return;
    this.#variables = count;
    for (const sum of this.#sums) sum.fit(count);
  }

  push(ref: number): void {
    if (this.#isWaiting) this.#settle();
    this.#waitingRef = ref;
    this.depth++;
  }

  /** A literal is 0 or 1, so it is at least 0. */
  pushAxiom(literal: Literal): void {
    if (this.#isWaiting) this.#settle();
    this.fit(variableOf(literal));
    this.#waitingAxiom = literal;
    this.depth++;
  }

  /** The sum of two true inequalities is true. */
  add(): void {
    if (this.#isWaiting) this.#addWaiting();
    else if (this.#isExact || !this.#mergeWords()) this.#exact().merge();
    this.depth--;
  }

  apply(operator: ScalarOperator, operand: Integer): void {
    if (operator === "*" && this.#isWaiting && this.#factor === 1) {
      this.#factor = operand;
      return;
    }
    const sum = this.#top();
    if (sum && typeof operand === "number" && operator === "d") sum.divide(operand);
    else if (!(sum && typeof operand === "number" && operator === "*" && sum.multiply(operand))) {
      applyScalar(this.#exact(), operator, operand);
    }
  }

  saturate(): void {
    const sum = this.#top();
    if (sum) sum.saturate();
    else saturate(this.#terms);
  }

  weaken(variable: number): void {
    if (this.#isWaiting) this.#settle();
    this.fit(variable);
    if (this.#isExact || !this.#sums[this.#height - 1].weaken(variable)) weaken(this.#exact(), variable);
  }

  /** Pops the one constraint on the stack, and stages it in the store. */
  stage(): number {
    const sum = this.#top();
    const { budget } = this.#terms;
    if (sum && sum.size > budget.limits.maxStepLength) throw budget.exceeded("maxStepLength");
    this.#spend();
    this.depth = this.#height = 0;
    this.#isExact = false;
    return sum ? sum.stage(this.#store) : this.#store.stage(this.#terms.take());
  }

  get #isWaiting(): boolean {
    return (this.#waitingRef | this.#waitingAxiom) !== 0;
  }

  /** The top constraint, for a pass over its terms, unless the stack is exact. */
  #top(): WordSum | undefined {
    if (this.#isWaiting) this.#settle();
    if (this.#isExact) return undefined;
    const sum = this.#sums[this.#height - 1];
    this.#count(20 + 3 * sum.size);
    return sum;
  }

  #settle(): void {
    if (!this.#isExact && this.#height === this.#sums.length) this.#addSum();
    if (this.#isExact) this.#terms.open();
    else this.#height++;
    this.#addWaiting();
  }

  #addSum(): void {
    const count = this.#sums.length + 1;
    if (count > 2 && (count > MOST_SUMS || count * this.#variables > SUM_ENTRIES)) {
      this.#exact();
      return;
    }
    const sum = new WordSum(this.#memory);
    sum.fit(this.#variables);
    this.#sums.push(sum);
  }

  #addWaiting(): void {
    const ref = this.#waitingRef;
    const axiom = this.#waitingAxiom;
    const factor = this.#factor;
    this.#waitingRef = this.#waitingAxiom = 0;
    this.#factor = 1;
    if (!this.#isExact && typeof factor === "number") {
      const sum = this.#sums[this.#height - 1];
      this.#count(ref === 0 ? 60 : 70 + 5 * this.#store.size(ref));
      if (ref === 0 ? sum.addAxiom(axiom, factor) : sum.addStored(this.#store, ref, factor)) return;
    }
    if (ref === 0) this.#exact().addTerm(axiom, factor);
    else this.#exact().addStored(this.#store, ref, factor);
  }

  /** Adds the shorter of the top two to the longer. */
  #mergeWords(): boolean {
    const sums = this.#sums;
    const top = this.#height - 1;
    const shorter = sums[top].size <= sums[top - 1].size ? sums[top] : sums[top - 1];
    const longer = shorter === sums[top] ? sums[top - 1] : sums[top];
    this.#count(8 * shorter.size);
    if (!longer.absorb(shorter)) return false;
    sums[top - 1] = longer;
    sums[top] = shorter;
    this.#height--;
    return true;
  }

  /** The exact stack, with all that was in words moved onto it. */
  #exact(): TermStack {
    for (let index = 0; index < this.#height; index++) this.#sums[index].spill(this.#terms);
    this.#height = 0;
    this.#isExact = true;
    return this.#terms;
  }

  #count(work: number): void {
    this.#work += work;
    if (this.#work > 100_000) this.#spend();
  }

  #spend(): void {
    this.#terms.budget.spend(this.#work);
    this.#work = 0;
  }
}
