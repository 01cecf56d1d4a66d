// An index of clauses by their set of literals: DRAT names the clause to delete that way, and GRIT and FRAT their
// originals.
import { isFalse } from "./assignment";
import { HASH_MULTIPLIER } from "./buckets";
import { Clause } from "./clause";
import { HASH_TABLE_SIZE, HashTable } from "./hash-table";
import { equalsLemma, lemma } from "./lemma";
import { addWork } from "./work";

export const literalSets = changetype<HashTable>(memory.data(HASH_TABLE_SIZE, 16));

/** A sum, so that the order of the literals does not matter. The false literal 0 adds nothing. */
export function hashOf(at: usize, end: usize): u64 {
  let sum: u64 = 0;
  for (; at < end; at += 4) {
    const product = u64(load<u32>(at)) * HASH_MULTIPLIER;
    sum += (product ^ (product >> 29)) * HASH_MULTIPLIER;
  }
  return sum ^ (sum >> 32);
}

export function indexByLiterals(clause: Clause): void {
  literalSets.add(hashOf(clause.literals, clause.end), changetype<usize>(clause));
  addWork(20 + clause.size);
}

export function clauseAtLink(link: usize): Clause {
  return changetype<Clause>(literalSets.valueAt(link));
}

/** The link of an indexed clause with the literals of the current lemma, or 0. */
export function findLemmaLink(): usize {
  let link = literalSets.find(hashOf(lemma.data, lemma.end));
  while (link && !equalsLemma(clauseAtLink(link).literals, clauseAtLink(link).end)) link = literalSets.findNext(link);
  return link;
}

/** The address of an indexed clause that the hash of these literals leads to, if all its literals are false; else 0. */
export function findFalseClause(literals: usize, end: usize): usize {
  const address = literalSets.get(hashOf(literals, end));
  if (!address) return 0;
  const clause = changetype<Clause>(address);
  for (let at = clause.literals; at < clause.end; at += 4) {
    if (!isFalse(load<u32>(at))) return 0;
  }
  return address;
}
