// Runs the extracted checker on one formula: `Checker.refutes` or `Model.satisfies`, a step at a time.

import { Adviser } from "../../advice/proved-clausal/slot-translator.ts";
import type { Budget } from "../budget.ts";
import type { ClausalJudge } from "../clausal/judge.ts";
import { StepCursor, StepKind } from "../clausal/steps.ts";
import { type Option, type Rows, type State, unit, type Values } from "./clausal-bindings.ts";
import { enginesDisagree } from "./disagreement.ts";
import { HeapShare, LIST_CELL, TABLE_CELL } from "./heap-size.ts";
import type { Transcript } from "./recorder.ts";

/** The index is built again once most of its entries, and this many more, are left over from deleted clauses. */
const SPARE_INDEX_ENTRIES = 50_000;
const WORK_PER_VALUE = 50;

export class StepJudge implements Pick<ClausalJudge, "takeSteps" | "confirm"> {
  readonly #budget: Budget;
  readonly #formula: Rows;
  readonly #transcript: Transcript | undefined;
  readonly #share: HeapShare;
  readonly #adviser: Adviser;
  /** Nothing once a step has been refused. */
  #state: Option<State>;
  #values: Values = unit.noValues(0);
  #indexEntries = 0;

  constructor(budget: Budget, formula: Rows, transcript?: Transcript) {
    this.#budget = budget;
    this.#formula = formula;
    this.#transcript = transcript;
    this.#share = new HeapShare(budget);
    this.#adviser = new Adviser(budget, formula, {
      derive: (slot, clause, hints) => {
        this.#state = unit.derive(this.#current, slot, clause, clause.length, hints, hints.length);
        transcript?.derive(slot, clause, hints);
      },
      remove: (slot) => {
        this.#state = unit.remove(this.#current, slot);
        transcript?.remove(slot);
      },
      recall: (slot, number) => {
        this.#state = unit.recall(this.#current, slot, number);
        transcript?.recall(slot, number);
      },
    });
    this.#state = [0, unit.start(formula)];
  }

  takeSteps(batch: Int32Array): void {
    const adviser = this.#adviser;
    const { liveLiterals, storedLiterals } = adviser;
    for (const step = new StepCursor(batch); step.advance(); ) {
      if (step.kind === StepKind.lemma) adviser.lemma(step);
      else if (step.kind === StepKind.deletion) adviser.deletion(step);
      else if (step.kind === StepKind.original) adviser.original(step);
      else if (step.kind === StepKind.values) this.#assign(step.literals);
      if (!this.#state) throw enginesDisagree(`the step that derives clause ${step.id}`);
    }
    this.#settleMemory((this.#indexEntries || liveLiterals) + adviser.storedLiterals - storedLiterals);
  }

  confirm(conclusion: "unsat" | "sat"): void {
    const holds = conclusion === "unsat" ? unit.refuted(this.#current) : unit.allHold(this.#formula, this.#values);
    if (holds !== 1) throw enginesDisagree(conclusion === "unsat" ? "the refutation" : "the model");
    if (this.#transcript) this.#transcript.conclusion = conclusion;
  }

  /** Gives back the memory. The judge accepts nothing afterwards. */
  close(): void {
    this.#state = 0;
    this.#adviser.close();
    this.#share.resize(0);
  }

  get #current(): State {
    if (!this.#state) throw enginesDisagree("an earlier step");
    return this.#state[1];
  }

  #assign(literals: Int32Array): void {
    this.#budget.spend(literals.length * WORK_PER_VALUE);
    for (const literal of literals) this.#values = unit.assign(this.#values, literal);
    this.#transcript?.assign(literals);
  }

  /** `entries` bounds the size of the index, if there is one. */
  #settleMemory(entries: number): void {
    if (entries > 2 * this.#adviser.liveLiterals + SPARE_INDEX_ENTRIES) this.#state = unit.unindex(this.#current);
    const indexCells = unit.indexCells(this.#current);
    const added = indexCells ? Math.max(entries - this.#indexEntries, 0) : 0;
    this.#indexEntries = indexCells ? entries : 0;
    const cells = indexCells + unit.stateCells(this.#current) + unit.valueCells(this.#values);
    this.#share.resize(cells * TABLE_CELL + this.#indexEntries * LIST_CELL);
    this.#budget.spend(added * WORK_PER_VALUE);
  }
}
