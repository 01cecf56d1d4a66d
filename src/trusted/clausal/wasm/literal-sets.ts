// An index of clauses by their set of literals: DRAT names the clause to delete that way, and GRIT its originals.
import { BUCKETS_SIZE, Buckets, HASH_MULTIPLIER } from "./buckets";
import { Clause } from "./clause";
import { inLemma, lemma } from "./lemma";
import { allocate, free } from "./memory";
import { addWork } from "./work";

const ENTRY_SIZE: usize = 16;

@unmanaged
class Entry {
  /**
   * The next entry in the bucket. It is the first field, so that an entry's address is also the address of this link.
   */
  next: usize;
  clause: Clause;
  hash: u64;
}

const buckets = changetype<Buckets>(memory.data(BUCKETS_SIZE, 16));
let entryCount: u32 = 0;

export function resetLiteralSets(): void {
  buckets.reset();
  entryCount = 0;
}

/** A sum, so that the order of the literals does not matter. */
function hashOf(at: usize, end: usize): u64 {
  let sum: u64 = 0;
  for (; at < end; at += 4) {
    const product = u64(load<u32>(at)) * HASH_MULTIPLIER;
    sum += (product ^ (product >> 29)) * HASH_MULTIPLIER;
  }
  return sum ^ (sum >> 32);
}

function linkEntry(entry: Entry): void {
  const bucket = buckets.of(entry.hash);
  entry.next = load<usize>(bucket);
  store<Entry>(bucket, entry);
}

function growTable(): void {
  let all: usize = 0;
  for (let bucket = buckets.heads; bucket < buckets.end; bucket += 4) {
    for (let address = load<usize>(bucket); address; ) {
      const entry = changetype<Entry>(address);
      address = entry.next;
      entry.next = all;
      all = changetype<usize>(entry);
    }
  }
  buckets.double();
  while (all) {
    const entry = changetype<Entry>(all);
    all = entry.next;
    linkEntry(entry);
  }
}

export function indexByLiterals(clause: Clause): void {
  const entry = changetype<Entry>(allocate(ENTRY_SIZE));
  entry.clause = clause;
  entry.hash = hashOf(clause.literals, clause.end);
  linkEntry(entry);
  if (++entryCount > buckets.count) growTable();
  addWork(20 + clause.size);
}

/** Both sides hold each literal once, so equal sizes and one inclusion make equal sets. */
function equalsLemma(clause: Clause): bool {
  if (clause.size !== lemma.size) return false;
  for (let at = clause.literals; at < clause.end; at += 4) {
    if (!inLemma(load<u32>(at))) return false;
  }
  return true;
}

/**
 * Finds an indexed clause with the literals of the current lemma. Returns the address of the link to its entry, or 0.
 */
export function findLemmaLink(): usize {
  const hash = hashOf(lemma.data, lemma.end);
  for (let link = buckets.of(hash); load<usize>(link); link = load<usize>(link)) {
    const entry = load<Entry>(link);
    if (entry.hash === hash && equalsLemma(entry.clause)) return link;
    addWork(4);
  }
  return 0;
}

export function clauseAtLink(link: usize): Clause {
  return load<Entry>(link).clause;
}

export function removeAtLink(link: usize): void {
  const entry = load<Entry>(link);
  store<usize>(link, entry.next);
  free(changetype<usize>(entry), ENTRY_SIZE);
  entryCount--;
}
