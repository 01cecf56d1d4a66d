// For each literal, the clauses that hold it. Only steps with a witness, RAT included, need them, and most proofs have
// none. So the lists are built at the first such step, and brought up to date only at later ones. They are dropped once
// so many clauses have been added that rebuilding them is cheaper.
// Invariant: while `areListsBuilt`, each live clause is in `unlisted` or in the list of each of its literals. Lists
// hold ids, not addresses, so a stale entry is harmless: it names no clause, or one that is checked for the literal.
import { Clause } from "./clause";
import { findClause, forEachClause, idBuckets, liveSize } from "./database";
import { pauseIfDue } from "./pause";
import { areListsBuilt, noteAdditionsUpTo, resetUnlisted, unlisted } from "./unlisted";
import { literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

const lists = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetOccurrences(): void {
  lists.reset();
  resetUnlisted();
}

/** The ids of all live clauses that hold the literal, and perhaps of others. An id that was reused may stand twice. */
export function occurrencesOf(literal: u32): Vector {
  return changetype<Vector>(lists.data + (literal << 1));
}

function list(clause: Clause): void {
  for (let at = clause.literals; at < clause.end; at += 4) occurrencesOf(load<u32>(at)).push<u64>(clause.id);
  addWork(10 + 2 * u64(clause.size));
}

function build(): void {
  for (let at = lists.data; at < lists.end; at += VECTOR_SIZE) changetype<Vector>(at).size = 0;
  forEachClause(list);
  noteAdditionsUpTo(liveSize + lists.size + (idBuckets.end - idBuckets.heads));
}

/** Call before reading the lists. */
export function updateOccurrences(): void {
  lists.extendTo(literalTableSize(VECTOR_SIZE));
  if (areListsBuilt()) {
    for (let at = unlisted.data; at < unlisted.end; at += 8) {
      const address = findClause(load<u64>(at));
      if (address) list(changetype<Clause>(address));
      pauseIfDue();
    }
  } else build();
  unlisted.size = 0;
}
