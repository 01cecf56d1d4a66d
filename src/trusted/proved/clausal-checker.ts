// Runs the extracted checker on one formula: `Checker.refutes` or `Model.satisfies`, a step at a time.

import type { Budget } from "../budget.ts";
import type { Pausable } from "../pausable.ts";
import { type Option, type Rows, type State, unit, type Values } from "./clausal-bindings.ts";
import type { Confirmation } from "./confirmation.ts";
import { confirmed } from "./confirmation.ts";
import { enginesDisagree } from "./disagreement.ts";
import type { Transcript } from "./recorder.ts";
import { Stepper } from "./task.ts";

const WORK_PER_PIECE = 20;
const WORK_PER_CELL = 20;

/** The steps may come from anywhere: the theorems of formal/Theorems.v hold whatever they are. */
export class ProvedClausalChecker {
  readonly #formula: Rows;
  readonly #transcript: Transcript | undefined;
  /** Coq's `None` once a step has been refused. */
  readonly #state: Stepper<Option<State>>;
  #values: Values = unit.noValues(0);

  constructor(budget: Budget, formula: Rows, transcript?: Transcript) {
    this.#formula = formula;
    this.#transcript = transcript;
    this.#state = new Stepper<Option<State>>(
      budget,
      [0, unit.start(formula)],
      (cells) => WORK_PER_PIECE + WORK_PER_CELL * cells,
    );
  }

  get formula(): Rows {
    return this.#formula;
  }

  get hasRefused(): boolean {
    return !this.#state.value;
  }

  /** Whether `derive` has stopped for a pause. `finishStep` must then come next. */
  get isBusy(): boolean {
    return this.#state.isBusy;
  }

  finishStep(): Pausable {
    return this.#state.finish();
  }

  /** The sizes of its tables. `index` is that of the occurrence lists for RAT, and 0 while there are none. */
  get cells(): { index: number; others: number } {
    const state = this.#current;
    return { index: unit.indexCells(state), others: unit.stateCells(state) + unit.valueCells(this.#values) };
  }

  derive(slot: number, clause: Int32Array, hints: Int32Array, isShort = false): void {
    this.#state.start(unit.derive(isShort ? 1 : 0, this.#current, slot, clause, clause.length, hints, hints.length));
  }

  remove(slot: number): void {
    this.#state.value = unit.remove(this.#current, slot);
  }

  recall(slot: number, number: number): void {
    this.#state.value = unit.recall(this.#current, slot, number);
  }

  /** Makes these literals true in the model. */
  assign(literals: Int32Array): void {
    for (const literal of literals) this.#values = unit.assign(this.#values, literal);
  }

  /** The next RAT step builds the occurrence lists anew, without the clauses that have been deleted. */
  dropIndex(): void {
    this.#state.value = unit.unindex(this.#current);
  }

  /** Returns only if the formula and the steps so far establish this conclusion. */
  confirm(kind: "unsat" | "sat"): Confirmation {
    const holds = kind === "unsat" ? unit.refuted(this.#current) : unit.allHold(this.#formula, this.#values);
    if (holds !== 1) throw enginesDisagree(kind === "unsat" ? "the refutation" : "the model");
    this.#transcript?.conclude(kind);
    return confirmed({ kind });
  }

  /** Lets go of its tables. It accepts no step afterwards. */
  close(): void {
    this.#state.value = 0;
  }

  get #current(): State {
    const state = this.#state.value;
    if (!state) throw enginesDisagree("an earlier step");
    return state[1];
  }
}
