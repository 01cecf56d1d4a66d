// For each literal, the clauses that hold it: the RAT candidates. Most proofs have no RAT step, so the lists are built
// at the first one, and brought up to date only at later ones. They are dropped once so many clauses have been added
// that rebuilding them is cheaper.
// Invariant: while `areListsBuilt`, each live clause is in `unlisted` or in the list of each of its literals. Lists hold ids,
// not addresses, so a stale entry is harmless: it names no clause, or one that is checked for the literal.
import { Clause } from "./clause";
import { findClause, idBuckets, liveSize } from "./database";
import { areListsBuilt, noteAdditionsUpTo, resetUnlisted, unlisted } from "./unlisted";
import { literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

const lists = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetOccurrences(): void {
  lists.reset();
  resetUnlisted();
}

function listOf(literal: u32): Vector {
  return changetype<Vector>(lists.data + (literal << 1));
}

function list(clause: Clause): void {
  for (let at = clause.literals; at < clause.end; at += 4) listOf(load<u32>(at)).push<u64>(clause.id);
  addWork(10 + 2 * u64(clause.size));
}

function build(): void {
  for (let at = lists.data; at < lists.end; at += VECTOR_SIZE) changetype<Vector>(at).size = 0;
  for (let bucket = idBuckets.heads; bucket < idBuckets.end; bucket += 4) {
    for (let address = load<usize>(bucket); address; address = changetype<Clause>(address).next) {
      list(changetype<Clause>(address));
    }
  }
  noteAdditionsUpTo(liveSize + lists.size + (idBuckets.end - idBuckets.heads));
}

function catchUp(): void {
  lists.extendTo(literalTableSize(VECTOR_SIZE));
  if (areListsBuilt()) {
    for (let at = unlisted.data; at < unlisted.end; at += 8) {
      const address = findClause(load<u64>(at));
      if (address) list(changetype<Clause>(address));
    }
  } else build();
  unlisted.size = 0;
}

/** The ids of all live clauses that hold `literal`, and of no other. An id that was reused may stand twice. */
export function clausesHolding(literal: u32): Vector {
  catchUp();
  const ids = listOf(literal);
  let out = ids.data;
  for (let at = ids.data; at < ids.end; at += 8) {
    const address = findClause(load<u64>(at));
    addWork(address ? 10 + changetype<Clause>(address).size : 10);
    if (!address || !changetype<Clause>(address).holds(literal)) continue;
    store<u64>(out, load<u64>(at));
    out += 8;
  }
  ids.size = out - ids.data;
  return ids;
}
