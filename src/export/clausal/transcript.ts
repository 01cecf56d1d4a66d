// Turns the steps that the proved engine accepts into a `HintedProof`, or into a model.
import type { Budget } from "../../trusted/budget.ts";
import { splitStep } from "../../trusted/clausal/rules.ts";
import { StepCursor, StepKind } from "../../trusted/clausal/steps.ts";
import { IntVector } from "../../trusted/int-vector.ts";
import type { ClauseWords } from "../../trusted/proved/clause-words.ts";
import type { Transcript } from "../../trusted/proved/recorder.ts";
import { groupMark, HintedProof } from "./hinted-proof.ts";
import { LiveIds } from "./live-ids.ts";

const BYTES_PER_VALUE = 40;
const END_OF_HINTS = -1;

export interface TranscriptUse {
  /** How many of a cube's units come before the formula's clauses. They are moved behind those. */
  leadingUnits?: number;
  /** A derivation of this certificate's formula. The certificate's steps are appended to it. */
  after?: HintedProof;
  /** Takes over a refutation or a derivation, once it is confirmed. */
  onProof(proof: HintedProof): void;
  /** The variables that a confirmed model makes true. */
  onModel?(trueVariables: number[]): void;
}

/** With literals as the files have them. */
function* clausesIn(formula: ClauseWords): Iterable<number[]> {
  let clause: number[] = [];
  for (const piece of formula) {
    for (const word of piece) {
      if (word !== 0) clause.push(word & 1 ? -(word >>> 1) : word >>> 1);
      else {
        yield clause;
        clause = [];
      }
    }
  }
}

export class ClausalTranscript implements Transcript {
  readonly #budget: Budget;
  readonly #use: TranscriptUse;
  readonly #proof: HintedProof;
  readonly #ids: LiveIds;
  /** For each clause of an output formula its hints, and then `END_OF_HINTS`. */
  readonly #outputHints: IntVector;
  readonly #trueVariables = new Set<number>();

  constructor(budget: Budget, use: TranscriptUse) {
    this.#budget = budget;
    this.#use = use;
    this.#proof = use.after ?? new HintedProof(budget);
    this.#ids = new LiveIds(budget, this.#proof);
    this.#outputHints = new IntVector(budget);
  }

  start(formula: ClauseWords): void {
    const proof = this.#proof;
    const first = proof.firstOutput ?? 0;
    const { leadingUnits = 0, after } = this.#use;
    if (!after) {
      const units: number[][] = [];
      for (const clause of clausesIn(formula)) {
        if (units.length < leadingUnits) units.push(clause);
        else proof.add(clause);
      }
      for (const unit of units) proof.add(unit);
      proof.endFormula();
    }
    proof.firstOutput = undefined;
    for (let id = proof.size - leadingUnits; id < proof.size; id++) this.#ids.addToFormula(id);
    for (let id = first; id < proof.size - leadingUnits; id++) this.#ids.addToFormula(id);
  }

  steps(batch: Int32Array, repeatIsWitness: boolean): void {
    for (const step = new StepCursor(batch); step.advance(); ) {
      if (step.kind === StepKind.values) this.#assign(step.literals);
      else if (this.#proof.emptyClause !== undefined) continue;
      else if (step.kind === StepKind.lemma) this.#lemma(step, repeatIsWitness);
      else if (step.kind === StepKind.clause) this.#outputClause(step);
      else if (step.kind === StepKind.original) this.#ids.set(step.id, this.#ids.originalWith(step.literals));
      else for (let index = 0; index < step.hintCount; index++) this.#ids.set(step.hint(index), undefined);
    }
  }

  conclude(kind: "unsat" | "sat" | "derivable", output: ClauseWords = []): void {
    const proof = this.#proof;
    const { emptyClause } = proof;
    if (kind === "derivable") this.#addOutput(output);
    else if (emptyClause !== undefined && (emptyClause < proof.formula.clauses || emptyClause < proof.size - 1)) {
      // A refutation ends in the empty clause as a lemma, even where the formula has it.
      proof.add([]);
      proof.addHint(emptyClause);
    }
    this.#ids.free();
    this.#outputHints.free();
    if (kind === "sat") {
      proof.free();
      this.#use.onModel?.([...this.#trueVariables]);
    } else this.#use.onProof(proof);
  }

  #lemma(step: StepCursor, repeatIsWitness: boolean): void {
    const { literals, id: name } = step;
    const split = repeatIsWitness && literals.includes(literals[0], 1) ? splitStep([...literals]) : undefined;
    const lemma = this.#proof.add(split?.clause ?? literals, split?.witness);
    this.#addHints(step, true, (goal) => (goal === name ? lemma : this.#ids.get(goal)));
    // The clause that a reused id replaces is still live, and shares its group with the lemma.
    const replaced = this.#ids.get(name);
    if (replaced !== undefined) this.#addHints(step, false, (goal) => (goal === name ? replaced : undefined));
    this.#ids.set(name, lemma);
  }

  /** Leaves out the hints that are not live, and the groups for which `goalFor` has no clause. */
  #addHints(step: StepCursor, withShared: boolean, goalFor: (id: number) => number | undefined): void {
    for (let index = 0, isWanted = withShared; index < step.hintCount; index++) {
      const hint = step.hint(index);
      const id = hint < 0 ? goalFor(-hint) : this.#ids.get(hint);
      if (hint < 0) isWanted = id !== undefined;
      if (id !== undefined && isWanted) this.#proof.addHint(hint < 0 ? groupMark(id) : id);
    }
  }

  /** Lemmas may still follow, so the clause itself is added at the end. */
  #outputClause(step: StepCursor): void {
    for (let index = 0; index < step.hintCount; index++) {
      const id = this.#ids.get(step.hint(index));
      if (id !== undefined) this.#outputHints.push(id);
    }
    this.#outputHints.push(END_OF_HINTS);
  }

  #addOutput(output: ClauseWords): void {
    const proof = this.#proof;
    const { emptyClause } = proof;
    const { data: hints, length } = this.#outputHints;
    proof.firstOutput = proof.size;
    let at = 0;
    for (const clause of clausesIn(output)) {
      proof.add(clause);
      for (; at < length && hints[at] !== END_OF_HINTS; at++) proof.addHint(hints[at]);
      at++;
      if (emptyClause !== undefined) proof.addHint(emptyClause);
    }
  }

  #assign(literals: Int32Array): void {
    this.#budget.reserve(literals.length * BYTES_PER_VALUE);
    for (const literal of literals) {
      if (literal > 0) this.#trueVariables.add(literal);
      else this.#trueVariables.delete(-literal);
    }
  }
}
