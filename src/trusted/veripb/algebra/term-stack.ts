// Sums of terms, kept in normal form as they are built: the tuned form of `normalize` in plain/constraint.ts, and of
// `add` in plain/cutting-planes.ts.
import type { Budget } from "../../budget.ts";
import { PAUSE, type Pausable } from "../../pausable.ts";
import type { Store } from "../database/store.ts";
import { MemoryAccount } from "../memory-account.ts";
import { type Inequality, isNegated, type Literal, opposite, variableOf } from "./inequality.ts";
import { add, bytesOf, type Integer, multiply, negative, subtract } from "./integer.ts";

/** The memory that is charged for a term: its place here, and its share of the copies that rules make. */
const TERM_BYTES = 96;
const DIGITS_PER_BYTE = Math.log10(256);

/** Of multiplying or dividing by `operand`, beyond that of going over the other number once. */
function workPerByte(operand: Integer): number {
  return typeof operand === "number" ? 0 : Math.sqrt(bytesOf(operand)) / 4;
}

/**
 * A stack of constraints under construction, changed in place and always in normal form but for zero coefficients. The
 * terms of all of them lie in one array, bottom constraint first. `topmost` gives, for each variable, the place of its
 * highest term in the stack, and `hidden` gives, for each term, the next one down with the same variable. So adding a
 * term takes constant time at any depth.
 */
export class TermStack {
  /** The degree of the top constraint. */
  degree: Integer = 0;
  readonly budget: Budget;
  readonly #memory: MemoryAccount;
  readonly #literals: Literal[] = [0];
  /** Starts with a bigint, so that the engine never changes how it stores the array. */
  readonly #coefficients: Integer[] = [0n];
  readonly #hidden: number[] = [0];
  #topmost = new Int32Array(0);
  /** The top constraint's terms lie from `start` to before `end`. Place 0 stands for no term. */
  #start = 1;
  #end = 1;
  readonly #outerStarts: number[] = [];
  readonly #outerDegrees: Integer[] = [];
  #deepest = 0;
  /** For the memory limit: all big integers so far are below `ceiling`, and take at most `width` bytes each. */
  #ceiling = 0n;
  #width = 0;
  #reservedForWidth = 0;

  constructor(budget: Budget) {
    this.budget = budget;
    this.#memory = new MemoryAccount(budget);
  }

