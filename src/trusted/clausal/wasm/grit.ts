import { FAULT_FOREIGN_ORIGINAL } from "../wasm-codes";
import { Step } from "./batch";
import { Clause } from "./clause";
import { findLemmaLink, indexContents } from "./contents";
import { addLemma, deleteClause, withdrawClause } from "./database";
import { fail } from "./host";
import { gatherLemma } from "./lemma";

/** In GRIT the formula's clauses have no ids until the proof brings them in. */
export function beginGrit(clauseCount: u64): void {
  for (let id: u64 = 1; id <= clauseCount; id++) indexContents(changetype<Clause>(withdrawClause(id)));
}

/** Sound because GRIT has no RAT: every live clause is implied by the formula, as its own clauses are. */
export function bringInOriginal(step: Step): void {
  gatherLemma(step);
  if (!findLemmaLink()) fail(FAULT_FOREIGN_ORIGINAL, 0, 0);
  deleteClause(step.id);
  addLemma(step.id);
}
