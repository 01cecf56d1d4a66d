// GRIT's originals: the tuned form of `isOriginal` in ../rules.ts. Its other steps are checked in lrat.ts.
import { FAULT_FOREIGN_ORIGINAL } from "../wasm-codes";
import { Step } from "./batch";
import { Clause } from "./clause";
import { addLemma, deleteClause, unlinkClause } from "./database";
import { formulaSize } from "./formula";
import { fail } from "./host";
import { loadLemma } from "./lemma";
import { findLemmaLink, indexByLiterals } from "./literal-sets";

/** In GRIT a clause of the formula is not live, and has no id, until a step adds it. Only its literals can find it. */
export function beginGrit(): void {
  for (let id: u64 = 1; id <= formulaSize(); id++) indexByLiterals(changetype<Clause>(unlinkClause(id)));
}

/** Sound because GRIT has no RAT: every live clause is implied by the formula, as its own clauses are. */
export function addOriginal(step: Step): void {
  loadLemma(step.literals, step.literalsEnd);
  if (!findLemmaLink()) fail(FAULT_FOREIGN_ORIGINAL, 0, 0);
  deleteClause(step.id);
  addLemma(step.id);
}
