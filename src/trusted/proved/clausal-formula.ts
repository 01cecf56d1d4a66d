// The proved engine for CNF formulas. formal/Spec.v states what its acceptance means.
import type { Budget } from "../budget.ts";
import { type Reader, type Rows, unit } from "./clausal-bindings.ts";
import { ProvedClausalChecker } from "./clausal-checker.ts";
import { enginesDisagree } from "./disagreement.ts";
import { HeapReservation, LIST_CELL, rowBytes } from "./heap-size.ts";
import { recorderOf } from "./recorder.ts";

const WORK_PER_BYTE = 50;
/** So many bytes are read between two pauses. */
const STRIDE = 1 << 16;
const [LINE_FEED, SPACE, DIGIT_ZERO, LETTER_C] = [0x0a, 0x20, 0x30, 0x63];

/** Tells, ahead of the extracted reader, how much memory a DIMACS text will take. */
class SizeForecast {
  #words = 0;
  #clauses = 0;
  #inWord = false;
  #inComment = false;

  add(chunk: Uint8Array): number {
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      if (byte === LINE_FEED) this.#inComment = false;
      if (byte > SPACE && !this.#inWord && !this.#inComment) {
        if (byte === LETTER_C) this.#inComment = true;
        else if (byte === DIGIT_ZERO) this.#clauses++;
        else this.#words++;
      }
      this.#inWord = byte > SPACE;
    }
    return rowBytes(this.#clauses, this.#words) + this.#clauses * LIST_CELL;
  }
}

/** Extracted code throws at a number of 2^53 or more. */
function unlessInexact<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A formula as the extracted reader finds it in the text. */
export class ProvedFormula {
  readonly #budget: Budget;
  readonly #share: HeapReservation;
  readonly #forecast = new SizeForecast();
  #reader: Reader | undefined = unit.newReader;
  #rows: Rows | undefined;

  constructor(budget: Budget) {
    budget.warmUp("provedClausal");
    this.#budget = budget;
    this.#share = new HeapReservation(budget);
  }

  /** Reads all of a text. With `releases`, it empties the list and gives the list's memory back as it goes. */
  static async read(budget: Budget, text: Uint8Array[], releases: boolean): Promise<ProvedFormula> {
    const formula = new ProvedFormula(budget);
    const unread = (releases ? text : [...text]).reverse();
    for (let chunk = unread.pop(); chunk; chunk = unread.pop()) {
      for (let start = 0; start < chunk.length; start += STRIDE) {
        formula.readFormula(chunk.subarray(start, start + STRIDE));
        await budget.yieldIfDue();
      }
      if (releases) budget.release(chunk.length);
    }
    formula.endFormula();
    return formula;
  }

  readFormula(chunk: Uint8Array): void {
    this.#budget.spend(chunk.length * WORK_PER_BYTE);
    this.#share.resize(this.#forecast.add(chunk));
    this.#reader = unlessInexact(() => this.#reader && unit.read(this.#reader, chunk, chunk.length));
    recorderOf(this.#budget)?.text(chunk);
  }

  /**
   * Throws if the extracted reader has refused the text. The fast engine has accepted it by now, so that is a
   * disagreement between them.
   */
  endFormula(): void {
    const rows = unlessInexact(() => this.#reader && unit.finish(this.#reader));
    if (!rows) throw enginesDisagree("the formula's text");
    this.#rows = rows[1];
    this.#reader = undefined;
  }

  checker(): ProvedClausalChecker {
    return new ProvedClausalChecker(this.#budget, this.#whole, recorderOf(this.#budget)?.whole());
  }

  /** For the formula with the cube's literals as unit clauses, before or after its own. */
  leafChecker(cube: ArrayLike<number>, units: "first" | "last"): ProvedClausalChecker {
    const leaf = unit.leaf(this.#whole, units === "first" ? 1 : 0, cube, cube.length);
    return new ProvedClausalChecker(this.#budget, leaf, recorderOf(this.#budget)?.leaf(cube, units));
  }

  get #whole(): Rows {
    if (this.#rows === undefined) throw new Error("the formula has not been read to its end");
    return this.#rows;
  }
}

/** For the formula whose clauses are the negated cubes. */
export function coverChecker(budget: Budget, cubes: readonly ArrayLike<number>[]): ProvedClausalChecker {
  const ends = [0];
  for (const cube of cubes) ends.push(ends[ends.length - 1] + cube.length);
  new HeapReservation(budget).resize(rowBytes(cubes.length, ends[cubes.length]) + ends[cubes.length] * LIST_CELL);
  const literals = new Int32Array(ends[cubes.length]);
  for (const [index, cube] of cubes.entries()) literals.set(cube, ends[index]);
  return new ProvedClausalChecker(budget, unit.cover(literals, ends, cubes.length), recorderOf(budget)?.cover(cubes));
}
