import type { Budget } from "../budget.ts";
import { formatCount } from "../text.ts";

const LITERALS_SHOWN = 12;

/** A growing array of 32-bit integers, charged to a budget. */
class Words {
  data = new Int32Array();
  length = 0;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  push(word: number): void {
    if (this.length === this.data.length) {
      const capacity = Math.ceil(1.5 * this.length) + 1024;
      this.#budget.reserve((capacity - this.length) * Int32Array.BYTES_PER_ELEMENT);
      const larger = new Int32Array(capacity);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = word;
  }
}

/** Cubes as their file has them, repeated and contradictory literals included. They are numbered from 1. */
export class CubeList {
  /** The name of their file. */
  readonly input: string;
  readonly #literals: Words;
  readonly #ends: Words;
  readonly #lines: Words;
  #largestVariable = 0;

  constructor(budget: Budget, input: string) {
    this.input = input;
    this.#literals = new Words(budget);
    this.#ends = new Words(budget);
    this.#lines = new Words(budget);
    this.#ends.push(0);
  }

  get count(): number {
    return this.#lines.length;
  }

  get largestVariable(): number {
    return this.#largestVariable;
  }

  addLiteral(literal: number): void {
    this.#literals.push(literal);
    this.#largestVariable = Math.max(this.#largestVariable, Math.abs(literal));
  }

  /** The literals added since the last call are a cube, which began on this line. */
  endCube(line: number): void {
    this.#ends.push(this.#literals.length);
    this.#lines.push(line);
  }

  /** A view, not to be changed. */
  cube(number: number): Int32Array {
    return this.#literals.data.subarray(this.#ends.data[number - 1], this.#ends.data[number]);
  }

  lineOf(number: number): number {
    return this.#lines.data[number - 1];
  }

  /** The cube's literal of this variable, or 0. It is looked for at index `guess` first. */
  literalOf(number: number, variable: number, guess: number): number {
    const literals = this.#literals.data;
    const start = this.#ends.data[number - 1];
    const end = this.#ends.data[number];
    if (start + guess < end && Math.abs(literals[start + guess]) === variable) return literals[start + guess];
    for (let at = start; at < end; at++) if (Math.abs(literals[at]) === variable) return literals[at];
    return 0;
  }

  /** `cube 7 (42 -35 28)`. */
  describe(number: number): string {
    return `cube ${number} (${showLiterals(this.cube(number), LITERALS_SHOWN) || "empty"})`;
  }
}

export function showLiterals(literals: Int32Array | number[], most: number): string {
  const more = literals.length - most;
  return `${literals.slice(0, most).join(" ")}${more > 0 ? ` and ${formatCount(more)} more literals` : ""}`;
}
