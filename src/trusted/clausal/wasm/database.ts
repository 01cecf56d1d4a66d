// The live clauses, by id.
import { BUCKETS_SIZE, Buckets } from "./buckets";
import { Clause, clauseFromLemma, freeClause } from "./clause";
import { pauseIfDue } from "./pause";
import { noteAddition } from "./unlisted";
import { addWork } from "./work";

/** Up to this many buckets, the table is at most an eighth full: following a chain costs more than checking a hint. */
const SPARSE_LIMIT: u32 = 1 << 20;

export const idBuckets = changetype<Buckets>(memory.data(BUCKETS_SIZE, 16));
export let liveCount: u32 = 0;
/** The live clauses' literals, in bytes. */
export let liveSize: u64 = 0;

export function resetDatabase(): void {
  idBuckets.reset();
  liveCount = 0;
  liveSize = 0;
}

/** The address of the live clause with this id, or 0. */
export function findClause(id: u64): usize {
  let address = load<usize>(idBuckets.of(id));
  while (address && changetype<Clause>(address).id !== id) {
    address = changetype<Clause>(address).next;
    addWork(4);
  }
  return address;
}

function link(clause: Clause): void {
  const bucket = idBuckets.of(clause.id);
  clause.next = load<usize>(bucket);
  store<usize>(bucket, changetype<usize>(clause));
}

/** Strings all live clauses together by `next`, and leaves the buckets meaningless. */
function unlinkAll(): usize {
  let all: usize = 0;
  for (let bucket = idBuckets.heads; bucket < idBuckets.end; bucket += 4) {
    for (let address = load<usize>(bucket); address; ) {
      const clause = changetype<Clause>(address);
      address = clause.next;
      clause.next = all;
      all = changetype<usize>(clause);
    }
  }
  return all;
}

function growTable(): void {
  let address = unlinkAll();
  idBuckets.double();
  while (address) {
    const clause = changetype<Clause>(address);
    address = clause.next;
    link(clause);
  }
}

/** Stores the current lemma. No live clause has this id. */
export function addLemma(id: u64): Clause {
  const clause = clauseFromLemma(id);
  link(clause);
  liveCount++;
  liveSize += clause.size;
  if (liveCount > idBuckets.count >> (idBuckets.count < SPARSE_LIMIT ? 3 : 0)) growTable();
  noteAddition(clause);
  return clause;
}

/** Calls `visit`, which must add and delete nothing, on each live clause. It may pause. */
export function forEachClause(visit: (clause: Clause) => void): void {
  for (let bucket = idBuckets.heads; bucket < idBuckets.end; bucket += 4) {
    for (let address = load<usize>(bucket); address; address = changetype<Clause>(address).next) {
      visit(changetype<Clause>(address));
      pauseIfDue();
    }
  }
}

/** Takes the clause with this id out of the database, and returns its address, or 0 if there is none. */
export function unlinkClause(id: u64): usize {
  let link = idBuckets.of(id);
  for (let address = load<usize>(link); address; address = load<usize>(link)) {
    const clause = changetype<Clause>(address);
    if (clause.id === id) {
      store<usize>(link, clause.next);
      liveCount--;
      liveSize -= clause.size;
      return address;
    }
    link = address + offsetof<Clause>("next");
    addWork(4);
  }
  return 0;
}

/** Returns whether there was such a clause. */
export function deleteClause(id: u64): bool {
  const address = inline.always(unlinkClause(id));
  if (address) inline.always(freeClause(changetype<Clause>(address)));
  return address !== 0;
}
