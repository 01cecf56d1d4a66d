// For each literal, the clauses that watch it. A clause of two or more literals is watched by its first two.
//
// Finding one watch in a long list would make a run of deletions take quadratic time. So there the watch stays, and the
// deleted clause stays allocated, with the number of its remaining watches in `next`. A live clause has an address
// there, which is a multiple of 16.
// Invariant: `liveWatchesOf` returns no watch of a deleted clause.
import { Clause, freeClause } from "./clause";
import { removeWatch } from "./unblocked";
import { literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

const LONGEST_SEARCHED_SIZE: usize = 4096;

/** A watch is another literal of the clause (the blocker), and then the clause's address. */
const lists = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetWatches(): void {
  lists.reset();
}

export function fitWatches(): void {
  lists.extendTo(literalTableSize(VECTOR_SIZE));
}

export function watchesOf(literal: u32): Vector {
  return changetype<Vector>(lists.data + (literal << 1));
}

function clauseOfWatch(watch: usize): Clause {
  return changetype<Clause>(load<usize>(watch, 4));
}

function removeDeleted(list: Vector): void {
  let kept = list.data;
  for (let at = list.data; at < list.end; at += 8) {
    const clause = clauseOfWatch(at);
    if (clause.next & 3) {
      if (--clause.next === 0) freeClause(clause);
    } else {
      store<u64>(kept, load<u64>(at));
      kept += 8;
    }
  }
  addWork(list.size);
  list.size = kept - list.data;
  list.deadSize = 0;
}

export function liveWatchesOf(literal: u32): Vector {
  const list = watchesOf(literal);
  if (list.deadSize) removeDeleted(list);
  return list;
}

export function attach(clause: Clause): void {
  const first = load<u32>(clause.literals);
  const second = load<u32>(clause.literals, 4);
  const address = u64(changetype<usize>(clause)) << 32;
  watchesOf(first).push<u64>(address | second);
  watchesOf(second).push<u64>(address | first);
}

function unwatch(list: Vector, clause: Clause): void {
  if (list.size > LONGEST_SEARCHED_SIZE) {
    list.deadSize += 8;
    if (list.deadSize > list.size >> 1) removeDeleted(list);
    return;
  }
  const end = list.end;
  let at = list.data;
  while (at < end && clauseOfWatch(at) !== clause) at += 8;
  // The watch must be found: one that stayed in a list would later make freed memory act as a clause.
  if (at === end) unreachable();
  removeWatch(list, at);
  addWork((at - list.data) >> 3);
  if (--clause.next === 0) freeClause(clause);
}

/** Frees a watched clause that has left the database, now or once its watches are gone. */
export function detachAndFree(clause: Clause): void {
  const second = watchesOf(load<u32>(clause.literals, 4));
  clause.next = 2;
  unwatch(watchesOf(load<u32>(clause.literals)), clause);
  unwatch(second, clause);
}
