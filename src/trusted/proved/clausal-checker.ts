// Runs the extracted checker on one formula: `Checker.refutes` or `Model.satisfies`, a step at a time.

import { type Option, type Rows, type State, unit, type Values } from "./clausal-bindings.ts";
import type { Confirmation } from "./confirmation.ts";
import { confirmed } from "./confirmation.ts";
import { enginesDisagree } from "./disagreement.ts";
import type { SlotSteps, Transcript } from "./recorder.ts";

/** The steps may come from anywhere: the theorems of formal/Theorems.v hold whatever they are. */
export class ProvedClausalChecker implements SlotSteps {
  readonly #formula: Rows;
  readonly #transcript: Transcript | undefined;
  /** Coq's `None` once a step has been refused. */
  #state: Option<State>;
  #values: Values = unit.noValues(0);

  constructor(formula: Rows, transcript?: Transcript) {
    this.#formula = formula;
    this.#transcript = transcript;
    this.#state = [0, unit.start(formula)];
  }

  get formula(): Rows {
    return this.#formula;
  }

  get hasRefused(): boolean {
    return !this.#state;
  }

  /** The sizes of its tables. `index` is that of the occurrence lists for RAT, and 0 while there are none. */
  get cells(): { index: number; others: number } {
    const state = this.#current;
    return { index: unit.indexCells(state), others: unit.stateCells(state) + unit.valueCells(this.#values) };
  }

  derive(slot: number, clause: Int32Array, hints: Int32Array): void {
    this.#state = unit.derive(this.#current, slot, clause, clause.length, hints, hints.length);
    this.#transcript?.derive(slot, clause, hints);
  }

  remove(slot: number): void {
    this.#state = unit.remove(this.#current, slot);
    this.#transcript?.remove(slot);
  }

  recall(slot: number, number: number): void {
    this.#state = unit.recall(this.#current, slot, number);
    this.#transcript?.recall(slot, number);
  }

  /** Makes these literals true in the model. */
  assign(literals: Int32Array): void {
    for (const literal of literals) this.#values = unit.assign(this.#values, literal);
    this.#transcript?.assign(literals);
  }

  /** The next RAT step builds the occurrence lists anew, without the clauses that have been deleted. */
  dropIndex(): void {
    this.#state = unit.unindex(this.#current);
  }

  /** Returns only if the formula and the steps so far establish this conclusion. */
  confirm(kind: "unsat" | "sat"): Confirmation {
    const holds = kind === "unsat" ? unit.refuted(this.#current) : unit.allHold(this.#formula, this.#values);
    if (holds !== 1) throw enginesDisagree(kind === "unsat" ? "the refutation" : "the model");
    if (this.#transcript) this.#transcript.conclusion = kind;
    return confirmed({ kind });
  }

  /** Lets go of its tables. It accepts no step afterwards. */
  close(): void {
    this.#state = 0;
  }

  get #current(): State {
    if (!this.#state) throw enginesDisagree("an earlier step");
    return this.#state[1];
  }
}
