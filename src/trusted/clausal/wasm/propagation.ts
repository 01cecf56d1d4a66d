// Unit propagation on two watched literals, for proofs without hints: the tuned form of `propagate` in ../rules.ts.
// A clause of two or more literals is watched by its first two. Soundness does not rest on the watches being complete:
// a literal is assigned, or a conflict reported, only after the clause's other literals were seen false.
import { backtrack, entries, falsify, negate, trail } from "./assignment";
import { CLAUSE_HEADER_SIZE, Clause } from "./clause";
import { literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/** Set in the address of a watched clause of two literals, whose blocker is then its other literal. */
const BINARY: u32 = 1;

/** For each literal, its watches: another literal of the clause (the blocker), then the clause's address. */
const watchLists = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each literal, the clause that made it false, or 0. */
const reasons = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The trail is propagated up to here. */
let propagated: usize = 0;

export function resetPropagation(): void {
  watchLists.reset();
  reasons.reset();
  propagated = 0;
}

/** Call after new variables may have appeared. */
export function fitPropagation(): void {
  watchLists.extendTo(literalTableSize(VECTOR_SIZE));
  reasons.extendTo(literalTableSize(4));
}

function watchesOf(literal: u32): Vector {
  return changetype<Vector>(watchLists.data + (literal << 1));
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

export function attach(clause: Clause): void {
  const first = load<u32>(clause.literals);
  const second = load<u32>(clause.literals, 4);
  const tagged = u64(u32(changetype<usize>(clause)) | (clause.size === 8 ? BINARY : 0)) << 32;
  watchesOf(first).push<u64>(tagged | second);
  watchesOf(second).push<u64>(tagged | first);
}

function unwatch(literal: u32, clause: Clause): void {
  const list = watchesOf(literal);
  const end = list.end;
  let at = list.data;
  while (at < end && (load<u32>(at, 4) & ~BINARY) !== changetype<usize>(clause)) at += 8;
  // The watch must be found: one that stayed in a list would later make freed memory act as a clause.
  if (at === end) unreachable();
  store<u64>(at, load<u64>(end - 8));
  list.size -= 8;
  addWork((at - list.data) >> 3);
}

export function detach(clause: Clause): void {
  unwatch(load<u32>(clause.literals), clause);
  unwatch(load<u32>(clause.literals, 4), clause);
}

/** Visits the clauses that watch a literal just made false. Returns the address of a false clause, or 0. */
function visitWatches(falseLiteral: u32): usize {
  const table = entries.data;
  const list = watchesOf(falseLiteral);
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
      while (place < stop && !load<u64>(table + load<u32>(place))) place += 4;
      work += place - address;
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
