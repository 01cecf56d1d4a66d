// Unit propagation on two watched literals, for proofs without hints: the tuned form of `propagate` in ../rules.ts.
// Soundness does not rest on the watches being complete: a literal is assigned, or a conflict reported, only after the
// clause's other literals were seen false.
import { backtrack, entries, falsify, negate, trail } from "./assignment";
import { CLAUSE_HEADER_SIZE, Clause, LONG_CLAUSE_SIZE } from "./clause";
import { addUnblocked, findOpenLiteral, openLiteralsAt, removeWatch, unblocked } from "./unblocked";
import { literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { fitWatches, liveWatchesOf, watchesOf } from "./watches";
import { addWork } from "./work";

/** How many bytes of the trail are propagated at once. */
const BATCH_SIZE: usize = 256;
const LONG_LIST_SIZE: usize = 4096;

/** For each literal, the clause that made it false, or 0. */
const reasons = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The trail is propagated up to here. */
let propagated: usize = 0;

export function resetPropagation(): void {
  unblocked.reset();
  reasons.reset();
  propagated = 0;
}

/** Call after new variables may have appeared. */
export function fitPropagation(): void {
  fitWatches();
  reasons.extendTo(literalTableSize(4));
}

/** The address of the clause that made this false literal false, or 0 for an assumption. */
export function reasonOf(falseLiteral: u32): usize {
  return load<usize>(reasons.data + (falseLiteral >> 1));
}

export function setReason(falseLiteral: u32, clause: usize): void {
  store<usize>(reasons.data + (falseLiteral >> 1), clause);
}

export function imply(literal: u32, clause: usize): void {
  inline.always(falsify(negate(literal)));
  setReason(negate(literal), clause);
}

/** Undoes the trail down to `size` bytes. Propagation must have been complete when the trail had that size. */
export function backtrackPropagation(size: usize): void {
  backtrack(size);
  propagated = size;
}

/** The search goes round from where the last one ended, since starting at the front would be quadratic. */
function searchLongClause(clause: Clause): usize {
  const place = findOpenLiteral(clause.literals + 8, clause.literals + load<u32>(clause.searchStart), clause.end);
  if (place) store<u32>(clause.searchStart, place - clause.literals);
  return place;
}

/** The address of a literal past the first two that is not false, or 0. */
function findReplacement(address: usize, table: usize): usize {
  const clause = changetype<Clause>(address);
  if (clause.size > LONG_CLAUSE_SIZE) return searchLongClause(clause);
  const end = clause.end;
  let place = clause.literals;
  let open = inline.always(openLiteralsAt(place, table)) & ~3;
  while (!open) {
    place += 16;
    if (place >= end) return 0;
    open = inline.always(openLiteralsAt(place, table));
  }
  return place + (usize(ctz(open)) << 2);
}

/** Returns the address of a false clause, or 0. */
function visitUnblocked(): usize {
  const table = entries.data;
  const first = unblocked.data;
  for (let next = unblocked.end; next > first; ) {
    next -= 8;
    const watch = load<usize>(next);
    const falseLiteral = load<u32>(next, 4);
    const address = load<usize>(watch, 4);
    const other = load<u32>(address, CLAUSE_HEADER_SIZE) ^ load<u32>(address, CLAUSE_HEADER_SIZE + 4) ^ falseLiteral;
    if (!load<u64>(table + negate(other))) {
      store<u32>(watch, other);
      continue;
    }
    const place = inline.always(findReplacement(address, table));
    if (!place) {
      if (!load<u64>(table + other)) return address;
      inline.always(imply(other, address));
      continue;
    }
    const replacement = load<u32>(place);
    store<u32>(address, other, CLAUSE_HEADER_SIZE);
    store<u32>(address, replacement, CLAUSE_HEADER_SIZE + 4);
    store<u32>(place, falseLiteral);
    // That literal is not false, so growing its list moves none of the watches that are still to be visited.
    watchesOf(replacement).push<u64>((u64(address) << 32) | other);
    inline.always(removeWatch(watchesOf(falseLiteral), watch));
  }
  return 0;
}

/**
 * Visits ever more of a long list's first watches, so that an early conflict does not cost the whole list. The caller
 * still visits all of it. Returns the address of a false clause, or 0.
 */
function visitFirstWatches(falseLiteral: u32, watches: Vector): usize {
  let conflict: usize = 0;
  for (let size: usize = 64; !conflict && size < watches.size >> 3; size <<= 3) {
    addUnblocked(falseLiteral, watches, size);
    addWork(size);
    conflict = visitUnblocked();
    unblocked.size = 0;
  }
  return conflict;
}

/** Propagates to a fixed point. Returns the address of a false clause, or 0. */
export function propagate(): usize {
  let conflict: usize = 0;
  while (!conflict && propagated < trail.size) {
    unblocked.size = 0;
    let seen: usize = 0;
    for (const end = min(trail.size, propagated + BATCH_SIZE); propagated < end; propagated += 4) {
      const literal = load<u32>(trail.data + propagated);
      const watches = inline.always(liveWatchesOf(literal));
      if (watches.size > LONG_LIST_SIZE) {
        if (unblocked.size) break;
        conflict = visitFirstWatches(literal, watches);
        if (conflict) return conflict;
      }
      const size = watches.size;
      inline.always(addUnblocked(literal, watches, size));
      seen += size + 32;
    }
    addWork((seen >> 3) + unblocked.size);
    conflict = visitUnblocked();
  }
  return conflict;
}
