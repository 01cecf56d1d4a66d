// Unit propagation on two watched literals, for proofs without hints: the tuned form of `propagate` in ../rules.ts.
// Soundness does not rest on the watches being complete: a literal is assigned, or a conflict reported, only after the
// clause's other literals were seen false.
import { backtrack, entries, falsify, isFalse, negate, trail } from "./assignment";
import { CLAUSE_HEADER_SIZE, Clause, LONG_CLAUSE_SIZE } from "./clause";
import { literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { BINARY, fitWatches, liveWatchesOf, watchesOf } from "./watches";
import { addWork } from "./work";

/** For each literal, the clause that made it false, or 0. */
const reasons = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The trail is propagated up to here. */
let propagated: usize = 0;

export function resetPropagation(): void {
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

/**
 * The address of a literal past the first two that is not false, or the clause's end. The search goes round from where
 * the last one ended, since starting at the front each time would be quadratic in the clause's length.
 */
function searchLongClause(clause: Clause): usize {
  const start = clause.literals + load<u32>(clause.searchStart);
  let place = start;
  let work: u64 = 0;
  while (isFalse(load<u32>(place))) {
    place = place + 4 < clause.end ? place + 4 : clause.literals + 8;
    work++;
    if (place === start) {
      place = clause.end;
      break;
    }
  }
  addWork(work);
  if (place < clause.end) store<u32>(clause.searchStart, place - clause.literals);
  return place;
}

/** Visits the clauses that watch a literal just made false. Returns the address of a false clause, or 0. */
function visitWatches(falseLiteral: u32): usize {
  const table = entries.data;
  const list = inline.always(liveWatchesOf(falseLiteral));
  const end = list.end;
  let kept = list.data;
  let conflict: usize = 0;
  let work: u64 = list.size;
  let at = kept;
  while (at < end) {
    const watch = load<u64>(at);
    store<u64>(kept, watch);
    at += 8;
    kept += 8;
    if (!load<u64>(table + negate(usize(watch)))) continue;
    const address = usize(watch >> 32) & ~BINARY;
    let other = u32(watch);
    if (!(u32(watch >> 32) & BINARY)) {
      other = load<u32>(address, CLAUSE_HEADER_SIZE) ^ load<u32>(address, CLAUSE_HEADER_SIZE + 4) ^ falseLiteral;
      if (!load<u64>(table + negate(other))) {
        store<u32>(kept - 8, other);
        continue;
      }
      const stop = changetype<Clause>(address).end;
      let place = address + CLAUSE_HEADER_SIZE + 8;
      if (changetype<Clause>(address).size > LONG_CLAUSE_SIZE) place = searchLongClause(changetype<Clause>(address));
      else {
        while (place < stop && !load<u64>(table + load<u32>(place))) place += 4;
        work += place - address;
      }
      if (place < stop) {
        const replacement = load<u32>(place);
        if (!load<u64>(table + negate(replacement))) {
          store<u32>(kept - 8, replacement);
          continue;
        }
        store<u32>(address, other, CLAUSE_HEADER_SIZE);
        store<u32>(address, replacement, CLAUSE_HEADER_SIZE + 4);
        store<u32>(place, falseLiteral);
        // This is another literal's list, so growing it does not move the list that is being walked.
        watchesOf(replacement).push<u64>((u64(address) << 32) | other);
        kept -= 8;
        continue;
      }
    }
    if (!load<u64>(table + other)) {
      conflict = address;
      break;
    }
    inline.always(imply(other, address));
  }
  if (kept < at) {
    if (at < end) memory.copy(kept, at, end - at);
    list.size -= at - kept;
  }
  inline.always(addWork(8 + (work >> 2)));
  return conflict;
}

/** Propagates to a fixed point. Returns the address of a false clause, or 0. */
export function propagate(): usize {
  while (propagated < trail.size) {
    const conflict = visitWatches(load<u32>(trail.data + propagated));
    propagated += 4;
    if (conflict) return conflict;
  }
  return 0;
}
