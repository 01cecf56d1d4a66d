// Keeps a clausal certificate while the proved engine checks it, and from then on only the advice for Lean.
import type { Budget } from "../../trusted/budget.ts";
import { type Row, type Rows, unit } from "../../trusted/proved/clausal-bindings.ts";
import type { Transcript } from "../../trusted/proved/recorder.ts";
import { groupMark, HintedProof } from "./hinted-proof.ts";
import { NeededSteps } from "./needed-steps.ts";

const BYTES_PER_VALUE = 40;

export type SpellRefutation = (steps: NeededSteps) => Iterable<string>;

function literalsOf(row: Row): number[] {
  const literals: number[] = [];
  unit.eachKey(row, (key) => void literals.push(key % 2 === 0 ? key / 2 : (1 - key) / 2));
  return literals;
}

/** The certificate so far. Slots are those of the proved engine, which uses them again. */
class OpenCertificate {
  readonly proof: HintedProof;
  /** By slot. */
  readonly ids: (number | undefined)[] = [undefined];
  /** The ids of the formula's clauses, by their numbers. */
  originals: (number | undefined)[] = [];
  emptyClause: number | undefined;

  constructor(budget: Budget) {
    this.proof = new HintedProof(budget);
  }

  add(literals: ArrayLike<number> & Iterable<number>): number {
    const id = this.proof.add(literals);
    if (literals.length === 0) this.emptyClause = id;
    return id;
  }
}

export class LeanTranscript implements Transcript {
  /** Once a refutation is confirmed: what `spell` has made of it. */
  refutation: string[] | undefined;
  /** Of a model, as the files number them. */
  readonly trueVariables = new Set<number>();
  readonly #budget: Budget;
  readonly #spell: SpellRefutation;
  readonly #leadingUnits: number;
  #open: OpenCertificate;

  /** In Lean, a cube's units always come after the formula, so `leadingUnits` clauses are moved to the end. */
  constructor(budget: Budget, spell: SpellRefutation, leadingUnits: number) {
    this.#budget = budget;
    this.#spell = spell;
    this.#leadingUnits = leadingUnits;
    this.#open = new OpenCertificate(budget);
  }

  start(formula: Rows): void {
    const open = this.#open;
    const leading: Row[] = [];
    unit.eachRow(formula, (row) => {
      if (leading.length === this.#leadingUnits) open.ids.push(open.add(literalsOf(row)));
      else open.ids[leading.push(row)] = undefined;
    });
    for (const [index, row] of leading.entries()) open.ids[index + 1] = open.add(literalsOf(row));
    open.originals = [...open.ids];
    open.proof.endFormula();
  }

  derive(slot: number, clause: Int32Array, hints: Int32Array): void {
    const open = this.#open;
    if (open.emptyClause !== undefined) return;
    const lemma = open.add(clause);
    let inLiveGroup = true;
    for (const hint of hints) {
      const id = open.ids[Math.abs(hint)];
      if (hint < 0) inLiveGroup = id !== undefined;
      if (id !== undefined && inLiveGroup) open.proof.addHint(hint < 0 ? groupMark(id) : id);
    }
    open.ids[slot] = lemma;
  }

  remove(slot: number): void {
    this.#open.ids[slot] = undefined;
  }

  recall(slot: number, number: number): void {
    this.#open.ids[slot] = this.#open.originals[number];
  }

  assign(literals: Int32Array): void {
    this.#budget.reserve(literals.length * BYTES_PER_VALUE);
    for (const literal of literals) {
      if (literal > 0) this.trueVariables.add(literal);
      else this.trueVariables.delete(-literal);
    }
  }

  conclude(kind: "unsat" | "sat"): void {
    const { proof, emptyClause } = this.#open;
    if (kind === "unsat") {
      // Both checkers in Lean want the empty clause as a lemma, even where the formula has it.
      if (emptyClause !== undefined && emptyClause < proof.formula.clauses) {
        proof.add([]);
        proof.addHint(emptyClause);
      }
      this.refutation = [];
      for (const piece of this.#spell(new NeededSteps(proof))) {
        this.#budget.reserve(piece.length);
        this.refutation.push(piece);
      }
    }
    proof.free();
    this.#open = new OpenCertificate(this.#budget);
  }
}
