// A refutation for Lean's own LRAT checker, as `Reader` in lean/Proofseal/Clausal/Native.lean takes it.
//
// That checker takes the literal of every live unit clause for true, and refuses a RAT step whose shared hints then
// reach a conflict. So the same literals are tracked here, and such a step is written as a RUP step.
import { opposite } from "../clausal/hinted-proof.ts";
import type { NeededSteps } from "../clausal/needed-steps.ts";
import { Propagation } from "../clausal/propagation.ts";
import { type LeanLemma, lemmasWithCandidates } from "./rat-candidates.ts";

const CODES = { clause: 0, rup: 1, deletion: 2, sharedHints: 3, group: 4, rat: 5, core: 6, variables: 7 };
const FIRST_ITEM = 8;
/** Lean's checker has nothing at 0, and at 1 the tautology that makes room for new variables. */
const FIRST_ID = 2;

function itemsWith(code: number, items: Iterable<number>, numberOf: (item: number) => number): number[] {
  const numbers: number[] = [];
  for (const item of items) numbers.push(FIRST_ITEM + numberOf(item));
  numbers.push(code);
  return numbers;
}

class NativeAdvice {
  readonly #steps: NeededSteps;
  readonly #propagation: Propagation;
  /** By literal, as Lean has it: deleting one of two equal unit clauses clears it. */
  readonly #isUnit: Uint8Array;
  readonly #leanIds: Int32Array;
  #nextId = FIRST_ID;
  /** The variables in use, by their index in the proof, and one more than the place of each in that list. */
  readonly #variables: number[] = [];
  readonly #places: Int32Array;

  constructor(steps: NeededSteps) {
    const { proof } = steps;
    this.#steps = steps;
    this.#propagation = new Propagation(proof);
    this.#isUnit = new Uint8Array(2 * proof.variables.length);
    this.#leanIds = new Int32Array(proof.size);
    this.#places = new Int32Array(proof.variables.length);
  }

  *lists(): Iterable<number[]> {
    const { proof } = this.#steps;
    const core = [...this.#steps.core()];
    let clash: number | undefined;
    for (const id of core) {
      for (const literal of proof.literalsOf(id)) this.#leanLiteral(literal);
      if (this.#insert(id)) clash = id;
    }
    yield itemsWith(CODES.core, core, (id) => id);
    for (const lemma of lemmasWithCandidates(this.#steps)) {
      if (clash !== undefined) break;
      yield* this.#lemma(lemma);
      if (this.#insert(lemma.id)) clash = lemma.id;
      else if (lemma.expired.length > 0) yield this.#deletion(lemma.expired);
    }
    // Lean may refuse a RAT step beside two opposite units. But either of them is a conflict, which ends the proof.
    if (clash !== undefined) yield this.#ids(CODES.rup, [clash]);
    yield itemsWith(CODES.variables, this.#variables, (index) => proof.variables[index] - 1);
  }

  *#lemma(lemma: LeanLemma): Iterable<number[]> {
    const { literals, hints, candidates } = lemma;
    yield itemsWith(CODES.clause, literals, (literal) => this.#leanLiteral(literal));
    if (!candidates || this.#conflictsWithUnits(lemma)) return yield this.#ids(CODES.rup, hints);
    yield this.#ids(CODES.sharedHints, hints);
    for (const [candidate, own] of candidates) yield this.#ids(CODES.group, [...own, candidate]);
    yield [CODES.rat];
  }

  #conflictsWithUnits({ id, literals, hints }: LeanLemma): boolean {
    if (literals.some((literal) => this.#isUnit[literal])) return true;
    this.#propagation.undoTo(0);
    this.#propagation.falsify(id);
    return this.#propagation.follow(hints).units.some((unit) => this.#isUnit[opposite(unit)]);
  }

  /** Returns whether the clause is a unit, and its opposite is one too. */
  #insert(id: number): boolean {
    this.#leanIds[id] = this.#nextId++;
    const literals = this.#steps.proof.literalsOf(id);
    if (literals.length !== 1) return false;
    this.#isUnit[literals[0]] = 1;
    return this.#isUnit[opposite(literals[0])] === 1;
  }

  #deletion(ids: number[]): number[] {
    for (const id of ids) {
      const literals = this.#steps.proof.literalsOf(id);
      if (literals.length === 1) this.#isUnit[literals[0]] = 0;
    }
    return this.#ids(CODES.deletion, ids);
  }

  #ids(code: number, ids: Iterable<number>): number[] {
    return itemsWith(code, ids, (id) => this.#leanIds[id]);
  }

  #leanLiteral(literal: number): number {
    const index = literal >> 1;
    this.#places[index] ||= this.#variables.push(index);
    return 2 * (this.#places[index] - 1) + (literal & 1);
  }
}

export function nativeAdvice(steps: NeededSteps): Iterable<number[]> {
  return new NativeAdvice(steps).lists();
}
