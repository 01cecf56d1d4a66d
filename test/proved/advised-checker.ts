// Runs the adviser's calls on the proved clausal checker, with nothing else in between.
import { createAdviser } from "../../src/advice/proved-clausal/adviser.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { StepKind } from "../../src/trusted/clausal/steps.ts";
import { loadModule } from "../../src/trusted/host.ts";
import { bodyOf, type Clause } from "../clausal/reference.ts";

/** Steps as in test/clausal/reference.ts. One may also name its `kind`. */
export function batchOf(steps): Int32Array {
  const wide = (value: number) => [(value % 2 ** 32) | 0, Math.floor(value / 2 ** 32)];
  const words = steps.flatMap((step) => {
    const { id = 0, deleted, hints = deleted, kind = deleted ? StepKind.deletion : StepKind.lemma } = step;
    const literals = deleted ? [] : bodyOf(step);
    const header = [kind, literals.length, hints.length, 0, 0, 0, ...wide(id)];
    return header.concat(literals, literals.length % 2 ? [0] : [], hints.flatMap(wide));
  });
  return Int32Array.from(words);
}

function piecesOf(formula: Clause[], clausesInEach = 5000): Uint32Array[] {
  const wordsOf = (clause) => [...clause.map((literal) => 2 * Math.abs(literal) + Number(literal < 0)), 0];
  return Array.from({ length: Math.ceil(formula.length / clausesInEach) }, (_, index) =>
    Uint32Array.from(formula.slice(index * clausesInEach, (index + 1) * clausesInEach).flatMap(wordsOf)),
  );
}

/** Each method returns whether the checker has accepted every call. */
export class AdvisedChecker {
  readonly budget = new Budget({});
  adviser;
  /** The calls so far: for each its entry, the checker's work, and the adviser's own since the one before. */
  calls = [];
  scans = 0;
  /** In words, without the inbox. */
  size = 0;
  #module: WebAssembly.Module;
  #memory: WebAssembly.Memory;
  #exports;

  static async create(): Promise<AdvisedChecker> {
    const checker = new AdvisedChecker();
    checker.adviser = await createAdviser(checker.budget);
    checker.#module = await loadModule("proved-clausal");
    checker.reset();
    return checker;
  }

  reset(): void {
    this.adviser.reset();
    this.#memory = new WebAssembly.Memory({ initial: 1 });
    this.#exports = new WebAssembly.Instance(this.#module, { env: { memory: this.#memory } }).exports;
    this.calls = [];
    this.scans = 0;
  }

  assume(formula: Clause[]): boolean {
    return this.#give(formula, (pieces) => this.adviser.assume(pieces));
  }

  steps(steps, repeatIsWitness = true): boolean {
    return this.run(this.adviser.steps(batchOf(steps), repeatIsWitness));
  }

  refutation(): boolean {
    return this.#give([[]], () => this.adviser.refutation());
  }

  output(formula: Clause[]): boolean {
    return this.#give(formula, (pieces) => this.adviser.output(pieces));
  }

  model(values: number[], formula: Clause[]): boolean {
    return this.#give(formula, (pieces) => this.adviser.model(Int32Array.from(values), pieces));
  }

  /** `words` are all the clause words that the calls must give. */
  run(calls, words = new Uint32Array()): boolean {
    let cursor = 0;
    let work = this.budget.work;
    try {
      for (const call of calls) {
        this.calls.push({ entry: call.entry, work: call.work, ownWork: this.budget.work - work });
        work = this.budget.work;
        this.#call(call, words.subarray(cursor, cursor + call.given));
        cursor += call.given;
      }
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) return false;
      throw error;
    }
    if (cursor !== words.length) throw new Error(`${cursor} of ${words.length} words were given`);
    return true;
  }

  #give(formula: Clause[], advise): boolean {
    const pieces = piecesOf(formula);
    return this.run(advise(pieces), Uint32Array.from(pieces.flatMap((piece) => [...piece])));
  }

  #call({ entry, advice, memory }, given: Uint32Array): void {
    this.size = memory;
    const missing = 4 * (memory + given.length + advice.length) - this.#memory.buffer.byteLength;
    if (missing > 0) this.#memory.grow(Math.ceil(missing / 65536));
    const words = new Int32Array(this.#memory.buffer);
    const { inbox, at } = this.#exports;
    for (let rest = advice; rest.length > 0; this.scans++) {
      words.set(given, inbox.value);
      words.set(rest, inbox.value + given.length);
      this.#exports[entry](given.length, given.length + rest.length);
      rest = rest.subarray(entry === "advise" ? at.value - inbox.value : rest.length);
      if (rest.length === 0) return;
      this.adviser.noteScan();
    }
  }
}