  /** Pushes the constraint with no terms. */
  open(degree: Integer = 0): void {
    if (this.#outerStarts.push(this.#start) > this.#deepest) this.#deepen();
    this.#outerDegrees.push(this.degree);
    this.#start = this.#end;
    this.degree = degree;
  }

  /** Pops the top constraint. */
  drop(): void {
    this.budget.spend(20 + 10 * (this.#end - this.#start));
    for (let at = this.#start; at < this.#end; at++) this.#topmost[variableOf(this.#literals[at])] = this.#hidden[at];
    this.#end = this.#start;
    this.#start = this.#outerStarts.pop() as number;
    this.degree = this.#outerDegrees.pop() as Integer;
    if (this.#width > 0 && this.#outerStarts.length === 0) this.#forgetWidth();
  }

  /** Pops the top constraint, and returns it. */
  take(): Inequality {
    this.#prune();
    if (typeof this.degree !== "number") this.#holdWide(this.degree);
    const literals = this.#literals.slice(this.#start, this.#end);
    const constraint = {
      literals,
      coefficients: this.#coefficients.slice(this.#start, this.#end),
      degree: this.degree,
    };
    this.drop();
    return constraint;
  }

  /** Adds a term that is not negative. Opposite literals cancel, since x + ~x = 1. */
  addTerm(literal: Literal, coefficient: Integer): void {
    if (typeof coefficient !== "number") this.#holdWide(coefficient);
    const variable = variableOf(literal);
    if (variable >= this.#topmost.length) this.#topmost = this.#memory.fit(this.#topmost, variable + 1);
    const at = this.#topmost[variable];
    const coefficients = this.#coefficients;
    if (at < this.#start) {
      const end = this.#end++;
      if (end === coefficients.length) this.#extend();
      this.#literals[end] = literal;
      coefficients[end] = coefficient;
      this.#hidden[end] = at;
      this.#topmost[variable] = end;
    } else if (this.#literals[at] === literal) {
      coefficients[at] = add(coefficients[at], coefficient);
    } else {
      const held = coefficients[at];
      const flips = held < coefficient;
      const cancelled = flips ? held : coefficient;
      if (flips) this.#literals[at] = literal;
      coefficients[at] = subtract(flips ? coefficient : held, cancelled);
      this.degree = subtract(this.degree, cancelled);
    }
  }

  /** Adds a term of any sign, by -a x = a ~x - a. */
  addSignedTerm(literal: Literal, coefficient: Integer): void {
    if (coefficient >= 0) {
      this.addTerm(literal, coefficient);
    } else {
      this.addTerm(opposite(literal), negative(coefficient));
      this.degree = subtract(this.degree, coefficient);
    }
  }

  /** Adds `factor` times the axiom that the literal is at least 0. */
  addAxiom(literal: Literal, factor: Integer): void {
    this.addTerm(literal, factor);
    this.budget.spend(this.#width);
  }

  /** Adds `factor` times a stored constraint. It cannot pause, so a long factor is better left to `map`. */
  addStored(store: Store, ref: number, factor: Integer): void {
    const size = store.size(ref);
    for (let index = 0; index < size; index++) {
      this.addTerm(store.literal(ref, index), multiply(store.coefficient(ref, index), factor));
    }
    this.degree = add(this.degree, multiply(store.degree(ref), factor));
    this.budget.spend((8 + (this.#width >> 2)) * size);
    if (typeof factor !== "number") this.budget.spend((size + 1) * this.#width * workPerByte(factor));
  }

  /** Replaces the top two constraints by their sum, in time that follows the shorter. */
  merge(): void {
    const lower = this.#outerStarts[this.#outerStarts.length - 1];
    const upper = this.#start;
    const end = this.#end;
    if (end - upper <= upper - lower) {
      const { degree } = this;
      this.drop();
      this.degree = add(this.degree, degree);
      for (let at = upper; at < end; at++) this.addTerm(this.#literals[at], this.#coefficients[at]);
      return;
    }
    this.#start = this.#outerStarts.pop() as number;
    this.degree = add(this.degree, this.#outerDegrees.pop() as Integer);
    for (let at = lower; at < upper; at++) {
      const literal = this.#literals[at];
      const twin = this.#topmost[variableOf(literal)];
      if (twin === at || literal === 0) continue;
      this.#hidden[twin] = this.#hidden[at];
      this.addTerm(literal, this.#coefficients[at]);
      // Leave a blank in its place: a term on the variable 0, which no name has.
      this.#literals[at] = this.#hidden[at] = this.#coefficients[at] = 0;
    }
    this.budget.spend(10 * (upper - lower));
  }

  /** The coefficient of just this literal in the top constraint. */
  coefficientOf(literal: Literal): Integer {
    const variable = variableOf(literal);
    const at = variable < this.#topmost.length ? this.#topmost[variable] : 0;
    return at >= this.#start && this.#literals[at] === literal ? this.#coefficients[at] : 0;
  }

  /** Lowers every coefficient to `bound` at most. */
  clamp(bound: Integer): void {
    const coefficients = this.#coefficients;
    let zeros = 0;
    for (let at = this.#start; at < this.#end; at++) {
      const coefficient = coefficients[at];
      if (coefficient > bound) coefficients[at] = bound;
      else if (coefficient < 1) zeros++;
    }
    this.budget.spend(30 + 3 * (this.#end - this.#start));
    if (4 * zeros > this.#end - this.#start) this.#prune();
  }

  /** The degree of the top constraint as written without negated literals, where those have negative coefficients. */
  degreeOverVariables(): Integer {
    return subtract(this.degree, this.#negatedWeight());
  }

  /**
   * Applies `change` to the degree and to each coefficient; with `overVariables`, to those of the variable normal form.
   * It must map 0 to 0, and must never turn a sign. Its work is counted as that of a product with `operand`.
   */
  *map(change: (value: Integer) => Integer, operand: Integer, overVariables = false): Pausable {
    const perByte = workPerByte(operand);
    const degree = change(overVariables ? this.degreeOverVariables() : this.degree);
    if (typeof degree !== "number") this.#holdWide(degree);
    for (let at = this.#start; at < this.#end; at++) {
      const coefficient = this.#coefficients[at];
      const turned = overVariables && isNegated(this.#literals[at]);
      const changed = turned ? negative(change(negative(coefficient))) : change(coefficient);
      if (typeof changed !== "number") this.#holdWide(changed);
      this.#coefficients[at] = changed;
      if (this.#width === 0) continue;
      this.budget.spend(this.#width * perByte);
      if (this.budget.isPauseDue) yield PAUSE;
    }
    this.degree = overVariables ? add(degree, this.#negatedWeight()) : degree;
    this.budget.spend(60 + 15 * (this.#end - this.#start) + this.#width * perByte);
  }

  #negatedWeight(): Integer {
    let weight: Integer = 0;
    for (let at = this.#start; at < this.#end; at++) {
      if (isNegated(this.#literals[at])) weight = add(weight, this.#coefficients[at]);
    }
    return weight;
  }

  #prune(): void {
    let kept = this.#start;
    for (let at = kept; at < this.#end; at++) {
      const literal = this.#literals[at];
      if (this.#coefficients[at] < 1) {
        this.#topmost[variableOf(literal)] = this.#hidden[at];
        continue;
      }
      this.#literals[kept] = literal;
      this.#coefficients[kept] = this.#coefficients[at];
      this.#hidden[kept] = this.#hidden[at];
      this.#topmost[variableOf(literal)] = kept++;
    }
    this.#end = kept;
  }

  #deepen(): void {
    if (++this.#deepest > this.budget.limits.maxStepLength) throw this.budget.exceeded("maxStepLength");
    this.#memory.reserve(TERM_BYTES);
  }

  #extend(): void {
    const { length } = this.#literals;
    const room = Math.min(length + 64, this.budget.limits.maxStepLength + 1 - length);
    if (room < 1) throw this.budget.exceeded("maxStepLength");
    this.#memory.reserve(room * TERM_BYTES);
    for (let added = 0; added < room; added++) {
      this.#literals.push(0);
      this.#coefficients.push(0);
      this.#hidden.push(0);
    }
  }

  /**
   * Checks a big integer against the limits, and reserves memory as if every term were as large as the largest so far.
   */
  #holdWide(value: bigint): void {
    if (value >= this.#ceiling || -value >= this.#ceiling) {
      this.#width = bytesOf(value);
      const magnitudeBytes = this.#width - bytesOf(0n);
      if ((magnitudeBytes - 1) * DIGITS_PER_BYTE > this.budget.limits.maxDigits)
        throw this.budget.exceeded("maxDigits");
      this.#ceiling = 1n << BigInt(8 * magnitudeBytes + 8);
    }
    this.budget.spend(4 * this.#width);
    const missing = this.#width * this.#end - this.#reservedForWidth;
    if (missing <= 0) return;
    this.#memory.reserve(missing);
    this.#reservedForWidth += missing;
  }

  #forgetWidth(): void {
    this.#ceiling = 0n;
    this.#width = 0;
  }
}
