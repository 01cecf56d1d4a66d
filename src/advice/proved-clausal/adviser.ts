// Passes the steps that the fast checker has accepted on to the extracted one, and charges the budget for its memory.

import type { Budget } from "../../trusted/budget.ts";
import type { StepAdviser } from "../../trusted/checkers/clausal.ts";
import { StepCursor, StepKind } from "../../trusted/clausal/steps.ts";
import { PAUSE, type Pausable, runWithPauses } from "../../trusted/pausable.ts";
import type { ProvedClausalChecker } from "../../trusted/proved/clausal-checker.ts";
import { enginesDisagree } from "../../trusted/proved/disagreement.ts";
import { HeapReservation, LIST_CELL, TABLE_CELL } from "../../trusted/proved/heap-size.ts";
import { SlotTranslator } from "./slot-translator.ts";

/** The index is built again once most of its entries, and this many more, are left over from deleted clauses. */
const SPARE_INDEX_ENTRIES = 50_000;
const WORK_PER_VALUE = 80;

function mayBeRat(step: StepCursor): boolean {
  for (let index = 0; index < step.hintCount; index++) if (step.hint(index) < 0) return true;
  return step.hintCount === 0;
}

export class ClausalAdviser implements StepAdviser {
  readonly #budget: Budget;
  readonly #checker: ProvedClausalChecker;
  readonly #share: HeapReservation;
  readonly #translator: SlotTranslator;
  #indexEntries = 0;

  constructor(budget: Budget, checker: ProvedClausalChecker) {
    this.#budget = budget;
    this.#checker = checker;
    this.#share = new HeapReservation(budget);
    this.#translator = new SlotTranslator(budget, checker.formula, checker);
  }

  takeSteps(batch: Int32Array): Promise<void> {
    return runWithPauses(this.#budget, this.passOn(batch));
  }

  *passOn(batch: Int32Array): Pausable {
    const translator = this.#translator;
    const { liveLiterals, storedLiterals } = translator;
    for (const step = new StepCursor(batch); step.advance(); ) {
      if (this.#budget.isPauseDue) yield PAUSE;
      if (step.kind === StepKind.lemma) this.#lemma(step);
      else if (step.kind === StepKind.deletion) translator.deletion(step);
      else if (step.kind === StepKind.original) yield* translator.original(step);
      else if (step.kind === StepKind.values) this.#assign(step.literals);
      if (this.#checker.isBusy) yield* this.#checker.finishStep();
      if (this.#checker.hasRefused) throw enginesDisagree(`the step that derives clause ${step.id}`);
    }
    this.#chargeMemory((this.#indexEntries || liveLiterals) + translator.storedLiterals - storedLiterals);
  }

  close(): void {
    this.#translator.close();
    this.#share.resize(0);
  }

  /** A RAT step builds the whole index at once, if there is none. */
  #lemma(step: StepCursor): void {
    if (this.#indexEntries === 0 && mayBeRat(step) && this.#checker.cells.index === 0)
      this.#share.resize(this.#checker.cells.others * TABLE_CELL + this.#translator.liveLiterals * LIST_CELL);
    this.#translator.lemma(step);
  }

  #assign(literals: Int32Array): void {
    this.#budget.spend(literals.length * WORK_PER_VALUE);
    this.#checker.assign(literals);
  }

  /** `entries` bounds the size of the index, if there is one. */
  #chargeMemory(entries: number): void {
    if (entries > 2 * this.#translator.liveLiterals + SPARE_INDEX_ENTRIES) this.#checker.dropIndex();
    const { index, others } = this.#checker.cells;
    const added = index ? Math.max(entries - this.#indexEntries, 0) : 0;
    this.#indexEntries = index ? entries : 0;
    this.#share.resize((index + others) * TABLE_CELL + this.#indexEntries * LIST_CELL);
    this.#budget.spend(added * WORK_PER_VALUE);
  }
}
