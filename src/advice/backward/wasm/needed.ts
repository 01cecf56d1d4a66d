// Which clauses are needed, and until which lemma.
import { literalTableSize } from "../../../trusted/clausal/wasm/variables";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { Clause, clauseAt } from "./clause";
import { moveToCore } from "./timeline";

/** The last uses that this thread has found, and not yet told the others: a clause's address, then a lemma's number. */
export const newUses = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each literal, the needed clauses that hold it. It is built at the first lemma that needs a witness. */
const occurrences = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

function listOf(literal: u32): Vector {
  return changetype<Vector>(occurrences.data + (literal << 1));
}

function list(clause: Clause): void {
  for (let at = clause.literals; at < clause.end; at += 4) listOf(load<u32>(at)).push<Clause>(clause);
  addWork(2 * clause.size);
}

/** Returns whether that is later than any use known so far. */
export function noteUse(clause: Clause, lemma: u32): bool {
  if (clause.lastUse >= lemma) return false;
  if (!clause.lastUse) {
    moveToCore(clause);
    if (occurrences.size) list(clause);
  }
  clause.lastUse = lemma;
  return true;
}

/** The needed clauses with this literal that come before the lemma. Lemmas must be asked for in falling order. */
export function neededClausesWith(literal: u32, lemma: u32): Vector {
  if (!occurrences.size) {
    occurrences.extendTo(literalTableSize(VECTOR_SIZE));
    for (let number: u32 = 1; number < lemma; number++) if (clauseAt(number).lastUse) list(clauseAt(number));
  }
  const clauses = listOf(literal);
  let kept = clauses.data;
  for (let at = clauses.data; at < clauses.end; at += 4) {
    store<Clause>(kept, load<Clause>(at));
    if (load<Clause>(at).number < lemma) kept += 4;
  }
  addWork(clauses.size);
  clauses.size = kept - clauses.data;
  return clauses;
}
